import { SHAPE_KINDS, type TileLabel } from '../../model/basemap'
import type { Point } from '../../model/site'
import { token } from '../map/canvas-layer'
import { LABEL_STYLES, ROAD_LABEL } from './basemap-style'

const CELL_PIXELS = 8
const REPEAT_PIXELS = 260
const OVERHANG_PIXELS = 14
const MARKER_PIXELS = 7

/** Draws the names that find room, the most important first. Positions are the canvas's. */
export function drawLabels(
  context: CanvasRenderingContext2D,
  labels: TileLabel[],
  markers: Point[],
  dark: boolean,
): void {
  const family = token('--font')
  const taken = new Set(markers.flatMap((marker) => cellsUnder(marker, 0, 0, MARKER_PIXELS)))
  const drawn = new Map<string, Point[]>()
  const rank = ({ kind }: TileLabel): number => SHAPE_KINDS.indexOf(kind)
  Object.assign(context, { textAlign: 'center', textBaseline: 'middle', lineJoin: 'round', lineWidth: 2.5 })
  context.strokeStyle = token('--map-land')

  for (const label of labels.toSorted((a, b) => rank(b) - rank(a) || (b.along?.room ?? 0) - (a.along?.room ?? 0))) {
    const { kind, text, x, y, along } = label
    const others = drawn.get(text) ?? []
    if (others.some((other) => Math.hypot(other.x - x, other.y - y) < REPEAT_PIXELS)) continue
    const { font, pixels, colour } = LABEL_STYLES[kind] ?? ROAD_LABEL
    context.font = `${font} ${pixels}px ${family}`
    const { width } = context.measureText(text)
    if (along && width > along.room + OVERHANG_PIXELS) continue

    const angle = along?.angle ?? 0
    // A place name steps aside to clear the markers, which tend to sit right on it and have their own names to the right.
    const aside = width / 2 + 16
    const steps = along
      ? [[0, 0]]
      : [
          [0, 0],
          [-aside, 0],
          [0, -18],
          [0, 18],
          [-aside - 16, 0],
          [aside, 0],
          [aside + 16, 0],
        ]
    const place = steps
      .map(([across, down]) => ({ x: x + across, y: y + down }))
      .find((middle) => !cellsUnder(middle, angle, width, pixels / 2).some((cell) => taken.has(cell)))
    if (!place) continue
    for (const cell of cellsUnder(place, angle, width, pixels)) taken.add(cell)
    drawn.set(text, [...others, place])

    context.save()
    context.translate(place.x, place.y)
    context.rotate(angle)
    context.fillStyle = colour[dark ? 1 : 0]
    context.strokeText(text, 0, 0)
    context.fillText(text, 0, 0)
    context.restore()
  }
}

/** The cells of a coarse grid within `reach` of a line through `middle`. */
function cellsUnder(middle: Point, angle: number, length: number, reach: number): number[] {
  const cells: number[] = []
  const cell = (pixel: number): number => Math.floor(pixel / CELL_PIXELS)
  for (let along = -length / 2; along <= length / 2; along += CELL_PIXELS) {
    const [x, y] = [middle.x + along * Math.cos(angle), middle.y + along * Math.sin(angle)]
    for (let column = cell(x - reach); column <= cell(x + reach); column++) {
      for (let row = cell(y - reach); row <= cell(y + reach); row++) cells.push(column * 4096 + row)
    }
  }
  return cells
}
