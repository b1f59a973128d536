import type { ProblemDraft } from '../../model/problem'
import { siteLabel, type Customer } from '../../model/site'
import type { IndexedSite } from '../../model/site-index'

export type SortKey = 'name' | 'demand' | 'window' | 'route' | 'access'
export type SiteFilter = 'all' | 'access' | 'no-access' | 'left-out' | 'skipped' | 'parking'

export interface SiteQuery {
  search: string
  filter: SiteFilter
  /** Without one, the order of the file. */
  sort: { key: SortKey; descending: boolean } | null
}

export interface PlanFacts {
  routeOf: ReadonlyMap<string, number>
  leftOut: ReadonlySet<string>
}

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' })

/** So that "muller" finds "Müller". */
function folded(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()
}

/** The depot, then the customers, then the parking places; sorting keeps to these groups. */
export function siteRows(problem: ProblemDraft, { search, filter, sort }: SiteQuery, plan: PlanFacts): IndexedSite[] {
  const words = folded(search).split(/\s+/).filter(Boolean)
  const found = ({ site: { id, name, address = '', notes = '' } }: IndexedSite): boolean => {
    const text = folded(`${id} ${name} ${address} ${notes}`)
    return words.every((word) => text.includes(word))
  }
  const wanted = (customer: Customer): boolean => {
    if (filter === 'access' || filter === 'no-access') return customer.trailerAccess === (filter === 'access')
    if (filter === 'left-out') return plan.leftOut.has(customer.id)
    return filter === 'skipped' ? Boolean(customer.skipped) : filter === 'all'
  }
  const customers = problem.customers.filter(wanted)
  if (sort) customers.sort(comparer(sort.key, sort.descending ? -1 : 1, plan))
  const parkings = filter === 'all' || filter === 'parking' ? problem.parkings : []
  const rows: IndexedSite[] = [
    ...(problem.depot && filter === 'all' ? [{ kind: 'depot', site: problem.depot } as const] : []),
    ...customers.map((site) => ({ kind: 'customer', site }) as const),
    ...parkings.map((site) => ({ kind: 'parking', site }) as const),
  ]
  return words.length > 0 ? rows.filter(found) : rows
}

function comparer(key: SortKey, direction: number, { routeOf }: PlanFacts): (a: Customer, b: Customer) => number {
  if (key === 'name') return (a, b) => direction * collator.compare(siteLabel(a), siteLabel(b))
  const last = Number.MAX_SAFE_INTEGER
  const value = {
    demand: ({ demand }: Customer) => demand[0] ?? 0,
    window: ({ window }: Customer) => window?.open ?? last,
    route: ({ id }: Customer) => routeOf.get(id) ?? last,
    access: ({ trailerAccess }: Customer) => Number(trailerAccess),
  }[key]
  return (a, b) => direction * (value(a) - value(b))
}
