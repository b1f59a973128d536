import { SHAPE_KINDS, type TileLabel } from '../../model/basemap'
import type { Point } from '../../model/site'
import { token } from '../map/canvas-layer'
import { LABEL_STYLES, ROAD_LABEL, type LabelStyle } from './basemap-style'

const CELL_PIXELS = 8
const REPEAT_PIXELS = 260
const OVERHANG_PIXELS = 14
const MARKER_PIXELS = 7
// Where few sites are in view they carry their own names, on either side.
const FEW_MARKERS = 40
const SITE_NAME_PIXELS = 100

const styleOf = ({ kind }: TileLabel): LabelStyle => LABEL_STYLES[kind] ?? ROAD_LABEL
const fontOf = ({ font, pixels }: LabelStyle, family: string): string => `${font} ${pixels}px ${family}`

/** The names that find room, the most important first. Positions are the canvas's. */
export function placeLabels(context: CanvasRenderingContext2D, labels: TileLabel[], markers: Point[]): TileLabel[] {
  const family = token('--font')
  const taken = new Set(markers.flatMap((marker) => cellsUnder(marker, 0, 0, MARKER_PIXELS)))
  const named = markers.length <= FEW_MARKERS ? markers : []
  const siteNames = new Set(named.flatMap(({ x, y }) => cellsUnder({ x, y: y + 3 }, 0, 2 * SITE_NAME_PIXELS, 3)))
  const placed: TileLabel[] = []
  const rank = ({ kind }: TileLabel): number => SHAPE_KINDS.indexOf(kind)

  for (const label of labels.toSorted((a, b) => rank(b) - rank(a) || (b.along?.room ?? 0) - (a.along?.room ?? 0))) {
    const { text, x, y, along } = label
    if (placed.some((other) => other.text === text && Math.hypot(other.x - x, other.y - y) < REPEAT_PIXELS)) continue
    const style = styleOf(label)
    context.font = fontOf(style, family)
    const { width } = context.measureText(text)
    if (along && width > along.room + OVERHANG_PIXELS) continue

    const angle = along?.angle ?? 0
    const isFree = (middle: Point): boolean =>
      !cellsUnder(middle, angle, width, style.pixels / 2).some((cell) => taken.has(cell) || siteNames.has(cell))
    const middle = (along ? [label] : spotsAround(label, width)).find(isFree)
    if (!middle) continue
    for (const cell of cellsUnder(middle, angle, width, style.pixels)) taken.add(cell)
    placed.push({ ...label, x: middle.x, y: middle.y })
  }
  return placed
}

export function drawLabels(context: CanvasRenderingContext2D, labels: TileLabel[], dark: boolean): void {
  const family = token('--font')
  Object.assign(context, { textAlign: 'center', textBaseline: 'middle', lineJoin: 'round', lineWidth: 2.5 })
  context.strokeStyle = token('--map-land')
  for (const label of labels) {
    context.save()
    context.translate(label.x, label.y)
    context.rotate(label.along?.angle ?? 0)
    context.font = fontOf(styleOf(label), family)
    context.fillStyle = styleOf(label).colour[dark ? 1 : 0]
    context.strokeText(label.text, 0, 0)
    context.fillText(label.text, 0, 0)
    context.restore()
  }
}

/** A place name may step aside, since customers tend to sit right on it. */
function spotsAround({ x, y }: Point, width: number): Point[] {
  return [0, 16, 32].flatMap((gap) => [
    ...[-gap, gap].map((down) => ({ x, y: y + down })),
    ...[-1, 1].map((side) => ({ x: x + side * (width / 2 + 8 + gap), y })),
  ])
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
