import writeExcelFile, { type Cell as SheetCell } from 'write-excel-file/node'
import { MINUTES_PER_DAY } from '../../model/time'
import type { Cell, Column, Table } from './table'
import { withoutControls } from './text'

const LONGEST_TEXT = 32_767
const WIDEST_COLUMN = 48

/** One worksheet for each table. */
export async function writeXlsx(tables: Table | Table[]): Promise<Uint8Array> {
  const sheets = [tables].flat().map(({ name, columns, rows }) => ({
    sheet: sheetName(name),
    stickyRowsCount: 1,
    columns: columns.map((column, at) => ({ width: columnWidth(column, rows, at) })),
    data: [columns.map(headerCell), ...rows.map((row) => row.map((cell, at) => sheetCell(cell, columns[at])))],
  }))
  return new Uint8Array(await writeExcelFile(sheets).toBuffer())
}

function sheetName(name: string): string {
  const allowed = withoutControls(name).replace(/[[\]/\\:*?'\s]+/g, ' ')
  return allowed.trim().slice(0, 31) || 'Sheet'
}

function headerCell({ header }: Column): SheetCell {
  return { type: String, value: withoutControls(header), fontWeight: 'bold', backgroundColor: '#E8ECF1' }
}

function sheetCell(cell: Cell, { decimals, clock, date }: Partial<Column> = {}): SheetCell {
  if (date && cell) return { type: Date, value: new Date(cell), format: 'yyyy-mm-dd' }
  if (typeof cell === 'string') {
    // The text format keeps "=1+1" and "007" as they are even when someone edits the cell.
    return cell === '' ? null : { type: String, value: withoutControls(cell).slice(0, LONGEST_TEXT), format: '@' }
  }
  if (cell === null || !Number.isFinite(cell)) return null
  if (clock)
    return { type: Number, value: cell / MINUTES_PER_DAY, format: cell < MINUTES_PER_DAY ? 'hh:mm' : '[hh]:mm' }
  return { type: Number, value: cell, format: decimals === undefined ? undefined : (0).toFixed(decimals) }
}

function columnWidth({ header, decimals, clock }: Column, rows: Cell[][], at: number): number {
  const length = (cell: Cell): number =>
    typeof cell === 'number' ? (clock ? 5 : cell.toFixed(decimals ?? 5).length) : (cell?.length ?? 0)
  const longest = rows.reduce((most, row) => Math.max(most, length(row[at])), header.length)
  return Math.min(WIDEST_COLUMN, longest + 2)
}
