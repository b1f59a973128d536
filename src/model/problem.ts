import type { Fleet } from './fleet'
import type { RoadSettings } from './roads'
import type { Customer, Depot, Parking, Site } from './site'
import { unwrapWindow, type TimeWindow } from './time'

export const MAX_CUSTOMERS = 20_000

export interface RestBreak {
  minutes: number
  /** A route that is out when this window closes has started its break within it. */
  window: TimeWindow
}

export interface Rules {
  parkAtDepot: boolean
  /** Without it, all of a route's subtours together fit in the truck. */
  loadTransfer: boolean
  maxShiftMinutes?: number
  restBreak?: RestBreak
  unhitchMinutes: number
  hitchMinutes: number
  transferMinutes: number
}

/** Row-major: the leg from `ids[i]` to `ids[j]` is at `i * ids.length + j`. Infinity means that there is no way. */
export interface DistanceTable<Values extends ArrayLike<number> = ArrayLike<number>> {
  ids: string[]
  km: Values
  /** Without it, times come from the average speeds. */
  minutes?: Values
}

/** Where only one table is given, it serves both ways of driving. */
export interface DistanceTables<Values extends ArrayLike<number> = ArrayLike<number>> {
  solo?: DistanceTable<Values>
  coupled?: DistanceTable<Values>
}

export interface TravelSettings {
  /** Great-circle distance times this estimates the road. Planar data ignores it. */
  detourFactor: number
  /** Planar legs are rounded to whole units, as in VRPLIB. */
  rounded: boolean
  soloKmh: number
  coupledKmh: number
  /** The user's own distances, which take the place of estimates and of roads. */
  tables?: DistanceTables<number[]>
}

export interface Problem {
  coordinates: 'geographic' | 'planar'
  /** The unit of each load measure, such as "kg"; empty where it is not known. One to three entries. */
  measures: string[]
  depot: Depot
  customers: Customer[]
  parkings: Parking[]
  fleet: Fleet
  rules: Rules
  travel: TravelSettings
  roads?: RoadSettings
}

/** A problem as imported or edited, which may still lack its depot. */
export type ProblemDraft = Omit<Problem, 'depot'> & { depot: Depot | null }

export function hasDepot(draft: ProblemDraft): draft is Problem {
  return draft.depot !== null
}

/** At 60 km/h a planar problem's minutes equal its distances, as the benchmarks with time windows expect. */
export function emptyProblem(coordinates: Problem['coordinates']): ProblemDraft {
  const planar = coordinates === 'planar'
  return {
    coordinates,
    measures: [''],
    depot: null,
    customers: [],
    parkings: [],
    fleet: { trucks: [], trailers: [], couplings: [] },
    rules: { parkAtDepot: false, loadTransfer: true, unhitchMinutes: 0, hitchMinutes: 0, transferMinutes: 0 },
    travel: { detourFactor: planar ? 1 : 1.3, rounded: false, soloKmh: 60, coupledKmh: 60 },
  }
}

/** The customers with an order today. */
export function activeCustomers(problem: ProblemDraft): Customer[] {
  return problem.customers.filter((customer) => !customer.skipped)
}

/** The depot, the parking places and the customers with an order today. */
export function activeSites(problem: ProblemDraft): Site[] {
  return allSites({ ...problem, customers: activeCustomers(problem) })
}

export function allSites(problem: ProblemDraft): Site[] {
  return [...(problem.depot ? [problem.depot] : []), ...problem.customers, ...problem.parkings]
}

const USUAL_START = 6 * 60

/** When routes may be out. With no depot hours the day starts at 06:00, or at midnight if a window could need it. */
export function workingHours(problem: ProblemDraft): TimeWindow {
  if (problem.depot?.window) return unwrapWindow(problem.depot.window)
  const hasWindows = activeCustomers(problem).some((customer) => customer.window)
  return { open: hasWindows ? 0 : USUAL_START, close: Infinity }
}
