import type { VehicleType } from '../fleet'
import { sumLoads } from '../load'
import type { Order } from '../order'
import type { ProblemDraft } from '../problem'
import { asWindows, windowsOf, type Customer, type UnplacedCustomer, type Weekday } from '../site'
import { MINUTES_PER_DAY, unwrapWindow, type TimeWindow } from '../time'
import type { Clock, IsoDate } from '../units'
import { weekdayOf } from './dates'
import type { CustomerRecord, DayFacts, Standing } from './facts'
import { areIdentical, same, withoutUndefined } from './merge'

interface MadeStops {
  setting: unknown[]
  orders: Order[]
  stops: { number: number; stop: UnplacedCustomer & CustomerRecord }[]
}

/** A stop that an edit leaves alone stays the same object, so that its shift need not be judged again. */
const lastStops = new WeakMap<CustomerRecord, MadeStops>()

/** The problem that a day poses: each customer once for each stop that its orders need. */
export function flatten({ standing, orders, roster }: DayFacts, date: IsoDate, now?: Clock): ProblemDraft {
  const byCustomer = ordersByCustomer(orders)
  const weekday = weekdayOf(date)
  const setting = [weekday, standing.measures, standing.rules, standing.fleet]
  const ids = new Set(standing.customers.map(({ id }) => id))
  const customers: Customer[] = []
  const unplaced: UnplacedCustomer[] = []
  for (const record of standing.customers) {
    const own = byCustomer.get(record.id) ?? []
    let last = lastStops.get(record)
    if (!last || !areIdentical(last.setting, setting) || !areIdentical(last.orders, own)) {
      const stops = stopsOf(own).map(([number, ofStop]) => ({
        number,
        stop: asStop(record, ofStop, weekday, standing),
      }))
      lastStops.set(record, (last = { setting, orders: own, stops }))
    }
    for (const { number, stop: first } of last.stops) {
      const stop = number > 1 ? { ...first, id: furtherStopId(record.id, number, ids), customerId: record.id } : first
      if (isPlaced(stop)) customers.push(stop)
      else unplaced.push(stop)
    }
  }
  const strayOrders = orders.filter(({ customerId, skipped }) => !skipped && !ids.has(customerId))
  const some = <Item>(list: Item[]): Item[] | undefined => (list.length > 0 ? list : undefined)
  return withoutUndefined({
    ...standing,
    customers,
    date,
    now,
    roster: some(roster),
    unplaced: some(unplaced),
    strayOrders: some(strayOrders),
  })
}

export function furtherStopId(customerId: string, stop: number, taken: ReadonlySet<string>): string {
  let id = `${customerId}#${stop}`
  while (taken.has(id)) id += '#'
  return id
}

export function ordersByCustomer(orders: Order[]): Map<string, Order[]> {
  const grouped = new Map<string, Order[]>()
  for (const order of orders) {
    const known = grouped.get(order.customerId)
    if (known) known.push(order)
    else grouped.set(order.customerId, [order])
  }
  return grouped
}

/** The hours on a weekday: none where it is always open, and null where it is closed. */
export function hoursOn(customer: CustomerRecord, weekday: Weekday): TimeWindow[] | null {
  const own = customer.weekdayHours?.[weekday]
  return own?.length === 0 ? null : (own ?? windowsOf(customer))
}

function isPlaced(stop: UnplacedCustomer & CustomerRecord): stop is Customer {
  return stop.x !== undefined && stop.y !== undefined
}

/** Orders share a stop unless they are told apart or cannot be served together. Without any, there is one idle stop. */
function stopsOf(orders: Order[]): [number, Order[]][] {
  const active = orders.filter(({ skipped }) => !skipped)
  if (active.length === 0) return [[1, orders]]
  const stops = new Map<number, Order[]>()
  const asked = new Set(active.map(({ stop = 1 }) => stop))
  for (const order of active) {
    const { stop = 1 } = order
    let number = stop
    const joined = (): Order[] => [...(stops.get(number) ?? []), order]
    while ((number !== stop && asked.has(number)) || !canShareStop(joined())) number++
    stops.set(number, joined())
  }
  return [...stops].sort(([first], [second]) => first - second)
}

