import { routeEvaluator } from './evaluate-route'
import type { VehicleType } from './fleet'
import { currentReasons } from './obstacles'
import type { Plan, Unassigned } from './plan'
import { activeCustomers, type Problem } from './problem'
import type { PlanReport, RouteReport, Violation } from './report'
import { siteReference } from './site'
import { createTravel, type Travel } from './travel'

/** The one judge of plans: every figure that a person sees comes from here. It never throws on a bad plan. */
export function evaluatePlan(problem: Problem, plan: Plan, travel: Travel = createTravel(problem)): PlanReport {
  const routes = plan.routes.map(routeEvaluator(problem, travel))
  const { unassigned, violations: serviceViolations } = checkService(problem, plan, routes, travel)
  const trucks = routes.map(({ rig }) => rig.truck)
  const trailers = routes.flatMap(({ rig }) => rig.trailer ?? [])
  const violations = [
    ...routes.flatMap((route) => route.violations),
    ...serviceViolations,
    ...checkCounts('truck-count', problem.fleet.trucks, trucks),
    ...checkCounts('trailer-count', problem.fleet.trailers, trailers),
  ]
  const total = (figure: 'distance' | 'cost' | 'minutes' | 'unhitchings'): number =>
    routes.reduce((sum, route) => sum + route[figure], 0)
  return {
    valid: violations.length === 0,
    distance: total('distance'),
    cost: total('cost'),
    minutes: total('minutes'),
    trucks: trucks.length,
    trailers: trailers.length,
    unhitchings: total('unhitchings'),
    routes,
    unassigned,
    violations,
  }
}

function checkService(
  problem: Problem,
  plan: Plan,
  routes: RouteReport[],
  travel: Travel,
): Pick<PlanReport, 'unassigned' | 'violations'> {
  const violations: Violation[] = []
  const servedBy = new Map<string, number>()
  routes.forEach(({ number, visits }, routeIndex) => {
    for (const { site } of visits.filter(({ served }) => served)) {
      const earlier = servedBy.get(site.id)
      if (earlier !== undefined) {
        const message = `Route ${number}: ${siteReference(site)} is already served by route ${earlier}.`
        violations.push({ rule: 'served-twice', message, routeIndex, siteId: site.id })
      }
      servedBy.set(site.id, number)
    }
  })

  const reasons = new Map(plan.unassigned.map(({ id, reason }) => [id, reason]))
  const current = currentReasons(problem, travel)
  const unassigned: Unassigned[] = []
  for (const customer of activeCustomers(problem).filter(({ id }) => !servedBy.has(id))) {
    const { id } = customer
    unassigned.push({ id, reason: current(id, reasons.get(id) ?? 'Not planned yet.') })
    if (!reasons.has(id)) {
      violations.push({ rule: 'not-planned', message: `${siteReference(customer)} is on no route.`, siteId: id })
    }
  }
  return { unassigned, violations }
}

function checkCounts(rule: 'truck-count' | 'trailer-count', types: VehicleType[], used: VehicleType[]): Violation[] {
  return types.flatMap((type) => {
    const needed = used.filter((vehicle) => vehicle === type).length
    if (type.count === null || needed <= type.count) return []
    return [{ rule, message: `The plan uses ${needed} × ${type.name}, but the fleet has ${type.count}.` }]
  })
}

/** Positive when `first` is the better plan: valid before invalid, then more served by priority, then cheaper. */
export function comparePlans(problem: Problem, first: PlanReport, second: PlanReport): number {
  if (first.valid !== second.valid) return first.valid ? 1 : -1
  const priorities = new Map(problem.customers.map(({ id, priority = 0 }) => [id, priority]))
  const leftOut = ({ unassigned }: PlanReport, level: number): number =>
    unassigned.filter(({ id }) => priorities.get(id) === level).length
  for (const level of [...new Set(priorities.values())].sort((a, b) => b - a)) {
    const difference = leftOut(second, level) - leftOut(first, level)
    if (difference !== 0) return difference
  }
  return second.cost - first.cost
}
