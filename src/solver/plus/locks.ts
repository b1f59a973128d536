import { routeEvaluator } from '../../model/evaluate-route'
import type { Fleet, VehicleType } from '../../model/fleet'
import { routeSiteIds, type Route } from '../../model/plan'
import type { Problem } from '../../model/problem'
import type { Travel } from '../../model/travel'

export type NumberedRoute = Route & { number: number }

export interface LockedRoutes {
  /** Locked routes that stay as they are. */
  fixed: NumberedRoute[]
  /** The other routes, among them those whose lock had to be given up. */
  open: NumberedRoute[]
  /** What the fixed routes leave of the fleet. */
  fleet: Fleet
  warnings: string[]
}

/** Sets the locked routes aside. One that now breaks a rule is named and planned again, since no plan could keep it. */
export function setLockedRoutesAside(problem: Problem, travel: Travel, routes: NumberedRoute[]): LockedRoutes {
  const evaluate = routeEvaluator(problem, travel)
  const result: LockedRoutes = { fixed: [], open: [], fleet: structuredClone(problem.fleet), warnings: [] }
  const served = new Set<string>()

  const fix = (route: NumberedRoute): string | undefined => {
    const { violations, rig, visits } = evaluate(route, 0)
    if (violations.length > 0) return violations[0].message.replace(/^Route \d+: /, '')
    const customers = visits.filter((visit) => visit.served).map(({ site }) => site.id)
    const twice = customers.find((id, at) => served.has(id) || customers.indexOf(id) < at)
    if (twice !== undefined) return `${twice} would be served twice.`
    const stock = [
      ...result.fleet.trucks.filter(({ id }) => id === rig.truck.id),
      ...result.fleet.trailers.filter(({ id }) => id === rig.trailer?.id),
    ]
    const lacking = stock.find(({ count }) => count === 0)
    if (lacking) return `the fleet has no ${lacking.name} left for it.`
    stock.forEach(takeOne)
    for (const id of customers) served.add(id)
    return undefined
  }

  for (const route of routes) {
    const obstacle = route.locked ? fix(route) : undefined
    if (obstacle) result.warnings.push(`The lock on route ${route.number} cannot be kept: ${obstacle}`)
    if (route.locked && !obstacle) result.fixed.push(route)
    else result.open.push({ ...route, locked: undefined })
  }
  return result
}

/** The locks that still mean something: a locked customer that no longer stands on the route is free. */
export function lockedCustomersOf(route: Route): string[] {
  const onRoute = new Set(routeSiteIds(route))
  return (route.lockedCustomers ?? []).filter((id) => onRoute.has(id))
}

function takeOne(type: VehicleType): void {
  if (type.count !== null) type.count--
}
