import { same, withoutUndefined } from '../../model/days/merge'
import { sumLoads } from '../../model/load'
import { hasGoods, type Order } from '../../model/order'
import type { Depot } from '../../model/site'
import type { IsoDate } from '../../model/units'
import { noOrderReader } from './cancelled'
import { isBlank, textOf, type Row } from './cells'
import { siteFinder } from './depot'
import { hoursReader, timeColumns, type OpeningHours } from './hours'
import { listDays } from './list-days'
import { goodsReader, type Goods } from './loads'
import { namesReader, priorityReader, textReader } from './row-readers'
import type { Table } from './table'
import { serviceReader, timeReader } from './time-columns'

/** What one row says about a day's goods. */
export interface Line
  extends Goods, Pick<Order, 'readyAt' | 'serviceMinutes' | 'priority' | 'note' | 'needs' | 'depot'> {
  row: Row
  number?: string
  hours: OpeningHours
  /** It is marked as no order today, or is for another day. */
  idle?: 'marked' | 'other-day'
}

export interface LineReader {
  measures: string[]
  date?: IsoDate
  hoursOf(row: Row): OpeningHours
  /** Undefined, with a flag, for a row that cannot be used. With `collects`, its demand is to be collected. */
  read(row: Row, collects?: boolean): Line | undefined
}

export function lineReader(table: Table, planar: boolean, depots: Pick<Depot, 'id' | 'name'>[]): LineReader {
  const days = listDays(table)
  const goods = goodsReader(table)
  const timeIn = timeReader(table, timeColumns(table), planar)
  const hoursOf = hoursReader(table, timeIn, days)
  const [service, priority, depot] = [serviceReader(table, planar), priorityReader(table), depotReader(table, depots)]
  const [number, note, needs] = [
    textReader(table, 'order'),
    textReader(table, 'notes', '; '),
    namesReader(table, 'needs'),
  ]
  const [noOrder, readyAt] = [noOrderReader(table), table.indexOf('ready')]
  const isOfOneDay = table.columns.some((column) => column.isOfOneDay)

  const read: LineReader['read'] = (row, collects) => {
    const amounts = goods.read(row)
    if (!amounts) return undefined
    const { deliver, collect = [] } = amounts
    const isOfOtherDay = !days.isWanted(row) || (isOfOneDay && !hasGoods(amounts))
    return withoutUndefined<Line>({
      row,
      ...(collects
        ? { deliver: deliver.map(() => 0), collect: sumLoads([deliver, collect], deliver.length) }
        : amounts),
      number: number(row) || undefined,
      hours: hoursOf(row),
      readyAt: timeIn(row, readyAt) || undefined,
      serviceMinutes: service(row),
      priority: priority(row),
      note: note(row) || undefined,
      needs: needs(row),
      depot: depot(row),
      idle: isOfOtherDay ? 'other-day' : noOrder(row) ? 'marked' : undefined,
    })
  }
  return { measures: goods.measures, date: days.date, hoursOf, read }
}

/** With a single depot, a column of warehouses has nothing to choose between. */
function depotReader(table: Table, depots: Pick<Depot, 'id' | 'name'>[]): (row: Row) => string | undefined {
  const at = table.indexOf('depot')
  if (at < 0) return () => undefined
  const find = siteFinder(depots)
  const column = table.columns[at]
  if (!column.chosen && (depots.length < 2 || !column.sample.some((cell) => find(textOf(cell))))) {
    column.field = null
    if (new Set(column.sample).size > 1) table.warn({ code: 'import.depot.notListed', column: column.label })
    return () => undefined
  }
  return (row) => {
    if (isBlank(row.cells[at])) return undefined
    const depot = find(textOf(row.cells[at]))
    if (!depot) table.flag(row, { code: 'import.flag.noSuchDepot', ...table.cellFacts(row, at) })
    return depot?.id
  }
}

function highest(first: number | undefined, second: number | undefined): number | undefined {
  return first === undefined || second === undefined ? (first ?? second) : Math.max(first, second)
}

export function totalOf(goods: Goods[], measureCount: number): Goods {
  const collections = goods.flatMap(({ collect }) => (collect ? [collect] : []))
  const deliver = sumLoads(
    goods.map((each) => each.deliver),
    measureCount,
  )
  return collections.length > 0 ? { deliver, collect: sumLoads(collections, measureCount) } : { deliver }
}

/** One customer's lines as orders. Lines with the same number, or with none, add up unless their terms differ. */
export function ordersOfLines(customerId: string, lines: Line[]): Order[] {
  const byNumber = new Map<string, Order[]>()
  for (const { row: _row, idle: _idle, hours, number = customerId, ...terms } of lines) {
    const line: Order = withoutUndefined({
      number,
      customerId,
      ...terms,
      window: hours.window,
      moreWindows: hours.moreWindows,
    })
    const orders = byNumber.get(number) ?? []
    const agrees = (order: Order): boolean =>
      (['window', 'moreWindows', 'depot', 'readyAt'] as const).every(
        (term) => !order[term] || !line[term] || same(order[term], line[term]),
      )
    const at = orders.findIndex(agrees)
    if (at < 0) orders.push(line)
    else orders[at] = addedUp(orders[at], line)
    byNumber.set(number, orders)
  }
  return [...byNumber.values()].flat()
}

function addedUp(order: Order, line: Order): Order {
  const needs = [...new Set([...(order.needs ?? []), ...(line.needs ?? [])])]
  const note =
    line.note && order.note && !order.note.includes(line.note)
      ? `${order.note}; ${line.note}`
      : (order.note ?? line.note)
  return withoutUndefined({
    ...order,
    ...line,
    ...totalOf([order, line], order.deliver.length),
    serviceMinutes: highest(order.serviceMinutes, line.serviceMinutes),
    priority: highest(order.priority, line.priority),
    needs: needs.length > 0 ? needs : undefined,
    note,
  })
}
