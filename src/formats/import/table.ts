import type { DecimalMark, Field, ImportChoices, RowFlag, TableImport } from '../../model/importing'
import { InputError } from '../../model/input-error'
import { isBlank, listed, quoted, textOf } from './cells'
import type { Cell, Row, Sheet } from './cells'
import { mapColumns, type Column, type Remarks } from './columns'
import { looksLikeDegrees, looksLikePosition } from './coordinates'
import { readHeader } from './header-words'
import { columnMark, provedMark, readAmount } from './numbers'
import { findSheet, type Source } from './source'
import { bestBy, commonest, shareOf } from './statistics'
import { unitNamed } from './units'

const HEADER_SEARCH_ROWS = 50
const SAMPLE_ROWS = 300
const MOST_COLUMNS = 500

/** One sheet with its columns mapped. The readers of its values add to its remarks and flags. */
export class Table implements Remarks {
  readonly notes: TableImport['notes'] = []
  readonly questions: TableImport['questions'] = []
  readonly values: TableImport['values'] = []
  readonly flags: RowFlag[] = []
  readonly settled: TableImport['settled'] = {}
  readonly columns: Column[]
  /** The rows below the header whose cells line up with it. */
  rows: Row[]

  constructor(
    private readonly sheet: Sheet,
    readonly choices: ImportChoices,
  ) {
    const header = headerOf(sheet, choices.headerRow)
    const first = header?.number ?? (choices.headerRow === 0 ? 0 : (firstDataRow(sheet)?.number ?? 1) - 1)
    const titles = sheet.rows.filter((row) => row.number <= first && row !== header)
    this.rows = sheet.rows.filter((row) => row.number > first)
    const headers = header ? this.withUnitsRow(header.cells.map(textOf)) : []
    const widest = this.rows.reduce((most, { cells }) => Math.max(most, filledWidth(cells)), filledWidth(headers))
    this.dropMisfits(header)

    this.columns = Array.from({ length: Math.min(widest, MOST_COLUMNS) }, (_, at) => ({
      header: headers[at] ?? '',
      label: headers[at] ? quoted(headers[at]) : `column ${at + 1}`,
      sample: sampleOf(this.rows, at),
      field: null,
    }))
    Object.assign(this.settled, { sheet: sheet.name || undefined, headerRow: header?.number ?? 0 })
    if (!header) this.notes.push({ text: 'The list has no header row.', option: '--header-row N' })
    if (titles.length > 0) {
      const rows = `${titles.length > 1 ? 'rows' : 'row'} ${listed(titles.map(({ number }) => String(number)))}`
      this.notes.push({ text: `Passed over ${rows}, above the list.`, option: '--header-row N' })
    }
    mapColumns(this.columns, choices.columns, this)
  }

  isCutShort(maxRows: number): boolean {
    return this.sheet.rows.length >= maxRows
  }

  /** The position of the column with any of these fields, or -1. */
  indexOf(...fields: Field[]): number {
    return this.columns.findIndex(({ field }) => field && fields.includes(field))
  }

  indexesOf(field: Field): number[] {
    return this.columns.flatMap((column, at) => (column.field === field ? [at] : []))
  }

  has(...fields: Field[]): boolean {
    return this.indexOf(...fields) >= 0
  }

  cellsOf(at: number): Cell[] {
    return this.rows.map(({ cells }) => cells[at] ?? '')
  }

  /** The decimal mark of a column. Where cells such as 1.250 leave it open, it says what it assumed, or asks. */
  markFor(at: number): DecimalMark {
    const { mark, doubtful } = columnMark(this.cellsOf(at), this.fileMark())
    const used = this.choices.decimal ?? mark ?? 'point'
    if (!doubtful) return used
    if (this.choices.decimal ?? mark) this.settled.decimal = used
    if (this.choices.decimal) return used
    const [place, option] = [`${quoted(doubtful)} in ${this.columns[at].label}`, '--decimal point|comma']
    const [asPoint, asComma] = (['point', 'comma'] as const).map((each) => readAmount(doubtful, each)?.value)
    if (mark) this.notes.push({ text: `Read ${place} as ${mark === 'point' ? asPoint : asComma}.`, option })
    else
      this.questions.push({
        topic: 'decimal',
        text: `${place} may be ${asPoint} or ${asComma}. Choose the decimal mark.`,
        option,
      })
    return used
  }

  flag(row: Row, text: string, leftOut = false, option?: string): void {
    const id = textOf(row.cells[this.indexOf('id')]) || textOf(row.cells[this.indexOf('name')])
    this.flags.push({ row: row.number, id: id.slice(0, 60) || undefined, text, leftOut, option })
  }

  private fileMark(): DecimalMark | undefined {
    const numeric = this.columns.filter(({ field }) => field && /^(lat|lon|x|y|demand.?|service)$/.test(field))
    return provedMark(numeric.flatMap(({ sample }) => sample)) ?? (this.sheet.delimiter === ',' ? 'point' : undefined)
  }

  /** Some exports put the units on a row of their own. */
  private withUnitsRow(headers: string[]): string[] {
    const cells = (this.rows[0]?.cells ?? []).map(textOf)
    const isUnit = (cell: string): boolean =>
      /^[([]?(°|deg\w*|hh:mm|-)?[)\]]?$/i.test(cell) || unitNamed(cell) !== undefined
    if (cells.length === 0 || !cells.every(isUnit)) return headers
    this.notes.push({ text: `Read row ${this.rows.shift()?.number} as the units of the columns.` })
    return headers.map((header, at) =>
      unitNamed(cells[at] ?? '') ? `${header} (${cells[at].replace(/[()[\]]/g, '')})` : header,
    )
  }

