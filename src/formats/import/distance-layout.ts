import type { DecimalMark, DistanceChoices, Remark } from '../../model/importing'
import { InputError } from '../../model/input-error'
import type { Site } from '../../model/site'
import { listed, quoted, textOf, type Cell, type Row, type Sheet } from './cells'
import { siteFinder } from './depot'
import { headerUnit, headerWords, TRAILER } from './header-words'
import { readAmount } from './numbers'
import { shareOf } from './statistics'
import type { Unit } from './units'

export type Quantity = 'distances' | 'times'

/** One quantity of a table, whatever its layout. Sites are given by their position in the problem. */
export interface Legs {
  quantity: Quantity
  /** The file, and the sheet where it has several. */
  place: string
  unit?: Unit
  fileMark?: DecimalMark
  forEach(visit: (from: number, to: number, cell: Cell, row: number) => unknown): void
}

type Found = Pick<Legs, 'forEach'> & { label: string; quantity?: Quantity }
type IndexOf = (cell: Cell | undefined) => number

const HEADER_SEARCH_ROWS = 20
const FROM = /^(from|origin|source|start|von|de|desde|origen|origine|depart|van|origem|i)\b/
const TO = /^(to|dest\w*|target|end|nach|bis|ziel|a|hasta|vers|arrivee|naar|para|j)\b/
const TIME = /time|dur[ae]|dauer|daur|zeit|tiempo|temps|tempo|tijd|duur/
const DISTANCE = /dist|entfernung|strecke|afstand|length/

function quantityOf(label: string): Quantity | undefined {
  const [dimension, words] = [headerUnit(label)?.dimension, headerWords(label)]
  if (dimension === 'length' || DISTANCE.test(words)) return 'distances'
  return dimension === 'time' || TIME.test(words) ? 'times' : undefined
}

/** Finds square tables and from-to rows in the sheets, and takes one of distances and one of times at most. */
export function findLegs(
  sheets: Sheet[],
  sites: Site[],
  choices: DistanceChoices,
  fileName: string,
  notes: Remark[],
): Partial<Record<Quantity, Legs>> {
  const find = siteFinder(sites.map((site, at) => ({ ...site, at })))
  const known = new Map<Cell | undefined, number>()
  const indexOf: IndexOf = (cell) => known.get(cell) ?? known.set(cell, find(textOf(cell))?.at ?? -1).get(cell) ?? -1

  const all = sheets.flatMap((sheet) => {
    const found =
      headedRows(sheet, indexOf) ??
      square(sheet, indexOf, sites.length) ??
      bareRows(sheet, indexOf) ??
      bareSquare(sheet, sites, notes) ??
      []
    const place = sheets.length > 1 ? `${fileName}, sheet ${quoted(sheet.name)}` : fileName
    return found.map(({ label, quantity, forEach }) => {
      const said =
        quantity ??
        (sheets.length === 1 ? choices.holds : undefined) ??
        quantityOf(label) ??
        quantityOf(sheet.name) ??
        choices.holds ??
        'distances'
      const unit = [label, sheet.name]
        .map(headerUnit)
        .find((each) => each?.dimension === (said === 'times' ? 'time' : 'length'))
      const words = headerWords(`${label} ${sheet.name}`)
      const driving = /\b(solo|without|ohne)\b/.test(words)
        ? 'solo'
        : TRAILER.test(words) || words.includes('coupled')
          ? 'coupled'
          : undefined
      const legs: Legs = {
        quantity: said,
        place,
        unit,
        forEach,
        fileMark: sheet.delimiter === ',' ? 'point' : undefined,
      }
      return { legs, suits: driving === choices.driving ? 2 : driving ? 0 : 1 }
    })
  })
  if (all.length === 0) {
    const ids = listed(sites.slice(0, 3).map(({ id }) => quoted(id)))
    throw new InputError(
      `${fileName} is not a table of distances between these sites. It needs their ids, such as ${ids}, along the top and down the side, or in rows of from, to, km and minutes.`,
    )
  }
  all.sort((a, b) => b.suits - a.suits)
  const pick = (quantity: Quantity): Legs | undefined => all.find(({ legs }) => legs.quantity === quantity)?.legs
  return {
    distances: choices.holds === 'times' ? undefined : pick('distances'),
    times: pick('times') ?? (choices.holds === 'times' ? lackOfTimes(fileName) : undefined),
  }
}

function lackOfTimes(fileName: string): never {
  throw new InputError(`${fileName} has no column of times. Head one "minutes" or "seconds".`)
}

