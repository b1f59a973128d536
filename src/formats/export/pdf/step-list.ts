import { formatDistance } from '../../../model/distance-format'
import { formatLoad, type Load } from '../../../model/load'
import type { RouteReport } from '../../../model/report'
import { routeColour } from '../../../model/route-colour'
import { siteLabel, siteReference, type Point, type Site } from '../../../model/site'
import { formatClock, formatWindow, type TimeWindow } from '../../../model/time'
import { subtourOf } from '../loading'
import type { PlanSheets, RouteSheet } from '../plan-sheets'
import { type Delivery, type Step } from '../steps'
import { bold, loadLines, muted } from './blocks'
import { Grid, type GridColumn, type GridRow, type Line } from './grid'
import { carries } from './loading-list'
import { drawPlaceMarker, drawStopNumber } from './markers'
import { DANGER, HIGHLIGHT, INK, RULE, SHADE, type Box, type Paper } from './paper'

const COLUMNS: GridColumn[] = [
  { title: 'Stop', width: 30 },
  { title: 'Arrival', width: 56 },
  { title: 'Customer' },
  { title: 'Window', width: 68 },
  { title: 'Deliver', width: 80, align: 'right' },
  { title: 'Signature', width: 96, align: 'center' },
]

export function drawStepList(paper: Paper, sheets: PlanSheets, { report, steps }: RouteSheet): void {
  const rows = steps.map((step) =>
    step.delivery ? deliveryRow(paper, sheets, report, step, step.delivery) : instructionRow(paper, sheets, step),
  )
  new Grid(paper, COLUMNS, rows).draw()
}

function deliveryRow(paper: Paper, sheets: PlanSheets, report: RouteReport, step: Step, delivery: Delivery): GridRow {
  const { customer, stopNumber } = delivery
  const solo = !report.rig.trailer || subtourOf(report, delivery) !== null
  const waits = step.leg && Math.round(step.start) > Math.round(step.leg.arrival)
  const late = report.violations.some(({ rule, siteId }) => rule === 'window' && siteId === customer.id)
  const id = siteLabel(customer) === customer.id ? '' : ` · Id ${customer.id}`
  return {
    minHeight: 29,
    cells: [
      [],
      timeLines(step, sheets),
      [
        { text: siteLabel(customer), bold: true, size: 9 },
        { text: whereabouts(customer, sheets) + id, size: 8 },
        noteLine(customer),
        step.nextSubtour && bold(nextSubtourSentence(step.nextSubtour)),
      ],
      [
        customer.window && windowText(customer.window),
        waits && muted(`start at ${formatClock(step.start)}`),
        late && { text: 'Late', bold: true, colour: DANGER },
      ],
      [...demandLines(customer.demand, sheets.problem.measures), report.rig.trailer && muted(source(delivery))],
    ],
    decorate: (row, cells) => {
      if (step.parked) markParked(paper, row)
      drawStopNumber(paper, { number: stopNumber, colour: routeColour(report.number), solo }, markerPlace(row), 7.5)
      const { x, y, height } = cells[cells.length - 1]
      paper.pdf
        .moveTo(x + 4, y)
        .lineTo(x + 4, y + height)
        .lineWidth(0.5)
        .stroke(RULE)
    },
  }
}

function instructionRow(paper: Paper, sheets: PlanSheets, step: Step): GridRow {
  const { kind, site, moved, nextSubtour } = step
  const handlesTrailer = kind === 'unhitch' || kind === 'transfer' || kind === 'hitch'
  const movedOrder = ({ stopNumber, onTrailer }: Delivery): string =>
    `stop ${stopNumber} (${formatLoad(onTrailer, sheets.problem.measures)})`
  const hasRowOfItsOwn = 'demand' in site
  return {
    spans: true,
    cells: [
      [],
      timeLines(step, sheets),
      [
        { text: step.instruction, bold: true, size: handlesTrailer ? 10.5 : 9 },
        { text: placeSentence(step, sheets), size: 8 },
        kind === 'unhitch' && !hasRowOfItsOwn && noteLine(site),
        moved && { text: `The goods for ${moved.map(movedOrder).join(', ')}.`, size: 8, maxLines: 30 },
        nextSubtour && { text: nextSubtourSentence(nextSubtour), size: 8 },
      ],
    ],
    decorate: (row) => {
      const { x, y, width, height } = row
      paper.pdf.rect(x, y + 0.25, width, height - 0.25).fill(handlesTrailer ? HIGHLIGHT : SHADE)
      // The frame keeps these steps apart on a printer without colour.
      if (handlesTrailer)
        paper.pdf
          .rect(x + 0.6, y + 0.6, width - 1.2, height - 1.5)
          .lineWidth(1.2)
          .stroke(INK)
      if (step.parked) markParked(paper, row)
      if (handlesTrailer) drawPlaceMarker(paper, 'parking', markerPlace(row), 6.5)
      if (kind === 'leave' || kind === 'finish') drawPlaceMarker(paper, 'depot', markerPlace(row), 6.5)
    },
  }
}

function timeLines({ leg, start }: Step, { unit }: PlanSheets): Line[] {
  return [
    { text: formatClock(leg?.arrival ?? start), bold: true, size: 9 },
    leg && muted(Number.isFinite(leg.distance) ? formatDistance(leg.distance, unit) : 'no road'),
  ]
}

/** Without an address, the position is all that a driver can go by. */
function whereabouts({ address, x, y }: Site, { problem }: PlanSheets): string {
  return address || (problem.coordinates === 'geographic' ? `${y.toFixed(5)}, ${x.toFixed(5)}` : `x ${x}, y ${y}`)
}

function placeSentence({ kind, site, leg, end }: Step, sheets: PlanSheets): string {
  if (kind === 'break') return `Until ${formatClock(end)}`
  if (leg && leg.subtour !== null) return `Back at ${siteReference(site)}`
  return `${siteReference(site)} · ${whereabouts(site, sheets)}`
}

function noteLine({ notes }: Site): Line {
  return notes && { text: `Note: ${notes}`, size: 8, maxLines: 36 }
}

function windowText(window: TimeWindow): string {
  return Number.isFinite(window.close) ? formatWindow(window) : `from ${formatClock(window.open)}`
}

function demandLines(demand: Load, measures: string[]): Line[] {
  const [first, ...others] = loadLines(demand, measures)
  return [bold(first), { text: others.join(', '), size: 7.5 }]
}

function source({ onTruck, onTrailer, movedBefore }: Delivery): string {
  if (movedBefore !== null || !carries(onTrailer)) return 'from the truck'
  return carries(onTruck) ? 'from both' : 'from the trailer'
}

function nextSubtourSentence(deliveries: Delivery[]): string {
  if (deliveries.length === 0) return ''
  const [first, last] = [deliveries[0].stopNumber, deliveries[deliveries.length - 1].stopNumber]
  return `Then take the truck alone to ${first === last ? `stop ${first}` : `stops ${first}–${last}`}.`
}

function markerPlace({ x, y }: Box): Point {
  return { x: x + 16, y: y + 13 }
}

/** A bar down the margin for as long as the trailer stands parked. */
function markParked({ pdf }: Paper, { x, y, height }: Box): void {
  pdf.rect(x, y, 3, height).fill(INK)
}
