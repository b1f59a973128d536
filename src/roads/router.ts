import type { Leg, RoadFinding, RoadNote, RoadStretch, StoppingPoint, TimedLeg } from '../model/roads'
import { placeId, type Point } from '../model/site'
import { DRIVINGS, type Driving, type RoadTables, type SizeTables } from '../model/travel'
import { findClosures } from './closures'
import { runSearch, type Search } from './kept-table'
import { Legs } from './legs'
import type { RoadMap } from './road-map'
import { RoadMemory, type VehicleRoads } from './road-memory'
import { sizeGroups, type RoutingTask } from './routing-task'
import { SizeStops } from './size-stops'
import type { Stop } from './stop'
import { findingsOf, isUpSmallDeadEnd } from './stopping/halt-findings'
import type { Way } from './way-finder'
import { notesOn } from './way-notes'

export type { RoutingTask }

export interface RoadDistances {
  tables: RoadTables<Float32Array>
  findings: RoadFinding[]
  /** By closure of the settings: the road that it closes, or null where the map has none. */
  closed: (RoadStretch | null)[]
  stoppingPoints: StoppingPoint[]
}

/** The searches that one vehicle's kept table lacks. */
export interface Pending {
  roads: VehicleRoads
  closedEdges: number[]
  searches: Search[]
}

/**
 * Distances, times and lines between the sites of one problem. What `memory` holds is not worked out again; only its
 * newest router may be used.
 */
export class Router {
  private readonly sizes: SizeStops[]
  private readonly closed: RoadDistances['closed']
  private readonly closedEdges: Record<Driving, number[]>
  /** They hold slots of the kept tables, and so last only until `pending` is next called. */
  private readonly legs = new Map<string, Legs>()
  private readonly completed = new Set<Driving>()

  constructor(
    map: RoadMap,
    task: RoutingTask,
    private readonly memory = new RoadMemory(map),
  ) {
    const { points, closedEdges } = findClosures(memory.finder, task.settings.closures)
    this.closed = points.map((point) => (point ? memory.finder.stretch(point) : null))
    this.closedEdges = closedEdges
    this.sizes = sizeGroups(task).map((group) => new SizeStops(memory, task, group, this.closedEdges))
  }

  /** Brings the kept tables up to date with the sites and closures. The searches may then run on any thread. */
  pending(drivings: Driving[], withKnown = false): Pending[] {
    this.legs.clear()
    return drivings.flatMap((driving) => {
      const stopsByRoads = new Map<VehicleRoads, Stop[]>()
      for (const size of this.sizes) {
        const roads = size.vehicles[driving]?.roads
        const stops = [...size.halts, ...(withKnown ? size.knownHalts() : [])].flatMap((halt) => halt[driving] ?? [])
        if (roads) stopsByRoads.set(roads, [...(stopsByRoads.get(roads) ?? []), ...stops])
      }
      const closedEdges = this.closedEdges[driving]
      return [...stopsByRoads].map(([roads, stops]) => {
        roads.table.setClosed(closedEdges, () => roads.wayFinder([]))
        roads.table.admit(stops)
        return { roads, closedEdges, searches: roads.table.searchesFor(stops) }
      })
    })
  }

  /** Runs what is pending on this thread. */
  complete(drivings: Driving[], withKnown = false): void {
    for (const { roads, closedEdges, searches } of this.pending(drivings, withKnown)) {
      for (const search of searches)
        roads.table.store(search, runSearch(roads.wayFinder(closedEdges), roads.table.stops, search))
    }
    for (const driving of drivings) this.completed.add(driving)
  }