function canShareStop(orders: Order[]): boolean {
  if (orders.length === 1) return true
  const depots = new Set(orders.flatMap(({ depot }) => depot ?? []))
  const ready = highest(orders, 'readyAt') ?? 0
  const windows = commonWindows(orders)
  return depots.size <= 1 && (!windows || windows.some((window) => unwrapWindow(window).close >= ready))
}

/** The times that suit every order with a window of its own; undefined where none has one. */
function commonWindows(orders: Order[]): TimeWindow[] | undefined {
  const lists = orders.map(windowsOf).filter((windows) => windows.length > 0)
  if (lists.length === 0) return undefined
  return lists.reduce((common, windows) =>
    same(common, windows) ? common : common.flatMap((first) => windows.flatMap((second) => overlaps(first, second))),
  )
}

function overlaps(first: TimeWindow, second: TimeWindow): TimeWindow[] {
  const [one, other] = [unwrapWindow(first), unwrapWindow(second)]
  const endless = one.close === Infinity || other.close === Infinity
  return (endless ? [0] : [0, MINUTES_PER_DAY, -MINUTES_PER_DAY])
    .map((shift) => ({ open: Math.max(one.open, other.open + shift), close: Math.min(one.close, other.close + shift) }))
    .filter(({ open, close }) => open <= close)
}

function highest(orders: Order[], field: 'readyAt' | 'priority' | 'serviceMinutes'): number | undefined {
  const values = orders.flatMap((order) => order[field] ?? [])
  return values.length > 0 ? Math.max(...values) : undefined
}

/** A list names the types that a customer admits, and may be imported before the fleet gives them ids. */
function typeIdOf(given: string, trucks: VehicleType[]): string {
  if (trucks.some(({ id }) => id === given)) return given
  return trucks.find(({ name }) => name.toLowerCase() === given.toLowerCase())?.id ?? given
}

function asStop(
  record: CustomerRecord,
  orders: Order[],
  weekday: Weekday,
  { measures, rules, fleet }: Standing,
): UnplacedCustomer & CustomerRecord {
  const skipped = orders.every((order) => order.skipped)
  const windows = commonWindows(orders) ?? hoursOn(record, weekday)
  const collections = orders.flatMap(({ collect }) => (collect ? [collect] : []))
  const needs = [...new Set([record, ...orders].flatMap((each) => each.needs ?? []))]
  const total = (loads: number[][]): number[] => (loads.length === 1 ? loads[0] : sumLoads(loads, measures.length))
  const ofTheDay = {
    demand: total(orders.map(({ deliver }) => deliver)),
    collect: collections.length > 0 ? total(collections) : undefined,
    orders: orders.length === 0 || (orders.length === 1 && isBare(orders[0])) ? undefined : orders,
    serviceMinutes: highest(orders, 'serviceMinutes') ?? record.serviceMinutes ?? rules.usualServiceMinutes,
    priority: highest(orders, 'priority') ?? record.priority,
    readyAt: highest(orders, 'readyAt'),
    needs: needs.length > 0 ? needs : undefined,
    vehicleTypes: record.vehicleTypes?.map((type) => typeIdOf(type, fleet.trucks)),
    depot: orders.find(({ depot }) => depot !== undefined)?.depot,
    closed: (windows === null && !skipped) || undefined,
    skipped: skipped || undefined,
  }
  // V8 spreads objects several times as slowly.
  return withoutUndefined(Object.assign({}, record, asWindows(windows ?? []), ofTheDay))
}

/** An order that says no more than its stop does. */
function isBare({ number, customerId, deliver: _, collect: __, skipped: ___, ...more }: Order): boolean {
  return number === customerId && same(more, {})
}
