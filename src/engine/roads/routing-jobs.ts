import type { Leg, TimedLeg } from '../../model/roads'
import type { Driving } from '../../model/travel'
import { findClosures } from '../../roads/closures'
import type { Imported } from '../../roads/import/import-extract'
import { runSearch, type SavedTable, type Search } from '../../roads/kept-table'
import type { Prepared } from '../../roads/network'
import { unpack } from '../../roads/packing'
import { RoadMemory, type VehicleRoads } from '../../roads/road-memory'
import { Router } from '../../roads/router'
import { vehiclesOf, type RoutingTask } from '../../roads/routing-task'
import type { Stop } from '../../roads/stop'
import type { WayFinder } from '../../roads/way-finder'
import { cacheKey, readCache, writePacked } from './store'

/** A table of up to this many pairs is saved after any change, and a larger one once a tenth of it is new. */
const SMALL_TABLE = 500_000

export interface SharedMap {
  key: string
  block: Uint8Array
}

/** Every job brings all that it needs, in shared memory, so a new thread can take the place of any other. */
export interface SharedRoads {
  map: SharedMap
  /** By the key of their readings. A thread forgets those that are not listed. */
  networks: Record<string, Prepared>
}

/** Jobs with the same key share a router. */
export interface Routing extends SharedRoads {
  key: string
  dataDir: string
  task: RoutingTask
}

/** What one vehicle's kept table lacks. */
export interface Lack {
  network: string
  closedEdges: number[]
  stops: Stop[]
  searches: Search[]
}

let open: { key: string; memory: RoadMemory } | undefined
let latest: { key: string; router: Router } | undefined
const savedAt = new WeakMap<VehicleRoads, number>()
const stopsOfNetwork = new Map<string, Stop[]>()

function memoryOf({ key, block }: SharedMap): RoadMemory {
  if (open?.key !== key) {
    open = { key, memory: new RoadMemory(unpack<Imported>(block).map!) }
    latest = undefined
  }
  return open.memory
}

function withNetworks({ map, networks }: SharedRoads): RoadMemory {
  const memory = memoryOf(map)
  for (const key of memory.vehicles.keys()) {
    if (Object.hasOwn(networks, key)) continue
    memory.vehicles.delete(key)
    stopsOfNetwork.delete(key)
    latest = undefined
  }
  return memory
}

function waysOn(roads: SharedRoads, network: string, closedEdges: number[]): WayFinder {
  const memory = withNetworks(roads)
  return (memory.vehicles.get(network) ?? memory.add(network, roads.networks[network])).wayFinder(closedEdges)
}

const tableKey = ({ map }: SharedRoads, network: string): string => cacheKey(map.key, network, 'table')

async function routerFor(routing: Routing): Promise<Router> {
  const { key, dataDir, networks, task } = routing
  const memory = withNetworks(routing)
  if (latest?.key === key) return latest.router
  for (const [network, prepared] of Object.entries(networks)) {
    if (memory.vehicles.has(network)) continue
    const saved = await readCache(dataDir, tableKey(routing, network))
    memory.add(network, prepared, saved && unpack<SavedTable>(saved))
  }
  latest = { key, router: new Router(memory.map, task, memory) }
  return latest.router
}

export const routingJobs = {
  /** The networks that a task needs: a vehicle for each. */
  needs({ map, task }: { map: SharedMap; task: RoutingTask }) {
    return Object.fromEntries(vehiclesOf(task).map((vehicle) => [memoryOf(map).read(vehicle).key, vehicle]))
  },

  /** By network, the edges that the task's closures close. */
  closings({ map, task }: { map: SharedMap; task: RoutingTask }): Record<string, number[]> {
    const memory = memoryOf(map)
    const { closedEdges } = findClosures(memory.finder, task.settings.closures)
    return Object.fromEntries(
      vehiclesOf(task).map((vehicle) => [memory.read(vehicle).key, closedEdges[vehicle.coupled ? 'coupled' : 'solo']]),
    )
  },

  /** On any thread: does now what its first search with these closures would have to. */
  expectSearches(job: SharedRoads & { closings: Record<string, number[]> }): void {
    for (const [network, closedEdges] of Object.entries(job.closings)) waysOn(job, network, closedEdges)
  },

  async lacks(job: Routing & { drivings: Driving[]; withKnown: boolean }): Promise<Lack[]> {
    return (await routerFor(job))
      .pending(job.drivings, job.withKnown)
      .filter(({ searches }) => searches.length > 0)
      .map(({ roads, closedEdges, searches }) => ({
        network: roads.key,
        closedEdges,
        stops: roads.table.stops,
        searches,
      }))
  },

  /** On any thread. The stops are sent once for each lack. */
  search(job: SharedRoads & Omit<Lack, 'stops'> & { stops?: Stop[] }): Float32Array[] {
    const { network, closedEdges, stops, searches } = job
    const ways = waysOn(job, network, closedEdges)
    if (stops) stopsOfNetwork.set(network, stops)
    return searches.map((search) => runSearch(ways, stopsOfNetwork.get(network)!, search))
  },

  store(job: { mapKey: string; network: string; searches: Search[]; found: Float32Array[] }): void {
    const table = open?.key === job.mapKey ? open.memory.vehicles.get(job.network)?.table : undefined
    job.searches.forEach((search, at) => table?.store(search, job.found[at]))
  },

  async save(job: Routing): Promise<void> {
    for (const roads of withNetworks(job).vehicles.values()) {
      const { computed, stops } = roads.table
      const [unsaved, pairs] = [computed - (savedAt.get(roads) ?? 0), stops.length ** 2]
      if (unsaved === 0 || (pairs > SMALL_TABLE && unsaved < pairs / 10)) continue
      savedAt.set(roads, computed)
      await writePacked(job.dataDir, tableKey(job, roads.key), roads.table.saved())
    }
  },

  distances: async (job: Routing & { drivings: Driving[] }) => (await routerFor(job)).distances(job.drivings),

  async lines(job: Routing & { legs: Leg[] }) {
    const router = await routerFor(job)
    return job.legs.map((leg) => router.line(leg))
  },

  async notes(job: Routing & { legs: TimedLeg[] }) {
    const router = await routerFor(job)
    return job.legs.map((leg) => router.notes(leg))
  },
}
