import { formatAmount, type Load } from '../../../model/load'
import { OSM_CREDIT } from '../../../model/roads'
import { planWarning, type PlanSheets } from '../plan-sheets'
import { DANGER, INK, MUTED, SHADE, type Paper, type Text } from './paper'

export interface Figure {
  label: string
  lines: string[]
  note?: string
}

export function muted(text: string | undefined): Text | undefined {
  return text ? { text, size: 7.5, colour: MUTED } : undefined
}

export function bold(text: string): Text {
  return { text, bold: true }
}

/** One line for each measure. */
export function loadLines(load: Load, measures: string[]): string[] {
  return measures.map((unit, measure) => formatAmount(load[measure] ?? 0, unit))
}

/** "Monday 21 December 2026". */
export function longDate(date: string): string {
  return new Date(date).toLocaleDateString('en-GB', { dateStyle: 'full', timeZone: 'UTC' }).replace(',', '')
}

export function drawTitle(paper: Paper, sheets: PlanSheets, title: string, subtitle: string, colour = INK): void {
  const { left, y, width } = paper
  const half = width / 2
  paper.pdf.rect(left, y + 2, 5, 36).fill(colour)
  paper.write({ text: title, size: 20, bold: true, maxLines: 1 }, left + 13, y - 1, half)
  paper.write({ text: longDate(sheets.date), size: 11, bold: true, align: 'right' }, left + half, y + 7, half)
  const under: Text = { text: subtitle, size: 10, maxLines: 3 }
  paper.write(under, left + 13, y + 25, half + 40)
  const project: Text = { text: sheets.title, size: 9, colour: MUTED, align: 'right', maxLines: 1 }
  paper.write(project, left + half + 60, y + 26, half - 60)
  paper.y += 35 + Math.max(12, paper.measure(under, half + 40))
}

export function drawFigures(paper: Paper, figures: Figure[]): void {
  const { left, y, width } = paper
  const stacks = figures.map(({ label, lines, note = '' }): Text[] => [
    { text: label, size: 7.5, colour: MUTED },
    ...lines.map((text) => ({ text, size: lines.length > 1 ? 9 : 11.5, bold: true })),
    { text: note, size: 7.5, colour: MUTED },
  ])
  const each = (width - 10) / figures.length
  const heights = stacks.map((stack) => stack.map((text) => paper.measure(text, each - 6)))
  const height = 14 + Math.max(...heights.map((stack) => stack.reduce((sum, line) => sum + line)))
  paper.pdf.roundedRect(left, y, width, height, 4).fill(SHADE)
  stacks.forEach((stack, at) => {
    let top = y + 7
    stack.forEach((text, line) => {
      paper.write(text, left + 10 + at * each, top, each - 6)
      top += heights[at][line]
    })
  })
  paper.y += height + 8
}

/** A framed warning, which also stands out in black and white. */
export function drawWarning(paper: Paper, heading: string, sentences: string[]): void {
  const { left, y, width } = paper
  const shown = sentences.length > 6 ? [...sentences.slice(0, 5), `And ${sentences.length - 5} more.`] : sentences
  const texts: Text[] = [
    { text: heading, size: 10, bold: true, colour: DANGER },
    ...shown.map((text) => ({ text, maxLines: 3 })),
  ]
  let top = y + 7
  for (const text of texts) {
    paper.write(text, left + 10, top, width - 20)
    top += paper.measure(text, width - 20) + 1.5
  }
  paper.pdf
    .roundedRect(left, y, width, top + 5 - y, 4)
    .lineWidth(1.5)
    .stroke(DANGER)
  paper.y = top + 13
}

/** `following` is the height of what must stay on the heading's page. */
export function drawHeading(paper: Paper, title: string, following: number, note?: string): void {
  const noteText: Text = { text: note ?? '', size: 8, colour: MUTED }
  if (!paper.reserve(34 + paper.measure(noteText, paper.width) + following)) paper.y += 16
  paper.paragraph({ text: title, size: 12, bold: true }, 2)
  if (note) paper.paragraph(noteText, 2)
}

export function footerText(sheets: PlanSheets): Text {
  const sources = {
    estimate: `Distances and times are estimates: the straight line × ${sheets.problem.travel.detourFactor}.`,
    planar: 'Distances are straight lines, in the units of the data.',
    table: 'Distances are from your own table.',
    roads: `Distances and times follow roads. Map data ${OSM_CREDIT}, openstreetmap.org/copyright.`,
  }
  const warning = planWarning(sheets)
  const text = sources[sheets.source]
  return warning ? { text: `${warning}. ${text}`, bold: true, colour: DANGER } : { text }
}
