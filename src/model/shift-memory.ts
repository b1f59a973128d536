import { areIdentical, same } from './days/merge'
import { shiftEvaluator, type JudgedShift, type ShiftEvaluator } from './evaluate-shift'
import { routeSiteIds, type Route } from './plan'
import { depotHours, type Problem } from './problem'
import type { Customer } from './site'
import { createTravel, placesNeedingTrailer, type RoadTables } from './travel'

interface KnownShift {
  routes: Route[]
  customers: (Customer | undefined)[]
  judged: JudgedShift
}

/** For a plan that is judged after every edit: a shift is followed again only if something that it rests on changed. */
export class ShiftMemory {
  private basis: unknown[] = []
  private shifts = new Map<string, KnownShift>()

  evaluator(problem: Problem, roadTables?: RoadTables): ShiftEvaluator {
    const basis = basisOfAllShifts(problem, roadTables)
    const before = areIdentical(basis, this.basis) ? this.shifts : undefined
    const shifts = (this.shifts = new Map())
    this.basis = basis
    const byId = new Map(problem.customers.map((customer) => [customer.id, customer]))
    const evaluate = shiftEvaluator(problem, createTravel(problem, roadTables))

    return (routes, routeIndexes = [...routes.keys()]) => {
      const key = routeIndexes.join()
      const customers = routes.flatMap(routeSiteIds).map((id) => byId.get(id))
      const known = before?.get(key)
      const holds = known && same(known.routes, routes) && areIdentical(known.customers, customers)
      const judged = holds ? known.judged : evaluate(routes, routeIndexes)
      shifts.set(key, { routes, customers, judged })
      // The plan's evaluator writes into the reports of routes.
      return { shift: judged.shift, routes: judged.routes.map((report) => ({ ...report })) }
    }
  }
}

/** Customers bear on other shifts in two ways: a window starts the day at midnight, and a large order opens a dead end. */
function basisOfAllShifts(problem: Problem, roadTables?: RoadTables): unknown[] {
  const { customers: _1, unplaced: _2, strayOrders: _3, ...setup } = problem
  const openedDeadEnds = roadTables ? [...placesNeedingTrailer(problem)] : []
  return [...Object.entries(setup).flat(), roadTables, depotHours(problem, problem.depot).open, ...openedDeadEnds]
}
