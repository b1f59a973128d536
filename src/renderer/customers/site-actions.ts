import { allSites } from '../../model/problem'
import { siteLabel, type Customer, type Site } from '../../model/site'
import type { IndexedSite } from '../../model/site-index'
import { commitProblem, problem, selectSites, sites } from '../store'
import { patched } from '../ui/patched'

export function changeCustomers(label: string, ids: string[], patch: Partial<Customer>): void {
  const chosen = new Set(ids)
  const customers = problem.value.customers.map((each) => (chosen.has(each.id) ? patched(each, patch) : each))
  commitProblem(label, { ...problem.value, customers })
}

export function changeSite(site: Site, patch: Partial<Customer>): void {
  const change = <Kind extends Site>(each: Kind): Kind =>
    each.id === site.id ? patched(each, patch as Partial<Kind>) : each
  const { depot, customers, parkings } = problem.value
  commitProblem(`Change ${siteLabel(site)}`, {
    ...problem.value,
    depot: depot && change(depot),
    customers: customers.map(change),
    parkings: parkings.map(change),
  })
}

export function changeId(site: Site, id: string): void {
  changeSite(site, { id })
  selectSites([id])
}

/** Without `on`, gives access unless all of them have it already. */
export function switchAccess(ids: string[], on?: boolean): void {
  const trailerAccess = on ?? problem.value.customers.some((each) => ids.includes(each.id) && !each.trailerAccess)
  changeCustomers('Switch trailer access', ids, { trailerAccess })
}

export function switchSkipped(ids: string[], skipped: boolean): void {
  changeCustomers('Skip', ids, { skipped: skipped || undefined })
}

function without(ids: string[]): typeof problem.value {
  const { depot, customers, parkings } = problem.value
  const gone = new Set(ids)
  const kept = ({ id }: Site): boolean => !gone.has(id)
  return {
    ...problem.value,
    depot: depot && kept(depot) ? depot : null,
    customers: customers.filter(kept),
    parkings: parkings.filter(kept),
  }
}

export function deleteSites(ids: string[]): void {
  commitProblem('Delete', without(ids))
}

export function makeDepot({ id, name, x, y }: Site): void {
  commitProblem('Make depot', { ...without([id]), depot: { id, name, x, y } })
}

export function addSite(kind: IndexedSite['kind']): void {
  let number = sites.value.size + 1
  while (sites.value.has(String(number))) number++
  const { x, y } = allSites(problem.value).at(0) ?? { x: 0, y: 0 }
  const site = { id: String(number), name: '', x, y }
  const { customers, parkings } = problem.value
  const added = {
    depot: { depot: site },
    parking: { parkings: [...parkings, site] },
    customer: { customers: [...customers, { ...site, demand: [0], trailerAccess: true }] },
  }
  commitProblem(`Add a ${kind}`, { ...problem.value, ...added[kind] })
  selectSites([site.id])
}
