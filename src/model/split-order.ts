import { availableRigs } from './fleet'
import { fromLoadUnits, toLoadUnits, type Load } from './load'
import { rigsThatMayEnter } from './obstacles'
import { allSites, type DistanceTable, type ProblemDraft } from './problem'
import { siteLabel, type Customer } from './site'

const MOST_PARTS = 100

/** The fewest near-equal parts of an order that each fit one vehicle that may enter; undefined when there are none. */
export function orderParts(problem: ProblemDraft, customer: Customer): Load[] | undefined {
  const rigs = rigsThatMayEnter(customer, availableRigs(problem.fleet, problem.measures.length))
  const splits = rigs.flatMap(({ capacity }) => {
    const grains = customer.demand.map((amount, measure) => grainOf(amount, capacity[measure] ?? Infinity))
    const count = Math.max(1, ...grains.map(({ total, perPart }) => (total === 0 ? 0 : Math.ceil(total / perPart))))
    if (count > MOST_PARTS) return []
    const part = (index: number): Load =>
      grains.map(({ size, total }) => fromLoadUnits(size * Math.ceil((total - index) / count)) + 0)
    return [Array.from({ length: count }, (_, index) => part(index))]
  })
  return splits.sort((a, b) => a.length - b.length).at(0)
}

/** An amount is parted no finer than it was written, so whole pallets stay whole, unless even one would not fit. */
function grainOf(amount: number, capacity: number): { size: number; total: number; perPart: number } {
  const [units, room] = [toLoadUnits(amount), toLoadUnits(capacity)]
  let size = toLoadUnits(1)
  while (size > 1 && (units % size !== 0 || size > room)) size /= 10
  return { size, total: units / size, perPart: Math.floor(room / size) }
}

/** Puts one customer for each part in the place of this one. The first keeps the id. */
export function splitOrder(problem: ProblemDraft, customer: Customer, parts: Load[]): ProblemDraft {
  const taken = new Set(allSites(problem).map(({ id }) => id))
  let suffix = 1
  const freeId = (): string => {
    while (taken.has(`${customer.id}-${++suffix}`));
    return `${customer.id}-${suffix}`
  }
  const pieces = parts.map((demand, index) => ({
    ...customer,
    id: index === 0 ? customer.id : freeId(),
    name: `${siteLabel(customer)} (${index + 1} of ${parts.length})`,
    demand,
  }))
  const customers = problem.customers.flatMap((each) => (each.id === customer.id ? pieces : [each]))
  if (!problem.travel.tables) return { ...problem, customers }

  const newIds = pieces.slice(1).map(({ id }) => id)
  const tables = Object.fromEntries(
    Object.entries(problem.travel.tables).map(([driving, table]) => [
      driving,
      table && withTwins(table, customer.id, newIds),
    ]),
  )
  return { ...problem, customers, travel: { ...problem.travel, tables } }
}

/** The table with further sites at the place of one that it has. */
function withTwins(table: DistanceTable<number[]>, id: string, twinIds: string[]): DistanceTable<number[]> {
  const original = table.ids.indexOf(id)
  if (original < 0) return table
  const ids = [...new Set([...table.ids, ...twinIds])]
  const sources = ids.map((each, position) => (twinIds.includes(each) ? original : position))
  const widen = (values: number[]): number[] =>
    sources.flatMap((row) => sources.map((column) => (row === column ? 0 : values[row * table.ids.length + column])))
  return { ids, km: widen(table.km), ...(table.minutes && { minutes: widen(table.minutes) }) }
}
