import { formatDistance } from '../../../model/distance-format'
import { formatLoad } from '../../../model/load'
import { routeColour } from '../../../model/route-colour'
import { siteLabel, siteReference } from '../../../model/site'
import { formatClock, formatDuration, formatWindow } from '../../../model/time'
import { planWarning, rigName, type PlanSheets, type RouteSheet } from '../plan-sheets'
import { subtourOf, type Delivery, type Step } from '../steps'
import { bold, counted, drawFigures, drawTitle, drawWarning, footerText, loadLines, longDate, muted } from './blocks'
import { Grid, type GridColumn, type GridRow } from './grid'
import { carries, drawLoadingList } from './loading-list'
import { DANGER, INK, RULE, SHADE, WHITE, type Box, type Paper, type Text } from './paper'
import { drawPlaceMarker, drawStopNumber } from './markers'
import { drawRouteSketch } from './sketch'

const COLUMNS: GridColumn[] = [
  { title: 'Stop', width: 30 },
  { title: 'Arrival', width: 58 },
  { title: 'Customer' },
  { title: 'Window', width: 68 },
  { title: 'Deliver', width: 70, align: 'right' },
  { title: 'Received by', width: 100, align: 'center' },
]

/** The driver's pages: totals, sketch, steps and loading list. */
export function drawRoutePages(paper: Paper, sheets: PlanSheets, sheet: RouteSheet): void {
  const { report, steps, deliveries, faults } = sheet
  const name = `Route ${report.number}`
  paper.section(name, `${name} · ${longDate(sheets.date)} · ${rigName(report.rig)}`, footerText(sheets), () => {
    drawTitle(paper, sheets, name, rigName(report.rig), routeColour(report.number))
    const warning = planWarning(sheets)
    if (faults.length > 0)
      drawWarning(paper, `This route breaks ${faults.length > 1 ? `${faults.length} rules` : 'a rule'}`, faults)
    else if (warning) drawWarning(paper, `${warning} outside this route. Ask the dispatcher before you leave.`, [])
    drawTotals(paper, sheets, sheet)
    drawRouteSketch(paper, sheets, sheet, deliveries.length > 30 ? 320 : 220)
    const rows = steps.map((step) => (step.delivery ? deliveryRow : instructionRow)(paper, sheets, sheet, step))
    new Grid(paper, COLUMNS, rows).draw()
    if (deliveries.length > 0) drawLoadingList(paper, sheets, sheet)
  })
}

function drawTotals(paper: Paper, { problem, unit }: PlanSheets, { report }: RouteSheet): void {
  const { subtours, rig } = report
  const limited = rig.capacity.every(Number.isFinite)
  drawFigures(paper, [
    { label: 'Leave', lines: [formatClock(report.departure)] },
    { label: 'Back', lines: [formatClock(report.arrival)], note: `after ${formatDuration(report.minutes)}` },
    {
      label: 'Distance',
      lines: [formatDistance(report.distance, unit)],
      note: subtours.length > 0 ? `${formatDistance(report.coupledDistance, unit)} coupled` : '',
    },
    {
      label: 'Stops',
      lines: [String(report.customerCount)],
      note: subtours.length > 0 ? counted(subtours.length, 'subtour') : '',
    },
    {
      label: 'Load',
      lines: loadLines(report.load, problem.measures),
      note: limited ? `of ${formatLoad(rig.capacity, problem.measures)}` : '',
    },
    { label: 'Driver', lines: [] },
  ])
}

function timeLines({ leg, start }: Step, { unit }: PlanSheets, colour?: string): Text[] {
  const time: Text = { text: formatClock(leg?.arrival ?? start), bold: true, size: 9, colour }
  if (!leg) return [time]
  const drive = Number.isFinite(leg.distance) ? formatDistance(leg.distance, unit) : 'no road'
  return [time, { ...muted(drive), text: drive, ...(colour && { colour }) }]
}

