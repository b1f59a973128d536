import { formatDistance } from '../../../model/distance-format'
import { formatLoad } from '../../../model/load'
import { routeColour } from '../../../model/route-colour'
import { formatClock, formatDuration } from '../../../model/time'
import { countOf } from '../../../model/wording'
import { planWarning, rigName, type PlanSheets, type RouteSheet } from '../plan-sheets'
import { drawFigures, drawTitle, drawWarning, footerText, loadLines, longDate } from './blocks'
import { drawLoadingList } from './loading-list'
import type { Paper } from './paper'
import { drawRouteSketch } from './sketch'
import { drawStepList } from './step-list'

/** The driver's pages: totals, sketch, steps and loading list. */
export function drawRoutePages(paper: Paper, sheets: PlanSheets, sheet: RouteSheet): void {
  const { report, deliveries, faults } = sheet
  const name = `Route ${report.number}`
  paper.section(name, `${name} · ${longDate(sheets.date)} · ${rigName(report.rig)}`, footerText(sheets), () => {
    drawTitle(paper, sheets, name, rigName(report.rig), routeColour(report.number))
    const warning = planWarning(sheets)
    if (faults.length > 0)
      drawWarning(paper, `This route breaks ${faults.length > 1 ? `${faults.length} rules` : 'a rule'}`, faults)
    else if (warning) drawWarning(paper, `${warning} outside this route. Ask the dispatcher before you leave.`, [])
    drawTotals(paper, sheets, sheet)
    drawRouteSketch(paper, sheets, sheet, deliveries.length > 15 ? 320 : 220)
    drawStepList(paper, sheets, sheet)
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
      note: subtours.length > 0 ? countOf(subtours.length, 'subtour') : '',
    },
    {
      label: 'Load',
      lines: loadLines(report.load, problem.measures),
      note: limited ? `of ${formatLoad(rig.capacity, problem.measures)}` : '',
    },
    { label: 'Driver', lines: [] },
  ])
}
