import { availableRigs, hasCosts } from '../../model/fleet'
import { InputError } from '../../model/input-error'
import { toLoadUnits } from '../../model/load'
import { activeCustomers, workingHours, type Problem } from '../../model/problem'
import type { Travel } from '../../model/travel'

/** Every trip takes time in the square of the customers, and the model has a row for each. */
const MAX_PAPER_CUSTOMERS = 1000

/** The problem as the paper states it. Customers are numbered from 0, and the depot is number `count`. */
export interface Instance {
  count: number
  ids: string[]
  demands: Float64Array
  trailerAccess: Uint8Array
  truck: { id: string; count: number; capacity: number }
  /** Its capacity is that of truck and trailer together. */
  trailer?: { id: string; count: number; capacity: number }
  /** Distances as `[from][to]`, for the truck alone and with the trailer. */
  solo: Float64Array[]
  coupled: Float64Array[]
  /** More than any plan's distance, so that serving customers comes first. */
  leftOutPrice: number
}

export function toInstance(problem: Problem, travel: Travel): Instance {
  assertModelled(problem)
  const customers = activeCustomers(problem)
  const sites = [...customers, problem.depot]
  const distances = (coupled: boolean): Float64Array[] =>
    sites.map((from) => Float64Array.from(sites, (to) => travel.distance(from, to, coupled)))
  const [solo, coupled] = [distances(false), distances(true)]
  const longestLeg = [...solo, ...coupled].reduce(
    (longest, row) => row.reduce((most, leg) => (leg < Infinity ? Math.max(most, leg) : most), longest),
    1,
  )
  const [alone, pair] = availableRigs(problem.fleet, 1)
  return {
    count: customers.length,
    ids: customers.map(({ id }) => id),
    demands: Float64Array.from(customers, ({ demand }) => toLoadUnits(demand[0] ?? 0)),
    trailerAccess: Uint8Array.from(customers, ({ trailerAccess }) => Number(trailerAccess)),
    truck: { id: alone.truck.id, count: alone.truck.count ?? Infinity, capacity: toLoadUnits(alone.capacity[0]) },
    trailer: pair?.trailer
      ? { id: pair.trailer.id, count: pair.trailer.count ?? Infinity, capacity: toLoadUnits(pair.capacity[0]) }
      : undefined,
    solo,
    coupled,
    leftOutPrice: 3 * sites.length * longestLeg,
  }
}

/** Service and handling times bind nothing by themselves, and places where the trailer may be parked can go unused. */
function assertModelled(problem: Problem): void {
  const { fleet, rules, measures } = problem
  const customers = activeCustomers(problem)
  const [truckTypes, trailerTypes] = [fleet.trucks, fleet.trailers].map(
    (types) => types.filter(({ count }) => count !== 0).length,
  )
  const inUse: Record<string, boolean> = {
    'time windows': customers.some(({ window }) => window),
    'depot hours': workingHours(problem).close < Infinity,
    'a longest shift': rules.maxShiftMinutes !== undefined,
    'a rest break': rules.restBreak !== undefined,
    'several truck types': truckTypes > 1,
    'several trailer types': trailerTypes > 1,
    'several load measures': measures.length > 1,
    'vehicle costs': hasCosts(fleet),
    'customer priorities': new Set(customers.map(({ priority = 0 }) => priority)).size > 1,
    'customers that forbid parking': customers.some((customer) => customer.trailerAccess && customer.forbidsParking),
    'a ban on load transfer': !rules.loadTransfer,
  }
  const unmodelled = Object.keys(inUse).filter((rule) => inUse[rule])
  if (unmodelled.length > 0) {
    const list = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(unmodelled)
    throw new InputError(`The paper's method does not model ${list}. Use the default method, plus, which does.`)
  }
  if (customers.length > MAX_PAPER_CUSTOMERS) {
    throw new InputError(
      `The paper's method takes up to ${MAX_PAPER_CUSTOMERS} customers, and there are ${customers.length}. Use the default method, plus.`,
    )
  }
}
