import type { Point } from '../../model/site'
import { dividePlan, projection, spareVehicles } from './parts'
import { search, type Run } from './run'
import { savingsRoutes, suitsSavings } from './savings'
import { mayBeChained } from './search/chains'
import { customersOf, joinSolutions, type CodedShift, type Solution } from './solution'
import type { Origin } from './task'

/** Up to this many customers are searched as one; more are divided into parts. */
export const WHOLE_LIMIT = 350
const FIRST_ITERATIONS = 500
/** On a tight fleet it takes a moment's search to find room for everyone. */
const FIRST_SECONDS = 0.3
const STRETCH = 60
const REPAIR_PART_SIZE = 120
const CURVE_BITS = 15

/** A valid plan, quickly, that keeps what it can of `start`. Stop does not cut it short. */
export async function firstPlan(run: Run, start: Solution): Promise<Solution> {
  const { network } = run
  if (network.customerCount <= WHOLE_LIMIT) {
    const origin: Origin =
      start.shifts.length === 0 ? { kind: 'given-trip', trip: alongCurve(run, start.leftOut) } : { kind: 'plan' }
    // A least-change plan is searched only around its faults, afterwards.
    const iterations = network.familiarLegs ? 0 : FIRST_ITERATIONS
    return (
      await search(run, {
        start,
        startIsValid: false,
        origin,
        iterations,
        leastSeconds: FIRST_SECONDS,
        heat: [0.1, 0.01],
      })
    ).best
  }
  if (start.shifts.length === 0) return cutInStretches(run, start)
  const { parts, rest } = dividePlan(
    network,
    start,
    Math.ceil(customersOf(start).length / REPAIR_PART_SIZE),
    run.random,
  )
  const repaired = await Promise.all(
    parts.map((part) => search(run, { ...part, startIsValid: false, freeCustomers: STRETCH })),
  )
  return cutInStretches(run, joinSolutions([rest, ...repaired.map(({ best }) => best)]))
}

/** Cuts one trip through the unrouted customers a stretch at a time, each going on from the last, open shift. */
async function cutInStretches(run: Run, start: Solution): Promise<Solution> {
  const isLocked = (customer: number): boolean =>
    run.network.preassignments?.get(run.network.sites[customer].id)?.price === Infinity
  const plan = { shifts: [...start.shifts], leftOut: start.leftOut.filter(isLocked) }
  const free = start.leftOut.filter((customer) => !isLocked(customer))
  // A long shift is carried on in chains, where the rules allow that.
  const { day, problem } = run.network
  const longestOpen = day.restBreak || !problem.customers.every(mayBeChained) ? 3 * STRETCH : Infinity
  let open: CodedShift[] = []
  for (const stretch of stretchesOfTrip(run, free)) {
    const { best } = await search(run, {
      start: { shifts: open, leftOut: stretch },
      startIsValid: false,
      fleet: spareVehicles(run.network, plan.shifts),
      origin: { kind: 'given-trip', trip: [...open.flatMap(({ customers }) => [...customers]), ...stretch] },
      freeCustomers: STRETCH / 3,
    })
    const last = stretch.findLast((customer) => !best.leftOut.includes(customer)) ?? -1
    open = best.shifts.filter(({ customers }) => customers.includes(last) && customers.length < longestOpen)
    plan.shifts.push(...best.shifts.filter((shift) => !open.includes(shift)))
    plan.leftOut.push(...best.leftOut)
  }
  return { shifts: [...plan.shifts, ...open], leftOut: plan.leftOut }
}

/** The trip follows a curve over the map, from customer to customer or from one short route to the next. */
function stretchesOfTrip(run: Run, customers: number[]): number[][] {
  const { network } = run
  const bySavings = customers.length > WHOLE_LIMIT && suitsSavings(network)
  const routes = bySavings ? savingsRoutes(network, customers) : customers.map((customer) => [customer])
  const routeThrough = new Map(routes.map((route) => [route[route.length >> 1], route]))
  const stretches: number[][] = []
  for (const middle of alongCurve(run, [...routeThrough.keys()])) {
    if ((stretches.at(-1)?.length ?? STRETCH) >= STRETCH) stretches.push([])
    stretches[stretches.length - 1].push(...(routeThrough.get(middle) ?? []))
  }
  return stretches
}

/** Orders customers along a Hilbert curve, the one trip builder that needs no distances between them. */
function alongCurve({ network }: Run, customers: number[]): number[] {
  const points = customers.map(projection(network))
  const reach = points.reduce((most, { x, y }) => Math.max(most, Math.abs(x), Math.abs(y)), 1e-9)
  const cell = (value: number): number => Math.round(((value / reach + 1) / 2) * (2 ** CURVE_BITS - 1))
  return points
    .map(({ x, y }, index) => ({ customer: customers[index], place: placeOnCurve({ x: cell(x), y: cell(y) }) }))
    .sort((a, b) => a.place - b.place)
    .map(({ customer }) => customer)
}

function placeOnCurve({ x, y }: Point): number {
  let place = 0
  for (let half = 2 ** (CURVE_BITS - 1); half >= 1; half /= 2) {
    const right = x >= half
    const upper = y >= half
    place = place * 4 + (upper ? (right ? 2 : 1) : right ? 3 : 0)
    x %= half
    y %= half
    if (!upper) [x, y] = right ? [half - 1 - y, half - 1 - x] : [y, x]
  }
  return place
}
