import { formatDistance } from '../../../model/distance-format'
import { hasCosts } from '../../../model/fleet'
import { sumLoads } from '../../../model/load'
import { routeColour } from '../../../model/route-colour'
import { siteReference } from '../../../model/site'
import { formatClock, formatDuration } from '../../../model/time'
import { countOf } from '../../../model/wording'
import { planWarning, rigName, ROUTE_KINDS, type PlanSheets, type RouteSheet } from '../plan-sheets'
import {
  bold,
  drawFigures,
  drawHeading,
  drawTitle,
  drawWarning,
  footerText,
  loadLines,
  longDate,
  muted,
} from './blocks'
import { Grid, type GridColumn, type GridRow } from './grid'
import { drawStopNumber } from './markers'
import { DANGER, type Paper } from './paper'
import { drawPlanSketch } from './sketch'

/** The dispatcher's pages: totals, every route, anyone left out and any broken rule. */
export function drawSummaryPages(paper: Paper, sheets: PlanSheets): void {
  const { problem, report, routes, leftOut } = sheets
  paper.section('Summary', `Summary · ${longDate(sheets.date)}`, footerText(sheets), () => {
    drawTitle(paper, sheets, 'Summary', `Depot: ${siteReference(problem.depot)}`)
    const warning = planWarning(sheets)
    if (warning) drawWarning(paper, `${warning}. See the list at the end of this summary.`, [])
    drawTotals(paper, sheets)
    drawPlanSketch(paper, sheets, 270)
    if (routes.length > 0)
      new Grid(
        paper,
        routeColumns(sheets),
        routes.map((sheet) => routeRow(paper, sheets, sheet)),
      ).draw()

    if (leftOut.length === 0) drawHeading(paper, 'Left out', 0, 'Nobody: every order is on a route.')
    else {
      const columns = [{ title: 'Customer', width: 190 }, { title: 'Order', width: 70 }, { title: 'Reason' }]
      const rows = leftOut.map(({ customer, reason }) => ({
        cells: [
          [bold(siteReference(customer)), muted(customer.address)],
          loadLines(customer.demand, problem.measures),
          [reason],
        ],
      }))
      drawList(paper, `Left out: ${countOf(leftOut.length, 'customer')}`, new Grid(paper, columns, rows))
    }
    if (warning) {
      const rows = report.violations.map(({ message }) => ({ cells: [[message]] }))
      drawList(paper, 'Broken rules', new Grid(paper, [{ title: 'What is wrong' }], rows))
    }
  })
}

function drawList(paper: Paper, title: string, grid: Grid): void {
  drawHeading(paper, title, grid.height(1))
  grid.draw()
}

function drawTotals(paper: Paper, { problem, report, unit, leftOut }: PlanSheets): void {
  const served = report.routes.reduce((sum, { customerCount }) => sum + customerCount, 0)
  const load = sumLoads(
    report.routes.map((route) => route.load),
    problem.measures.length,
  )
  drawFigures(paper, [
    { label: 'Routes', lines: [String(report.trucks)], note: `${report.trailers} with a trailer` },
    { label: 'Customers', lines: [String(served)], note: `${leftOut.length || 'none'} left out` },
    { label: 'Distance', lines: [formatDistance(report.distance, unit)] },
    { label: 'Time', lines: [formatDuration(report.minutes)] },
    { label: 'Load', lines: loadLines(load, problem.measures) },
    hasCosts(problem.fleet)
      ? { label: 'Cost', lines: [report.cost.toFixed(2)] }
      : { label: 'Unhitchings', lines: [String(report.unhitchings)] },
  ])
}

function routeColumns({ problem }: PlanSheets): GridColumn[] {
  const figure = (title: string, width: number): GridColumn => ({ title, width, align: 'right' })
  return [
    { title: 'Route', width: 34 },
    { title: 'Vehicle' },
    figure('Stops', 36),
    figure('Load', 70),
    figure('Distance', 66),
    figure('Leave', 48),
    figure('Back', 48),
    hasCosts(problem.fleet) ? figure('Cost', 60) : figure('Time', 60),
  ]
}

function routeRow(paper: Paper, { problem, unit }: PlanSheets, { report, faults }: RouteSheet): GridRow {
  const { number, subtours } = report
  const kind = ROUTE_KINDS[report.kind] + (subtours.length > 0 ? `, ${countOf(subtours.length, 'subtour')}` : '')
  return {
    cells: [
      [],
      [
        bold(rigName(report.rig)),
        muted(kind),
        faults.length > 0 && { text: `Breaks ${countOf(faults.length, 'rule')}`, bold: true, colour: DANGER },
      ],
      [String(report.customerCount)],
      loadLines(report.load, problem.measures),
      [formatDistance(report.distance, unit)],
      [formatClock(report.departure)],
      [formatClock(report.arrival)],
      [hasCosts(problem.fleet) ? report.cost.toFixed(2) : formatDuration(report.minutes)],
    ],
    decorate: ({ x, y }) =>
      drawStopNumber(paper, { number, colour: routeColour(number), solo: false }, { x: x + 15, y: y + 13 }, 7.5),
  }
}
