import { routeSiteIds, type Route } from '../../model/plan'
import { newLabel, type GivenShift, type NumberedRoute } from './given-shifts'
import type { Network } from './network'
import { projection } from './parts'
import type { CodedShift } from './solution'
import { siteOf, walkToRoutes } from './walk'

/** A shift that the search found, and the earlier one whose truck it is bound to. */
interface Found {
  coded: CodedShift
  routes: Route[]
  pinnedTo?: GivenShift
}

/**
 * Writes the search's shifts as routes. So that drivers keep what they know, each takes the number, the truck and the
 * trailer of the earlier route with which it shares most stops. New routes are numbered clockwise round the depot.
 */
export function decodeShifts(
  network: Network,
  shifts: CodedShift[],
  earlier: GivenShift[],
  fixed: NumberedRoute[],
): NumberedRoute[] {
  const found = clockwise(network, shifts).map((coded) => ({
    coded,
    routes: decodeRoutes(network, coded),
    pinnedTo: earlier.find(([{ number }]) => number === coded.truckNumber),
  }))
  const numbers = chooseNumbers(found, earlier.flat(), fixed)
  const numbered = found.map(({ routes }) => routes.map((route) => ({ number: numbers.get(route) ?? 0, ...route })))
  const trucks = chooseVehicles(network, found, earlier.flat(), fixed, 'vehicle')
  const trailers = chooseVehicles(network, found, earlier.flat(), fixed, 'trailerVehicle')
  const named = (network.problem.fleet.vehicles ?? []).map(({ id }) => id)
  const labels = new Set([...named, ...trucks.values(), ...fixed.map(({ vehicle }) => vehicle)])
  return found.flatMap((shift, index) => {
    const routes = numbered[index]
    const vehicle = trucks.get(shift) ?? (routes.length > 1 ? newLabel(routes[0].number, labels) : undefined)
    const trailerVehicle = trailers.get(shift)
    return routes.map((route) => ({
      ...route,
      ...(vehicle !== undefined && { vehicle }),
      ...(route.trailer && trailerVehicle !== undefined && { trailerVehicle }),
    }))
  })
}

function clockwise(network: Network, shifts: CodedShift[]): CodedShift[] {
  const project = projection(network)
  const depotOf = ({ walk }: CodedShift): number => siteOf(walk[0])
  const bearing = (shift: CodedShift): number => {
    const [depot, middle] = [depotOf(shift), shift.customers[shift.customers.length >> 1]].map(project)
    return Math.atan2(depot.x - middle.x, depot.y - middle.y)
  }
  return shifts
    .filter(({ customers }) => customers.length > 0)
    .sort((a, b) => depotOf(a) - depotOf(b) || bearing(a) - bearing(b))
}

function decodeRoutes({ sites, stock, problem }: Network, { walk, truckType, trailerType }: CodedShift): Route[] {
  const { type, depot } = stock.trucks[truckType]
  return walkToRoutes(walk, (site) => sites[site].id).map(({ leavesTrailer, stops }) => {
    const trailer = trailerType >= 0 && !leavesTrailer
    return {
      trailer,
      truckType: type.id,
      ...(trailer && { trailerType: stock.trailers[trailerType].type.id }),
      ...(problem.otherDepots?.length ? { depot: depot.id } : {}),
      stops,
    }
  })
}

/** Hands each name to one holder at most. */
class Names<Holder, Name> extends Map<Holder, Name> {
  constructor(private readonly taken: Set<Name | undefined>) {
    super()
  }

  offer(holder: Holder, name: Name | undefined): boolean {
    if (name === undefined || this.has(holder) || this.taken.has(name)) return false
    this.set(holder, name)
    this.taken.add(name)
    return true
  }
}

/** Each holder with each earlier route that shares stops with it, those that share most first. */
function overlaps<Holder>(
  holders: Holder[],
  routesOf: (holder: Holder) => Route[],
  earlier: NumberedRoute[],
): { holder: Holder; route: NumberedRoute }[] {
  if (earlier.length === 0) return []
  const routeOf = new Map(earlier.flatMap((route) => routeSiteIds(route).map((id) => [id, route] as const)).reverse())
  const pairs = holders.flatMap((holder) => {
    const shared = new Map<NumberedRoute, number>()
    for (const id of routesOf(holder).flatMap(routeSiteIds)) {
      const route = routeOf.get(id)
      if (route) shared.set(route, (shared.get(route) ?? 0) + 1)
    }
    return [...shared].map(([route, count]) => ({ holder, route, count }))
  })
  return pairs.sort((a, b) => b.count - a.count)
}

function chooseNumbers(found: Found[], earlier: NumberedRoute[], fixed: NumberedRoute[]): Map<Route, number> {
  const numbers = new Names<Route, number>(new Set(fixed.map(({ number }) => number)))
  const byOverlap = (routes: Route[], among: NumberedRoute[]): void => {
    for (const { holder, route } of overlaps(routes, (each) => [each], among)) numbers.offer(holder, route.number)
  }
  for (const { routes, pinnedTo = [] } of found) {
    byOverlap(routes, pinnedTo)
    for (const route of routes) for (const { number } of pinnedTo) numbers.offer(route, number)
  }
  const routes = found.flatMap((shift) => shift.routes)
  byOverlap(routes, earlier)
  let next = 1
  for (const route of routes) while (!numbers.has(route)) numbers.offer(route, next++)
  return numbers
}

/** A counted truck gets only the label that it had. */
function chooseVehicles(
  { stock, problem }: Network,
  found: Found[],
  earlier: NumberedRoute[],
  fixed: NumberedRoute[],
  field: 'vehicle' | 'trailerVehicle',
): Map<Found, string> {
  const isTruck = field === 'vehicle'
  const holders = isTruck ? found : found.filter(({ routes }) => routes.some(({ trailer }) => trailer))
  const platesFor = ({ coded }: Found): string[] =>
    (isTruck ? stock.trucks[coded.truckType] : stock.trailers[coded.trailerType]).vehicles
  const barred = new Set([
    ...(problem.fleet.vehicles ?? []).map(({ id }) => id),
    ...fixed.map(({ vehicle }) => vehicle),
  ])
  const names = new Names<Found, string>(new Set())
  const offer = (shift: Found, name: string | undefined): void => {
    const plates = platesFor(shift)
    if (plates.length > 0 ? plates.includes(name ?? '') : isTruck && !barred.has(name)) names.offer(shift, name)
  }
  for (const shift of isTruck ? holders : []) names.offer(shift, stock.trucks[shift.coded.truckType].continues?.vehicle)
  for (const shift of holders) for (const route of shift.pinnedTo ?? []) offer(shift, route[field])
  for (const { holder, route } of overlaps(holders, ({ routes }) => routes, earlier)) offer(holder, route[field])
  for (const shift of holders) platesFor(shift).some((plate) => names.has(shift) || names.offer(shift, plate))
  return names
}