function deliveryRow(paper: Paper, sheets: PlanSheets, { report }: RouteSheet, step: Step): GridRow {
  const delivery = step.delivery as Delivery
  const { customer, stopNumber } = delivery
  const colour = routeColour(report.number)
  const onSubtour = subtourOf(report, delivery) !== null
  const waits = step.leg && Math.round(step.start) > Math.round(step.leg.arrival)
  const late = report.violations.some(({ rule, siteId }) => rule === 'window' && siteId === customer.id)
  const id = customer.name && customer.name !== customer.id ? customer.id : undefined
  return {
    minHeight: 29,
    cells: [
      [],
      timeLines(step, sheets),
      [
        { text: siteLabel(customer), bold: true, size: 9 },
        muted([customer.address, id].filter(Boolean).join(' · ')),
        customer.notes && { text: `Note: ${customer.notes}`, size: 8 },
        step.nextSubtour && bold(nextSubtourSentence(step.nextSubtour)),
      ],
      [
        customer.window && formatWindow(customer.window),
        waits && muted(`start ${formatClock(step.start)}`),
        late && { text: 'Late', bold: true, colour: DANGER },
      ],
      [...loadLines(customer.demand, sheets.problem.measures).map(bold), report.rig.trailer && muted(source(delivery))],
    ],
    decorate: (row, cells) => {
      if (step.parked) markParked(paper, row)
      drawStopNumber(
        paper,
        { number: stopNumber, colour, solo: onSubtour || !report.rig.trailer },
        discCentre(row),
        7.5,
      )
      const { x, y, height } = cells[5]
      paper.pdf
        .moveTo(x + 4, y)
        .lineTo(x + 4, y + height)
        .lineWidth(0.5)
        .stroke(RULE)
    },
  }
}

function discCentre({ x, y }: Box): { x: number; y: number } {
  return { x: x + 15, y: y + 12 }
}

function source({ onTruck, onTrailer, movedBefore }: Delivery): string {
  if (movedBefore !== null || !carries(onTrailer)) return 'from truck'
  return carries(onTruck) ? 'from both' : 'from trailer'
}

/** A bar down the margin for as long as the trailer stands parked. */
function markParked({ pdf }: Paper, { x, y, height }: Box): void {
  pdf.rect(x, y, 3, height).fill(INK)
}

function instructionRow(paper: Paper, sheets: PlanSheets, _sheet: RouteSheet, step: Step): GridRow {
  const { kind, site, moved, nextSubtour } = step
  const handlesTrailer = kind === 'unhitch' || kind === 'transfer' || kind === 'hitch'
  const colour = handlesTrailer ? WHITE : undefined
  const detail = (text: string): Text => ({ text, size: 8, colour })
  const place = [siteReference(site), site.address].filter(Boolean).join(', ')
  const movedOrder = ({ stopNumber, onTrailer }: Delivery): string =>
    `stop ${stopNumber} (${formatLoad(onTrailer, sheets.problem.measures)})`
  return {
    spans: true,
    cells: [
      [],
      timeLines(step, sheets, colour),
      [
        { text: step.instruction, bold: true, size: handlesTrailer ? 10 : 9, colour },
        detail(
          kind === 'break'
            ? `Until ${formatClock(step.end)}`
            : step.leg && step.leg.subtour !== null
              ? `Back at ${place}`
              : place,
        ),
        kind === 'unhitch' && site.notes && detail(`Note: ${site.notes}`),
        moved && { ...detail(`The goods for ${moved.map(movedOrder).join(', ')}.`), maxLines: 30 },
        nextSubtour && detail(nextSubtourSentence(nextSubtour)),
      ],
    ],
    decorate: (row) => {
      paper.pdf.rect(row.x, row.y, row.width, row.height).fill(handlesTrailer ? '#2b3745' : SHADE)
      if (step.parked) markParked(paper, row)
      if (kind === 'unhitch' || kind === 'leave' || kind === 'finish') {
        drawPlaceMarker(paper, kind === 'unhitch' ? 'parking' : 'depot', discCentre(row), 6.5)
      }
    },
  }
}

function nextSubtourSentence(deliveries: Delivery[]): string {
  if (deliveries.length === 0) return ''
  const [first, last] = [deliveries[0].stopNumber, deliveries[deliveries.length - 1].stopNumber]
  return `Then take the truck alone to ${first === last ? `stop ${first}` : `stops ${first}–${last}`}.`
}
