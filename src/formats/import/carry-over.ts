import type { Remark } from '../../model/importing'
import type { Load } from '../../model/load'
import { allSites, type ProblemDraft } from '../../model/problem'
import { greatCircleKm } from '../../model/travel'
import { listed } from './cells'
import { freeId } from './depot'
import { unitFactor } from './units'

const SAME_REGION_KM = 60

/** A new customer list with what the user had entered around the old one, as far as that still applies. */
export function carryOver(list: ProblemDraft, old: ProblemDraft): { problem: ProblemDraft; notes: Remark[] } {
  if (list.coordinates !== old.coordinates) {
    return {
      problem: list,
      notes: [{ text: 'The fleet and the rules start afresh, because the positions are of another kind.' }],
    }
  }
  const notes: Remark[] = []
  const ids = new Set(allSites(list).map(({ id }) => id))
  const anchor = old.depot ?? old.customers.at(0)
  const isSameRegion =
    list.coordinates === 'planar' ||
    (!!anchor && allSites(list).some((site) => greatCircleKm(site, anchor) < SAME_REGION_KM))
  const problem: ProblemDraft = { ...list, rules: old.rules, travel: { ...old.travel, tables: undefined } }
  const kept = ['rules']

  const measures = list.measures.map(
    (unit, at) => unit || (list.measures.length === old.measures.length ? old.measures[at] : ''),
  )
  const inNewMeasures = capacityConverter(old.measures, measures)
  if (inNewMeasures) {
    const [trucks, trailers] = [old.fleet.trucks, old.fleet.trailers].map((types) =>
      types.map((type) => ({ ...type, capacity: inNewMeasures(type.capacity) })),
    )
    const couplings = old.fleet.couplings.map((each) =>
      each.limit ? { ...each, limit: inNewMeasures(each.limit) } : each,
    )
    Object.assign(problem, { measures, fleet: { trucks, trailers, couplings } })
    const unlimited = measures.filter((_, at) => trucks.some(({ capacity }) => capacity[at] === Infinity))
    if (trucks.length > 0) kept.unshift('fleet')
    if (unlimited.length > 0) {
      notes.push({
        text: `The fleet has no limit in ${listed(unlimited.map((unit) => unit || 'load'))}. Enter its capacities.`,
      })
    }
  } else if (old.fleet.trucks.length > 0) {
    notes.push({
      text: `The fleet is not kept: it is measured in ${listed(old.measures)}, and this list in ${listed(measures)}.`,
    })
  }
  if (isSameRegion) {
    if (old.depot && !list.depot) {
      problem.depot = { ...old.depot, id: freeId(old.depot.id, ids) }
      kept.push('depot')
    } else if (list.depot && !list.depot.window && old.depot?.window)
      problem.depot = { ...list.depot, window: old.depot.window }
    if (list.parkings.length === 0 && old.parkings.length > 0) {
      problem.parkings = old.parkings.filter(({ id }) => !ids.has(id))
      kept.push('parking places')
    }
    if (old.roads) {
      problem.roads = old.roads
      kept.push('roads')
    }
  }
  if (old.travel.tables) {
    const before = new Map(allSites(old).map((site) => [site.id, site]))
    const stillFits = allSites(problem).every(({ id, x, y }) => before.get(id)?.x === x && before.get(id)?.y === y)
    if (stillFits) problem.travel = old.travel
    notes.push({
      text: stillFits
        ? 'Your distance tables still apply.'
        : 'Your distance tables are dropped, because this list has other sites.',
    })
  }
  return { problem, notes: [{ text: `The open project's ${listed(kept)} are kept.` }, ...notes] }
}

/** Undefined where no measure of the old fleet fits the new list. A new measure has no limit. */
function capacityConverter(from: string[], to: string[]): ((capacity: Load) => Load) | undefined {
  const sources = to.map((unit, at) => {
    const factors = from.map((old) => unitFactor(old, unit))
    const match = unit ? factors.findIndex(Boolean) : -1
    if (match >= 0) return { at: match, factor: factors[match] ?? 1 }
    return at < from.length && (!from[at] || !unit) ? { at, factor: 1 } : undefined
  })
  if (!sources.some(Boolean)) return undefined
  return (capacity) =>
    sources.map((source) =>
      source ? Number(((capacity[source.at] ?? Infinity) * source.factor).toPrecision(12)) : Infinity,
    )
}
