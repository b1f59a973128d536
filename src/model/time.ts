import type { Clock } from './units'

/** A close before the open falls on the next day. */
export interface TimeWindow {
  open: Clock
  close: Clock
}

export const MINUTES_PER_DAY = 1440

/** Absorbs rounding in sums of leg times, and nothing more. */
export const TIME_TOLERANCE = 1e-7

/** For a message about a time that is over its limit. Both are shown in whole minutes, and must not read the same. */
export function shownPast(minutes: number, limit: number): number {
  return Math.round(minutes) > Math.round(limit) ? minutes : Math.round(limit) + 1
}

export function unwrapWindow({ open, close }: TimeWindow): TimeWindow {
  return { open, close: close < open ? close + MINUTES_PER_DAY : close }
}

/** Puts a window on the day where it meets the working hours: 01:00–03:00 is tomorrow for a shift that starts at 22:00. */
export function placeWindow(window: TimeWindow, hours: TimeWindow): TimeWindow {
  const today = unwrapWindow(window)
  const days = [0, MINUTES_PER_DAY, -MINUTES_PER_DAY].map((shift) => ({
    open: today.open + shift,
    close: today.close + shift,
  }))
  const overlap = ({ open, close }: TimeWindow): number => Math.min(close, hours.close) - Math.max(open, hours.open)
  const met = days.filter((day) => overlap(day) >= 0)
  if (!isNightShift(hours)) return met.at(0) ?? today
  // A night shift can meet a window on both sides of midnight. One that never closes spans them; else the longer counts.
  if (today.open === 0 && today.close >= MINUTES_PER_DAY - 1) return { open: 0, close: today.close + MINUTES_PER_DAY }
  return met.sort((first, second) => overlap(second) - overlap(first)).at(0) ?? today
}

/**
 * When service may start within the working hours: sorted, and with overlaps joined. Hours repeat daily, so an overnight
 * window is open this morning too, and a night shift meets a window on both sides of midnight. Empty means any time.
 */
export function openingsOf(windows: readonly TimeWindow[], hours: TimeWindow): TimeWindow[] {
  if (windows.length === 0) return []
  const overlapsHours = ({ open, close }: TimeWindow): boolean => close > hours.open && open < hours.close
  const all = windows.flatMap((window) => {
    const { open, close } = unwrapWindow(window)
    const days = isNightShift(hours) ? [-1, 0, 1] : window.close < window.open ? [-1, 0] : []
    const repeats = days.map((day) => ({ open: open + day * MINUTES_PER_DAY, close: close + day * MINUTES_PER_DAY }))
    return [placeWindow(window, hours), ...repeats.filter(overlapsHours)]
  })
  const openings: TimeWindow[] = []
  for (const { open, close } of all.sort((first, second) => first.open - second.open)) {
    const last = openings.at(-1)
    if (last && open <= last.close) last.close = Math.max(last.close, close)
    else openings.push({ open, close })
  }
  return openings
}

/** The opening in which service starts for a truck that arrives then; the last one if it is too late for all. */
export function openingAt(openings: readonly TimeWindow[], arrival: Clock): TimeWindow | undefined {
  return openings.find(({ close }) => arrival <= close + TIME_TOLERANCE) ?? openings.at(-1)
}

function isNightShift({ open, close }: TimeWindow): boolean {
  return close > MINUTES_PER_DAY && close - open <= MINUTES_PER_DAY
}

const EVENING = 18 * 60

/**
 * Whether a window that closes before it opens can be read as overnight. It cannot when it is no time of day, or when
 * both its ends lie within the hours of a depot that shuts at night and it does not look like a night: then its ends
 * are almost surely swapped.
 */
export function isReadableWindow({ open, close }: TimeWindow, depotHours?: TimeWindow): boolean {
  if (close >= open) return true
  if (open >= MINUTES_PER_DAY) return false
  if (!depotHours || depotHours.close < depotHours.open || close === 0) return true
  if (depotHours.close - depotHours.open >= MINUTES_PER_DAY - 1) return true
  if (open >= EVENING && open - close >= MINUTES_PER_DAY / 2) return true
  return close < depotHours.open || open > depotHours.close
}
