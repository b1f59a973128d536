import type { RestBreak } from './problem'
import type { Activity, Visit } from './report'
import type { Site } from './site'
import type { TimeWindow } from './time'

/** Absorbs rounding in sums of leg times, and nothing more. */
export const TIME_TOLERANCE = 1e-7

/** Something that takes time on a route, before it is known when. */
export interface Task {
  kind: Exclude<Activity['kind'], 'wait' | 'break'>
  minutes: number
  parked: boolean
  /** The visit that a drive leads to, or that anything else is done on. */
  visit: Visit
  window?: TimeWindow
}

export interface WorkingDay {
  hours: TimeWindow
  maxShiftMinutes: number
  restBreak?: RestBreak
}

export interface Schedule {
  departure: number
  arrival: number
  activities: Activity[]
  /** Per task, when it starts and ends. */
  spans: { start: number; end: number }[]
  late: { site: Site; start: number; window: TimeWindow }[]
  backLate: boolean
  overShift: boolean
  missedBreak: boolean
}

const NO_BREAK = -1

/**
 * Times a route. The break may fall on any leg: at its end or, if the break's window would close first, on the way.
 * Of the ways to place it, the one with the fewest faults wins, then the earliest return, then the shortest day.
 */
export function scheduleTasks(tasks: Task[], day: WorkingDay): Schedule {
  const choices = [leaveLate(tasks, day, day.hours.open, NO_BREAK)]
  if (day.restBreak && choices[0].missedBreak) {
    tasks.forEach(({ kind, visit }, index) => {
      if (kind === 'drive' && visit.from !== visit.site) choices.push(leaveLate(tasks, day, day.hours.open, index))
    })
    choices.push(leaveLate(tasks, day, day.restBreak.window.close, NO_BREAK))
  }
  return choices.reduce((best, choice) => (isBetter(choice, best) ? choice : best))
}

function isBetter(choice: Schedule, best: Schedule): boolean {
  const faults = ({ late, backLate, overShift, missedBreak }: Schedule): number =>
    late.length + Number(backLate) + Number(overShift) + Number(missedBreak)
  if (faults(choice) !== faults(best)) return faults(choice) < faults(best)
  if (Math.abs(choice.arrival - best.arrival) > TIME_TOLERANCE) return choice.arrival < best.arrival
  return choice.departure > best.departure + TIME_TOLERANCE
}

/** Leaves as late as it can without coming back later or missing a window. */
function leaveLate(tasks: Task[], day: WorkingDay, earliest: number, breakLeg: number): Schedule {
  let latest = simulate(tasks, day, earliest, breakLeg).arrival
  for (let index = tasks.length - 1; index >= 0; index--) {
    latest = Math.min(latest - tasks[index].minutes, tasks[index].window?.close ?? Infinity)
    if (index === breakLeg && day.restBreak) {
      latest = Math.min(latest - day.restBreak.minutes, day.restBreak.window.close)
    }
  }
  return simulate(tasks, day, latest > earliest + TIME_TOLERANCE ? latest : earliest, breakLeg)
}

function simulate(tasks: Task[], day: WorkingDay, departure: number, breakLeg: number): Schedule {
  const activities: Activity[] = []
  const late: Schedule['late'] = []
  const { restBreak } = day
  let clock = departure
  let breakStart = Infinity

  const spans = tasks.map(({ kind, minutes, parked, visit: { site }, window }, index) => {
    const spend = (what: Activity['kind'], duration: number): void => {
      const alwaysListed = what !== 'wait' && what !== 'drive'
      if (duration > TIME_TOLERANCE || alwaysListed) {
        activities.push({ kind: what, site, start: clock, end: clock + duration, parked })
      }
      clock += duration
    }
    if (window) {
      spend('wait', Math.max(0, window.open - clock))
      if (clock > window.close + TIME_TOLERANCE) late.push({ site, start: clock, window })
    }
    const start = clock
    if (index !== breakLeg || !restBreak) {
      spend(kind, minutes)
      return { start, end: clock }
    }
    const beforeBreak = Math.min(minutes, Math.max(0, restBreak.window.close - clock))
    spend('drive', beforeBreak)
    const reached = clock
    spend('wait', Math.max(0, restBreak.window.open - clock))
    breakStart = clock
    spend('break', restBreak.minutes)
    spend('drive', minutes - beforeBreak)
    return { start, end: beforeBreak < minutes ? clock : reached }
  })

  const breakClose = restBreak?.window.close ?? Infinity
  const needsBreak = departure < breakClose - TIME_TOLERANCE && clock > breakClose + TIME_TOLERANCE
  return {
    departure,
    arrival: clock,
    activities,
    spans,
    late,
    backLate: clock > day.hours.close + TIME_TOLERANCE,
    overShift: clock - departure > day.maxShiftMinutes + TIME_TOLERANCE,
    missedBreak: (needsBreak || breakLeg !== NO_BREAK) && breakStart > breakClose + TIME_TOLERANCE,
  }
}
