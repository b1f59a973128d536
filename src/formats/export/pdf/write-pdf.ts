import { setImmediate as nextTurn } from 'node:timers/promises'
import type { ExportedFile } from '../plan-file'
import type { PlanSheets } from '../plan-sheets'
import { Paper } from './paper'
import { drawRoutePages } from './route-pages'
import { drawSummaryPages } from './summary-pages'

export async function writePdf(sheets: PlanSheets, signal?: AbortSignal): Promise<ExportedFile> {
  const paper = new Paper(sheets.paper, `${sheets.title}, ${sheets.date}`)
  if (sheets.wholePlan) drawSummaryPages(paper, sheets)
  for (const sheet of sheets.routes) {
    // Hundreds of routes take seconds, in which the engine must still hear Stop and answer other calls.
    await nextTurn()
    signal?.throwIfAborted()
    drawRoutePages(paper, sheets, sheet)
  }
  const [example] = paper.unprintable
  const lacking = 'The sheets print Latin, Greek and Cyrillic letters. Others show as boxes, as in'
  return { bytes: await paper.finish(), warnings: example ? [`${lacking} “${example.slice(0, 60)}”.`] : [] }
}
