import type { Sense } from '../hierarchy/climb'
import type { Spread } from '../spread'
import type { Stop } from '../stop'
import type { WayFinder } from '../way-finder'

/** A place where ways start and end, with the cost of getting there from a depot and back to one. */
export interface Base {
  stop: Stop
  out: number
  back: number
}

/** Tells how a vehicle gets from its bases to any stop, and back. */
export class Home {
  private readonly spreads: Record<Sense, Spread>
  private readonly basesByEdge = new Map<number, Base[]>()

  /** `allOpen` has the same bases, and no road closed. */
  constructor(
    private readonly ways: WayFinder,
    bases: Base[],
    allOpen?: Home,
  ) {
    const { network, closed } = ways
    const spread = (sense: Sense): Spread =>
      ways.spread(
        bases.flatMap(({ stop, out, back }) =>
          network
            .seeds(stop, sense, closed)
            .map((seed) => ({ ...seed, cost: seed.cost + (sense === 'forward' ? out : back) })),
        ),
        sense,
        allOpen?.spreads[sense],
      )
    this.spreads = { forward: spread('forward'), backward: spread('backward') }
    for (const base of bases) {
      for (const edge of new Set(base.stop.departures.map((position) => network.edgeOf(position)))) {
        this.basesByEdge.set(edge, [...(this.basesByEdge.get(edge) ?? []), base])
      }
    }
  }

  costsOf(stop: Stop): Base {
    const { network, closed } = this.ways
    let [out, back] = [this.spreads.forward.costOf(stop), this.spreads.backward.costOf(stop)]
    for (const base of stop.departures.flatMap((position) => this.basesByEdge.get(network.edgeOf(position)) ?? [])) {
      out = Math.min(out, base.out + (network.shortWay(base.stop, stop, closed)?.cost ?? Infinity))
      back = Math.min(back, base.back + (network.shortWay(stop, base.stop, closed)?.cost ?? Infinity))
    }
    return { stop, out, back }
  }

  /** Whether there is a way there and back, each for less than `most`. */
  reaches(stop: Stop, most = Infinity): boolean {
    const { out, back } = this.costsOf(stop)
    return out < most && back < most
  }
}

const homes = new WeakMap<WayFinder, Map<string, Home>>()
const MOST_HOMES = 8

/** The depots seldom change, and what is known about the ways from them is worth keeping. */
export function homeAt(ways: WayFinder, stops: Stop[]): Home {
  const known = homes.get(ways) ?? homes.set(ways, new Map()).get(ways)!
  const key = stops.map((stop) => stop.key).join()
  if (!known.has(key)) {
    if (known.size === MOST_HOMES) known.clear()
    const { network, closed, allOpen } = ways
    const positions = stops.flatMap(({ departures, arrivals }) => [...departures, ...arrivals])
    const isOnOpenRoads = positions.every((position) => !closed.has(network.edgeOf(position)))
    const bases = stops.map((stop) => ({ stop, out: 0, back: 0 }))
    known.set(key, new Home(ways, bases, allOpen && isOnOpenRoads ? homeAt(allOpen, stops) : undefined))
  }
  return known.get(key)!
}