function rowLegs(rows: Row[], indexOf: IndexOf, [fromAt, toAt, valueAt]: number[]): Legs['forEach'] {
  return (visit) => {
    for (const { cells, number } of rows) {
      const [from, to] = [indexOf(cells[fromAt]), indexOf(cells[toAt])]
      if (from >= 0 && to >= 0) visit(from, to, cells[valueAt] ?? '', number)
    }
  }
}

function headedRows({ rows }: Sheet, indexOf: IndexOf): Found[] | undefined {
  for (const [at, { cells }] of rows.slice(0, HEADER_SEARCH_ROWS).entries()) {
    const labels = cells.slice(0, 50).map(textOf)
    // Sites may be called A, I and J.
    const [fromAt, toAt] = [FROM, TO].map((word) =>
      labels.findIndex((label) => word.test(headerWords(label)) && indexOf(label) < 0),
    )
    if (fromAt < 0 || toAt < 0 || labels.filter((label) => indexOf(label) >= 0).length > 1) continue
    const values = labels.flatMap((label, valueAt) =>
      label && valueAt !== fromAt && valueAt !== toAt ? [{ label, valueAt, quantity: quantityOf(label) }] : [],
    )
    const named = values.filter(({ quantity }) => quantity)
    const below = rows.slice(at + 1)
    if (values.length === 0 || !below.some((row) => indexOf(row.cells[fromAt]) >= 0)) continue
    return (named.length > 0 ? named : values.slice(0, 1)).map((value) => ({
      ...value,
      forEach: rowLegs(below, indexOf, [fromAt, toAt, value.valueAt]),
    }))
  }
  return undefined
}

/** From, to, distance and perhaps time, under no header or one that we do not know. */
function bareRows({ rows }: Sheet, indexOf: IndexOf): Found[] | undefined {
  const isLeg = ({ cells }: Row): boolean =>
    cells.length >= 3 && cells.length <= 4 && indexOf(cells[0]) >= 0 && indexOf(cells[1]) >= 0
  const isSquare = rows.every(({ cells }) => cells.length === rows.length)
  if (isSquare || shareOf(rows, isLeg) < 0.3) return undefined
  const column = (valueAt: number, quantity?: Quantity): Found => {
    const label = isLeg(rows[0]) ? '' : textOf(rows[0].cells[valueAt])
    return { label, quantity: quantityOf(label) ?? quantity, forEach: rowLegs(rows, indexOf, [0, 1, valueAt]) }
  }
  return rows.some(({ cells }) => cells[3]) ? [column(2, 'distances'), column(3, 'times')] : [column(2)]
}

/** Rows are where a leg starts, columns where it ends. */
function square({ rows }: Sheet, indexOf: IndexOf, siteCount: number): Found[] | undefined {
  for (const [at, { cells: top }] of rows.slice(0, HEADER_SEARCH_ROWS).entries()) {
    const below = rows.slice(at + 1)
    const sideAt = [0, 1, 2].find((column) => below.some(({ cells }) => indexOf(cells[column]) >= 0))
    if (sideAt === undefined) continue
    // Some programs write no corner cell.
    const shift = indexOf(top[0]) >= 0 && below[0].cells.length === top.length + 1 ? 1 : 0
    if (!shift && indexOf(top[sideAt]) >= 0) continue
    const columns = top
      .map((cell, column) => ({ to: indexOf(cell), column: column + shift }))
      .filter(({ to, column }) => to >= 0 && column > sideAt)
    const starts = new Set(below.map(({ cells }) => indexOf(cells[sideAt])))
    if (columns.filter(({ to }) => starts.has(to)).length < Math.min(2, siteCount)) continue
    const forEach: Legs['forEach'] = (visit) => {
      for (const { cells, number } of below) {
        const from = indexOf(cells[sideAt])
        if (from >= 0) for (const { to, column } of columns) visit(from, to, cells[column] ?? '', number)
      }
    }
    const titles = [...rows.slice(0, at).map(({ cells }) => cells[0]), shift ? '' : top[sideAt]].map(textOf)
    return [{ label: titles.findLast(quantityOf) ?? '', forEach }]
  }
  return undefined
}

function bareSquare({ rows }: Sheet, sites: Site[], notes: Remark[]): Found[] | undefined {
  const fits = ({ cells }: Row, at: number): boolean =>
    cells.length === sites.length && readAmount(cells[at])?.value === 0
  if (rows.length !== sites.length || !rows.every(fits)) return undefined
  notes.push({
    text: 'The table has no ids, so its rows were taken as the depot, the customers in order, then the parking places.',
  })
  return [
    {
      label: '',
      forEach: (visit) =>
        rows.forEach(({ cells, number }, from) => cells.forEach((cell, to) => visit(from, to, cell, number))),
    },
  ]
}
