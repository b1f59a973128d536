import { amountFact, loadFact, someOf } from '../../../messages/facts'
import type { Words } from '../../../messages/words'
import type { Load } from '../../../model/load'
import { printingFacts } from '../../../model/printed'
import { OSM_CREDIT } from '../../../model/roads'
import { planWarning, type PlanSheets } from '../plan-sheets'
import { DANGER, INK, MUTED, SHADE, type Paper, type Section, type Text } from './paper'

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

export function alarming(text: string | undefined): Text | undefined {
  return text ? { text, bold: true, colour: DANGER } : undefined
}

/** One line for each measure. */
export function loadLines(load: Load, measures: string[], words: Words): string[] {
  return measures.map((unit, measure) => words.say(amountFact(load[measure] ?? 0, unit)))
}

export function loadText(load: Load, measures: string[], words: Words): string {
  return words.say(loadFact(load, measures))
}

/** Leaves out the parts that are empty. */
export function dotted(...parts: (string | undefined | false)[]): string {
  return parts.filter(Boolean).join(' · ')
}

/** On the left the title with `lines` under it, on the right the day, the project and the time of printing. */
export function drawTitle(paper: Paper, sheets: PlanSheets, title: string, lines: Text[], colour = INK): void {
  const { left, y, width, words } = paper
  const date: Text = { text: words.date(sheets.date, 'long'), size: 11, bold: true, align: 'right' }
  const rightWidth = Math.max(160, paper.textWidth(date) + 1)
  const stack = (texts: Text[], x: number, top: number, room: number): number =>
    texts.reduce((at, text) => {
      paper.write(text, x, at, room)
      return at + paper.measure(text, room) + (text.text ? 1.5 : 0)
    }, top)
  const heading: Text = { text: title, size: 20, bold: true, maxLines: 2 }
  const leftEnd = stack(
    [heading, ...lines.map((line) => ({ maxLines: 3, ...line }))],
    left + 13,
    y - 1,
    width - rightWidth - 23,
  )
  const aside = [sheets.title, printedText(sheets, words)].map((text): Text => ({
    text,
    size: 8.5,
    colour: MUTED,
    align: 'right',
    maxLines: 2,
  }))
  const rightEnd = stack([date, ...aside], left + width - rightWidth, y + 7, rightWidth)
  paper.pdf.rect(left, y + 2, 5, leftEnd - y - 4).fill(colour)
  paper.y = Math.max(leftEnd, rightEnd) + 6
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

/** A framed notice, which also stands out in black and white. */
export function drawNotice(paper: Paper, heading: string, sentences: string[], colour = DANGER): void {
  const { left, y, width, words } = paper
  const shown = someOf(sentences).map((each) => (typeof each === 'string' ? each : words.t('sheet.andMore', each)))
  const texts: Text[] = [
    { text: heading, size: 10, bold: true, colour },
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
    .stroke(colour)
  paper.y = top + 13
}

/** `following` is the height of what must stay on the heading's page. */
export function drawHeading(paper: Paper, title: string, following: number, note?: string): void {
  const noteText: Text = { text: note ?? '', size: 8, colour: MUTED }
  if (!paper.reserve(34 + paper.measure(noteText, paper.width) + following)) paper.y += 16
  paper.paragraph({ text: title, size: 12, bold: true }, 2)
  if (note) paper.paragraph(noteText, 2)
}

/** `about` follows the name and the day at the head of each further page. */
export function sectionOf(sheets: PlanSheets, words: Words, name: string, about?: string): Section {
  const sources = {
    estimate: 'sheet.source.estimate',
    planar: 'sheet.source.planar',
    table: 'sheet.source.table',
    roads: sheets.isOsmMap ? 'sheet.source.roads' : 'sheet.source.sampleMap',
  } as const
  const warning = planWarning(sheets, words)
  const text = words.t(sources[sheets.source], { factor: sheets.problem.travel.detourFactor, credit: OSM_CREDIT })
  return {
    words,
    name,
    runningHead: dotted(name, words.date(sheets.date, 'long'), about),
    footer: warning ? { text: dotted(warning, text), bold: true, colour: DANGER } : { text },
    printed: printedText(sheets, words),
  }
}

function printedText({ printedAt }: PlanSheets, words: Words): string {
  return words.t('sheet.printed', printingFacts(printedAt))
}
