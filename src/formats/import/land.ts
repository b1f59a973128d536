import { feature } from 'topojson-client'
import world from 'world-atlas/land-110m.json'
import type { Point } from '../../model/site'

type Ring = number[][]
type Topology = Parameters<typeof feature>[0]

/** The outlines are coarse, so a point counts as on land when land lies this many degrees away. */
const REACH = 0.7

const topology = world as unknown as Topology
const { features } = feature(topology, topology.objects.land) as unknown as {
  features: { geometry: { coordinates: Ring[][] } }[]
}
const coasts = features
  .flatMap(({ geometry }) => geometry.coordinates.map(([outer]) => unwrapped(outer)))
  .map((ring) => {
    const [xs, ys] = [0, 1].map((axis) => ring.map((point) => point[axis]))
    return { ring, west: Math.min(...xs), east: Math.max(...xs), south: Math.min(...ys), north: Math.max(...ys) }
  })

/** A coast that crosses the date line runs on past 180 degrees. */
function unwrapped(ring: Ring): Ring {
  let last = ring[0][0]
  return ring.map(([x, y]) => [(last = x + 360 * Math.round((last - x) / 360)), y])
}

function encloses({ ring, west, east, south, north }: (typeof coasts)[number], x: number, y: number): boolean {
  if (x < west || x > east || y < south || y > north) return false
  let inside = false
  for (let at = 1; at < ring.length; at++) {
    if (ring[at - 1][1] > y === ring[at][1] > y) continue
    const [[x1, y1], [x2, y2]] = [ring[at - 1], ring[at]]
    if (x < x1 + ((y - y1) / (y2 - y1)) * (x2 - x1)) inside = !inside
  }
  return inside
}

/** Near land where people get deliveries, which leaves out the poles. */
export function isNearLand({ x, y }: Point): boolean {
  if (y < -57 || y > 79) return false
  const probes = [
    [x, y],
    [x - REACH, y],
    [x + REACH, y],
    [x, y - REACH],
    [x, y + REACH],
  ]
  return probes.some(([east, north]) =>
    coasts.some((coast) => [0, -360, 360].some((turn) => encloses(coast, east + turn, north))),
  )
}
