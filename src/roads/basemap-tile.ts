import {
  FIRST_ZOOM,
  isArea,
  isPlace,
  SHAPE_KINDS,
  TILE_PIXELS,
  type BasemapTile,
  type ShapeKind,
  type TileLabel,
  type TilePlace,
} from '../model/basemap'
import { NumberList } from './number-list'
import type { RoadFinder } from './road-finder'
import { UNITS_PER_DEGREE } from './road-map'

// Wider than half of any line, so that one just outside still shows its edge.
const BORDER_PIXELS = 24
const LEAST_STEP_PIXELS = 0.8
const LEAST_AREA_PIXELS = 3
const LEAST_LABEL_PIXELS = 30
const MOST_BEND_PIXELS = 3
const NAMES_FROM_ZOOM: Partial<Record<ShapeKind, number>> = {
  motorway: 13,
  river: 13,
  primary: 14,
  secondary: 14,
  tertiary: 14.5,
  street: 15,
  stream: 16,
  service: 16.5,
  track: 16.5,
}
const RADIANS_PER_UNIT = Math.PI / 180 / UNITS_PER_DEGREE

/** The shapes of one tile in its own pixels, thinned to what can be seen at its zoom. */
export function basemapTile({ map, index }: RoadFinder, { zoom, column, row }: TilePlace): BasemapTile {
  const { shapes, names } = map
  const { x, y } = shapes
  const radius = (256 * 2 ** zoom) / (2 * Math.PI)
  const [left, top] = [column * TILE_PIXELS - Math.PI * radius, row * TILE_PIXELS - Math.PI * radius]
  const xAt = (pixel: number): number => (pixel + left) / radius / RADIANS_PER_UNIT
  const yAt = (pixel: number): number => Math.atan(Math.sinh(-(pixel + top) / radius)) / RADIANS_PER_UNIT
  const [near, far] = [-BORDER_PIXELS, TILE_PIXELS + BORDER_PIXELS]
  const [west, east, north, south] = [xAt(near), xAt(far), yAt(near), yAt(far)]
  const unitsPerPixel = xAt(1) - xAt(0)
  const sidesPassed = (point: number): number =>
    +(x[point] < west) | (+(x[point] > east) << 1) | (+(y[point] < south) << 2) | (+(y[point] > north) << 3)

  const pixelsOf = (shape: number): number[] => {
    const [first, last] = [shapes.firstPoint[shape], shapes.firstPoint[shape + 1] - 1]
    const pixels: number[] = []
    for (let point = first, kept = first; point <= last; point++) {
      if (point > first && point < last) {
        if (Math.abs(x[point] - x[kept]) + Math.abs(y[point] - y[kept]) < LEAST_STEP_PIXELS * unitsPerPixel) continue
        // Between two neighbours beyond the same side of the tile, a point changes nothing inside it.
        if (sidesPassed(kept) & sidesPassed(point) & sidesPassed(point + 1)) continue
      }
      kept = point
      pixels.push(
        x[point] * RADIANS_PER_UNIT * radius - left,
        -Math.asinh(Math.tan(y[point] * RADIANS_PER_UNIT)) * radius - top,
      )
    }
    return pixels
  }

  const shown = SHAPE_KINDS.map((kind) => zoom >= FIRST_ZOOM[kind])
  const leastSize = SHAPE_KINDS.map((kind) => (isArea(kind) ? LEAST_AREA_PIXELS * unitsPerPixel : 0))
  const visible = index.search(west, south, east, north, (shape, x0, y0, x1, y1) => {
    const kind = shapes.kind[shape]
    return shown[kind] && Math.max(x1 - x0, y1 - y0) >= leastSize[kind]
  })

  const paths = SHAPE_KINDS.map(() => new NumberList(Float32Array, 0))
  const labels: TileLabel[] = []
  for (const shape of visible) {
    const [kind, text, pixels] = [SHAPE_KINDS[shapes.kind[shape]], names[shapes.name[shape]], pixelsOf(shape)]
    if (isPlace(kind)) {
      labels.push({ kind, text, x: pixels[0], y: pixels[1] })
      continue
    }
    const list = paths[shapes.kind[shape]]
    list.push(pixels.length / 2)
    for (const value of pixels) list.push(value)
    if (text && zoom >= (NAMES_FROM_ZOOM[kind] ?? Infinity)) {
      for (const piece of straightPieces(pixels)) labels.push({ kind, text, ...piece })
    }
  }
  return {
    layers: SHAPE_KINDS.map((kind, at) => ({ kind, paths: paths[at].view().slice() })).filter(
      ({ paths }) => paths.length,
    ),
    labels: labels.filter((label) => Math.min(label.x, label.y) >= 0 && Math.max(label.x, label.y) < TILE_PIXELS),
  }
}

/** Cuts a line where it bends, and gives the middle of each piece that is long enough for a name. */
function straightPieces(pixels: number[], first = 0, last = pixels.length - 2): Pick<TileLabel, 'x' | 'y' | 'along'>[] {
  const [across, down] = [pixels[last] - pixels[first], pixels[last + 1] - pixels[first + 1]]
  const room = Math.hypot(across, down)
  let [sharpest, most] = [0, MOST_BEND_PIXELS]
  for (let at = first + 2; at < last; at += 2) {
    const [x, y] = [pixels[at] - pixels[first], pixels[at + 1] - pixels[first + 1]]
    const bend = room > 0 ? Math.abs(x * down - y * across) / room : Math.hypot(x, y)
    if (bend > most) [sharpest, most] = [at, bend]
  }
  if (sharpest) return [...straightPieces(pixels, first, sharpest), ...straightPieces(pixels, sharpest, last)]
  if (room < LEAST_LABEL_PIXELS) return []
  return [
    {
      x: pixels[first] + across / 2,
      y: pixels[first + 1] + down / 2,
      along: { angle: Math.atan(down / across), room },
    },
  ]
}
