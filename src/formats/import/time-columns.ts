import type { TimeUnit } from '../../model/importing'
import { MINUTES_PER_DAY, type TimeWindow } from '../../model/time'
import { isBlank, quoted, textOf, type Cell, type Row } from './cells'
import { headerUnit } from './header-words'
import { readAmount, readNumber } from './numbers'
import { quantile } from './statistics'
import type { Table } from './table'
import { readClock, readWindows } from './times'

const MINUTES_IN = { hours: 60, minutes: 1, seconds: 1 / 60, days: MINUTES_PER_DAY }
const UNIT_WORDS = {
  clock: 'hours and minutes',
  hours: 'hours',
  minutes: 'minutes',
  seconds: 'seconds',
  days: 'fractions of a day',
}
const ALL_DAY = /^(24 ?h|24\/7|any ?time|all day|ganzt(ä|ae)gig|todo el d[ií]a|toute la journ[ée]e|hele dag|dia todo)$/i
const LONGEST_TIME = 366 * MINUTES_PER_DAY

/** A time has no thousands, so that "0,375" and "8.125" are both decimals. */
function bareNumber(cell: Cell): number | undefined {
  return readNumber(cell, textOf(cell).includes(',') ? 'comma' : 'point')
}

export function toMinutes(value: number, unit: TimeUnit): number | undefined {
  if (unit === 'clock') {
    const digits = value <= 24 ? Math.round(value * 100) : value
    return digits % 100 < 60 ? Math.floor(digits / 100) * 60 + (digits % 100) : undefined
  }
  // A spreadsheet's date and time counts whole days since 1900, and its fractions are cut short in text.
  if (unit === 'days') return Math.round((value > 366 ? value % 1 : value) * MINUTES_PER_DAY)
  return Number((value * MINUTES_IN[unit]).toFixed(6))
}

function unitOfHeader(table: Table, at: number): TimeUnit | undefined {
  const unit = headerUnit(table.columns[at].header)
  return unit?.dimension === 'time' ? (unit.symbol as TimeUnit) : undefined
}

/** Undefined for numbers such as 600 and 900, which are round both as minutes and as 06:00 and 09:00. */
function guessTimeUnit(cells: Cell[], planar: boolean): TimeUnit | undefined {
  const values = cells.map((cell) => bareNumber(cell) ?? 0)
  const most = quantile(values, values.length >= 20 ? 0.95 : 1)
  const fractions = values.map((value) => Math.round((value % 1) * 100)).filter(Boolean)
  const texts = cells.map(textOf)
  if (fractions.length > 0 && (most < 2 || values.every((value) => value > 30_000 && value < 80_000))) return 'days'
  if (texts.some((text) => /^0\d[.,]?[0-5]\d$/.test(text))) return 'clock'
  if (planar) return 'minutes'
  if (most <= 24) return fractions.every((part) => part < 60) && fractions.some((part) => part % 25) ? 'clock' : 'hours'
  if (most > 2880) return 'seconds'
  const usual = values.filter((value) => value <= most)
  if (usual.some((value) => value % 100 >= 60 || value % 1 || (value > 24 && value < 100))) return 'minutes'
  if (most > MINUTES_PER_DAY) return 'clock'
  const [roundClock, roundMinutes] = [
    usual.every((value) => (value % 100) % 15 === 0),
    usual.every((value) => value % 15 === 0),
  ]
  return roundClock === roundMinutes ? undefined : roundClock ? 'clock' : 'minutes'
}

function windowUnit(table: Table, ends: number[], planar: boolean): TimeUnit {
  const bare = ends.flatMap((at) => table.cellsOf(at)).filter((cell) => (bareNumber(cell) ?? 0) > 0)
  if (bare.length === 0) return 'minutes'
  // "From (h)" stands above 8.30 as often as above 8.5.
  const stated = ends.map((at) => unitOfHeader(table, at)).find((unit) => unit && unit !== 'hours')
  const unit = table.choices.timeUnit ?? stated ?? guessTimeUnit(bare, planar)
  table.settled.timeUnit = unit
  const [example, option] = [quoted(bare[0]), '--time-unit clock|hours|minutes|seconds|days']
  if (!unit) {
    const text = `A time such as ${example} may be hours and minutes, or minutes from midnight. Choose how to read times.`
    table.questions.push({ topic: 'time', text, option })
  } else if (!table.choices.timeUnit && !stated)
    table.notes.push({ text: `Read times such as ${example} as ${UNIT_WORDS[unit]}.`, option })
  return unit ?? 'clock'
}