  distances(drivings = DRIVINGS): RoadDistances {
    this.complete(drivings)
    const { map, finder } = this.memory
    const [usual, ...others] = this.sizes.map((size) => {
      const ids = size.listed.map(({ site }) => placeId(site))
      const tables: SizeTables<Float32Array> = {
        deadEnds: size.listed.filter((halt) => isUpSmallDeadEnd(map, halt)).map(({ site }) => placeId(site)),
      }
      for (const driving of drivings)
        if (size.vehicles[driving]) tables[driving] = { ids, ...this.legsOf(size, driving).tables() }
      return tables
    })
    const sized = others.map((tables, at) => ({ ...tables, truckTypes: this.sizes[at + 1].group.truckTypes }))
    const findings = this.sizes.flatMap(({ halts, group: { truckTypes } }) =>
      halts
        .flatMap((halt) => findingsOf(map, halt))
        .map((each) => (truckTypes.length > 0 ? { ...each, truckTypes } : each)),
    )
    const stoppingPoints = this.sizes[0].halts.flatMap(({ site, kerb, coupled, leaves }): StoppingPoint[] => {
      if (!kerb) return []
      const point = { siteId: placeId(site), at: finder.pointOn(kerb), roadName: finder.nameOf(kerb.shape) }
      if (leaves !== 'onward') return [point]
      const { state, fraction } = coupled!.departures[0]
      return [
        {
          ...point,
          heading: finder.bearingAt(this.sizes[0].vehicles.coupled!.roads.network.graph.linkOf[state], fraction),
        },
      ]
    })
    return { tables: { ...usual, ...(sized.length > 0 && { sized }) }, findings, closed: this.closed, stoppingPoints }
  }

  /** From site to site, as longitudes and latitudes in turn; null where there is no way. */
  line(leg: Leg): Float64Array | null {
    const course = this.courseOf(leg)
    if (!course) return null
    const onRoads = course.ways.flatMap(({ links, from, to }) =>
      links.flatMap((link, at) =>
        this.memory.finder.line(link, at === 0 ? from : 0, at === links.length - 1 ? to : 1).slice(at === 0 ? 0 : 1),
      ),
    )
    const rounded = (degrees: number): number => Math.round(degrees * 1e7) / 1e7
    const [from, to] = course.ends
    return Float64Array.from([from.x, from.y, ...onRoads.flatMap(({ x, y }) => [rounded(x), rounded(y)]), to.x, to.y])
  }

  notes(leg: TimedLeg): RoadNote[] {
    const course = this.courseOf(leg)
    if (!course) return []
    const { size, driving, ways, stops } = course
    const vehicle = size.group[driving]!
    const { readings } = this.memory.read(vehicle)
    const turns = stops.slice(1, -1).map(({ key }): RoadNote => {
      const { site } = size.listed.find(({ coupled }) => coupled?.key === key)!
      return { kind: 'turn', roadName: '', at: { x: site.x, y: site.y }, siteId: placeId(site) }
    })
    return [
      ...ways.flatMap((way) => notesOn(this.memory.finder, readings, { ...vehicle, hours: leg.hours }, way)),
      ...turns,
    ]
  }

  private courseOf({ fromId, toId, coupled, truckType = '' }: Leg): Course | undefined {
    const size = this.sizes.find(({ group }) => group.truckTypes.includes(truckType)) ?? this.sizes[0]
    const driving = coupled && size.vehicles.coupled ? 'coupled' : 'solo'
    const [from, to] = [fromId, toId].map((id) => size.listed.findIndex(({ site }) => placeId(site) === id))
    if (from < 0 || to < 0 || from === to) return undefined
    if (!this.completed.has(driving)) this.complete([driving])
    const stops = this.legsOf(size, driving).stopsOf(from, to)
    if (!stops) return undefined
    const ends = stops.length > 1 ? stops.slice(1) : stops
    const ways = ends.map((stop, at) => size.vehicles[driving]!.ways.way(stops[at], stop)!)
    return { size, driving, stops, ways, ends: [size.listed[from].site, size.listed[to].site] }
  }

  private legsOf(size: SizeStops, driving: Driving): Legs {
    const key = `${this.sizes.indexOf(size)} ${driving}`
    if (!this.legs.has(key)) this.legs.set(key, new Legs(size.vehicles[driving]!.roads.table, size.legEnds(driving)))
    return this.legs.get(key)!
  }
}

interface Course {
  size: SizeStops
  driving: Driving
  stops: Stop[]
  ways: Way[]
  ends: [Point, Point]
}
