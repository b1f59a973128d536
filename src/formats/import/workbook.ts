import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import readExcelFile from 'read-excel-file/node'
import { InputError } from '../../model/input-error'
import { MINUTES_PER_DAY } from '../../model/time'
import { assertFileSize, cleanText, type Cell, type Sheet } from './cells'

/** The library fills every gap between the first cell and the last. */
const MOST_CELLS = 30_000_000
const DAY_ZEROS = [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1), Date.UTC(1903, 11, 31)]

export async function readWorkbook(bytes: Uint8Array, fileName: string, maxRows = Infinity): Promise<Sheet[]> {
  try {
    const sheets = await readExcelFile(Buffer.from(repack(bytes, fileName, maxRows)))
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: data
        .map((cells, at) => ({ number: at + 1, cells: cells.map(cellOf) }))
        .filter(({ cells }) => cells.some((cell) => cell !== '')),
    }))
  } catch (cause) {
    if (cause instanceof InputError) throw cause
    throw new InputError(`${fileName} is damaged, or is not an Excel workbook. Save it again as .xlsx or CSV.`, {
      cause,
    })
  }
}

/** Gives the library only what is within our limits. Unpacking stops at the stated sizes, even if they lie. */
function repack(bytes: Uint8Array, fileName: string, maxRows: number): Uint8Array {
  const names: string[] = []
  let size = 0
  const measure = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    names.push(name)
    size += originalSize
    return false
  }
  unzipSync(bytes, { filter: measure })
  assertFileSize(size, fileName, ' when unpacked')
  if (!names.includes('xl/workbook.xml')) {
    throw new InputError(`${fileName} is not an .xlsx workbook. Open it and save it as .xlsx or CSV.`)
  }
  const parts = unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/.test(name) })
  const padded = zeroPaddedStyles(strFromU8(parts['xl/styles.xml'] ?? new Uint8Array()))
  for (const name of Object.keys(parts).filter((part) => /^xl\/worksheets\/[^/]+\.xml$/.test(part))) {
    const xml = withinLimits(strFromU8(parts[name]), fileName, maxRows)
    parts[name] = strToU8(withShownText(xml, padded))
  }
  return zipSync(parts, { level: 0 })
}

function withinLimits(xml: string, fileName: string, maxRows: number): string {
  const pieces = xml.split(/(?<=<\/(?:\w+:)?row>)/)
  const [first, ...rest] = pieces.slice(0, -1)
  if (!first) return xml
  const filled = rest.filter((row) => /<\/(\w+:)?(v|is)>/.test(row)).slice(0, maxRows)
  const kept = [first, ...filled].join('')
  let [height, width] = [0, 0]
  for (const [, letters, row] of kept.matchAll(/ r="([A-Z]*)(\d+)"[^<>]{0,200}(?<!\/)>/g)) {
    height = Math.max(height, Number(row))
    width = Math.max(
      width,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    )
  }
  if (height * width > MOST_CELLS) {
    throw new InputError(
      `${fileName} has cells as far out as row ${height} and column ${width}. Delete those outside the list.`,
    )
  }
  // What follows the last filled row may be a million empty ones.
  const tail = pieces[pieces.length - 1]
  return kept + tail.slice(Math.max(0, tail.search(/<\/(\w+:)?sheetData>/)))
}

/** For each cell style, the digits that a format such as 00000 fills up to. */
function zeroPaddedStyles(styles: string): number[] {
  const attribute = (tag: string, name: string): string => new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1] ?? ''
  const formats = styles.match(/<numFmt [^<>]*>/g) ?? []
  const codes = new Map(formats.map((tag) => [attribute(tag, 'numFmtId'), attribute(tag, 'formatCode')]))
  const cellStyles = styles.slice(styles.indexOf('<cellXfs')).match(/<xf [^<>]*>/g) ?? []
  return cellStyles.map((tag) => /^0{2,30}$/.exec(codes.get(attribute(tag, 'numFmtId')) ?? '')?.[0].length ?? 0)
}

/** The library drops the leading zeros that a format shows, and reads an error such as #N/A as an empty cell. */
function withShownText(xml: string, padded: number[]): string {
  const withErrors = xml.replace(/(<c [^<>]{0,200}\bt=)"e"/g, '$1"str"')
  if (!padded.some(Boolean)) return withErrors
  return withErrors.replace(/<c (r="\w+") s="(\d+)"(?: t="n")?><v>(\d+)</g, (cell, place, style, digits: string) => {
    const width = padded[Number(style)]
    return width ? `<c ${place} t="str"><v>${digits.padStart(width, '0')}<` : cell
  })
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return value
  if (!(value instanceof Date)) return cleanText(String(value ?? ''))
  if (Number.isNaN(value.getTime())) return '#DATE'
  // A time of day is stored as a moment just after the workbook's day zero.
  const seconds = DAY_ZEROS.map((zero) => Math.round((value.getTime() - zero) / 1000)).find(
    (since) => since >= 0 && since < 30 * MINUTES_PER_DAY * 60,
  )
  if (seconds === undefined) return new Date(value.getTime() + 500).toISOString().slice(0, 19).replace('T', ' ')
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60]
  return parts.map((part) => String(part).padStart(2, '0')).join(':')
}
