import type { RoadMap, Tags } from '../road-map'
import { roadPassage, valueFor, type Direction, type Vehicle } from './passage'
import { ROAD_CLASSES, WALKING_PACE } from './road-classes'
import { readKmh } from './units'

const SHARE_OF_LIMIT = 0.95
const COUPLED_PACE = 0.92
const UNPAVED = /^(unpaved|gravel|fine_gravel|compacted|dirt|earth|ground|grass|sand|mud|pebblestone)$/
const UNPAVED_KMH = 25
const ROUNDABOUT_KMH = 25
const FERRY_KMH = 15
const LOCAL_RELUCTANCE = 1.5

/** By link, for one vehicle. */
export interface LinkCosts {
  /** Infinity where the vehicle may not drive. */
  seconds: Float32Array
  /** What the router minimises: seconds, weighted. */
  cost: Float32Array
  /** 1 where the link may be used only to reach or leave a stop. */
  local: Uint8Array
}

export function linkCosts({ network, tagSets }: RoadMap, vehicle: Vehicle, closedEdges: number[]): LinkCosts {
  const count = network.start.length
  const costs = { seconds: new Float32Array(count), cost: new Float32Array(count), local: new Uint8Array(count) }
  const readings = new Array<Reading | undefined>(2 * tagSets.length)
  for (let link = 0; link < count; link++) {
    const tagSet = network.tags[link >> 1]
    const backward = link & 1
    const reading = (readings[2 * tagSet + backward] ??= read(
      tagSets[tagSet],
      vehicle,
      backward ? 'backward' : 'forward',
    ))
    costs.seconds[link] = reading.kmh > 0 ? (3.6 * network.metres[link >> 1]) / reading.kmh : Infinity
    costs.cost[link] = costs.seconds[link] * reading.reluctance
    costs.local[link] = reading.local ? 1 : 0
  }
  for (const edge of closedEdges) {
    for (const values of [costs.seconds, costs.cost]) values.fill(Infinity, 2 * edge, 2 * edge + 2)
  }
  return costs
}

interface Reading {
  kmh: number
  reluctance: number
  local: boolean
}

function read(tags: Tags, vehicle: Vehicle, direction: Direction): Reading {
  const passage = roadPassage(tags, vehicle, direction)
  const local = passage === 'local'
  if (passage === 'closed') return { kmh: 0, reluctance: 1, local }
  if (tags.route === 'ferry') return { kmh: readKmh(tags.maxspeed ?? '') ?? FERRY_KMH, reluctance: 1, local }

  const { usualKmh, topKmh, reluctance } = ROAD_CLASSES[tags.highway ?? ''] ?? WALKING_PACE
  const limit = readKmh(valueFor(tags, 'maxspeed', { vehicle, direction, delivering: false }) ?? '')
  const kmh = Math.min(
    limit ? Math.min(topKmh, limit * SHARE_OF_LIMIT) : usualKmh,
    UNPAVED.test(tags.surface ?? '') ? UNPAVED_KMH : Infinity,
    tags.junction === 'roundabout' ? ROUNDABOUT_KMH : Infinity,
  )
  return {
    kmh: kmh * (vehicle.coupled ? COUPLED_PACE : 1),
    reluctance: reluctance * (local ? LOCAL_RELUCTANCE : 1),
    local,
  }
}
