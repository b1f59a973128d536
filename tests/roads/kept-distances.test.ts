import { expect, it } from 'vitest'
import { roadSettings, unpackLine, type RoadClosure } from '../../src/model/roads'
import type { Site } from '../../src/model/site'
import { greatCircleKm } from '../../src/model/travel'
import { findClosures } from '../../src/roads/closures'
import { contract } from '../../src/roads/hierarchy/contract'
import { RoadMemory } from '../../src/roads/road-memory'
import { Router } from '../../src/roads/router'
import { vehiclesOf } from '../../src/roads/routing-task'
import { buildTurnGraph } from '../../src/roads/routing/turn-graph'
import { homeAt } from '../../src/roads/stopping/home'
import { WayFinder } from '../../src/roads/way-finder'
import { Random } from '../../src/solver/random'
import { plainSearch } from '../support/plain-search'
import { at, importMap, type SmallMap } from '../support/small-map'

const ROADS = [
  {},
  {},
  { highway: 'residential' },
  { highway: 'service' },
  { oneway: 'yes' },
  { oneway: '-1' },
  { access: 'destination' },
  { maxweight: '16' },
]
const settings = roadSettings({ id: '', name: '' })

/** A grid with gaps, one-ways, limits and restrictions of both kinds, uneven enough that no two ways tie. */
function randomTown(random: Random, side: number): SmallMap {
  const pick = <Item>(items: Item[]): Item => items[random.below(items.length)]
  const letter = (index: number): string => String.fromCharCode(65 + index)
  const town: Required<SmallMap> = { nodes: {}, ways: {}, nodeTags: {}, relations: [] }
  for (let index = 0; index < side * side; index++) {
    town.nodes[letter(index)] = [(index % side) + random.next() / 2, Math.floor(index / side) + random.next() / 2]
    if (random.below(12) === 0) town.nodeTags[letter(index)] = { highway: 'turning_circle' }
    for (const next of [(index + 1) % side ? index + 1 : Infinity, index + side]) {
      if (next < side * side && random.below(7) > 0) town.ways[letter(index) + letter(next)] = pick(ROADS)
    }
  }
  for (let count = 0; count < 20; count++) {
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

function startTown(seed: number, side = 9) {
  const random = new Random(seed)
  const map = importMap(randomTown(random, side))
  const memory = new RoadMemory(map)
  const pointOnRoad = () =>
    memory.finder.line(2 * random.below(map.network.metres.length), 0.1 + 0.8 * random.next(), 1)[0]
  let made = 0
  const newSite = () => ({
    id: `c${made++}`,
    name: '',
    ...pointOnRoad(),
    trailerAccess: true,
    roomToTurn: random.below(4) === 0,
  })
  const newClosure = (): RoadClosure => ({
    id: '',
    at: pointOnRoad(),
    roadName: '',
    closedTo: random.below(3) ? 'everyone' : 'trailers',
  })
  const sites: Site[] = [{ id: 'depot', name: '', ...at([4, 4]) }, ...Array.from({ length: 9 }, newSite)]
  const taskOf = (these: Site[], closures: RoadClosure[] = [], known: Site[] = []) => ({
    settings: { ...settings, closures },
    sites: these,
    known,
    hasDepot: true,
  })
  const computed = () => [...memory.vehicles.values()].map(({ table }) => table.computed)
  function keepCore(mostArcs: number) {
    for (const vehicle of vehiclesOf(taskOf(sites))) {
      const { key, readings } = memory.read(vehicle)
      const graph = buildTurnGraph(map, readings)
      memory.add(key, { graph, hierarchy: contract(map, graph, undefined, { mostArcs, leastDegree: 0 }) })
    }
  }
  return { keepCore, random, map, memory, sites, pointOnRoad, newSite, newClosure, taskOf, computed }
}

it('keeps, after any run of edits and closures, the distances of a plain search from nothing', () => {
  let compared = 0
  for (let seed = 1; seed <= 24; seed++) {
    const { random, map, memory, sites, pointOnRoad, newSite, newClosure, taskOf, keepCore } = startTown(seed)
    // Towns this small are contracted to the last node, so every other one is made to keep a core as a region does.
    if (seed % 2) keepCore(250)
    const closures: RoadClosure[] = []
    const edits = [
      () => sites.push(newSite()),
      () => sites.splice(1 + random.below(sites.length - 1), 1),
      () => Object.assign(sites[random.below(sites.length)], pointOnRoad()),
      () => closures.push(newClosure()),
      () => closures.push(newClosure(), newClosure()),
      () => closures.splice(random.below(closures.length + 1), 1),
    ]
    for (let step = 0; step < 12; step++) {
      edits[random.below(edits.length)]()
      const task = structuredClone(taskOf(sites, closures))
      const router = new Router(map, task, memory)
      const kept = router.distances()
      for (const { roads, closedEdges } of router.pending(['solo', 'coupled'])) {
        const { table, network } = roads
        table.stops.forEach((from, row) => {
          const held = table.stops.map((_, column) => [...table.figures.subarray(table.cell(row, column)).slice(0, 3)])
          const isKnown = (_: unknown, column: number): boolean => !Number.isNaN(held[column][0])
          const plain = plainSearch(map, network.graph, closedEdges, from, table.stops).filter(isKnown)
          expect(String(held.filter(isKnown).map((figures) => figures.slice(1))), `seed ${seed}, step ${step}`).toBe(
            String(plain),
          )
          compared += plain.length
        })
      }
      if (step % 4 < 3) continue
      expect(kept, `seed ${seed}, step ${step}`).toEqual(new Router(map, task).distances())
      const { ids, km } = kept.tables.coupled!
      ids.slice(1).forEach((toId, before) => {
        const points = unpackLine(router.line({ fromId: ids[before], toId, coupled: true }) ?? []).slice(1, -1)
        const length = points.slice(1).reduce((sum, point, index) => sum + greatCircleKm(points[index], point), 0)
        const listed = km[before * ids.length + before + 1]
        expect(points.length > 0 ? length : Infinity).toBeCloseTo(listed, 2)
      })
    }
  }
  expect(compared).toBeGreaterThan(50_000)
})

it('finds the ways from a depot under closures as a search from nothing does, by what it knew with all roads open', () => {
  let changed = 0
  for (let seed = 1; seed <= 12; seed++) {
    const { map, memory, sites, newSite, newClosure, taskOf } = startTown(seed)
    sites.push(...Array.from({ length: 20 }, newSite))
    const [{ roads }] = new Router(map, taskOf(sites), memory).pending(['solo'])
    const { closedEdges } = findClosures(memory.finder, [newClosure(), newClosure()])
    const [depot, ...stops] = roads.table.stops
    const costsWith = (ways: WayFinder) => stops.map((stop) => homeAt(ways, [depot]).costsOf(stop))
    const [open, closed] = [[], closedEdges.coupled].map((edges) => costsWith(roads.wayFinder(edges)))
    const fromNothing = new WayFinder(roads.network, closedEdges.coupled)
    const measured = (sense) => stops.map((stop) => fromNothing.measure(depot, [stop], sense)[0])
    expect(closed.map(({ out }) => Math.fround(out))).toEqual(measured('forward'))
    expect(closed.map(({ back }) => Math.fround(back))).toEqual(measured('backward'))
    changed += closed.filter(({ out }, at) => out !== open[at].out).length
  }
  expect(changed).toBeGreaterThan(10)
})

it('guides a search after a closure to the costs of an unguided one, whatever its goals', () => {
  const { random, map, memory, sites, newSite, newClosure, taskOf, keepCore } = startTown(2, 30)
  keepCore(Infinity)
  sites.push(...Array.from({ length: 40 }, newSite))
  const [{ roads }] = new Router(map, taskOf(sites), memory).pending(['solo'])
  const { coupled: closedEdges } = findClosures(memory.finder, Array.from({ length: 30 }, newClosure)).closedEdges
  const { stops } = roads.table
  const guided = new WayFinder(roads.network, closedEdges)
  const costs = (figures: Float32Array) => [...figures.filter((_, at) => at % 3 === 0)]
  for (const [at, stop] of stops.entries()) {
    const sense = at % 2 ? 'forward' : 'backward'
    const goals = [...stops.slice(0, 5), stops[random.below(stops.length)]]
    const unguided = new WayFinder(roads.network, closedEdges).measure(stop, goals, sense)
    expect(costs(guided.measure(stop, goals, sense))).toEqual(costs(unguided))
  }
})

it('works out only the row and column of a new site, and nothing for another choice of known customers', () => {
  const { map, memory, sites, newSite, taskOf, computed } = startTown(3)
  new Router(map, taskOf(sites.slice(0, 4), [], sites.slice(4)), memory).complete(['solo', 'coupled'], true)
  const first = computed()
  new Router(map, taskOf([sites[0], ...sites.slice(3)]), memory).distances()
  expect(computed()).toEqual(first)
  new Router(map, taskOf([...sites, newSite()]), memory).distances()
  expect([first[0], computed()[0] - first[0]]).toEqual([10 * 10, 2 * 10 + 1])
})

it('works out after a closure hardly more than the pairs that it changes', () => {
  const { map, memory, sites, newSite, newClosure, taskOf, computed } = startTown(5)
  sites.push(...Array.from({ length: 20 }, newSite))
  let [changed, worked] = [0, 0]
  for (let round = 0; round < 15; round++) {
    const before = new Router(map, taskOf(sites), memory).distances(['solo']).tables.solo!.km
    const [start] = computed()
    const closure = { ...newClosure(), closedTo: 'everyone' as const }
    const after = new Router(map, taskOf(sites, [closure]), memory).distances(['solo']).tables.solo!.km
    changed += Array.from(after).filter((km, cell) => km !== before[cell]).length
    worked += computed()[0] - start
  }
  expect([changed > 200, worked < 1.5 * changed]).toEqual([true, true])
})