export function windowReader(table: Table, planar: boolean): (row: Row) => TimeWindow | undefined {
  const [openAt, closeAt, bothAt] = (['open', 'close', 'window'] as const).map((field) => table.indexOf(field))
  const unit = windowUnit(
    table,
    [openAt, closeAt].filter((at) => at >= 0),
    planar,
  )
  if (openAt >= 0 && closeAt < 0)
    table.notes.push({
      text: 'There is no closing time, so windows stay open until midnight.',
      option: '--column close=HEADER',
    })

  const readEnd = (row: Row, at: number): number | undefined => {
    const cell = row.cells[at]
    if (isBlank(cell) || ALL_DAY.test(textOf(cell).replace(/^24 ?h$/i, '24:00'))) return undefined
    const bare = bareNumber(cell)
    const minutes = bare === undefined ? readClock(textOf(cell)) : toMinutes(bare, unit)
    const isClockTooLate =
      !planar &&
      minutes !== undefined &&
      minutes > 2 * MINUTES_PER_DAY &&
      (bare !== undefined || /^\d\d:\d\d$/.test(textOf(cell)))
    if (minutes !== undefined && minutes >= 0 && minutes < LONGEST_TIME && !isClockTooLate) return minutes
    table.flag(
      row,
      `${quoted(cell)} in ${table.columns[at].label} is not a time, so this end of the window is left open.`,
    )
    return undefined
  }
  const readBoth = (row: Row): Partial<TimeWindow> => {
    const text = textOf(row.cells[bothAt])
    if (isBlank(text) || ALL_DAY.test(text)) return {}
    const windows = readWindows(text)
    if (windows.length === 0) table.flag(row, `${quoted(text)} is not a window such as 08:00-12:00, so it has none.`)
    if (windows.length > 1) table.flag(row, `${quoted(text)} holds ${windows.length} windows; only the first is used.`)
    return windows[0] ?? {}
  }
  return (row) => {
    const { open = 0, close } =
      bothAt >= 0 ? readBoth(row) : { open: readEnd(row, openAt), close: readEnd(row, closeAt) }
    if (!open && !close) return undefined
    // Closing at 0:00 is closing at the end of the day.
    return { open, close: close || (Math.floor(open / MINUTES_PER_DAY) + 1) * MINUTES_PER_DAY }
  }
}

function serviceUnit(table: Table, at: number, planar: boolean): TimeUnit {
  const bare = table.cellsOf(at).flatMap((cell) => bareNumber(cell) || [])
  if (bare.length === 0) return 'minutes'
  const stated = table.choices.serviceUnit ?? unitOfHeader(table, at)
  const typical = quantile(bare, 0.5)
  const guessed = planar
    ? 'minutes'
    : typical >= 180
      ? 'seconds'
      : typical < 0.07
        ? 'days'
        : typical < 1
          ? 'hours'
          : 'minutes'
  if (!stated) {
    table.notes.push({
      text: `Read ${table.columns[at].label} as ${UNIT_WORDS[guessed]}.`,
      option: '--service-unit minutes|seconds|hours',
    })
  }
  return (table.settled.serviceUnit = stated ?? guessed)
}

export function serviceReader(table: Table, planar: boolean): (row: Row) => number | undefined {
  const at = table.indexOf('service')
  if (at < 0) return () => undefined
  const unit = serviceUnit(table, at, planar)
  const mark = unit === 'seconds' ? table.markFor(at) : undefined
  return (row) => {
    const cell = row.cells[at]
    if (isBlank(cell)) return undefined
    const amount = readAmount(cell, mark ?? (textOf(cell).includes(',') ? 'comma' : 'point'))
    const own = amount?.unit?.dimension === 'time' ? (amount.unit.symbol as TimeUnit) : undefined
    const minutes = amount && (own || !amount.unit) ? toMinutes(amount.value, own ?? unit) : readClock(textOf(cell))
    if (minutes === undefined || minutes < 0) {
      table.flag(row, `The service time ${quoted(cell)} is not a duration, so it has none.`)
      return undefined
    }
    if (minutes >= 300 && !planar)
      table.flag(row, `The service time ${quoted(cell)} was read as ${Math.round(minutes / 6) / 10} hours.`)
    return minutes
  }
}
