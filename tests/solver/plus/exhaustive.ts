import { routeEvaluator } from '../../../src/model/evaluate-route'
import { availableRigs } from '../../../src/model/fleet'
import type { Route, Stop } from '../../../src/model/plan'
import type { Problem } from '../../../src/model/problem'

/** Every way to drive a route, judged by the evaluator alone. Returns the cheapest per rig and set of customers. */
function cheapestRoutes(problem: Problem) {
  const { customers, parkings, depot, rules } = problem
  const evaluate = routeEvaluator(problem)
  const places = [...parkings, ...(rules.parkAtDepot ? [depot] : [])]
  const timed = customers.some(({ window }) => window) || rules.restBreak !== undefined
  const demandOf = (set: number, measure: number) =>
    customers.reduce((sum, { demand }, index) => sum + ((set >> index) & 1) * demand[measure], 0)

  return availableRigs(problem.fleet, problem.measures.length).map((rig) => {
    const costs = new Map<number, number>()
    const route: Route = { trailer: !!rig.trailer, truckType: rig.truck.id, trailerType: rig.trailer?.id, stops: [] }
    const fits = (set: number, capacity: number[]) => capacity.every((most, at) => demandOf(set, at) <= most + 1e-9)
    const eachUnserved = (served: number, visit: (id: string, bit: number, index: number) => void) =>
      customers.forEach(({ id }, index) => {
        if (!((served >> index) & 1) && fits(served | (1 << index), rig.capacity)) visit(id, 1 << index, index)
      })

    const growSubtour = (stop: Stop, subtour: Stop[], members: number, served: number) =>
      eachUnserved(served, (id, bit) => {
        if (!fits(members | bit, rig.truck.capacity)) return
        subtour.push({ id })
        growSubtour(stop, subtour, members | bit, served | bit)
        addSubtour(stop, served | bit)
        const servesHere = timed && !places.some((place) => place.id === stop.id)
        for (let after = 0; after <= (servesHere ? stop.subtours!.length : 0); after++) {
          stop.servedAfter = after
          addStop(served | bit)
        }
        subtour.pop()
      })
    const addSubtour = (stop: Stop, served: number) => {
      stop.subtours!.push([])
      growSubtour(stop, stop.subtours!.at(-1)!, 0, served)
      stop.subtours!.pop()
    }
    const stopAt = (id: string, served: number, mayPark: boolean, mayPass: boolean) => {
      const stop: Stop = { id, subtours: [] }
      route.stops.push(stop)
      if (mayPass) addStop(served)
      if (mayPark) addSubtour(stop, served)
      route.stops.pop()
    }
    const addStop = (served: number) => {
      const { violations, cost } = evaluate(route, 0)
      if (served > 0 && violations.length === 0 && cost < (costs.get(served) ?? Infinity)) costs.set(served, cost)
      eachUnserved(served, (id, bit, index) => {
        const { trailerAccess, forbidsParking } = customers[index]
        if (trailerAccess || !route.trailer) stopAt(id, served | bit, route.trailer && !forbidsParking, true)
      })
      for (const { id } of route.trailer ? places : [])
        if (route.stops.at(-1)?.id !== id) stopAt(id, served, true, false)
    }
    addStop(0)
    return { rig, costs }
  })
}

/** What being left out weighs: one customer outweighs all of lower priority. */
export function unservedWeight(problem: Problem, ids: string[]): number {
  return problem.customers.reduce((sum, { id, priority = 0 }) => sum + (ids.includes(id) ? 100 ** priority : 0), 0)
}

/** The best plan there is: the least weight left out, then the lowest cost. */
export function exhaustiveOptimum(problem: Problem): { unserved: number; cost: number } {
  const routes = cheapestRoutes(problem)
  const left = new Map([...problem.fleet.trucks, ...problem.fleet.trailers].map((type) => [type, type.count ?? 99]))
  let best = { unserved: Infinity, cost: Infinity }
  const cover = (open: number, unserved: number, cost: number) => {
    if (unserved > best.unserved || (unserved === best.unserved && cost >= best.cost)) return
    if (open === 0) {
      best = { unserved, cost }
      return
    }
    const first = open & -open
    for (const { rig, costs } of routes) {
      const vehicles = rig.trailer ? [rig.truck, rig.trailer] : [rig.truck]
      if (vehicles.some((type) => left.get(type) === 0)) continue
      for (const type of vehicles) left.set(type, left.get(type)! - 1)
      for (const [set, price] of costs)
        if (set & first && (set & open) === set) cover(open ^ set, unserved, cost + price)
      for (const type of vehicles) left.set(type, left.get(type)! + 1)
    }
    cover(open ^ first, unserved + unservedWeight(problem, [problem.customers[Math.log2(first)].id]), cost)
  }
  cover((1 << problem.customers.length) - 1, 0, 0)
  return best
}
