import type { Trip } from '../trips'
import type { Instance } from './instance'
import { cutRoutes, type PaperRoute } from './routes'

/** A trip and the routes cut from it, which are members of the population. */
export interface CutTrip {
  trip: Trip
  routes: PaperRoute[]
  /** The best plan met while cutting, and its price. HiGHS needs a plan to start from. */
  plan: PaperRoute[]
  price: number
}

const OPENINGS = 4

/**
 * Cuts as many routes as possible. The trip is a ring, and routes start at each of its customers. The ring is also
 * opened at a few places, where routes end early, so that every trip holds plans that serve everyone.
 */
export function cutTrip(instance: Instance, trip: Trip): CutTrip {
  const { count } = instance
  const ring = new Int32Array(2 * count)
  ring.set(trip)
  ring.set(trip, count)
  const fullRoutes = Array.from(trip, (_, start) => cutRoutes(instance, ring.subarray(start, start + count)))
  const cut: CutTrip = { trip, routes: fullRoutes.flat(), plan: [], price: Infinity }

  for (let opening = 0; opening < count; opening += Math.ceil(count / OPENINGS)) {
    const routesFrom = fullRoutes.map((_, offset) => {
      const full = fullRoutes[(opening + offset) % count]
      if (full.every(({ customers }) => offset + customers.length <= count)) return full
      const shortened = cutRoutes(instance, ring.subarray(opening + offset, opening + count))
      cut.routes.push(...shortened)
      return shortened
    })
    const plan = chainRoutes(instance, routesFrom)
    const price = priceOf(instance, plan)
    if (price < cut.price) Object.assign(cut, { plan, price })
  }
  return cut
}

/** The distance, plus the price of every customer left out. */
export function priceOf({ count, leftOutPrice }: Instance, plan: PaperRoute[]): number {
  const served = plan.reduce((sum, { customers }) => sum + customers.length, 0)
  return plan.reduce((sum, { cost }) => sum + cost, (count - served) * leftOutPrice)
}

/** Routes end to end along an opened trip: the cheapest such plan, or as near to it as the fleet allows. */
function chainRoutes({ count, leftOutPrice, truck, trailer }: Instance, routesFrom: PaperRoute[][]): PaperRoute[] {
  const priceFrom = new Float64Array(count + 1)
  const priceWith = (route: PaperRoute, start: number): number => route.cost + priceFrom[start + route.customers.length]
  for (let start = count - 1; start >= 0; start--) {
    priceFrom[start] = leftOutPrice + priceFrom[start + 1]
    for (const route of routesFrom[start]) priceFrom[start] = Math.min(priceFrom[start], priceWith(route, start))
  }

  const plan: PaperRoute[] = []
  let trailersLeft = trailer?.count ?? 0
  for (let start = 0; start < count && plan.length < truck.count;) {
    const route = routesFrom[start]
      .filter(({ trailerType }) => trailerType < 0 || trailersLeft > 0)
      .sort((first, second) => priceWith(first, start) - priceWith(second, start))
      .at(0)
    start += route?.customers.length ?? 1
    if (route) plan.push(route)
    if (route && route.trailerType >= 0) trailersLeft--
  }
  return plan
}
