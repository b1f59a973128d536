import { routeNumber, routeSiteIds, type Plan, type Route, type Stop } from '../plan'
import type { ProblemDraft } from '../problem'
import type { Point } from '../site'
import { indexSites, type SiteIndex } from '../site-index'

/** Where a stop stands: `routes[route].stops[stop]`, or inside one of that stop's subtours. */
export interface StopPlace {
  route: number
  stop: number
  inner?: { subtour: number; index: number }
}

export function stopAt(routes: Route[], { route, stop, inner }: StopPlace): Stop {
  const main = routes[route].stops[stop]
  return inner ? main.subtours![inner.subtour][inner.index] : main
}

export function routeStops(route: Route, routeIndex: number): { id: string; place: StopPlace }[] {
  return route.stops.flatMap(({ id, subtours = [] }, stop) => [
    { id, place: { route: routeIndex, stop } },
    ...subtours.flatMap((stops, subtour) =>
      stops.map((each, index) => ({ id: each.id, place: { route: routeIndex, stop, inner: { subtour, index } } })),
    ),
  ])
}

/** Writes each route's number down, so that it stays with its truck when routes come and go. */
export function numberedRoutes({ routes }: Plan): (Route & { number: number })[] {
  return routes.map((route, index) =>
    route.number === undefined
      ? { ...route, number: routeNumber(route, index) }
      : (route as Route & { number: number }),
  )
}

/** A copy that an edit may change in place before it hands it out. */
export function copyRoute(route: Route): Route {
  const copyStop = (stop: Stop): Stop =>
    stop.subtours ? { ...stop, subtours: stop.subtours.map((stops) => stops.map(copyStop)) } : { ...stop }
  return { ...route, stops: route.stops.map(copyStop) }
}

export function mayParkAt(problem: ProblemDraft, sites: SiteIndex, id: string): boolean {
  const found = sites.get(id)
  if (found?.kind === 'customer') return found.site.trailerAccess && !found.site.forbidsParking
  return found?.kind === 'parking' || (found?.kind === 'depot' && problem.rules.parkAtDepot)
}

/**
 * Takes stops out of a copied route. Subtours that lose their parking start from the nearest other stop where the
 * trailer may stand; without one they join the main tour, and the evaluator says what that breaks.
 */
export function takeOut(problem: ProblemDraft, sites: SiteIndex, route: Route, goes: (stop: Stop) => boolean): void {
  const hosts = route.stops.filter((stop) => !goes(stop) && mayParkAt(problem, sites, stop.id))
  for (const stop of route.stops) stop.subtours &&= stop.subtours.map((stops) => stops.filter((each) => !goes(each)))
  route.stops = route.stops.flatMap((stop) => {
    if (!goes(stop)) return [stop]
    const orphans = (stop.subtours ?? []).filter((stops) => stops.length > 0)
    if (orphans.length === 0) return []
    const centre = sites.get(orphans[0][0].id)?.site
    const away = ({ id }: Stop): number => (centre ? squaredGap(centre, sites.get(id)!.site) : 0)
    const host = hosts.toSorted((a, b) => away(a) - away(b)).at(0)
    if (!host) return orphans.flat()
    host.subtours = [...(host.subtours ?? []), ...orphans]
    return []
  })
}

export function squaredGap(from: Point, to: Point): number {
  return (from.x - to.x) ** 2 + (from.y - to.y) ** 2
}

/** Clears a copied route of what an edit left without meaning: empty subtours, idle parking stops and stale locks. */
export function tidy(sites: SiteIndex, route: Route): Route {
  route.stops = route.stops.flatMap(({ id, subtours: all = [], servedAfter: before = 0 }) => {
    const subtours = all.filter((stops) => stops.length > 0)
    const servedAfter = all.slice(0, before).filter((stops) => stops.length > 0).length
    if (subtours.length > 0) return [{ id, ...(servedAfter > 0 && { servedAfter }), subtours }]
    return ['parking', 'depot'].includes(sites.get(id)?.kind ?? '') ? [] : [{ id }]
  })
  const onRoute = new Set(routeSiteIds(route))
  route.lockedCustomers = route.lockedCustomers?.filter((id) => onRoute.has(id))
  if (!route.lockedCustomers?.length) delete route.lockedCustomers
  return route
}

/** The plan with no trace of these sites. `problem` is the one that still has them. */
export function withoutStops(problem: ProblemDraft, plan: Plan, ids: ReadonlySet<string>): Plan {
  const sites = indexSites(problem)
  const routes = numberedRoutes(plan).flatMap((route) => {
    if (!routeSiteIds(route).some((id) => ids.has(id))) return [route]
    const copy = copyRoute(route)
    takeOut(problem, sites, copy, ({ id }) => ids.has(id))
    return tidy(sites, copy).stops.length > 0 ? [copy] : []
  })
  return { routes, unassigned: plan.unassigned.filter(({ id }) => !ids.has(id)) }
}

export function withRenamedStops(plan: Plan, from: string, to: string): Plan {
  const renamed = (id: string): string => (id === from ? to : id)
  const routes = plan.routes.map((route) => {
    if (!routeSiteIds(route).includes(from)) return route
    const copy = copyRoute(route)
    for (const stop of copy.stops.flatMap((each) => [each, ...(each.subtours ?? []).flat()])) stop.id = renamed(stop.id)
    if (copy.lockedCustomers) copy.lockedCustomers = copy.lockedCustomers.map(renamed)
    return copy
  })
  return { routes, unassigned: plan.unassigned.map((each) => ({ ...each, id: renamed(each.id) })) }
}
