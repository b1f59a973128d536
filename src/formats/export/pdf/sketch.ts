import { convertDistance } from '../../../model/distance-format'
import { OSM_CREDIT } from '../../../model/roads'
import { routeColour } from '../../../model/route-colour'
import type { Point } from '../../../model/site'
import type { PlanSheets, RouteSheet } from '../plan-sheets'
import { drawCross, drawMarkers, drawPlaceMarker, type Marker } from './markers'
import { INK, MUTED, RULE, type Box, type Paper } from './paper'
import { Projection } from './sketch-layout'

const LEGEND_HEIGHT = 16

/** One route with its stops numbered. */
export function drawRouteSketch(paper: Paper, sheets: PlanSheets, sheet: RouteSheet, height: number): void {
  const { report, deliveries } = sheet
  const colour = routeColour(report.number)
  const { box, projection } = drawGround(
    paper,
    sheets,
    [sheet],
    { leftOut: [], parking: report.kind === 'mixed' },
    height,
  )
  drawLegs(paper, projection, sheet, 1)
  drawMarkers(paper, box, projection, [
    { shape: 'depot', at: sheets.problem.depot },
    ...deliveries.map(({ customer, stopNumber, visit }): Marker => {
      const solo = !visit.coupled && !report.subtours.some(({ parking }) => parking === customer)
      return { shape: 'stop', at: customer, number: stopNumber, colour, solo }
    }),
    ...[...new Set(report.subtours.map(({ parking }) => parking))].map((at): Marker => ({ shape: 'parking', at })),
  ])
}

/** Every route, numbered at its farthest customer, and a cross for each customer who is left out. */
export function drawPlanSketch(paper: Paper, sheets: PlanSheets, height: number): void {
  const { pdf } = paper
  const { depot } = sheets.problem
  const leftOut = sheets.leftOut.map(({ customer }) => customer)
  const { box, projection } = drawGround(paper, sheets, sheets.routes, { leftOut, parking: false }, height)
  const home = projection.place(depot)
  const markers: Marker[] = [{ shape: 'depot', at: depot }]
  for (const sheet of sheets.routes) {
    const { number } = sheet.report
    const colour = routeColour(number)
    drawLegs(paper, projection, sheet, 0.65)
    let farthest: { at: Point; reach: number } | undefined
    for (const { customer } of sheet.deliveries) {
      const { x, y } = projection.place(customer)
      pdf.circle(x, y, 1.8).fill(colour)
      const reach = Math.hypot(x - home.x, y - home.y)
      if (!farthest || reach > farthest.reach) farthest = { at: customer, reach }
    }
    if (farthest) markers.push({ shape: 'stop', at: farthest.at, number, colour, solo: false })
  }
  for (const customer of leftOut) drawCross(paper, projection.place(customer))
  drawMarkers(paper, box, projection, markers)
}

function drawGround(
  paper: Paper,
  sheets: PlanSheets,
  routes: RouteSheet[],
  keys: { leftOut: Point[]; parking: boolean },
  height: number,
): { box: Box; projection: Projection } {
  const { problem, unit } = sheets
  const { pdf, left, width, y } = paper
  const box = { x: left, y, width, height: height - LEGEND_HEIGHT }
  const points = [problem.depot, ...keys.leftOut, ...routes.flatMap(({ legs }) => legs.flatMap(({ line }) => line))]
  const projection = new Projection(points, box, problem.coordinates === 'geographic')
  pdf.roundedRect(left, y, width, height, 4).lineWidth(0.5).stroke(RULE)

  const middle = y + height - LEGEND_HEIGHT / 2 - 1
  let x = left + 10
  const entry = (text: string, symbolWidth: number, drawSymbol: () => void): void => {
    drawSymbol()
    const caption = { text, size: 7, colour: MUTED }
    paper.write(caption, x + symbolWidth + 4, middle - 4.2, 150)
    x += symbolWidth + 14 + paper.textWidth(caption)
  }
  const sampleLine = (coupled: boolean) => () =>
    strokeLine(
      paper,
      [x, x + 16].map((at) => ({ x: at, y: middle })),
      coupled,
      MUTED,
      1,
    )
  const sampleMarker = (shape: 'depot' | 'parking') => () => drawPlaceMarker(paper, shape, { x: x + 4, y: middle }, 4.5)
  const legs = routes.flatMap((route) => route.legs)
  entry('Depot', 8, sampleMarker('depot'))
  if (legs.some(({ visit }) => visit.coupled)) entry('With trailer', 16, sampleLine(true))
  if (legs.some(({ visit }) => !visit.coupled)) entry('Truck alone', 16, sampleLine(false))
  if (keys.parking) entry('Trailer parked', 8, sampleMarker('parking'))
  if (keys.leftOut.length > 0) entry('Left out', 8, () => drawCross(paper, { x: x + 4, y: middle }))

  const perPoint = convertDistance(projection.distancePerPoint, unit)
  const length = roundDown(50 * perPoint)
  entry(`${length} ${unit}`, length / perPoint, () => {
    const end = x + length / perPoint
    pdf
      .moveTo(x, middle - 2)
      .lineTo(x, middle + 2)
      .lineTo(end, middle + 2)
      .lineTo(end, middle - 2)
      .lineWidth(0.6)
      .stroke(MUTED)
  })
  entry(problem.coordinates === 'geographic' ? 'North' : 'y', 8, () => {
    pdf
      .save()
      .translate(x + 4, middle)
      .rotate(projection.turned ? 90 : 0)
    pdf.polygon([0, -5], [3.5, 4.5], [0, 2.2], [-3.5, 4.5]).fill(INK).restore()
  })
  if (sheets.followsRoads) {
    paper.write({ text: OSM_CREDIT, size: 7, colour: MUTED, align: 'right' }, left, middle - 4.2, width - 8)
  }
  paper.y += height + 6
  return { box, projection }
}

/** To 1, 2 or 5 times a power of ten. */
function roundDown(length: number): number {
  const power = 10 ** Math.floor(Math.log10(length))
  return Number((([5, 2].find((step) => step * power <= length) ?? 1) * power).toPrecision(1))
}

function drawLegs(paper: Paper, projection: Projection, { legs, report }: RouteSheet, weight: number): void {
  legs.forEach(({ line, visit }, at) => {
    // There and back on one straight line, the two sets of dashes would fill each other's gaps.
    const before = legs[at - 1]?.visit
    if (line.length === 2 && before?.from === visit.site && before.coupled === visit.coupled) return
    const points = line.map((point) => projection.place(point))
    strokeLine(paper, points, visit.coupled, routeColour(report.number), weight)
  })
}

function strokeLine({ pdf }: Paper, points: Point[], coupled: boolean, colour: string, weight: number): void {
  pdf.save().lineJoin('round').lineCap('round')
  if (!coupled) pdf.dash(3 * weight, { space: 2.8 * weight })
  let last = points[0]
  pdf.moveTo(last.x, last.y)
  points.forEach((point, at) => {
    // A road has far more bends than a printer can show.
    if (at < points.length - 1 && Math.hypot(point.x - last.x, point.y - last.y) < 0.4) return
    pdf.lineTo(point.x, point.y)
    last = point
  })
  pdf
    .lineWidth((coupled ? 2.4 : 1.1) * weight)
    .stroke(colour)
    .restore()
}
