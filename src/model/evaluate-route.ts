import { driveRoute, type Ground } from './drive-route'
import { hasCosts, makeRig, NO_COSTS, type Rig, type VehicleType } from './fleet'
import { sumLoads } from './load'
import { routeNumber, type Route } from './plan'
import { workingHours, type Problem } from './problem'
import type { RouteReport, Violation, Visit } from './report'
import { checkLegs, checkLoads, checkStops, checkTimes, type Complain } from './route-rules'
import { scheduleTasks, type Schedule, type Task, type WorkingDay } from './schedule'
import { indexSites } from './site-index'
import { placeWindow } from './time'
import { createTravel, type Travel } from './travel'

export function workingDay(problem: Problem): WorkingDay {
  const hours = workingHours(problem)
  const { maxShiftMinutes = Infinity, restBreak } = problem.rules
  return {
    hours,
    maxShiftMinutes,
    restBreak: restBreak && { minutes: restBreak.minutes, window: placeWindow(restBreak.window, hours) },
  }
}

/** Returns a function that judges one route by itself; `routeIndex` is its place in the plan. */
export function routeEvaluator(
  problem: Problem,
  travel: Travel = createTravel(problem),
): (route: Route, routeIndex: number) => RouteReport {
  const day = workingDay(problem)
  const ground: Ground = { problem, sites: indexSites(problem), travel, hours: day.hours }
  const priced = hasCosts(problem.fleet)

  return (route, routeIndex) => {
    const number = routeNumber(route, routeIndex)
    const violations: Violation[] = []
    const complain: Complain = (rule, cause, siteId) => {
      violations.push({ rule, message: `Route ${number}: ${cause}`, routeIndex, siteId })
    }
    const rig = findRig(problem, route, complain)
    const driven = driveRoute(ground, route, rig.truck.capacity)
    const { visits, tasks, subtours, served } = driven
    const demands = served.map(({ demand }) => demand)
    const load = sumLoads(demands, problem.measures.length)
    const schedule = scheduleTasks(tasks, day)
    setVisitTimes(tasks, schedule)

    checkStops(ground, route, complain)
    checkLegs(driven, complain)
    checkLoads(ground, rig, load, driven, complain)
    checkTimes(schedule, day, complain)

    const distance = drivenDistance(visits)
    const coupledDistance = drivenDistance(visits.filter(({ coupled }) => coupled))
    const minutes = schedule.arrival - schedule.departure
    return {
      number,
      kind: !route.trailer ? 'truck' : subtours.length > 0 ? 'mixed' : 'vehicle',
      rig,
      customerCount: served.length,
      load,
      distance,
      coupledDistance,
      cost: priced ? costOf(rig.truck, distance, minutes) + costOf(rig.trailer, coupledDistance, minutes) : distance,
      departure: schedule.departure,
      arrival: schedule.arrival,
      minutes,
      unhitchings: tasks.filter(({ kind }) => kind === 'unhitch').length,
      subtours,
      visits,
      activities: schedule.activities,
      violations,
    }
  }
}

/** A type that the fleet lacks is a fault, and stands in with no limits so that the rest can still be judged. */
function findRig({ fleet, measures }: Problem, route: Route, complain: Complain): Rig {
  const find = (types: VehicleType[], id: string | undefined, word: string): VehicleType => {
    const found = id === undefined ? types.at(0) : types.find((type) => type.id === id)
    if (!found) complain('unknown-vehicle', `the fleet has no ${word}${id === undefined ? '' : ` of type "${id}"`}.`)
    return found ?? { id: id ?? word, name: id ?? word, count: null, capacity: [] }
  }
  const truck = find(fleet.trucks, route.truckType, 'truck')
  const trailer = route.trailer ? find(fleet.trailers, route.trailerType, 'trailer') : null
  return makeRig(fleet, truck, trailer, measures.length)
}

function drivenDistance(visits: Visit[]): number {
  return visits.reduce((sum, { distance }) => (Number.isFinite(distance) ? sum + distance : sum), 0)
}

function costOf(vehicle: VehicleType | null, km: number, minutes: number): number {
  const { perKm, perHour, perUse } = vehicle?.costs ?? NO_COSTS
  return perKm * km + (perHour * minutes) / 60 + perUse
}

function setVisitTimes(tasks: Task[], { spans }: Schedule): void {
  tasks.forEach(({ kind, visit }, index) => {
    const { start, end } = spans[index]
    if (kind === 'drive') {
      visit.arrival = visit.start = end
      if (index > 0) tasks[index - 1].visit.departure = start
    }
    if (kind === 'serve') visit.start = start
    visit.departure = end
  })
}
