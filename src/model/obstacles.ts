import { availableRigs, type Rig, type VehicleType } from './fleet'
import { fits, formatAmount, formatLoad, overloadedMeasure, sumLoads, type Load } from './load'
import { activeCustomers, allSites, workingHours, type Problem } from './problem'
import { TIME_TOLERANCE } from './schedule'
import type { Customer, Site } from './site'
import { formatClock, formatDuration, placeWindow } from './time'
import { createTravel, type Travel } from './travel'

export interface CustomerObstacle {
  id: string
  cause: 'too-large' | 'unreachable' | 'out-of-time'
  reason: string
}

/** Only what is proved: no plan can serve these customers, and no plan can serve all when there is a shortfall. */
export interface Obstacles {
  customers: CustomerObstacle[]
  shortfall?: string
}

export const NO_ROOM = 'No room was found on any route.'

export function findObstacles(problem: Problem, travel: Travel = createTravel(problem)): Obstacles {
  const rigs = availableRigs(problem.fleet, problem.measures.length)
  const timeObstacle = timeChecker(problem, travel)
  const customers: CustomerObstacle[] = []
  const servable: Customer[] = []
  for (const customer of activeCustomers(problem)) {
    const obstacle = sizeObstacle(customer, rigs, problem.measures) ?? timeObstacle(customer)
    if (obstacle) customers.push(obstacle)
    else servable.push(customer)
  }
  return { customers, shortfall: findShortfall(problem, servable) }
}

/** Returns why any customer is left out: the proved cause where there is one. */
export function leftOutReasons({ customers, shortfall }: Obstacles): (id: string) => string {
  const proved = new Map(customers.map(({ id, reason }) => [id, reason]))
  return (id) => proved.get(id) ?? shortfall ?? NO_ROOM
}

/** How each of the reasons below begins. A plan keeps only their text. */
const PROOF = /^(Needs |No road leads|Its window closes|The earliest return|There and back|The orders add up)/

/** Returns a plan's reason as it holds now: what was proved when the plan was made may be false after an edit. */
export function currentReasons(problem: Problem, travel: Travel): (id: string, stored: string) => string {
  let reasonFor: ((id: string) => string) | undefined
  return (id, stored) => {
    if (!PROOF.test(stored)) return stored
    const reason = (reasonFor ??= leftOutReasons(findObstacles(problem, travel)))(id)
    return reason === NO_ROOM ? 'The data has changed since it was left out. Solve again.' : reason
  }
}

export function rigsThatMayEnter(customer: Customer, rigs: Rig[]): Rig[] {
  return rigs.filter(({ trailer }) => customer.trailerAccess || !trailer)
}

function sizeObstacle(customer: Customer, rigs: Rig[], measures: string[]): CustomerObstacle | undefined {
  const allowed = rigsThatMayEnter(customer, rigs)
  if (allowed.length === 0 || allowed.some(({ capacity }) => fits(customer.demand, capacity))) return undefined
  const most = measures.map((_, measure) => Math.max(...allowed.map(({ capacity }) => capacity[measure])))
  const at = overloadedMeasure(customer.demand, most)
  const carrier = customer.trailerAccess ? 'the largest vehicle' : 'it admits no trailer and a truck'
  const reason =
    at < 0
      ? `Needs ${formatLoad(customer.demand, measures)}; no vehicle that may enter carries all of that at once.`
      : `Needs ${formatAmount(customer.demand[at], measures[at])}; ${carrier} carries ${formatAmount(most[at], measures[at])}.`
  return { id: customer.id, cause: 'too-large', reason }
}

/** They take quadratic time, and every evaluation of a plan may ask for them. */
const knownDetours = new WeakMap<Travel, Record<'out' | 'back', Map<string, number>>>()

