import { ACCESS_FIELDS, ACCESS_MEANINGS, KIND_MEANINGS, type Meaning, type ValueReading } from '../../model/importing'
import { isBlank, listed, quoted, textOf, type Cell, type Row } from './cells'
import { headerWords } from './header-words'
import { readAmount } from './numbers'
import { shareOf, tally } from './statistics'
import type { Table } from './table'
import { isDepotWord, readAccessPhrase, readKind, readYesNo } from './value-words'

const MOST_VALUES_SHOWN = 40

/** Values that differ only in letter case are one value. */
function keyOf(cell: Cell | undefined): string {
  return textOf(cell).toLowerCase()
}

function chosenMeaning(table: Table, column: ValueReading['column'], key: string): Meaning | undefined {
  const allowed: readonly Meaning[] = column === 'access' ? ACCESS_MEANINGS : KIND_MEANINGS
  return table.choices.values?.findLast(
    (each) => (each.column ?? column) === column && keyOf(each.value) === key && allowed.includes(each.meaning),
  )?.meaning
}

function publish(table: Table, column: ValueReading['column'], cells: Cell[], meanings: Map<string, Meaning>): void {
  const spellings = new Map(cells.map((cell) => [keyOf(cell), textOf(cell)]))
  for (const [key, count] of [...tally(cells.map(keyOf))].slice(0, MOST_VALUES_SHOWN)) {
    table.values.push({ column, value: spellings.get(key) ?? key, count, meaning: meanings.get(key) ?? 'customer' })
  }
}

/** Reads trailer access. What cannot be read counts as truck only, which is safe to drive. */
export function accessReader(table: Table, customerRows: Row[]): (row: Row) => boolean {
  const at = table.indexOf(...ACCESS_FIELDS)
  if (at < 0) return () => true
  const { field, label } = table.columns[at]
  const cells = customerRows.map((row) => row.cells[at] ?? '')
  const keys = [...new Set(cells.map(keyOf))]
  const hasTicks = keys.some((key) => /[✓✔]/.test(key))
  const answerOf = (key: string): boolean | undefined => (hasTicks && key === 'x' ? false : readYesNo(key))
  const read = (key: string): boolean | undefined => {
    const chosen = chosenMeaning(table, 'access', key)
    if (chosen) return chosen === 'trailer-access'
    const answer = answerOf(key)
    return (
      readAccessPhrase(key) ??
      (answer === undefined || field === 'access' ? undefined : answer === (field === 'trailerAccess'))
    )
  }
  const known = new Map(keys.map((key) => [key, read(key)]))
  const unknown = keys.filter((key) => known.get(key) === undefined && !isBlank(key))

  // Where only the exceptions are marked, an empty cell is the opposite.
  const stated = new Set([...known.values()].filter((access) => access !== undefined))
  if (keys.includes('') && known.get('') === undefined && stated.size < 2 && unknown.length === 0) {
    const access = !stated.has(true)
    known.set('', access)
    table.notes.push({
      text: `An empty cell in ${label} was taken to mean ${access ? 'trailer access' : 'truck only'}.`,
      option: `--value =${access ? 'truck-only' : 'trailer-access'}`,
    })
  }
  const filled = cells.filter((cell) => !isBlank(cell))
  if (field === 'access' && unknown.some((key) => answerOf(key) !== undefined)) {
    const name = table.columns[at].header ? label : at + 1
    const text = `Does yes or 1 in ${label} mean that a trailer may enter, or that only a truck may?`
    table.questions.push({
      topic: 'direction',
      columns: [at],
      text,
      option: `--column trailerAccess=${name} or --column truckOnly=${name}`,
    })
  } else if (
    shareOf(filled, (cell) => known.get(keyOf(cell)) === undefined) >= 0.5 ||
    (unknown.includes('2') && !keys.includes('0'))
  ) {
    const text = `Say for ${listed(unknown.map(quoted), 6)} in ${label} whether a trailer may enter.`
    table.questions.push({ topic: 'access', text, option: '--value VALUE=trailer-access|truck-only' })
  }
  const isAsked = table.questions.some(({ topic }) => topic === 'access' || topic === 'direction')
  publish(table, 'access', cells, new Map(keys.map((key) => [key, known.get(key) ? 'trailer-access' : 'truck-only'])))

  return (row) => {
    const access = known.get(keyOf(row.cells[at]))
    if (access === undefined && !isAsked) {
      const cause = isBlank(row.cells[at])
        ? `${label} is empty`
        : `${quoted(row.cells[at])} in ${label} is neither yes nor no`
      table.flag(row, `${cause}, so no trailer goes there.`, false, '--set-access ID=yes|no')
    }
    return access ?? false
  }
}

