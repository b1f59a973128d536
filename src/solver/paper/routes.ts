import type { Route, Stop } from '../../model/plan'
import type { PooledRoute } from '../pool'
import type { Instance } from './instance'

/** A stretch of a trip. With a trailer, it is parked at the first customer while the truck serves the next `solo`. */
export interface PaperRoute extends PooledRoute {
  solo: number
}

/** The three ways to cut: each reads the stretch from the left and ends its route at the first customer that does not fit. */
export function cutRoutes(instance: Instance, stretch: Int32Array): PaperRoute[] {
  const { demands, trailerAccess, truck, trailer } = instance
  const fitting = (capacity: number, needsAccess: boolean): Int32Array => {
    let end = 0
    for (let load = 0; end < stretch.length; end++) {
      load += demands[stretch[end]]
      if (load > capacity || (needsAccess && !trailerAccess[stretch[end]])) break
    }
    return stretch.subarray(0, end)
  }
  const routes = [
    truckRoute(instance, fitting(truck.capacity, false)),
    trailer && vehicleRoute(instance, fitting(trailer.capacity, true)),
    trailer && mixedRoute(instance, fitting(trailer.capacity, false)),
  ]
  return routes.filter((route): route is PaperRoute => !!route && route.customers.length > 0 && route.cost < Infinity)
}

/** From `from`, through the customers from place `start` on, to `to`. */
function pathLength(distances: Float64Array[], from: number, customers: Int32Array, start: number, to: number): number {
  let length = 0
  for (let at = start; at < customers.length; at++) {
    length += distances[from][customers[at]]
    from = customers[at]
  }
  return length + distances[from][to]
}

function truckRoute({ solo, count: depot }: Instance, customers: Int32Array): PaperRoute {
  return { customers, truckType: 0, trailerType: -1, cost: pathLength(solo, depot, customers, 0, depot), solo: 0 }
}

function vehicleRoute({ coupled, count: depot }: Instance, customers: Int32Array): PaperRoute {
  return { customers, truckType: 0, trailerType: 0, cost: pathLength(coupled, depot, customers, 0, depot), solo: 0 }
}

/**
 * The trailer is parked at the first customer. The truck goes on alone, coming back to reload whenever the next
 * customer would not fit, and fetches the trailer at the cheapest point after the last customer without access.
 */
function mixedRoute(instance: Instance, customers: Int32Array): PaperRoute | undefined {
  const { count: depot, demands, trailerAccess, truck, solo, coupled } = instance
  const parking = customers[0]
  const lastTruckOnly = customers.findLastIndex((customer) => !trailerAccess[customer])
  if (lastTruckOnly < 0 || !trailerAccess[parking]) return undefined

  let best: PaperRoute | undefined
  let driven = coupled[depot][parking]
  let here = parking
  let load = 0
  for (let at = 1; at < customers.length; at++) {
    const customer = customers[at]
    if (demands[customer] > truck.capacity) break
    if (load + demands[customer] > truck.capacity) {
      driven += solo[here][parking]
      here = parking
      load = 0
    }
    driven += solo[here][customer]
    here = customer
    load += demands[customer]
    if (at < lastTruckOnly) continue
    const cost = driven + solo[here][parking] + pathLength(coupled, parking, customers, at + 1, depot)
    if (cost < (best?.cost ?? Infinity)) best = { customers, truckType: 0, trailerType: 0, cost, solo: at }
  }
  return best
}

export function toPlanRoute({ ids, demands, truck, trailer }: Instance, route: PaperRoute): Route {
  const stops: Stop[] = []
  const subtours: Stop[][] = []
  let load = 0
  route.customers.forEach((customer, at) => {
    const stop = { id: ids[customer] }
    if (at === 0 || at > route.solo) return void stops.push(stop)
    if (at === 1 || load + demands[customer] > truck.capacity) {
      subtours.push([])
      load = 0
    }
    subtours[subtours.length - 1].push(stop)
    load += demands[customer]
  })
  if (subtours.length > 0) stops[0].subtours = subtours
  if (route.trailerType < 0) return { trailer: false, truckType: truck.id, stops }
  return { trailer: true, truckType: truck.id, trailerType: trailer?.id, stops }
}
