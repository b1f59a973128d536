import { expect, it } from 'vitest'
import { roadSettings } from '../../src/model/roads'
import { RoadFinder } from '../../src/roads/road-finder'
import { buildTurnGraph, TURNING_ROUND_COST, type TurnGraph } from '../../src/roads/routing/turn-graph'
import { VehicleRouter } from '../../src/roads/routing/vehicle-router'
import { Random } from '../../src/solver/random'
import { importMap, type SmallMap } from '../support/small-map'

const SIDE = 5
const ROADS = [{}, {}, { highway: 'residential' }, { oneway: 'yes' }, { oneway: '-1' }, { access: 'destination' }]

/** A grid with gaps, one-ways and restrictions of both kinds, uneven enough that no two ways tie. */
function randomTown(random: Random): SmallMap {
  const pick = <Item>(items: Item[]): Item => items[random.below(items.length)]
  const letter = (index: number): string => String.fromCharCode(65 + index)
  const town: Required<SmallMap> = { nodes: {}, ways: {}, nodeTags: {}, relations: [] }
  for (let index = 0; index < SIDE * SIDE; index++) {
    town.nodes[letter(index)] = [(index % SIDE) + random.next() / 2, Math.floor(index / SIDE) + random.next() / 2]
    for (const next of [(index + 1) % SIDE ? index + 1 : Infinity, index + SIDE]) {
      if (next < SIDE * SIDE && random.below(5) > 0) town.ways[letter(index) + letter(next)] = pick(ROADS)
    }
  }
  for (let count = 0; count < 12; count++) {
    const path = [pick(Object.keys(town.ways))]
    const corners = [path[0][random.below(2)]]
    for (let steps = 1 + random.below(3); steps > 0; steps--) {
      const next = pick(Object.keys(town.ways).filter((way) => way.includes(corners.at(-1)!) && !path.includes(way)))
      if (!next) break
      path.push(next)
      corners.push(next.replace(corners.at(-1)!, ''))
    }
    const tags = { type: 'restriction', restriction: pick(['no_left_turn', 'no_left_turn', 'only_straight_on']) }
    town.relations.push({
      tags,
      from: path[0],
      via: path.length > 2 ? path.slice(1, -1) : corners[0],
      to: path.at(-1)!,
    })
  }
  return town
}

/** Bellman and Ford's method on the whole turn graph, with turning round allowed everywhere, between middles of edges. */
function plainMetres(
  { firstArc, target, turnCost, links, rules }: TurnGraph,
  metres: Float32Array,
  from: number,
  to: number,
): number {
  const best = Array.from(rules.linkOf, (link, state) => ({
    cost: state >> 1 === from && links.cost[link] < Infinity ? 0 : Infinity,
    metres: 0,
  }))
  for (let changed = true; changed;) {
    changed = false
    rules.linkOf.forEach((link, state) => {
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        const next = rules.linkOf[target[arc]]
        const turn = turnCost[arc] === Infinity ? TURNING_ROUND_COST : turnCost[arc]
        const cost = best[state].cost + (links.cost[link] + links.cost[next]) / 2 + turn
        if (cost >= best[target[arc]].cost) continue
        best[target[arc]] = { cost, metres: best[state].metres + (metres[link >> 1] + metres[next >> 1]) / 2 }
        changed = true
      }
    })
  }
  const [way] = best.filter((_, state) => rules.linkOf[state] >> 1 === to).sort((a, b) => a.cost - b.cost)
  return way.cost === Infinity ? Infinity : way.metres
}

it('finds the same ways on the reduced graph as a plain search does on the whole one', () => {
  const truck = { ...roadSettings({ id: '', name: '' }).solo, coupled: false, ferries: false }
  for (let seed = 1; seed <= 60; seed++) {
    const random = new Random(seed)
    const map = importMap(randomTown(random))
    const graph = buildTurnGraph(map, truck, [])
    const edges = [...new Set(Array.from({ length: 5 }, () => random.below(map.network.metres.length)))]
    const stops = edges.map((edge) => ({ edge, shape: 0, fraction: 0.5, metres: 0 }))
    const { km } = new VehicleRouter(new RoadFinder(map), graph, stops).table(() => {})
    const expected = edges.flatMap((from) => edges.map((to) => plainMetres(graph, map.network.metres, from, to) / 1000))
    expect([...km], `seed ${seed}`).toEqual(expected.map((value) => expect.closeTo(value, 3)))
  }
})
