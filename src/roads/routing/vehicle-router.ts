import type { Point } from '../../model/site'
import type { RoadFinder, RoadPoint } from '../road-finder'
import { buildCore, type CoreGraph } from './core-graph'
import { Search, type Position } from './search'
import type { TurnGraph } from './turn-graph'

const AT_JUNCTION_METRES = 0.5

interface Way {
  cost: number
  seconds: number
  metres: number
  arrival: Position
  /** Set when the way stays on one link. */
  departure?: Position
}

/** The best ways of one vehicle between its stops. A stop may be reached and left in either direction. */
export class VehicleRouter {
  private readonly core: CoreGraph
  private readonly search: Search
  private readonly arrivals: Position[][]
  private readonly departures: Position[][]

  /** A stop that the vehicle cannot get to is undefined. */
  constructor(
    private readonly finder: RoadFinder,
    graph: TurnGraph,
    stops: (RoadPoint | undefined)[],
  ) {
    const { network } = finder.map
    const { links, rules } = graph
    const places = stops.map((stop) =>
      (stop ? linksThrough(stop, graph, finder) : [])
        .filter(({ link }) => links.cost[link] < Infinity)
        .flatMap((place) => rules.statesOf(place.link).map((state) => ({ ...place, state }))),
    )
    const core = (this.core = buildCore(
      graph,
      network,
      places.flat().map(({ state }) => state),
    ))
    this.search = new Search(core)
    this.arrivals = places.map((each) =>
      each.map(({ link, fraction, state }) => ({
        node: core.nodeOf[state],
        link,
        fraction,
        cost: fraction * links.cost[link],
        seconds: fraction * links.seconds[link],
        metres: fraction * network.metres[link >> 1],
      })),
    )
    this.departures = this.arrivals.map((each) => each.filter(({ node, link }) => node === core.nodeOf[link]))
  }

  /** Row by row, with Infinity where there is no way. */
  table(report: (fraction: number) => void): { km: Float32Array; minutes: Float32Array } {
    const count = this.arrivals.length
    const km = new Float32Array(count * count).fill(Infinity)
    const minutes = km.slice()
    for (let from = 0; from < count; from++) {
      const goals = this.arrivals.filter((positions, to) => to !== from && positions.length > 0)
      this.search.run(this.departures[from], goals)
      for (let to = 0; to < count; to++) {
        const way = to === from ? { metres: 0, seconds: 0 } : this.bestWay(from, to)
        if (!way) continue
        km[from * count + to] = Math.max(0, way.metres) / 1000
        minutes[from * count + to] = Math.max(0, way.seconds) / 60
      }
      report((from + 1) / count)
    }
    return { km, minutes }
  }

  line(from: number, to: number): Point[] | undefined {
    const { finder, core, search } = this
    if (from === to || this.arrivals[to].length === 0) return undefined
    search.run(this.departures[from], [this.arrivals[to]])
    const way = this.bestWay(from, to)
    if (!way) return undefined
    const { arrival, departure } = way
    if (departure) return finder.line(arrival.link, departure.fraction, arrival.fraction)

    const { origin, arcs } = search.wayTo(arrival.node)
    const links = [...arcs.flatMap((arc) => core.linksOf(arc)), arrival.link]
    return links.flatMap((link, at) =>
      finder
        .line(link, at === 0 ? origin.fraction : 0, at === links.length - 1 ? arrival.fraction : 1)
        .slice(at === 0 ? 0 : 1),
    )
  }

  /** After a search from `from`. */
  private bestWay(from: number, to: number): Way | undefined {
    const { cost, seconds, metres } = this.search
    let best: Way | undefined
    for (const arrival of this.arrivals[to]) {
      const { node } = arrival
      if (cost[node] + arrival.cost < (best?.cost ?? Infinity)) {
        this.search.measure(node)
        best = {
          cost: cost[node] + arrival.cost,
          seconds: seconds[node] + arrival.seconds,
          metres: metres[node] + arrival.metres,
          arrival,
        }
      }
      for (const departure of this.departures[from]) {
        if (departure.link !== arrival.link || departure.fraction > arrival.fraction) continue
        if (arrival.cost - departure.cost >= (best?.cost ?? Infinity)) continue
        best = {
          cost: arrival.cost - departure.cost,
          seconds: arrival.seconds - departure.seconds,
          metres: arrival.metres - departure.metres,
          arrival,
          departure,
        }
      }
    }
    return best
  }
}

/** A stop lies on both links of its edge, and at a junction on every link that meets there. */
function linksThrough(
  { edge, fraction }: RoadPoint,
  graph: TurnGraph,
  { map }: RoadFinder,
): Pick<Position, 'link' | 'fraction'>[] {
  const bothWays = (link: number, along: number): Pick<Position, 'link' | 'fraction'>[] => [
    { link, fraction: along },
    { link: link ^ 1, fraction: 1 - along },
  ]
  const atJunction = Math.min(fraction, 1 - fraction) * map.network.metres[edge] < AT_JUNCTION_METRES
  const meeting = atJunction ? graph.linksAt(map.network.start[2 * edge + Math.round(fraction)]) : []
  return meeting.length > 0 ? meeting.flatMap((link) => bothWays(link, 0)) : bothWays(2 * edge, fraction)
}
