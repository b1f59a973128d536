import { DEMAND_FIELDS, type Field } from '../../model/importing'
import { sumLoads, type Load } from '../../model/load'
import type { Customer } from '../../model/site'
import { isBlank, listed, quoted, textOf, type Row } from './cells'
import { bracketed, headerUnit } from './header-words'
import { readAmount, readNumber } from './numbers'
import { commonest } from './statistics'
import type { Table } from './table'
import { serviceReader, windowReader } from './time-columns'
import { convert, isLoadUnit, unitNamed } from './units'
import { isTotalLabel, readAccessPhrase, readPriorityWord, readYesNo } from './value-words'

/** Loads are added as whole millionths, which must stay exact. */
const LARGEST_DEMAND = 1e9

export interface DemandReader {
  measures: string[]
  /** Undefined, with a flag, for a row whose demand cannot be used. */
  read(row: Row): Load | undefined
}

function measureOfColumn(table: Table, at: number): string {
  const { header, sample } = table.columns[at]
  // Our own export names the unit as the user typed it.
  if (/^demand( [23])? \(/.test(header)) return bracketed(header) ?? ''
  const unit = [headerUnit(header), commonest(sample.map((cell) => readAmount(cell)?.unit))].find(isLoadUnit)
  return unit?.symbol ?? bracketed(header)?.slice(0, 20) ?? ''
}

export function demandReader(table: Table): DemandReader {
  const groups = DEMAND_FIELDS.map((field) => table.indexesOf(field)).filter((columns) => columns.length > 0)
  if (groups.length === 0) return { measures: [table.choices.measures?.[0] ?? ''], read: () => [0] }
  const found = groups.map(([at]) => measureOfColumn(table, at))
  const measures = found.map((unit, measure) => table.choices.measures?.[measure] ?? unit)
  table.settled.measures = measures
  const sources = groups.flatMap((columns, measure) =>
    columns.map((at) => ({
      at,
      measure,
      mark: table.markFor(at),
      unit: unitNamed(measureOfColumn(table, at)),
      target: unitNamed(found[measure]),
    })),
  )
  if (sources.length > 1) {
    const names = groups.map((columns) => columns.map((at) => table.columns[at].label).join(' + '))
    table.notes.push({ text: `The load is measured by ${listed(names)}.`, option: '--column demand=HEADER' })
  }

  const read = (row: Row): Load | undefined => {
    const parts: Load[] = []
    for (const { at, measure, mark, unit, target } of sources) {
      const cell = row.cells[at]
      if (isBlank(cell)) continue
      const amount = readAmount(cell, mark)
      const value = amount && convert(amount.value, amount.unit ?? unit, target)
      if (value === undefined || value < 0 || value > LARGEST_DEMAND) {
        const cause = !amount
          ? 'is not a number'
          : value === undefined
            ? `is not in ${found[measure]}`
            : value < 0
              ? 'is negative'
              : 'is too large'
        table.flag(row, `The demand ${quoted(cell)} in ${table.columns[at].label} ${cause}.`, true)
        return undefined
      }
      if (amount?.unit && !target) {
        table.flag(row, `The demand ${quoted(cell)} has a unit and its column has none, so it was taken as ${value}.`)
      }
      parts.push(measures.map((_, each) => (each === measure ? value : 0)))
    }
    if (parts.length === 0) table.flag(row, 'The demand is empty, and was taken as 0.')
    return sumLoads(parts, measures.length)
  }
  return { measures, read }
}

export function textReader(table: Table, field: Field, separator = ' '): (row: Row) => string {
  const columns = table.indexesOf(field)
  return ({ cells }) =>
    columns
      .map((at) => textOf(cells[at]))
      .filter((text) => text && text !== 'NULL')
      .join(separator)
}

export function addressReader(table: Table): (row: Row) => string {
  const [street, postcode, city] = (['address', 'postcode', 'city'] as const).map((field) => textReader(table, field))
  return (row) => [street(row), `${postcode(row)} ${city(row)}`.trim()].filter(Boolean).join(', ')
}

function yesNoReader(table: Table, field: Field): (row: Row) => boolean | undefined {
  const at = table.indexOf(field)
  return (row) => {
    const cell = row.cells[at]
    if (textOf(cell) === '') return undefined
    const allowed = readAccessPhrase(textOf(cell))
    const answer = allowed === undefined ? readYesNo(cell) : allowed === (field === 'parking')
    if (answer === undefined && !isBlank(cell))
      table.flag(row, `${quoted(cell)} in ${table.columns[at].label} is neither yes nor no, and was passed over.`)
    return answer
  }
}

function priorityReader(table: Table): (row: Row) => number | undefined {
  const at = table.indexOf('priority')
  if (at < 0) return () => undefined
  const numbers = table.cellsOf(at).flatMap((cell) => readNumber(cell) ?? [])
  const { firstPriority = 'highest' } = table.choices
  const last = numbers.reduce((most, number) => Math.max(most, number), 0)
  if (numbers.length > 0) {
    table.settled.firstPriority = firstPriority
    const text = `When not everything fits, the ${firstPriority} number in ${table.columns[at].label} is served first.`
    table.notes.push({ text, option: '--first-priority highest|lowest' })
  }
  return (row) => {
    const cell = row.cells[at]
    if (isBlank(cell)) return undefined
    const number = readNumber(cell)
    if (number !== undefined) return firstPriority === 'highest' ? number : last + 1 - number
    const ranked = readPriorityWord(cell)
    if (ranked === undefined) table.flag(row, `The priority ${quoted(cell)} is not a number, and was passed over.`)
    return ranked
  }
}

export type Details = Pick<Customer, 'window' | 'serviceMinutes' | 'priority' | 'forbidsParking' | 'skipped'>

/** The optional facts of a customer. What a row does not state is absent. */
export function detailsReader(table: Table, planar: boolean): (row: Row) => Details {
  const [window, service, priority] = [windowReader(table, planar), serviceReader(table, planar), priorityReader(table)]
  const [parking, noParking, noOrder] = (['parking', 'noParking', 'noOrder'] as const).map((field) =>
    yesNoReader(table, field),
  )
  // Where only the places that allow parking are marked, the others forbid it.
  const parkingAt = table.indexOf('parking')
  const marksAllowed =
    parkingAt >= 0 &&
    table.cellsOf(parkingAt).every((cell) => cell === '' || readYesNo(cell)) &&
    table.columns[parkingAt].sample.length > 0
  return (row) =>
    withoutUndefined({
      window: window(row),
      serviceMinutes: service(row),
      priority: priority(row),
      forbidsParking: noParking(row) || !(parking(row) ?? !marksAllowed) || undefined,
      skipped: noOrder(row) || undefined,
    })
}

export function withoutUndefined<Value extends object>(value: Value): Value {
  return Object.fromEntries(Object.entries(value).filter(([, each]) => each !== undefined)) as Value
}

/** Takes rows of totals out of the table. "Total" is also a filling station, so the label alone is not enough. */
export function dropTotals(table: Table, isSite: (row: Row) => boolean): void {
  const last = table.rows.at(-1)
  const sumsUp = (at: number): boolean => {
    const values = table.cellsOf(at).map((cell) => readAmount(cell)?.value ?? 0)
    const total = values.pop() ?? 0
    return (
      values.length > 1 && total !== 0 && Math.abs(values.reduce((sum, value) => sum + value, 0) / total - 1) < 1e-4
    )
  }
  table.rows = table.rows.filter((row) => {
    const isSuspect = !isSite(row) || (row === last && sumsUp(table.indexOf('lat', 'y')))
    const isTotal = isSuspect && row.cells.some(isTotalLabel)
    if (isTotal) table.flag(row, 'It is a row of totals.', true)
    return !isTotal
  })
}
