import { windowFact } from '../messages/facts'
import type { ShiftLimits } from './fleet'
import type { Route } from './plan'
import { isOff } from './pools'
import { depotHours, type Problem } from './problem'
import type { RouteReport, ShiftReport } from './report'
import { leftAt } from './shifts'
import type { Schedule, WorkingDay } from './simulate'
import { siteReference, type Customer } from './site'
import { shownPast, TIME_TOLERANCE } from './time'
import type { Complain } from './violation'

/** The rules of time and of the roster that one route of a shift can break. */
export function checkRouteTimes(problem: Problem, route: Route, report: RouteReport, complain: Complain): void {
  const left = leftAt(problem, route)
  for (const { site, served, start, window } of report.visits) {
    if (!served) continue
    if (window && start > window.close + TIME_TOLERANCE) {
      const late = { start: shownPast(start, window.close), close: window.close }
      complain('window', { code: 'broken.window', site: siteReference(site), ...late }, site.id)
    }
    const { readyAt = -Infinity } = site as Customer
    if (left !== undefined && readyAt > left + TIME_TOLERANCE) {
      complain(
        'ready',
        { code: 'broken.ready', site: siteReference(site), readyAt: shownPast(readyAt, left), left },
        site.id,
      )
    }
  }
  // What a vehicle did before it was taken off stands.
  const isOver = report.progress !== 'planned' && report.visits.every(({ served, done }) => done || !served)
  for (const id of isOver ? [] : [report.plate, report.trailerPlate]) {
    if (isOff(problem, id)) complain('vehicle-off', { code: 'broken.off', id })
  }
}

/** The rules that hold for a shift as a whole. They are told on its last route. */
export function checkShift(
  problem: Problem,
  shift: ShiftReport,
  { schedule, day, limits }: { schedule: Schedule; day: WorkingDay; limits: ShiftLimits },
  complain: Complain,
): void {
  const { arrival, minutes, drivingMinutes, routeIndexes } = shift
  const routes = routeIndexes.length
  if (routes > limits.maxRoutes) complain('route-count', { code: 'broken.routeCount', routes, most: limits.maxRoutes })
  if (schedule.backLate) {
    const { close } = depotHours(problem, shift.depot)
    const after = (end: number): { arrival: number; close: number } => ({
      arrival: shownPast(arrival, end),
      close: end,
    })
    if (arrival > close + TIME_TOLERANCE) complain('depot-hours', { code: 'broken.depotHours', ...after(close) })
    else complain('roster-hours', { code: 'broken.rosterHours', ...after(day.hours.close), id: shift.vehicle })
  }
  if (schedule.overShift) {
    const most = day.maxShiftMinutes
    complain('shift', { code: 'broken.shift', routes, minutes: shownPast(minutes, most), most })
  }
  if (schedule.missedBreak && day.restBreak) {
    complain('break', { code: 'broken.break', window: windowFact(day.restBreak.window) })
  }
  if (drivingMinutes > limits.dailyDriving + TIME_TOLERANCE) {
    const most = limits.dailyDriving
    complain('driving-time', { code: 'broken.drivingTime', minutes: shownPast(drivingMinutes, most), most })
  }
}
