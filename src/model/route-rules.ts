import type { DrivenRoute, Ground } from './drive-route'
import { canCouple, type Rig } from './fleet'
import { formatAmount, overloadedMeasure, sumLoads, type Load } from './load'
import type { Route, Stop } from './plan'
import type { BrokenRule } from './report'
import type { Schedule, WorkingDay } from './schedule'
import { siteReference } from './site'
import { formatClock, formatDuration, formatWindow } from './time'

/** Records a broken rule; `cause` continues the sentence "Route 3: …". */
export type Complain = (rule: BrokenRule, cause: string, siteId?: string) => void

export function checkStops(ground: Ground, route: Route, complain: Complain): void {
  const lookUp = ({ id }: Stop): ReturnType<Ground['sites']['get']> => {
    const found = ground.sites.get(id)
    if (!found) complain('unknown-site', `"${id}" is not a customer or a parking place.`, id)
    if (found?.kind === 'customer' && found.site.skipped) {
      complain('skipped', `${siteReference(found.site)} is skipped today but is still on the route.`, id)
    }
    return found
  }

  for (const stop of route.stops) {
    const { id, subtours = [], servedAfter = 0 } = stop
    const found = lookUp(stop)
    const name = found ? siteReference(found.site) : id
    const parks = subtours.length > 0
    if (found?.kind === 'customer') {
      if (route.trailer && !found.site.trailerAccess) complain('trailer-access', `${name} has no trailer access.`, id)
      if (parks && found.site.forbidsParking) complain('parking', `the trailer may not be parked at ${name}.`, id)
    } else if (found?.kind === 'depot' && parks && !ground.problem.rules.parkAtDepot) {
      complain('parking', 'the trailer may not be parked at the depot.', id)
    } else if (found && !parks) {
      complain('parking', `${name} is a stop, but it is no customer and no subtour starts there.`, id)
    }
    if (parks && !route.trailer) complain('subtour-shape', `a subtour starts at ${name}, but there is no trailer.`, id)
    if (subtours.some((stops) => stops.length === 0)) complain('subtour-shape', `a subtour from ${name} is empty.`, id)
    if (!Number.isInteger(servedAfter) || servedAfter < 0 || servedAfter > subtours.length) {
      complain('subtour-shape', `${name} is served after ${servedAfter} subtours, but has ${subtours.length}.`, id)
    }
    for (const inner of subtours.flat()) {
      const visited = lookUp(inner)
      if (visited && visited.kind !== 'customer') {
        complain('subtour-shape', `a subtour visits ${siteReference(visited.site)}, which is no customer.`, inner.id)
      }
      if (inner.subtours?.length) {
        complain('subtour-shape', `a subtour starts inside a subtour, at ${inner.id}.`, inner.id)
      }
    }
  }
}

export function checkLegs({ visits }: DrivenRoute, complain: Complain): void {
  for (const { from, site, coupled, distance } of visits) {
    if (Number.isFinite(distance)) continue
    const vehicle = coupled ? 'truck and trailer' : 'truck'
    complain('no-way', `no road takes the ${vehicle} from ${siteReference(from)} to ${siteReference(site)}.`, site.id)
  }
}

export function checkLoads({ problem }: Ground, rig: Rig, load: Load, driven: DrivenRoute, complain: Complain): void {
  const { measures, fleet, rules } = problem
  const excess = (carried: Load, capacity: Load, carrier: string): string | undefined => {
    const at = overloadedMeasure(carried, capacity)
    if (at < 0) return undefined
    return `${formatAmount(carried[at], measures[at])}, but ${carrier} ${formatAmount(capacity[at], measures[at])}`
  }
  const onTruck = (carried: Load): string | undefined => excess(carried, rig.truck.capacity, 'the truck carries')

  if (rig.trailer && !canCouple(fleet, rig.truck, rig.trailer)) {
    complain('coupling', `${rig.truck.name} cannot pull ${rig.trailer.name}.`)
  }
  const routeExcess = rig.trailer ? excess(load, rig.capacity, 'truck and trailer carry') : onTruck(load)
  if (routeExcess) complain('route-load', `the load is ${routeExcess}.`)
  for (const { parking, load: subtourLoad } of driven.subtours) {
    const subtourExcess = onTruck(subtourLoad)
    if (subtourExcess) {
      complain('subtour-load', `a subtour from ${siteReference(parking)} needs ${subtourExcess}.`, parking.id)
    }
  }
  if (!rules.loadTransfer && driven.subtours.length > 1) {
    const subtourLoads = driven.subtours.map((subtour) => subtour.load)
    const together = onTruck(sumLoads(subtourLoads, measures.length))
    if (together) complain('load-transfer', `load may not be transferred, and the subtours need ${together}.`)
  }
}

export function checkTimes(schedule: Schedule, day: WorkingDay, complain: Complain): void {
  const { departure, arrival } = schedule
  for (const { site, start, window } of schedule.late) {
    const cause = `is served at ${formatClock(start)}, after its window closes at ${formatClock(window.close)}`
    complain('window', `${siteReference(site)} ${cause}.`, site.id)
  }
  if (schedule.backLate) {
    const closing = formatClock(day.hours.close)
    complain('depot-hours', `it is back at ${formatClock(arrival)}, after the depot closes at ${closing}.`)
  }
  if (schedule.overShift) {
    const longest = formatDuration(day.maxShiftMinutes)
    complain('shift', `it takes ${formatDuration(arrival - departure)}, but the longest shift is ${longest}.`)
  }
  if (schedule.missedBreak && day.restBreak) {
    complain('break', `there is no room for the rest break within ${formatWindow(day.restBreak.window)}.`)
  }
}
