import { routeEvaluator } from '../../model/evaluate-route'
import type { Route } from '../../model/plan'
import type { Problem } from '../../model/problem'
import type { RouteReport } from '../../model/report'
import type { Travel } from '../../model/travel'

const ROUNDING = 1e-9

/**
 * The search serves a parking customer before or after its subtours by chance where that costs the same, but a driver
 * expects to deliver on arrival. So each is served first unless that makes the route worse, or its id is in `asFound`.
 */
export function serveOnArrival<Kind extends Route>(
  problem: Problem,
  travel: Travel,
  routes: Kind[],
  asFound: ReadonlySet<string>,
): Kind[] {
  let evaluate: ReturnType<typeof routeEvaluator> | undefined
  return routes.map((found, index) =>
    found.stops.reduce((route, { servedAfter, ...stop }, at) => {
      if (!servedAfter || asFound.has(stop.id)) return route
      evaluate ??= routeEvaluator(problem, travel)
      const sooner = { ...route, stops: route.stops.with(at, stop) }
      return isNoWorse(evaluate(sooner, index), evaluate(route, index)) ? sooner : route
    }, found),
  )
}

function isNoWorse(changed: RouteReport, before: RouteReport): boolean {
  const figures = ['cost', 'minutes', 'arrival'] as const
  return changed.violations.length === 0 && figures.every((figure) => changed[figure] <= before[figure] + ROUNDING)
}
