import type { Finding } from '../messages/finding'
import type { VehiclePool } from './pools'
import { depotHours, workingHours, type Problem } from './problem'
import { quickestPaths } from './quickest-paths'
import { windowsOf, type Customer, type Site } from './site'
import { openingAt, openingsOf, shownPast, TIME_TOLERANCE } from './time'
import type { Travel } from './travel'
import type { Minutes } from './units'

/** Returns a function that says why a truck of this pool cannot serve a customer in time, even with no other stop. */
export function timeChecker(
  problem: Problem,
  travel: Travel,
): (customer: Customer, pool: VehiclePool) => Finding | undefined {
  const allHours = workingHours(problem)
  const { maxShiftMinutes = Infinity, drivingTime } = problem.rules
  const { breakAfterMinutes = Infinity, breakMinutes = 0 } = drivingTime ?? {}
  const withBreaks = (driving: Minutes): Minutes =>
    driving + breakMinutes * Math.max(0, Math.ceil((driving - TIME_TOLERANCE) / breakAfterMinutes) - 1)
  const quickest = (from: Site, to: Site, { type }: VehiclePool): Minutes =>
    Math.min(travel.minutes(from, to, false, type.id), travel.minutes(from, to, true, type.id))

  const judge = (customer: Customer, pool: VehiclePool, out: Minutes, back: Minutes): Finding | undefined => {
    if (out + back === Infinity) return { code: 'obstacle.unreachable' }
    const { serviceMinutes = 0, readyAt = -Infinity } = customer
    const { hours, dailyDriving } = pool
    const arrival = Math.max(hours.open, readyAt) + withBreaks(out)
    const window = openingAt(openingsOf(windowsOf(customer), allHours), arrival)
    const start = Math.max(arrival, window?.open ?? arrival)
    if (window && start > window.close + TIME_TOLERANCE) {
      const code = readyAt > hours.open ? 'obstacle.readyLate' : 'obstacle.window'
      return {
        code,
        close: window.close,
        start: shownPast(start, window.close),
        ...(readyAt > hours.open && { readyAt }),
      }
    }
    const minutes = withBreaks(out + back) + serviceMinutes
    const home = Math.max(start + serviceMinutes + withBreaks(back), arrival - withBreaks(out) + minutes)
    if (home > hours.close + TIME_TOLERANCE) {
      const isRostered = pool.depot.window ? hours.close < depotHours(problem, pool.depot).close : !problem.depot.window
      return {
        code: isRostered ? 'obstacle.rosterHours' : 'obstacle.depotHours',
        home: shownPast(home, hours.close),
        close: hours.close,
      }
    }
    if (minutes > maxShiftMinutes + TIME_TOLERANCE) {
      return { code: 'obstacle.shift', minutes: shownPast(minutes, maxShiftMinutes), most: maxShiftMinutes }
    }
    if (out + back > dailyDriving + TIME_TOLERANCE) {
      return { code: 'obstacle.drivingTime', minutes: shownPast(out + back, dailyDriving), most: dailyDriving }
    }
    return undefined
  }

  return (customer, pool) => {
    const { depot } = pool
    const direct = judge(customer, pool, quickest(depot, customer, pool), quickest(customer, depot, pool))
    if (!direct || travel.source !== 'table') return direct
    const [out, back] = (['out', 'back'] as const).map((way) => quickestPaths(problem.travel, depot, way)(customer))
    return judge(customer, pool, out, back)
  }
}
