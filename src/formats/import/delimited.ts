import Papa from 'papaparse'
import { unguardFormula } from '../export/csv'
import { cleanText, MAX_COLUMNS, type Row, type Sheet } from './cells'
import { commonest } from './statistics'

/** Commas come last, because they also stand inside numbers and addresses. */
const DELIMITERS = ['\t', ';', '|', ',']
const MOST_LINES_IN_A_ROW = 20

/** Stops after `maxRows` rows, so that a list that is too long is refused quickly. */
export function readDelimited(whole: string, maxRows = Infinity): Sheet {
  const lines = whole.replace(/\r\r?\n?/g, '\n')
  const [declaration = '', declared] = /^"?sep=([^\w"\n])"?[;,\t ]*(?:\n|$)/i.exec(lines) ?? []
  let text = '\n'.repeat(declaration ? 1 : 0) + lines.slice(declaration.length)
  let delimiter = declared ?? findDelimiter(text)
  if (!delimiter) {
    text = text.replace(/^ +/gm, '').replace(/ +/g, ' ')
    delimiter = ' '
  }
  return { name: '', rows: parseRows(text, delimiter, maxRows), delimiter }
}

function findDelimiter(text: string): string | undefined {
  const sample = text.trimStart().slice(0, 100_000)
  let best: { delimiter: string; width: number; rows: number } | undefined
  for (const delimiter of DELIMITERS.filter((each) => sample.includes(each))) {
    const all = parseRows(sample, delimiter, 60).map(({ cells }) => cells.length)
    const widths = all.filter((width) => width > 1)
    const width = commonest(widths)
    if (!width) continue
    const rows = widths.filter((each) => each === width).length
    if (!best || (rows > best.rows && (width > best.width || rows > 2 * best.rows))) best = { delimiter, width, rows }
  }
  // A single column of quoted lines is split again by the caller.
  return best?.delimiter ?? (sample.startsWith('"') ? ',' : undefined)
}

function parseRows(source: string, delimiter: string, maxRows: number): Row[] {
  // A quote after a space still opens a cell for whoever typed it.
  const text = delimiter === ',' || delimiter === ';' ? unpadQuotes(source, delimiter) : source
  const rows: Row[] = []
  let number = 0
  let broken = false
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors }, parser) {
      addRow(rows, ++number, data)
      broken = errors.length > 0 || data.some((cell) => swallowsRows(cell, delimiter, rows))
      if (broken || rows.length >= maxRows) parser.abort()
    },
  })
  return broken ? parseLineByLine(text, delimiter, maxRows) : rows
}

function unpadQuotes(text: string, delimiter: string): string {
  return text.replace(
    new RegExp(
      `(^|${delimiter})(?:("(?:[^"]|""){0,2000}")| {1,40}("[^"\\n]{0,2000}"(?= {0,40}(?:${delimiter}|$))))`,
      'gm',
    ),
    '$1$2$3',
  )
}

/** Two stray quotes, such as inch marks, make one valid cell of all the rows between them. */
function swallowsRows(cell: string, delimiter: string, rows: Row[]): boolean {
  if (!cell.includes('\n') || rows.length < 2) return false
  const width = rows[rows.length - 2].cells.length
  return width > 2 && cell.split(delimiter).length >= width && /\d[.,]\d{3}/.test(cell)
}

/** After a stray quote, keeps the damage to its own row. */
function parseLineByLine(text: string, delimiter: string, maxRows: number): Row[] {
  const lines = text.split('\n')
  const rows: Row[] = []
  for (let at = 0, number = 1; at < lines.length && rows.length < maxRows; at++, number++) {
    let cells = lines[at].split(delimiter)
    for (let count = 1; lines[at].includes('"') && count <= MOST_LINES_IN_A_ROW; count++) {
      const { data, errors } = Papa.parse<string[]>(lines.slice(at, at + count).join('\n'), {
        delimiter,
        newline: '\n',
      })
      if (errors.some(({ code }) => code === 'InvalidQuotes')) break
      if (errors.length > 0) continue
      if (data[0].some((cell) => swallowsRows(cell, delimiter, [...rows.slice(-1), { number, cells }]))) break
      cells = data[0]
      at += count - 1
      break
    }
    addRow(rows, number, cells)
  }
  return rows
}

function addRow(rows: Row[], number: number, raw: string[]): void {
  const cells = raw.slice(0, MAX_COLUMNS).map((cell) => unguardFormula(cleanText(cell)))
  if (cells.some((cell) => cell !== '')) rows.push({ number, cells })
}
