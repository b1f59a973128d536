import type { Finding } from '../messages/finding'
import type { Clock } from './units'

/** A customer, or, on the main tour, a parking place or the depot where subtours start. */
export interface Stop {
  id: string
  /** Only in a plan as it is read from JSON, where `id` is the customer's: the numbers of the orders served here. */
  orders?: string[]
  /** How many of the subtours are driven before this customer is served. Default 0. */
  servedAfter?: number
  subtours?: Stop[][]
}

export interface Route {
  /** Names the truck on screen and on paper, and stays with it through a re-plan. Default: its place in the plan. */
  number?: number
  trailer: boolean
  /** Ids of vehicle types. Default: the fleet's first. */
  truckType?: string
  trailerType?: string
  /** The truck: a named one's id, or any label for a counted one. Routes that share it are its shift, in this order. */
  vehicle?: string
  /** The id of a named trailer. */
  trailerVehicle?: string
  /** Default: the vehicle's own. */
  depot?: string
  /** On a day under way: when it left. That time, and all that it has done since, are fixed. */
  leftAt?: Clock
  /** On a day under way: when it was planned, and so the earliest that it leaves. */
  notBefore?: Clock
  /** On a day under way: its truck or trailer was taken off while it was out. */
  brokeDown?: boolean
  /** The main tour without the depot. */
  stops: Stop[]
  /** No solve changes this route. */
  locked?: boolean
  /** Customers that every solve keeps on this truck. */
  lockedCustomers?: string[]
}

export interface Unassigned {
  id: string
  /** Text in the plan JSON. */
  reason: Finding | string
}

export interface Plan {
  routes: Route[]
  unassigned: Unassigned[]
}

export function routeNumber(route: Route, index: number): number {
  return route.number ?? index + 1
}

/** The ids of a route's stops, each followed by those of its subtours. Parking places are among them. */
export function routeSiteIds(route: Route): string[] {
  return route.stops.flatMap(({ id, subtours }) => (subtours ? [id, ...subtours.flat().map((stop) => stop.id)] : id))
}
