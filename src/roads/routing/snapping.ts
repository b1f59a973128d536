import type { RoadFinding } from '../../model/roads'
import type { Site } from '../../model/site'
import { contains } from '../area'
import type { RoadFinder, RoadPoint } from '../road-finder'
import { strongComponents } from './components'
import type { TurnGraph } from './turn-graph'

export const FARTHEST_METRES = 2000
const FAR_METRES = 200
/** A stop may move this much past its nearest road to one that can be reached. Any more would cross rivers. */
const TRUCK_LEEWAY_METRES = 400
/** And this much more to one that the pair can reach too. */
const PAIR_LEEWAY_METRES = { depot: 100, other: 25 }
/** Nobody unloads on a motorway or in a tunnel, so these count as this much farther away. */
const NO_STOPPING_METRES = 150

/** Where the vehicles stop for a site. Both use the same point, since the truck leaves from where the trailer stands. */
export interface Snap {
  point?: RoadPoint
  admitsPair: boolean
  findings: RoadFinding[]
}

/** With a depot, it is the first site. */
export function snapSites(
  finder: RoadFinder,
  sites: Site[],
  hasDepot: boolean,
  solo: TurnGraph,
  pair: TurnGraph,
): Snap[] {
  const nearby = sites.map((site) => roadsNear(finder, site))
  const truckReaches = homeNetwork(solo, nearby, hasDepot ? nearby[0] : [])
  const choices = nearby.map((points, at) => {
    const reachable = points.filter(truckReaches)
    const leeway = PAIR_LEEWAY_METRES[hasDepot && at === 0 ? 'depot' : 'other']
    return reachable.filter(({ rank }) => rank <= reachable[0].rank + leeway)
  })
  const pairReaches = homeNetwork(pair, choices, hasDepot ? choices[0] : [])

  return sites.map((site, at) => {
    const finding = (kind: RoadFinding['kind']): RoadFinding => ({ siteId: site.id, kind })
    const shared = choices[at].find(pairReaches)
    const point: RoadPoint | undefined = shared ?? choices[at][0]
    if (!point) {
      const kind = nearby[at].length > 0 ? 'unreachable' : contains(finder.map.extent, site) ? 'no-road' : 'outside'
      return { admitsPair: false, findings: [finding(kind)] }
    }
    const findings = shared ? [] : [finding('truck-only')]
    if (point.metres > FAR_METRES) findings.push({ ...finding('far'), metres: Math.round(point.metres / 10) * 10 })
    return { point, admitsPair: shared !== undefined, findings }
  })
}

type Candidate = RoadPoint & { rank: number }

/** The points where a truck might stop for a site, best first. */
function roadsNear(finder: RoadFinder, site: Site): Candidate[] {
  const { network, tagSets, extent } = finder.map
  const ranked = (metres: number): Candidate[] =>
    finder
      .near(site, metres)
      .flatMap((point) => {
        const { route, highway, tunnel } = tagSets[network.tags[point.edge]]
        const noStopping = highway?.startsWith('motorway') || tunnel === 'yes'
        return route === 'ferry' ? [] : [{ ...point, rank: point.metres + (noStopping ? NO_STOPPING_METRES : 0) }]
      })
      .sort((a, b) => a.rank - b.rank)
  // Beyond the edge of the extract there are roads that it does not show.
  const farthest = contains(extent, site) ? FARTHEST_METRES : TRUCK_LEEWAY_METRES
  const best = ranked(50)[0] ?? ranked(farthest)[0]
  return best ? ranked(best.rank + TRUCK_LEEWAY_METRES) : []
}

/**
 * Tells which points can be reached from the depot and left for it again. The depot's nearest road may be a fragment
 * that leads nowhere, so of the networks around it the one nearest to most other sites is taken.
 */
function homeNetwork(graph: TurnGraph, choices: Candidate[][], atDepot: Candidate[]): (point: RoadPoint) => boolean {
  const component = strongComponents(graph)
  const networksOf = ({ edge }: RoadPoint): number[] => {
    const open = [2 * edge, 2 * edge + 1].filter((link) => graph.links.cost[link] < Infinity)
    return [...new Set(open.flatMap((link) => graph.rules.statesOf(link)).map((state) => component[state]))]
  }
  const votes = new Map<number, number>()
  for (const points of choices) {
    const nearest = points === atDepot ? undefined : points.find((point) => networksOf(point).length > 0)
    for (const network of nearest ? networksOf(nearest) : []) votes.set(network, (votes.get(network) ?? 0) + 1)
  }
  const candidates = atDepot.length > 0 ? atDepot.flatMap(networksOf) : [...votes.keys()]
  const [home] = candidates.sort((a, b) => (votes.get(b) ?? 0) - (votes.get(a) ?? 0))
  return (point) => networksOf(point).includes(home)
}
