import { SHAPE_KINDS, type TileLabel } from '../../model/basemap'
import type { Point } from '../../model/site'
import { token } from '../map/canvas-layer'
import { LABEL_STYLES, ROAD_LABEL } from './basemap-style'

const CELL_PIXELS = 8
const REPEAT_PIXELS = 260
const OVERHANG_PIXELS = 14
// A place name may step up or down to clear the markers, which tend to sit right on it.
const PLACE_STEPS = [0, -16, 16, -30, 30]

/** Draws the names that find room, the most important first. Positions are the canvas's. */
export function drawLabels(context: CanvasRenderingContext2D, labels: TileLabel[], markers: Point[], dark: boolean): void {
  const family = token('--font')
  const taken = new Set<number>()
  const drawn = new Map<string, Point[]>()
  const rank = ({ kind }: TileLabel): number => SHAPE_KINDS.indexOf(kind)
  const markerCells = new Set(markers.flatMap((marker) => cellsUnder(marker, 0, 0, 4)))
  Object.assign(context, { textAlign: 'center', textBaseline: 'middle', lineJoin: 'round', lineWidth: 3 })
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
    const free = (along ? [0] : PLACE_STEPS)
      .map((step) => ({ x, y: y + step, cells: cellsUnder({ x, y: y + step }, angle, width, pixels / 2) }))
      .filter(({ cells }) => !cells.some((cell) => taken.has(cell)))
    const place = free.find(({ cells }) => !cells.some((cell) => markerCells.has(cell))) ?? (along ? undefined : free[0])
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
