import type { Rig } from './fleet'
import type { Load } from './load'
import type { Unassigned } from './plan'
import type { Site } from './site'

export type BrokenRule =
  | 'unknown-site'
  | 'unknown-vehicle'
  | 'served-twice'
  | 'not-planned'
  | 'skipped'
  | 'trailer-access'
  | 'route-load'
  | 'subtour-load'
  | 'load-transfer'
  | 'subtour-shape'
  | 'parking'
  | 'coupling'
  | 'truck-count'
  | 'trailer-count'
  | 'no-way'
  | 'window'
  | 'depot-hours'
  | 'shift'
  | 'break'

export interface Violation {
  rule: BrokenRule
  /** A whole sentence for the dispatcher that names the route, the site and the cause. */
  message: string
  routeIndex?: number
  siteId?: string
}

/** One thing that the driver does. A route's activities follow each other without gaps. */
export interface Activity {
  kind: 'drive' | 'wait' | 'serve' | 'break' | 'unhitch' | 'transfer' | 'hitch'
  /** Where it happens; for a drive, and for a break taken on the way, where the leg leads. */
  site: Site
  start: number
  end: number
  /** The trailer stands parked meanwhile. */
  parked: boolean
}

/** The end of one leg. A parking stop is visited once on arrival and once more after each subtour. */
export interface Visit {
  from: Site
  site: Site
  /** The leg that leads here. */
  coupled: boolean
  distance: number
  /** A customer is served on this visit. */
  served: boolean
  /** The index in the route's `subtours` of the subtour that the leg belongs to, or null on the main tour. */
  subtour: number | null
  arrival: number
  /** When service starts; the arrival where nobody is served. */
  start: number
  departure: number
}

export interface SubtourReport {
  parking: Site
  /** Where it stands in the route: `stops[stopIndex].subtours[indexAtStop]`. */
  stopIndex: number
  indexAtStop: number
  load: Load
  distance: number
  /** Its goods did not fit on the truck beside those of the subtours before it, so some are moved over first. */
  needsTransfer: boolean
}

export interface RouteReport {
  number: number
  kind: 'truck' | 'vehicle' | 'mixed'
  rig: Rig
  customerCount: number
  load: Load
  distance: number
  coupledDistance: number
  cost: number
  departure: number
  arrival: number
  /** From leaving the depot to being back. */
  minutes: number
  unhitchings: number
  subtours: SubtourReport[]
  /** In driving order; the last is the return to the depot. */
  visits: Visit[]
  activities: Activity[]
  violations: Violation[]
}

export interface PlanReport {
  /** No rule is broken. Customers may still be left out. */
  valid: boolean
  distance: number
  /** Equals the distance when the fleet has no costs. */
  cost: number
  minutes: number
  trucks: number
  trailers: number
  unhitchings: number
  /** One per route of the plan, in its order. */
  routes: RouteReport[]
  /** Every customer with an order that no route serves. */
  unassigned: Unassigned[]
  /** Those of the routes, then those of the plan as a whole. */
  violations: Violation[]
}
