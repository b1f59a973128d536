import type { RosterEntry } from '../fleet'
import type { ProblemDraft } from '../problem'
import { changesBetween, isEmpty, listChanges, orderKey, withChanges, withListChanges } from './changes'
import type { Day, Differences } from './day'
import type { DayFacts, Standing } from './facts'
import { flatten } from './flatten'
import { areIdentical, withoutUndefined } from './merge'

interface Resolved {
  inputs: unknown[]
  facts: DayFacts
  problem: ProblemDraft
}

const rosterKey = ({ vehicle }: RosterEntry): string => vehicle
const lastResolved = new WeakMap<Differences, Resolved>()

/** Gives the same objects while nothing but plans has changed, which is how a solve knows that its problem still holds. */
export function resolve(standing: Standing, day: Day, differs: Differences): Omit<Resolved, 'inputs'> {
  const inputs = [standing, day.orders, day.roster, day.date, day.now]
  const last = lastResolved.get(differs)
  if (last && areIdentical(last.inputs, inputs)) return last
  const facts = {
    standing: withChanges(standing, differs.standing ?? {}),
    orders: withListChanges(day.orders, differs.orders, orderKey),
    roster: withListChanges(day.roster, differs.roster, rosterKey),
  }
  const resolved = { inputs, facts, problem: flatten(facts, day.date, day.now) }
  lastResolved.set(differs, resolved)
  return resolved
}

export function differencesBetween(base: DayFacts, facts: DayFacts): Differences {
  const standing = changesBetween(base.standing, facts.standing)
  return withoutUndefined({
    standing: isEmpty(standing) ? undefined : standing,
    orders: listChanges(base.orders, facts.orders, orderKey),
    roster: listChanges(base.roster, facts.roster, rosterKey),
  })
}
