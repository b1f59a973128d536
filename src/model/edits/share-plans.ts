import { comparePlans, evaluatePlan } from '../evaluate'
import { routeSiteIds, type Plan, type Route, type Stop } from '../plan'
import { activeSites, type Problem } from '../problem'
import type { Travel } from '../travel'
import { numberedRoutes, withoutStops } from './stops'

/** One of two scenarios, with the distances that hold in it. */
export interface Side {
  problem: Problem
  plan: Plan | null
  travel: Travel
}

/**
 * The giver's plan as the taker would have it, if it is valid and better there and keeps the taker's locks. Offered
 * both ways, this stops the solver's luck from passing for an effect of what differs between the two.
 */
export function betterPlanFrom(giver: Side, taker: Side): Plan | undefined {
  if (!giver.plan || giver.plan === taker.plan) return undefined
  const { problem, travel } = taker
  const wanted = new Set(activeSites(problem).map(({ id }) => id))
  const unwanted = new Set(giver.problem.customers.map(({ id }) => id).filter((id) => !wanted.has(id)))
  const offered = withLocksOf(taker, withoutStops(giver.problem, giver.plan, unwanted))
  if (!offered) return undefined
  const report = evaluatePlan(problem, offered, travel)
  if (!report.valid) return undefined
  if (!taker.plan) return offered
  // The same routes in another order add up to a slightly different sum.
  const roundingError = Math.min(0.5, report.cost * 1e-12)
  return comparePlans(problem, report, evaluatePlan(problem, taker.plan, travel)) > roundingError ? offered : undefined
}

/** The offered plan with the taker's locks in place of its own; undefined when it does not keep one of them. */
function withLocksOf({ problem: { fleet }, plan }: Side, offered: Plan): Plan | undefined {
  const truckOf = (route: Route): string | undefined => route.truckType ?? fleet.trucks.at(0)?.id
  const stopShape = ({ id, servedAfter = 0, subtours = [] }: Stop): unknown => [
    id,
    servedAfter,
    subtours.map((stops) => stops.map(stopShape)),
  ]
  const shape = (route: Route): string =>
    JSON.stringify([route.trailer && (route.trailerType ?? fleet.trailers.at(0)?.id), route.stops.map(stopShape)])

  const routes: Route[] = numberedRoutes(offered).map(({ locked: _, lockedCustomers: __, ...route }) => route)
  for (const own of plan ? numberedRoutes(plan) : []) {
    const { locked, lockedCustomers = [] } = own
    if (!locked && lockedCustomers.length === 0) continue
    const twin = routes.find(({ number }) => number === own.number)
    if (!twin || truckOf(twin) !== truckOf(own) || (locked && shape(twin) !== shape(own))) return undefined
    const onTwin = new Set(routeSiteIds(twin))
    if (!lockedCustomers.every((id) => onTwin.has(id))) return undefined
    Object.assign(twin, locked && { locked }, lockedCustomers.length > 0 && { lockedCustomers })
  }
  return { ...offered, routes }
}
