import { createHash } from 'node:crypto'
import { KeptTable, type SavedTable } from './kept-table'
import { Network, prepare, type Prepared } from './network'
import { RoadFinder } from './road-finder'
import type { RoadMap } from './road-map'
import { readTags, type Readings } from './routing/readings'
import type { Vehicle } from './routing/tag-values'
import { WayFinder } from './way-finder'

const MOST_READINGS = 64

/** One prepared network, and what has been worked out on it. */
export class VehicleRoads {
  readonly network: Network
  readonly table: KeptTable
  private open?: WayFinder
  private latest?: WayFinder

  constructor(
    readonly key: string,
    map: RoadMap,
    prepared: Prepared,
    saved?: SavedTable,
  ) {
    this.network = new Network(map, prepared)
    this.table = new KeptTable(saved)
  }

  /** The edges are in rising order. */
  wayFinder(closedEdges: number[]): WayFinder {
    if (closedEdges.length === 0) return (this.open ??= new WayFinder(this.network, []))
    if (this.latest?.closedEdges.join() !== closedEdges.join())
      this.latest = new WayFinder(this.network, closedEdges, this.wayFinder([]))
    return this.latest
  }
}

/** All that is kept about one map from problem to problem. */
export class RoadMemory {
  readonly finder: RoadFinder
  /** By the key of their readings. */
  readonly vehicles = new Map<string, VehicleRoads>()
  private readonly readings = new Map<string, { key: string; readings: Readings }>()

  constructor(readonly map: RoadMap) {
    this.finder = new RoadFinder(map)
  }

  read(vehicle: Vehicle): { key: string; readings: Readings } {
    const name = JSON.stringify(vehicle)
    let known = this.readings.get(name)
    if (!known) {
      if (this.readings.size === MOST_READINGS) this.readings.clear()
      const readings = readTags(this.map, vehicle)
      const key = createHash('sha256').update(JSON.stringify(readings)).digest('hex').slice(0, 32)
      this.readings.set(name, (known = { key, readings }))
    }
    return known
  }

  add(key: string, prepared: Prepared, saved?: SavedTable): VehicleRoads {
    const roads = new VehicleRoads(key, this.map, prepared, saved)
    this.vehicles.set(key, roads)
    return roads
  }

  /** Prepares them now, unless they were added before. */
  roadsOf(vehicle: Vehicle): VehicleRoads {
    const { key, readings } = this.read(vehicle)
    return this.vehicles.get(key) ?? this.add(key, prepare(this.map, readings))
  }
}
