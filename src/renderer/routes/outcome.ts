import { evaluatePlan } from '../../model/evaluate'
import { hasCosts } from '../../model/fleet'
import type { Plan } from '../../model/plan'
import { hasDepot } from '../../model/problem'
import type { Violation } from '../../model/report'
import { problem, report, showDistance, travel } from '../store'
import { showCost, signed } from './figures'

/** What a hand edit would do, for showing before it is made. */
export interface Outcome {
  plan: Plan
  change: string
  broken: string[]
  mendedCount: number
}

export function outcomeOf(plan: Plan): Outcome | undefined {
  const [draft, before] = [problem.value, report.value]
  if (!before || !hasDepot(draft)) return undefined
  const after = evaluatePlan(draft, plan, travel.value)
  const known = new Set(before.violations.map(({ message }) => message))
  const costChange = after.cost - before.cost
  const distance = signed(after.distance - before.distance, showDistance)
  const messages = (violations: Violation[]): string[] => [...new Set(violations.map(({ message }) => message))]
  return {
    plan,
    change: hasCosts(draft.fleet) ? `${signed(costChange, (size) => showCost(size, draft))}, ${distance}` : distance,
    broken: messages(after.violations).filter((message) => !known.has(message)),
    mendedCount: Math.max(0, before.violations.length - after.violations.length),
  }
}
