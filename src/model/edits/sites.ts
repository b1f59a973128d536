import { allSites, type DistanceTable, type ProblemDraft } from '../problem'
import type { Scenario } from '../project'
import { asDepot, type Customer, type Point, type Site } from '../site'
import type { IndexedSite } from '../site-index'
import { withoutStops, withRenamedStops } from './stops'

function withCustomers(
  problem: ProblemDraft,
  ids: Iterable<string>,
  change: (each: Customer) => Customer,
): ProblemDraft {
  const chosen = new Set(ids)
  const customers = problem.customers.map((each) => (chosen.has(each.id) ? change(each) : each))
  return customers.some((each, index) => each !== problem.customers[index]) ? { ...problem, customers } : problem
}

function withSite(problem: ProblemDraft, id: string, patch: Partial<Site>): ProblemDraft {
  const change = <Kind extends Site>(site: Kind): Kind => (site.id === id ? { ...site, ...patch } : site)
  const { depot, customers, parkings } = problem
  return { ...problem, depot: depot && change(depot), customers: customers.map(change), parkings: parkings.map(change) }
}

/** The plan stays as it is, so that it shows what the change breaks. */
export function setAccess(problem: ProblemDraft, ids: Iterable<string>, trailerAccess: boolean): ProblemDraft {
  return withCustomers(problem, ids, (each) =>
    each.trailerAccess === trailerAccess ? each : { ...each, trailerAccess },
  )
}

export function moveSite(problem: ProblemDraft, id: string, { x, y }: Point): ProblemDraft {
  return withSite(problem, id, { x, y })
}

/** A new customer has trailer access and no demand yet. */
export function addSite(
  problem: ProblemDraft,
  kind: IndexedSite['kind'],
  { x, y }: Point,
): { problem: ProblemDraft; id: string } {
  const taken = new Set(allSites(problem).map(({ id }) => id))
  const prefix = { depot: 'D', parking: 'P', customer: '' }[kind]
  let number = kind === 'customer' ? problem.customers.length + 1 : 1
  while (taken.has(`${prefix}${number}`)) number++
  const site = { id: `${prefix}${number}`, name: '', x, y }
  const added = {
    depot: { depot: site },
    parking: { parkings: [...problem.parkings, site] },
    customer: {
      customers: [...problem.customers, { ...site, demand: problem.measures.map(() => 0), trailerAccess: true }],
    },
  }
  return { problem: { ...problem, ...added[kind] }, id: site.id }
}

/** A skipped customer leaves its route. One that is taken back is on no route until the next solve. */
export function setSkipped(scenario: Scenario, ids: Iterable<string>, skipped: boolean): Scenario {
  const chosen = new Set(ids)
  const changed = new Set<string>()
  const problem = withCustomers(scenario.problem, chosen, (customer) => {
    const { skipped: was = false, ...rest } = customer
    if (was === skipped) return customer
    changed.add(customer.id)
    return skipped ? { ...rest, skipped } : rest
  })
  if (problem === scenario.problem) return scenario
  const plan = skipped && scenario.plan ? withoutStops(problem, scenario.plan, changed) : scenario.plan
  return { ...scenario, problem, plan }
}

/** Takes the problem with a day's orders on it. Customers without an order leave their routes. */
export function withOrders(scenario: Scenario, problem: ProblemDraft): Scenario {
  const skipped = new Set(problem.customers.filter((each) => each.skipped).map(({ id }) => id))
  return { ...scenario, problem, plan: scenario.plan && withoutStops(problem, scenario.plan, skipped) }
}

export function deleteSites(scenario: Scenario, ids: Iterable<string>): Scenario {
  const { problem, plan } = scenario
  const gone = new Set(ids)
  const kept = ({ id }: Site): boolean => !gone.has(id)
  if (allSites(problem).every(kept)) return scenario
  return {
    ...scenario,
    problem: {
      ...problem,
      depot: problem.depot && kept(problem.depot) ? problem.depot : null,
      customers: problem.customers.filter(kept),
      parkings: problem.parkings.filter(kept),
    },
    plan: plan && withoutStops(problem, plan, gone),
  }
}

/** The site takes the place of the depot, with the depot's hours. */
export function makeDepot(scenario: Scenario, site: Site): Scenario {
  const { id } = site
  const old = scenario.problem.depot
  if (old?.id === id) return scenario
  const { problem, plan } = deleteSites(scenario, [id])
  const depot = asDepot(site, old?.window)
  return { ...scenario, problem: { ...problem, depot }, plan: plan && old ? withRenamedStops(plan, old.id, id) : plan }
}

/** The plan, its locks and the user's own distance tables follow. `to` must be free. */
export function changeSiteId(scenario: Scenario, from: string, to: string): Scenario {
  if (from === to) return scenario
  const problem = withSite(scenario.problem, from, { id: to })
  // A table may still list a deleted site under the new id, so the two trade names.
  const traded = (id: string): string => (id === from ? to : id === to ? from : id)
  const renamed = (table: DistanceTable<number[]>): DistanceTable<number[]> =>
    table.ids.includes(from) ? { ...table, ids: table.ids.map(traded) } : table
  if (problem.travel.tables) {
    const { solo, coupled } = problem.travel.tables
    const tables = { ...(solo && { solo: renamed(solo) }), ...(coupled && { coupled: renamed(coupled) }) }
    problem.travel = { ...problem.travel, tables }
  }
  return { ...scenario, problem, plan: scenario.plan && withRenamedStops(scenario.plan, from, to) }
}
