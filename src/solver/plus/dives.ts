import { windowsOf } from '../../model/site'
import { openingsOf } from '../../model/time'
import type { Network } from './network'
import type { Part } from './parts'
import type { Run, TaskOutline } from './run'
import { customersOf, type Solution } from './solution'

/** In customers. A larger problem is divided. */
export const LARGEST_DIVE = 500
/** About twice what a dive and its annealing take. */
const SECONDS_PER_CUSTOMER = 0.015
const LEAST_SHIFTS = 5
/** Longer shifts are too many to price, and make a weak LP. */
const MOST_CUSTOMERS_PER_SHIFT = 20
/** A window is narrow below this share of the longest shift. */
const NARROW = 0.75
/** Stands for the longest shift where the rules set no lower limit. */
const LONG_SHIFT_MINUTES = 600
/** The annealing that follows a dive mends its last shifts, and must keep the others. */
const ITERATIONS_PER_CUSTOMER = 80
const HEAT: [number, number] = [0.4, 0.08]

/**
 * Whether column generation finds better plans than annealing alone. It does where most windows are narrow and shifts
 * short: they then cross each other, and a better plan differs in many of them at once.
 */
export function paysToDive(network: Network, { shifts, leftOut }: Solution): boolean {
  if (leftOut.length > 0 || network.preassignments?.size || shifts.length < LEAST_SHIFTS) return false
  return network.customerCount <= MOST_CUSTOMERS_PER_SHIFT * shifts.length && hasNarrowWindows(network)
}

/** A dive that is cut short yields nothing, and further threads do not make it quicker. */
export function hasTimeToDive(run: Run): boolean {
  return run.secondsLeft() > SECONDS_PER_CUSTOMER * Math.min(run.network.customerCount, LARGEST_DIVE)
}

/** A search that builds the shifts of a valid plan anew. */
export function diveFrom({ start, fleet }: Part): TaskOutline {
  const iterations = ITERATIONS_PER_CUSTOMER * customersOf(start).length
  return { start, fleet, origin: { kind: 'dive' }, iterations, heat: HEAT, allowsInfeasible: true, harvests: true }
}

function hasNarrowWindows({ problem, day }: Network): boolean {
  const longestShift = Math.min(day.maxShiftMinutes, day.hours.close - day.hours.open, LONG_SHIFT_MINUTES)
  const narrow = problem.customers.filter((customer) => {
    const openings = openingsOf(windowsOf(customer), day.hours)
    const minutes = openings.reduce((sum, { open, close }) => sum + close - open, 0)
    return openings.length > 0 && minutes < NARROW * longestShift
  })
  return 2 * narrow.length > problem.customers.length
}
