import { formatLoad } from '../load'
import { allSites, type ProblemDraft } from '../problem'
import type { PlanReport, Visit } from '../report'
import { siteReference, type Customer, type Site } from '../site'

/** A route number is null where the customer is on no route. */
export interface RouteChange {
  customer: Site
  from: number | null
  to: number | null
}

export interface PlanDifferences {
  changedRoute: RouteChange[]
  addedLegs: Visit[]
  removedLegs: Visit[]
}

export function planDifferences(before: PlanReport, after: PlanReport): PlanDifferences {
  return {
    changedRoute: routeChanges(before, after),
    addedLegs: legsOnlyIn(after, before),
    removedLegs: legsOnlyIn(before, after),
  }
}

function servedBy({ routes }: PlanReport): Map<string, { site: Site; number: number }> {
  return new Map(
    routes.flatMap(({ number, visits }) =>
      visits.filter(({ served }) => served).map(({ site }) => [site.id, { site, number }] as const),
    ),
  )
}

/** Two solves may number the same route differently, so routes are paired by the customers that they share. */
function routeChanges(before: PlanReport, after: PlanReport): RouteChange[] {
  const [first, second] = [servedBy(before), servedBy(after)]
  const all: RouteChange[] = [...new Map([...first, ...second])].map(([id, { site }]) => ({
    customer: site,
    from: first.get(id)?.number ?? null,
    to: second.get(id)?.number ?? null,
  }))
  const overlaps = new Map<string, { from: number; to: number; weight: number }>()
  for (const { from, to } of all) {
    if (from === null || to === null) continue
    // The same number breaks a tie.
    const overlap = overlaps.get(`${from} ${to}`) ?? { from, to, weight: from === to ? 0.5 : 0 }
    overlap.weight++
    overlaps.set(`${from} ${to}`, overlap)
  }
  const partners = new Map<number, number>()
  const taken = new Set<number>()
  for (const { from, to } of [...overlaps.values()].sort((a, b) => b.weight - a.weight)) {
    if (partners.has(from) || taken.has(to)) continue
    partners.set(from, to)
    taken.add(to)
  }
  return all.filter(({ from, to }) => from === null || partners.get(from) !== to)
}

/** A leg driven the other way round is the same leg; one driven with the trailer instead of without is not. */
function legsOnlyIn(report: PlanReport, other: PlanReport): Visit[] {
  const legs = ({ routes }: PlanReport): Visit[] =>
    routes.flatMap(({ visits }) => visits).filter(({ from, site }) => from.id !== site.id)
  const key = ({ from, site, coupled }: Visit): string =>
    JSON.stringify([coupled, ...[from, site].map(({ id, x, y }) => `${x} ${y} ${id}`).sort()])
  const unmatched = new Map<string, number>()
  for (const leg of legs(other).map(key)) unmatched.set(leg, (unmatched.get(leg) ?? 0) + 1)
  return legs(report).filter((leg) => {
    const count = unmatched.get(key(leg)) ?? 0
    unmatched.set(key(leg), count - 1)
    return count <= 0
  })
}

/** What the second problem has otherwise than the first, a sentence for each. */
export function dataDifferences(before: ProblemDraft, after: ProblemDraft): string[] {
  const differ = (a: unknown, b: unknown): boolean => a !== b && JSON.stringify(a) !== JSON.stringify(b)
  const changes = (old: Partial<Customer>, now: Site & Partial<Customer>): (string | false)[] => [
    old.trailerAccess !== now.trailerAccess && (now.trailerAccess ? 'has trailer access' : 'has no trailer access'),
    !old.skipped !== !now.skipped && (now.skipped ? 'is skipped' : 'is not skipped'),
    !old.forbidsParking !== !now.forbidsParking && (now.forbidsParking ? 'forbids parking' : 'allows parking'),
    differ(old.demand, now.demand) && `needs ${formatLoad(now.demand ?? [], after.measures)}`,
    (old.x !== now.x || old.y !== now.y) && 'is moved',
    differ([old.window, old.serviceMinutes], [now.window, now.serviceMinutes]) && 'has other times',
    (old.priority ?? 0) !== (now.priority ?? 0) && `has priority ${now.priority ?? 0}`,
  ]
  const unseen = new Map(allSites(before).map((site) => [site.id, site]))
  const ofSites = allSites(after).flatMap((site) => {
    const old = unseen.get(site.id)
    unseen.delete(site.id)
    const found = !old ? ['is added'] : old === site ? [] : changes(old, site).filter(Boolean)
    return found.length > 0 ? [`${siteReference(site)} ${found.join(', ')}.`] : []
  })
  const settings = {
    fleet: 'The fleet differs.',
    rules: 'The rules differ.',
    travel: 'The travel settings differ.',
    roads: 'The roads differ.',
  }
  return [
    ...(['fleet', 'rules', 'travel', 'roads'] as const)
      .filter((part) => differ(before[part], after[part]))
      .map((part) => settings[part]),
    ...ofSites,
    ...[...unseen.values()].map((site) => `${siteReference(site)} is deleted.`),
  ]
}
