import { fits, sumLoads, type Load } from './load'
import type { Route, Stop } from './plan'
import type { Problem } from './problem'
import type { SubtourReport, Visit } from './report'
import type { Task } from './schedule'
import type { Customer, Site } from './site'
import type { SiteIndex } from './site-index'
import { placeWindow, type TimeWindow } from './time'
import type { Travel } from './travel'

export interface Ground {
  problem: Problem
  sites: SiteIndex
  travel: Travel
  hours: TimeWindow
}

export interface DrivenRoute {
  /** Their times are not yet set. */
  visits: Visit[]
  tasks: Task[]
  subtours: SubtourReport[]
  served: Customer[]
}

/** Follows a route leg by leg, as its driver would. Ids that the problem does not know are passed over. */
export function driveRoute({ problem, sites, travel, hours }: Ground, route: Route, truckCapacity: Load): DrivenRoute {
  const { rules, depot } = problem
  const driven: DrivenRoute = { visits: [], tasks: [], subtours: [], served: [] }
  const total = (loads: Load[]): Load => sumLoads(loads, problem.measures.length)
  let parked = false
  let loadedForSubtours: Load = []

  const here = (): Site => driven.visits.at(-1)?.site ?? depot
  const work = (kind: Task['kind'], minutes: number, window?: TimeWindow): void => {
    driven.tasks.push({ kind, minutes, parked, visit: driven.visits[driven.visits.length - 1], window })
  }
  const drive = (site: Site, subtour: number | null): number => {
    const from = here()
    const coupled = route.trailer && !parked
    const distance = travel.distance(from, site, coupled)
    driven.visits.push({ from, site, coupled, distance, served: false, subtour, arrival: 0, start: 0, departure: 0 })
    // A leg with no way is a fault of its own; it should not also make every later time infinite.
    work('drive', Number.isFinite(distance) ? travel.minutes(from, site, coupled) : 0)
    return distance
  }
  const customerOf = ({ id }: Stop): Customer[] => {
    const found = sites.get(id)
    return found?.kind === 'customer' && !found.site.skipped ? [found.site] : []
  }
  const serve = (stop: Stop): void => {
    for (const customer of customerOf(stop)) {
      driven.served.push(customer)
      driven.visits[driven.visits.length - 1].served = true
      work('serve', customer.serviceMinutes ?? 0, customer.window && placeWindow(customer.window, hours))
    }
  }
  const driveSubtour = (stops: Stop[], stopIndex: number, indexAtStop: number): void => {
    const parking = here()
    const load = total(stops.flatMap(customerOf).map(({ demand }) => demand))
    const withEarlier = total([loadedForSubtours, load])
    const needsTransfer = rules.loadTransfer && driven.subtours.length > 0 && !fits(withEarlier, truckCapacity)
    loadedForSubtours = needsTransfer ? load : withEarlier
    if (needsTransfer) work('transfer', rules.transferMinutes)
    let distance = 0
    for (const stop of stops) {
      const found = sites.get(stop.id)
      if (!found) continue
      distance += drive(found.site, driven.subtours.length)
      serve(stop)
    }
    distance += drive(parking, driven.subtours.length)
    driven.subtours.push({ parking, stopIndex, indexAtStop, load, distance, needsTransfer })
  }

  route.stops.forEach((stop, stopIndex) => {
    const { subtours = [], servedAfter = 0 } = stop
    const site = sites.get(stop.id)?.site
    if (!site && subtours.length === 0) return
    drive(site ?? here(), null)
    if (servedAfter <= 0 || subtours.length === 0) serve(stop)
    if (subtours.length === 0) return
    parked = true
    work('unhitch', rules.unhitchMinutes)
    subtours.forEach((stops, indexAtStop) => {
      if (indexAtStop > 0 && indexAtStop === servedAfter) serve(stop)
      driveSubtour(stops, stopIndex, indexAtStop)
    })
    work('hitch', rules.hitchMinutes)
    parked = false
    if (servedAfter >= subtours.length) serve(stop)
  })
  drive(depot, null)
  return driven
}
