import type { TableImport } from '../../model/importing'
import type { Point } from '../../model/site'
import { greatCircleKm } from '../../model/travel'
import { type Row } from './cells'
import { isOnEarth, swapped } from './coordinates'
import { isNearLand } from './land'
import { isUsable, type PositionReader } from './positions'
import { quantile, shareOf } from './statistics'
import type { Table } from './table'

const NEAREST_OUTLIER_KM = 50
const LAND_SAMPLE = 15

export interface Placement {
  points: Map<Row, Point>
  swapOffer?: TableImport['swapOffer']
}

function centreOf(points: Point[]): Point {
  const [x, y] = (['x', 'y'] as const).map((axis) =>
    quantile(
      points.map((point) => point[axis]),
      0.5,
    ),
  )
  return { x, y }
}

/** The position of each row that has a usable one. The others, and those that look wrong, are flagged. */
export function placeRows(table: Table, rows: Row[], reader: PositionReader): Placement {
  const points = new Map<Row, Point>()
  for (const row of rows) {
    const point = reader.read(row)
    if (isUsable(point, reader)) points.set(row, point)
    else if (typeof point === 'string') table.flag(row, point, true)
    else table.flag(row, isOnEarth(point) ? 'Its position is 0, 0, which stands for none.' : offEarth(point), true)
  }
  if (reader.coordinates === 'planar') {
    flagOutliers(table, [...points], (from, to) => Math.hypot(from.x - to.x, from.y - to.y), 'units')
    return { points }
  }

  const allSwapped = looksSwapped([...points.values()])
  if (allSwapped) {
    const text = 'Latitude and longitude look swapped: as they stand, the points are not on land.'
    table.notes.unshift({ text, option: table.choices.swap === 'all' ? undefined : '--swap-coordinates all' })
  }
  const swappedRows = allSwapped ? new Set<Row>() : flagSwappedRows(table, points)
  for (const [row, point] of points) {
    if (isOnEarth(point)) continue
    points.delete(row)
    if (!swappedRows.has(row)) table.flag(row, offEarth(point), true, allSwapped ? '--swap-coordinates all' : undefined)
  }
  flagOutliers(
    table,
    [...points].filter(([row]) => !swappedRows.has(row)),
    greatCircleKm,
    'km',
  )
  noteStretch(table, [...points.values()])
  return { points, swapOffer: allSwapped ? 'all' : swappedRows.size > 0 ? 'flagged' : undefined }
}

function offEarth({ x, y }: Point): string {
  return Math.abs(y) > 90
    ? `The latitude ${y} is not between -90 and 90.`
    : `The longitude ${x} is not between -180 and 180.`
}

function looksSwapped(points: Point[]): boolean {
  const step = Math.ceil(points.length / LAND_SAMPLE)
  const sample = points.filter((_, at) => at % step === 0)
  const ashore = (point: Point): boolean => isOnEarth(point) && isNearLand(point)
  return shareOf(sample, ashore) < 0.5 && shareOf(sample.map(swapped), ashore) > 0.8
}

/** Finds rows that would lie among the others if turned round, and turns them where the user asked for it. */
function flagSwappedRows(table: Table, points: Map<Row, Point>): Set<Row> {
  const found = new Set<Row>()
  if (points.size < 3) return found
  const centre = centreOf([...points.values()])
  for (const [row, point] of points) {
    const [away, awayIfSwapped] = [point, swapped(point)].map((each) => greatCircleKm(centre, each))
    if (away < 200 || awayIfSwapped > away / 5 || !isOnEarth(swapped(point))) continue
    if (table.choices.swap === 'flagged') {
      points.set(row, swapped(point))
      table.flag(row, 'Latitude and longitude were swapped back.')
    } else {
      found.add(row)
      table.flag(
        row,
        `Latitude ${point.y} and longitude ${point.x} look swapped.`,
        !isOnEarth(point),
        '--swap-coordinates flagged',
      )
    }
  }
  return found
}

function flagOutliers(
  table: Table,
  placed: [Row, Point][],
  distance: (from: Point, to: Point) => number,
  unit: 'km' | 'units',
): void {
  if (placed.length < 4) return
  const centre = centreOf(placed.map(([, point]) => point))
  const distances = placed.map(([, point]) => distance(centre, point))
  // The second term catches a list in which more than a tenth of the rows are on another continent.
  const usual = Math.min(
    quantile(distances, 0.9),
    unit === 'km' ? Math.max(500, 4 * quantile(distances, 0.5)) : Infinity,
  )
  const limit = unit === 'km' ? Math.max(NEAREST_OUTLIER_KM, 4 * usual) : 6 * usual || Infinity
  placed.forEach(([row], at) => {
    if (distances[at] > limit)
      table.flag(
        row,
        `It lies far from the others, ${Math.round(distances[at])} ${unit} from their middle. Check its position.`,
      )
  })
}

/** A decimal point that slipped in every longitude leaves legal positions, drawn out from west to east. */
function noteStretch(table: Table, points: Point[]): void {
  if (points.length < 20) return
  const [east, north] = (['x', 'y'] as const).map((axis) => {
    const values = points.map((point) => point[axis])
    return quantile(values, 0.9) - quantile(values, 0.1)
  })
  const stretch = (east * Math.cos((centreOf(points).y * Math.PI) / 180)) / north
  if (stretch < 7 || !Number.isFinite(stretch)) return
  const text = `The points spread ${Math.round(stretch)} times as far from west to east as from south to north. Check the decimal point of the longitudes.`
  table.notes.unshift({ text })
}
