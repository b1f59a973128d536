import { readFile, stat } from 'node:fs/promises'
import { basename } from 'node:path'
import type { Remark, SourceChoices } from '../../model/importing'
import { InputError } from '../../model/input-error'
import { assertFileSize, listed, quoted, squashed, textOf, type Sheet } from './cells'
import { decodeText } from './decode'
import { readDelimited } from './delimited'

export interface SourceFile {
  name: string
  bytes: Uint8Array
}

export interface Source {
  name: string
  /** Those that hold anything; at least one. */
  sheets: Sheet[]
  /** The code page, where it was guessed. */
  encoding?: string
  notes: Remark[]
}

const OTHER_FORMATS: [RegExp, string][] = [
  [/^\xd0\xcf.\xe0/, 'an old Excel file (.xls), or is locked with a password'],
  [/^%PDF/, 'a PDF'],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table|meta)/i, 'a web page or XML'],
  [/^(\xef\xbb\xbf)?\s*(\{\s*["}]|\[\s*[{[\]])/, 'JSON, but not a Drawbar project'],
]

/** Refuses a file that is too large before reading it. */
export async function loadSourceFile(path: string): Promise<SourceFile> {
  const name = basename(path)
  const stats = await stat(path)
  if (stats.isDirectory()) throw new InputError(`Cannot open ${name}: it is a folder.`)
  assertFileSize(stats.size, name)
  return { name, bytes: await readFile(path) }
}

export async function readSource(
  { name, bytes }: SourceFile,
  choices: SourceChoices,
  maxRows?: number,
): Promise<Source> {
  assertFileSize(bytes.length, name)
  const start = String.fromCharCode(...bytes.subarray(0, 100))
  const refuse = (format: string): never => {
    throw new InputError(`${name} is ${format}. Save the list as CSV or as an Excel workbook (.xlsx).`)
  }
  for (const [pattern, format] of OTHER_FORMATS) if (pattern.test(start)) refuse(format)

  let sheets: Sheet[]
  let encoding: string | undefined
  if (start.startsWith('PK\x03\x04')) {
    sheets = await (await import('./workbook')).readWorkbook(bytes, name, maxRows)
  } else {
    const { text, guessed } = decodeText(bytes, choices.encoding)
    // eslint-disable-next-line no-control-regex
    if (/[\0-\x08].*[\0-\x08].*[^\0]/s.test(text.slice(0, 300))) refuse('not text')
    sheets = [readDelimited(text, maxRows)]
    encoding = guessed
  }
  sheets = sheets.filter(({ rows }) => rows.length > 0).map(splitSingleColumn)
  if (sheets.length === 0) throw new InputError(`${name} is empty.`)
  const text = `The text was read as ${encoding}. Check names with accents.`
  return { name, sheets, encoding, notes: encoding ? [{ text, option: '--encoding NAME' }] : [] }
}

/** A spreadsheet that expected another delimiter leaves each whole line in the first column. */
function splitSingleColumn(sheet: Sheet): Sheet {
  if (sheet.rows.some(({ cells }) => cells.slice(1).some((cell) => cell !== ''))) return sheet
  const lines: string[] = []
  for (const { number, cells } of sheet.rows) lines[number - 1] = textOf(cells[0])
  const split = readDelimited(lines.join('\n'))
  return split.delimiter === ' ' || split.rows.length === 0 ? sheet : { ...split, name: sheet.name }
}

/** By its name or, failing that, its number. */
export function findSheet({ name, sheets }: Source, wanted: string): Sheet {
  const sheet =
    sheets.find((each) => each.name === wanted) ??
    sheets.find((each) => squashed(each.name) === squashed(wanted)) ??
    sheets[Number(wanted) - 1]
  if (sheet) return sheet
  const names = sheets[0].name
    ? `Its sheets are ${listed(sheets.map((each) => quoted(each.name)))}.`
    : 'It is a text file.'
  throw new InputError(`${name} has no sheet ${quoted(wanted)}. ${names}`)
}