  /** A delimiter inside an unquoted cell moves every later value one column on. */
  private dropMisfits(header: Row | undefined): void {
    const { delimiter } = this.sheet
    const usual = commonest(this.rows.map(({ cells }) => cells.length)) ?? 0
    const width = header && delimiter === ',' ? header.cells.length : Math.max(usual, header?.cells.length ?? 0)
    const isWide = ({ cells }: Row): boolean => filledWidth(cells) > width || cells.length > Math.max(width, usual)
    const isRepeat = ({ cells }: Row): boolean =>
      !!header && header.cells.every((cell, at) => cell === (cells[at] ?? ''))
    // Trailing empty cells prove a shift only in a file whose rows are otherwise all alike.
    const isRegular = shareOf(this.rows, ({ cells }) => cells.length === usual) >= 0.6
    this.rows = this.rows.filter((row) => {
      const isShifted = delimiter && (isRegular ? isWide(row) : header && filledWidth(row.cells) > width)
      if (!isShifted && !isRepeat(row)) return true
      const shifted = `It has ${row.cells.length} cells where ${width} are expected. Put quotes around a value that holds ${quoted(delimiter)}.`
      this.flags.push({
        row: row.number,
        id: textOf(row.cells[0]).slice(0, 60),
        text: isShifted ? shifted : 'It repeats the header.',
        leftOut: true,
      })
      return false
    })
  }
}

function filledWidth(cells: Cell[]): number {
  return cells.findLastIndex((cell) => cell !== '') + 1
}

function sampleOf(rows: Row[], at: number): Cell[] {
  const sample: Cell[] = []
  for (const { cells } of rows) if (!isBlank(cells[at]) && sample.push(cells[at]) === SAMPLE_ROWS) break
  return sample
}

function holdsPosition({ cells }: Row): boolean {
  return cells.filter(looksLikeDegrees).length >= 2 || cells.some(looksLikePosition)
}

function firstDataRow({ rows }: Sheet): Row | undefined {
  const head = rows.slice(0, HEADER_SEARCH_ROWS)
  const usual = commonest(head.map(({ cells }) => filledWidth(cells))) ?? 0
  return head.find((row) => holdsPosition(row) || filledWidth(row.cells) >= usual)
}

/** How much a row looks like a header: the fields that it names, with extra weight on a position. */
function headerScore(row: Row): number {
  const cells = row.cells.slice(0, MOST_COLUMNS).filter((cell) => cell !== '')
  const numbers = cells.filter((cell) => readAmount(cell))
  if (cells.length < 2 || numbers.length * 2 >= cells.length || holdsPosition(row)) return 0
  const fields = new Set(cells.flatMap((cell) => readHeader(textOf(cell)).slice(0, 1)).map(({ field }) => field))
  if (numbers.length > 0 && fields.size < 3) return 0
  return fields.size + (['lat', 'lon', 'x', 'y', 'position'] as const).filter((field) => fields.has(field)).length * 2
}

function headerOf(sheet: Sheet, chosen?: number): Row | undefined {
  if (chosen === 0) return undefined
  if (chosen) {
    const row = sheet.rows.find(({ number }) => number === chosen)
    if (!row) throw new InputError(`Row ${chosen} is empty, so it cannot be the header.`)
    return row
  }
  const head = sheet.rows.slice(0, HEADER_SEARCH_ROWS)
  const best = bestBy(head, headerScore)
  const dataAt = head.findIndex(holdsPosition)
  const isAboveData = best && (dataAt < 0 || head.indexOf(best) < dataAt)
  if (best && headerScore(best) >= (isAboveData ? 2 : 6)) return best
  // Headers in another language: a full row of words just above the numbers.
  const first = firstDataRow(sheet)
  const above = dataAt > 0 ? head[dataAt - 1] : dataAt < 0 ? first : undefined
  const words = above?.cells.filter((cell) => cell !== '') ?? []
  return words.length >= 2 && words.every((cell) => !readAmount(cell)) ? above : undefined
}

/** Takes the chosen sheet, or else the one that has most of what a customer list needs. */
export function openTable(source: Source, choices: ImportChoices): Table {
  const usefulness = (sheet: Sheet): number => {
    const table = new Table({ ...sheet, rows: sheet.rows.slice(0, 100) }, {})
    const count = table.columns.filter(({ field }) => field).length
    return table.rows.length === 0
      ? 0
      : count +
          (table.has('lat', 'y', 'position') ? 10 : 0) +
          (table.has('demand') ? 3 : 0) +
          Math.min(table.rows.length, 5)
  }
  const { sheets } = source
  const sheet = choices.sheet
    ? findSheet(source, choices.sheet)
    : (sheets.length > 1 && bestBy(sheets, usefulness)) || sheets[0]
  const table = new Table(sheet, choices)
  if (sheets.length > 1 && !choices.sheet) {
    const others = listed(sheets.filter((other) => other !== sheet).map(({ name }) => quoted(name)))
    table.notes.unshift({ text: `Read the sheet ${quoted(sheet.name)}, and not ${others}.`, option: '--sheet NAME' })
  }
  table.notes.push(...source.notes)
  table.settled.encoding = choices.encoding ?? source.encoding
  return table
}
