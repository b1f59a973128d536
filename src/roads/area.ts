import { InputError } from '../model/input-error'
import type { Area } from '../model/roads'
import type { Point } from '../model/site'
import { greatCircleKm } from '../model/travel'
import { UNITS_PER_DEGREE, type Shapes } from './road-map'

export const METRES_PER_DEGREE = 111_195
export const WORLD: Area = { west: -180, south: -90, east: 180, north: 90 }

const LEAST_MARGIN_METRES = 15_000
const MARGIN_SHARE = 0.2
// Crops end on a grid, so that most changes to the customers need no new import.
const GRID_DEGREES = 0.25

export function pointAt({ x, y }: Pick<Shapes, 'x' | 'y'>, point: number): Point {
  return { x: x[point] / UNITS_PER_DEGREE, y: y[point] / UNITS_PER_DEGREE }
}

export function metresBetween(shapes: Pick<Shapes, 'x' | 'y'>, from: number, to: number): number {
  return 1000 * greatCircleKm(pointAt(shapes, from), pointAt(shapes, to))
}

export function areaAround(points: Point[]): Area {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)]
  return { west: Math.min(...xs), south: Math.min(...ys), east: Math.max(...xs), north: Math.max(...ys) }
}

export function widen({ west, south, east, north }: Area, metres: number): Area {
  const up = metres / METRES_PER_DEGREE
  const across = up / Math.max(0.05, Math.cos((Math.max(-south, north) * Math.PI) / 180))
  return { west: west - across, south: south - up, east: east + across, north: north + up }
}

export function contains({ west, south, east, north }: Area, { x, y }: Point): boolean {
  return x >= west && x <= east && y >= south && y <= north
}

/** The area of the sites with room for detours. A side that reaches the end of the extract is left open. */
export function cropAround(sites: Point[], extent: Area, mapName: string): Area {
  const near = widen(extent, LEAST_MARGIN_METRES)
  const covered = sites.filter((site) => contains(near, site))
  if (covered.length === 0) throw wrongRegion(mapName, extent, sites)
  const { west, south, east, north } = areaAround(covered)
  const span = 1000 * greatCircleKm({ x: west, y: south }, { x: east, y: north })
  const wide = widen({ west, south, east, north }, Math.max(LEAST_MARGIN_METRES, MARGIN_SHARE * span))
  const down = (degrees: number): number => Math.floor(degrees / GRID_DEGREES) * GRID_DEGREES
  const up = (degrees: number): number => Math.ceil(degrees / GRID_DEGREES) * GRID_DEGREES
  return {
    west: down(wide.west) > extent.west ? down(wide.west) : WORLD.west,
    south: down(wide.south) > extent.south ? down(wide.south) : WORLD.south,
    east: up(wide.east) < extent.east ? up(wide.east) : WORLD.east,
    north: up(wide.north) < extent.north ? up(wide.north) : WORLD.north,
  }
}

export function wrongRegion(mapName: string, extent: Area, sites: Point[]): InputError {
  const describe = ({ west, south, east, north }: Area): string =>
    `latitude ${south.toFixed(2)} to ${north.toFixed(2)}, longitude ${west.toFixed(2)} to ${east.toFixed(2)}`
  return new InputError(
    `${mapName} is a map of another region: it has no road near any customer. It covers ${describe(extent)}; ` +
      `the customers lie at ${describe(areaAround(sites))}. Choose an extract that covers them.`,
  )
}
