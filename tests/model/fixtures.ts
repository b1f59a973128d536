import { uniformFleet } from '../../src/model/fleet'
import type { Plan, Route, Stop } from '../../src/model/plan'
import { emptyProblem, type Problem, type Rules } from '../../src/model/problem'
import type { Customer } from '../../src/model/site'

export function customer(id: string, x: number, y: number, more: Partial<Customer> = {}): Customer {
  return { id, name: '', x, y, demand: [10], trailerAccess: true, ...more }
}

/** Planar, with the depot D at the origin, a unit of distance a minute, and trucks and trailers of 100 each. */
export function problemOf(
  customers: Customer[],
  more: Partial<Omit<Problem, 'rules'>> & { rules?: Partial<Rules> } = {},
): Problem {
  const empty = emptyProblem('planar')
  return {
    ...empty,
    depot: { id: 'D', name: '', x: 0, y: 0 },
    customers,
    fleet: uniformFleet({ count: null, capacity: [100] }, { count: null, capacity: [100] }),
    ...more,
    rules: { ...empty.rules, ...more.rules },
  }
}

export function minutesAt(clock: string): number {
  const [hours, minutes] = clock.split(':').map(Number)
  return hours * 60 + minutes
}

export function between(open: string, close: string) {
  return { open: minutesAt(open), close: minutesAt(close) }
}

export function depotOpen(open: string, close: string) {
  return { depot: { id: 'D', name: '', x: 0, y: 0, window: between(open, close) } }
}

const toStop = (stop: string | Stop): Stop => (typeof stop === 'string' ? { id: stop } : stop)
export const truck = (...stops: (string | Stop)[]): Route => ({ trailer: false, stops: stops.map(toStop) })
export const pair = (...stops: (string | Stop)[]): Route => ({ trailer: true, stops: stops.map(toStop) })
export const park = (id: string, ...subtours: (string | Stop)[][]): Stop => ({
  id,
  subtours: subtours.map((stops) => stops.map(toStop)),
})
export const planOf = (...routes: Route[]): Plan => ({ routes, unassigned: [] })
