import * as edits from '../../model/edits/sites'
import { siteLabel, type Customer, type Site } from '../../model/site'
import type { IndexedSite } from '../../model/site-index'
import { countOf } from '../../model/wording'
import { commitProblem, commitScenario, mapCentre, problem, scenario, selectSites, sites } from '../store'
import { patched } from '../ui/patched'

/** For the label of an undo step: "Miller's Farm", or "12 sites". */
function nameOf(ids: string[]): string {
  const only = ids.length === 1 ? sites.value.get(ids[0]) : undefined
  return only ? siteLabel(only.site) : countOf(ids.length, 'site')
}

/** Changes fields that the plan does not refer to. */
export function changeSites(ids: string[], patch: Partial<Omit<Customer, 'id' | 'skipped'>>): void {
  const chosen = new Set(ids)
  const change = <Kind extends Site>(site: Kind): Kind =>
    chosen.has(site.id) ? patched(site, patch as Partial<Kind>) : site
  const { depot, customers, parkings } = problem.value
  commitProblem(`Change ${nameOf(ids)}`, {
    ...problem.value,
    depot: depot && change(depot),
    customers: customers.map(change),
    parkings: parkings.map(change),
  })
}

export function changeId(site: Site, id: string): void {
  commitScenario(`Change the id of ${siteLabel(site)}`, edits.changeSiteId(scenario.value, site.id, id))
  selectSites([id])
}

/** Without `on`, gives access unless all of them have it already. */
export function switchAccess(ids: string[], on?: boolean): void {
  const chosen = new Set(ids)
  const access = on ?? problem.value.customers.some(({ id, trailerAccess }) => chosen.has(id) && !trailerAccess)
  commitProblem(`${access ? 'Open' : 'Close'} ${nameOf(ids)} to trailers`, edits.setAccess(problem.value, ids, access))
}

export function switchSkipped(ids: string[], skipped: boolean): void {
  commitScenario(`${skipped ? 'Skip' : 'Deliver to'} ${nameOf(ids)}`, edits.setSkipped(scenario.value, ids, skipped))
}

export function deleteSites(ids: string[]): void {
  commitScenario(`Delete ${nameOf(ids)}`, edits.deleteSites(scenario.value, ids))
}

export function makeDepot(site: Site): void {
  commitScenario(`Make ${siteLabel(site)} the depot`, edits.makeDepot(scenario.value, site))
}

export function addSite(kind: IndexedSite['kind'], at = mapCentre.value): void {
  const added = edits.addSite(problem.value, kind, at)
  commitProblem(`Add a ${kind === 'parking' ? 'parking place' : kind}`, added.problem)
  selectSites([added.id])
}
