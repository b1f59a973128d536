import { shiftEvaluator, type ShiftEvaluator } from './evaluate-shift'
import { checkTrailers, checkTruckCounts } from './fleet-rules'
import { currentReasons, unplannable } from './left-out'
import { sumLoads } from './load'
import type { Plan } from './plan'
import { activeCustomers, type Problem } from './problem'
import type { LeftOut, PlanReport, RouteReport, ShiftReport, Violation } from './report'
import { shiftsOf, withNamedVehicles } from './shifts'
import { siteReference } from './site'
import { createTravel, type Travel } from './travel'
import { planViolation, routeComplaints } from './violation'

export { comparePlans } from './compare-plans'

/** The one judge of plans: every figure that a person sees comes from here. It never throws on a bad plan. */
export function evaluatePlan(
  problem: Problem,
  plan: Plan,
  travel: Travel = createTravel(problem),
  evaluate: ShiftEvaluator = shiftEvaluator(problem, travel),
): PlanReport {
  const { routes, shifts } = evaluateShifts(problem, plan, evaluate)
  const trailers = checkTrailers(problem, routes)
  for (const route of trailers.handedOver) {
    const paidAlready = route.rig.trailer?.costs?.perUse ?? 0
    route.cost -= paidAlready
    shifts[route.shiftIndex].cost -= paidAlready
  }
  const service = checkService(problem, plan, routes, travel)
  const violations = [
    ...routes.flatMap((route) => route.violations),
    ...service.violations,
    ...checkTruckCounts(problem, shifts),
    ...trailers.violations,
  ]
  const total = (figure: 'distance' | 'cost' | 'unhitchings'): number =>
    routes.reduce((sum, route) => sum + route[figure], 0)
  const lengths = shifts.map(({ minutes }) => minutes).sort((a, b) => a - b)
  return {
    valid: violations.length === 0,
    distance: total('distance'),
    cost: total('cost'),
    minutes: shifts.reduce((sum, { minutes }) => sum + minutes, 0),
    shortestShift: lengths.at(0) ?? 0,
    longestShift: lengths.at(-1) ?? 0,
    collected: sumLoads(
      routes.map(({ collected }) => collected),
      problem.measures.length,
    ),
    trucks: shifts.length,
    trailers: trailers.count,
    unhitchings: total('unhitchings'),
    routes,
    shifts,
    unassigned: [...service.unassigned, ...unplannable(problem)],
    violations,
  }
}

function evaluateShifts(problem: Problem, plan: Plan, evaluate: ShiftEvaluator): Pick<PlanReport, 'routes' | 'shifts'> {
  const named = withNamedVehicles(problem, plan.routes)
  const labels = new Set(named.map(({ vehicle }) => vehicle))
  const routes = new Array<RouteReport>(named.length)
  const shifts = shiftsOf(named).map((indexes, shiftIndex): ShiftReport => {
    const judged = evaluate(
      indexes.map((index) => named[index]),
      indexes,
    )
    let { vehicle } = judged.shift
    // A made-up label must not join two trucks when the plan is written out.
    if (named[indexes[0]].vehicle === undefined) while (labels.has(vehicle)) vehicle += '+'
    labels.add(vehicle)
    indexes.forEach((index, at) => (routes[index] = Object.assign(judged.routes[at], { shiftIndex, vehicle })))
    return { ...judged.shift, vehicle }
  })
  return { routes, shifts }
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
    const complain = routeComplaints(violations, number, routeIndex)
    for (const { site } of visits.filter(({ served }) => served)) {
      const other = servedBy.get(site.id)
      if (other !== undefined) {
        complain('served-twice', { code: 'broken.servedTwice', site: siteReference(site), other }, site.id)
      }
      servedBy.set(site.id, number)
    }
  })

  const reasons = new Map(plan.unassigned.map(({ id, reason }) => [id, reason]))
  const current = currentReasons(problem, travel)
  const unassigned: LeftOut[] = []
  for (const customer of activeCustomers(problem).filter(({ id }) => !servedBy.has(id))) {
    const { id, closed } = customer
    const stored = closed ? { code: 'obstacle.closed' as const } : reasons.get(id)
    unassigned.push({ id, reason: stored !== undefined ? current(id, stored) : { code: 'leftOut.notPlanned' } })
    if (stored === undefined)
      violations.push(planViolation('not-planned', { code: 'broken.notPlanned', site: siteReference(customer) }, id))
  }
  return { unassigned, violations }
}
