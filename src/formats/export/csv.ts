import Papa from 'papaparse'
import type { Cell, Column, Table } from './table'

// Apostrophes that are already there count too, or `unguardFormula` would take one that the user typed.
const FORMULA_START = /^'*[=+\-@\t\r]/

/** A spreadsheet would run text such as "=1+1"; after an apostrophe it stays text. */
function guardFormula(text: string): string {
  return FORMULA_START.test(text) ? `'${text}` : text
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && FORMULA_START.test(text) ? text.slice(1) : text
}

/** Hours run on past 24, as in "25:30", which spreadsheets read as a time on the next day. */
function clockText(minutes: number): string {
  const seconds = Math.round(minutes * 60)
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, ...(seconds % 60 ? [seconds % 60] : [])]
  return parts.map((part) => String(part).padStart(2, '0')).join(':')
}

function cellText(cell: Cell, { decimals, clock }: Partial<Column> = {}): string {
  if (typeof cell === 'string') return guardFormula(cell)
  if (cell === null || !Number.isFinite(cell)) return ''
  if (clock) return clockText(cell)
  return decimals === undefined ? String(cell) : cell.toFixed(decimals)
}

/** Excel reads UTF-8 only after a byte order mark. */
export function writeCsv({ columns, rows }: Table): Uint8Array {
  const header = columns.map((column) => guardFormula(column.header))
  const lines = rows.map((row) => row.map((cell, at) => cellText(cell, columns[at])))
  // Quotes keep a cell whole, and so guarded, where Excel splits at semicolons or tabs.
  const csv = Papa.unparse([header, ...lines], { newline: '\r\n', quotes: (text: string) => /[;\t]/.test(text) })
  return new TextEncoder().encode(`\uFEFF${csv}\r\n`)
}