function timeChecker(problem: Problem, travel: Travel): (customer: Customer) => CustomerObstacle | undefined {
  const hours = workingHours(problem)
  const { maxShiftMinutes = Infinity } = problem.rules
  const quickest = (from: Site, to: Site): number =>
    Math.min(travel.minutes(from, to, false), travel.minutes(from, to, true))

  const judge = (customer: Customer, out: number, back: number): CustomerObstacle | undefined => {
    const { id, serviceMinutes = 0 } = customer
    if (out + back === Infinity) return { id, cause: 'unreachable', reason: 'No road leads there and back.' }
    const late = (reason: string): CustomerObstacle => ({ id, cause: 'out-of-time', reason })
    const window = customer.window ? placeWindow(customer.window, hours) : { open: 0, close: Infinity }
    const start = Math.max(hours.open + out, window.open)
    const home = start + serviceMinutes + back
    const roundTrip = out + serviceMinutes + back
    if (start > window.close + TIME_TOLERANCE) {
      return late(`Its window closes at ${formatClock(window.close)}; the earliest arrival is ${formatClock(start)}.`)
    }
    if (home > hours.close + TIME_TOLERANCE) {
      const closing = formatClock(hours.close)
      return late(`The earliest return from it is ${formatClock(home)}; the depot closes at ${closing}.`)
    }
    if (roundTrip > maxShiftMinutes + TIME_TOLERANCE) {
      const longest = formatDuration(maxShiftMinutes)
      return late(`There and back takes ${formatDuration(roundTrip)}; the longest shift is ${longest}.`)
    }
    return undefined
  }

  return (customer) => {
    const direct = judge(customer, quickest(problem.depot, customer), quickest(customer, problem.depot))
    if (!direct || travel.source !== 'table') return direct
    // In the user's own table a detour may beat the direct leg, so only the quickest path proves anything.
    const detours = knownDetours.get(travel) ?? {
      out: quickestPaths(problem, quickest),
      back: quickestPaths(problem, (a, b) => quickest(b, a)),
    }
    knownDetours.set(travel, detours)
    return judge(customer, detours.out.get(customer.id) ?? Infinity, detours.back.get(customer.id) ?? Infinity)
  }
}

function quickestPaths(problem: Problem, minutes: (from: Site, to: Site) => number): Map<string, number> {
  const open = new Map(allSites(problem).map((site) => [site, site === problem.depot ? 0 : Infinity]))
  const settled = new Map<string, number>()
  while (open.size > 0) {
    const [nearest, time] = [...open].reduce((best, entry) => (entry[1] < best[1] ? entry : best))
    open.delete(nearest)
    settled.set(nearest.id, time)
    for (const [site, known] of open) open.set(site, Math.min(known, time + minutes(nearest, site)))
  }
  return settled
}

function findShortfall({ fleet, measures }: Problem, customers: Customer[]): string | undefined {
  if (fleet.trucks.some(({ count }) => count === null)) return undefined
  const truckCount = fleet.trucks.reduce((sum, { count }) => sum + (count ?? 0), 0)
  // Each truck pulls one trailer at most, so only that many of the largest trailers count.
  const largest = (types: VehicleType[], measure: number): Load[] => {
    let trucksLeft = truckCount
    return types
      .map(({ count, capacity }) => ({ count: count ?? Infinity, amount: capacity[measure] ?? Infinity }))
      .sort((a, b) => b.amount - a.amount)
      .flatMap(({ count, amount }) => {
        const used = Math.min(count, trucksLeft)
        trucksLeft -= used
        return used > 0 ? [[used * amount]] : []
      })
  }
  const capacity = measures.map(
    (_, measure) => sumLoads([...largest(fleet.trucks, measure), ...largest(fleet.trailers, measure)], 1)[0],
  )
  const demands = customers.map(({ demand }) => demand)
  const demand = sumLoads(demands, measures.length)
  const at = overloadedMeasure(demand, capacity)
  if (at < 0) return undefined
  const [needed, carried] = [demand, capacity].map((load) => formatAmount(load[at], measures[at]))
  return `The orders add up to ${needed}; the whole fleet carries at most ${carried}.`
}
