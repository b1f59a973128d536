import type { DistanceTables } from '../model/problem'
import type { Leg, RoadFinding, RoadSettings, RoadStretch } from '../model/roads'
import type { Site } from '../model/site'
import type { Driving } from '../model/travel'
import { RoadFinder } from './road-finder'
import type { RoadMap } from './road-map'
import { snapSites } from './routing/snapping'
import { buildTurnGraph, type TurnGraph } from './routing/turn-graph'
import { VehicleRouter } from './routing/vehicle-router'

export interface RoutingTask {
  settings: RoadSettings
  /** With a depot, it comes first. */
  sites: Site[]
  hasDepot: boolean
}

export interface RoadDistances {
  tables: DistanceTables<Float32Array>
  findings: RoadFinding[]
  /** By closure of the settings: the road that it closes, or null where the map has none. */
  closed: (RoadStretch | null)[]
}

/** Distances, times and lines between the sites of one problem, for the truck alone and for the pair. */
export class Router {
  private readonly sites: Site[]
  private readonly positions: Map<string, number>
  private readonly findings: RoadFinding[]
  private readonly closed: RoadDistances['closed']
  private readonly vehicles: Record<Driving, () => VehicleRouter>

  constructor(map: RoadMap, { settings, sites, hasDepot }: RoutingTask) {
    const finder = new RoadFinder(map)
    const { closures, ferries } = settings
    const closurePoints = closures.map((closure) => finder.findClosure(closure))
    this.closed = closurePoints.map((point) => (point ? finder.stretch(point) : null))
    const graphFor = (driving: Driving): TurnGraph => {
      const coupled = driving === 'coupled'
      const closedEdges = closurePoints.flatMap((point, at) =>
        point && (coupled || closures[at].closedTo === 'everyone') ? [point.edge] : [],
      )
      return buildTurnGraph(map, { ...settings[driving], coupled, ferries }, closedEdges)
    }
    const [solo, pair] = [graphFor('solo'), graphFor('coupled')]
    const snaps = snapSites(finder, sites, hasDepot, solo, pair)
    this.findings = snaps.flatMap(({ findings }) => findings)

    // A depot off the roads would leave every customer out. Missing from the tables, it has its legs estimated.
    const skipped = hasDepot && !snaps[0].point ? 1 : 0
    this.sites = sites.slice(skipped)
    this.positions = new Map(this.sites.map(({ id }, at) => [id, at]))
    const stops = snaps.slice(skipped)
    this.vehicles = {
      solo: once(
        () =>
          new VehicleRouter(
            finder,
            solo,
            stops.map(({ point }) => point),
          ),
      ),
      coupled: once(
        () =>
          new VehicleRouter(
            finder,
            pair,
            stops.map(({ point, admitsPair }) => (admitsPair ? point : undefined)),
          ),
      ),
    }
  }

  distances(drivings: Driving[], report: (fraction: number) => void = () => {}): RoadDistances {
    const ids = this.sites.map(({ id }) => id)
    const tables: RoadDistances['tables'] = {}
    drivings.forEach((driving, done) => {
      const table = this.vehicles[driving]().table((fraction) => report((done + fraction) / drivings.length))
      tables[driving] = { ids, ...table }
    })
    return { tables, findings: this.findings, closed: this.closed }
  }

  /** From site to site, as longitudes and latitudes in turn; null where there is no way. */
  line({ fromId, toId, coupled }: Leg): Float64Array | null {
    const [from, to] = [this.positions.get(fromId), this.positions.get(toId)]
    if (from === undefined || to === undefined) return null
    const points = this.vehicles[coupled ? 'coupled' : 'solo']().line(from, to)
    if (!points) return null
    const rounded = (degrees: number): number => Math.round(degrees * 1e7) / 1e7
    const onRoads = points.flatMap(({ x, y }) => [rounded(x), rounded(y)])
    return Float64Array.from([this.sites[from].x, this.sites[from].y, ...onRoads, this.sites[to].x, this.sites[to].y])
  }
}

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined
  return () => (value ??= make())
}
