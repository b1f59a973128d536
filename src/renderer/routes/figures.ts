import { hasCosts } from '../../model/fleet'
import type { ProblemDraft } from '../../model/problem'
import { showDistance } from '../store'

/** A cost in the user's own money, or as a distance where the fleet has no costs. */
export function showCost(cost: number, problem: ProblemDraft): string {
  return hasCosts(problem.fleet) ? `${cost.toFixed(2)} in cost` : showDistance(cost)
}

/** "+3.2 km" or "−3.2 km"; no sign on what shows as zero. */
export function signed(change: number, show: (size: number) => string): string {
  const size = show(Math.abs(change))
  return size === show(0) ? size : `${change < 0 ? '−' : '+'}${size}`
}