/** Reads the kind of site from its column or, without one, finds a row that is called "Depot". */
export function kindReader(table: Table): (row: Row) => Meaning {
  const [at, demandAt] = [table.indexOf('kind'), table.indexOf('demand')]
  const hasDemand = (row: Row): boolean => (readAmount(row.cells[demandAt])?.value ?? 0) > 0
  const meanings = at < 0 ? new Map<string, Meaning>() : kindMeanings(table, at, hasDemand)
  const kindOf = (row: Row): Meaning => meanings.get(keyOf(row.cells[at])) ?? 'customer'
  if ([...meanings.values()].includes('depot')) return kindOf

  const isSaidCustomer = (row: Row): boolean => at >= 0 && readKind(keyOf(row.cells[at]), false) !== undefined
  const labels = [table.indexOf('id'), table.indexOf('name')]
  const isCalledDepot = (cell: Cell | undefined): boolean =>
    isDepotWord(textOf(cell)) || (demandAt >= 0 && /^d[eé]p[oô]t\b/i.test(textOf(cell)))
  const named = table.rows.filter(
    (row) => !hasDemand(row) && labels.some((label) => isCalledDepot(row.cells[label])) && !isSaidCustomer(row),
  )
  if (named.length !== 1 || table.choices.depot) return kindOf
  table.notes.push({ text: `Row ${named[0].number} is the depot, going by its name.`, option: '--depot ID|LAT,LON' })
  return (row) => (row === named[0] ? 'depot' : kindOf(row))
}

function kindMeanings(table: Table, at: number, hasDemand: (row: Row) => boolean): Map<string, Meaning> {
  const { header, label } = table.columns[at]
  const cells = table.cellsOf(at)
  const counts = tally(cells.map(keyOf))
  const ordering = new Set(table.rows.filter(hasDemand).map((row) => keyOf(row.cells[at])))
  const isDepotFlag = /depot/.test(headerWords(header))
  const meanings = new Map<string, Meaning>()
  const unknown: string[] = []
  for (const [key, count] of counts) {
    // A depot's row sometimes carries the day's total, but several "warehouses" that order goods are customers.
    const isOrdering = ordering.has(key) && !(count === 1 && isDepotWord(key)) && !/^(parking|swap.location)$/.test(key)
    const isLoneZero = key === '0' && count === 1 && !ordering.has(key) && ordering.size > 0
    const flagged = readYesNo(key) ? 'depot' : 'customer'
    const meaning =
      chosenMeaning(table, 'kind', key) ?? (isDepotFlag ? flagged : isLoneZero ? 'depot' : readKind(key, isOrdering))
    meanings.set(key, meaning ?? 'customer')
    if (!meaning && key) unknown.push(key)
    if (meaning === 'depot' && ordering.has(key)) {
      const text = `The row with ${quoted(key)} in ${label} is the depot, so its demand is not delivered.`
      table.notes.push({ text, option: '--value VALUE=customer' })
    }
  }
  publish(table, 'kind', cells, meanings)

  const spelt = unknown.slice(0, MOST_VALUES_SHOWN).map((key) => quoted(cells.find((cell) => keyOf(cell) === key)))
  const option = '--value VALUE=customer|truck-only|depot|parking|ignore'
  if (unknown.length === 2 && unknown.every((key) => /^[01]$/.test(key)) && !table.has(...ACCESS_FIELDS)) {
    const text = `${label} holds 0 and 1. Say which of them, if either, marks customers without trailer access.`
    table.questions.push({
      topic: 'kind',
      text,
      option: '--value 1=truck-only, --value 0=truck-only or --value 1=customer',
    })
  } else if (unknown.length > 0) {
    table.notes.push({ text: `Rows with ${listed(spelt, 8)} in ${label} were taken as ordinary customers.`, option })
  }
  return meanings
}
