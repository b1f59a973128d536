import Flatbush from 'flatbush'
import { toLoadUnits } from '../../model/load'
import { windowsOf } from '../../model/site'
import type { Network } from './network'
import { projection } from './parts'

const NEIGHBOURS = 30
/** Longer routes come out wound round each other, and parts of a plan cannot untangle them. */
const MOST_PER_ROUTE = 40

interface GrowingRoute {
  members: number[]
  load: number[]
}

/** Whether it is the load that ends a route, and soon. */
export function suitsSavings(network: Network): boolean {
  const { customers } = network.problem
  if (customers.some((customer) => windowsOf(customer).length > 0)) return false
  return usualCapacity(network).some((capacity, measure) => {
    const total = customers.reduce((sum, { demand }) => sum + toLoadUnits(demand[measure] ?? 0), 0)
    return total * MOST_PER_ROUTE >= capacity * customers.length
  })
}

/**
 * Clarke and Wright's routes for these customers: two are joined end to end where that saves most, while a rig can carry
 * them. They know no other rule, and serve only as a trip to cut.
 */
export function savingsRoutes(network: Network, customers: number[]): number[][] {
  const capacity = usualCapacity(network)
  const routeOf = customers.map((customer, member): GrowingRoute => {
    const { demand } = network.problem.customers[customer]
    return { members: [member], load: capacity.map((_, measure) => toLoadUnits(demand[measure] ?? 0)) }
  })
  const isEnd = (member: number): boolean =>
    routeOf[member].members[0] === member || routeOf[member].members.at(-1) === member
  for (const pair of pairsBySaving(network, customers)) {
    const from = Math.floor(pair / customers.length)
    const to = pair % customers.length
    const head = routeOf[from]
    const tail = routeOf[to]
    if (head === tail || !isEnd(from) || !isEnd(to)) continue
    if (capacity.some((most, measure) => head.load[measure] + tail.load[measure] > most)) continue
    if (head.members[0] === from) head.members.reverse()
    if (tail.members[0] !== to) tail.members.reverse()
    tail.load.forEach((amount, measure) => (head.load[measure] += amount))
    for (const member of tail.members) routeOf[member] = head
    head.members.push(...tail.members)
  }
  return [...new Set(routeOf)].map(({ members }) => members.map((member) => customers[member]))
}

/** That of the truck which the fleet has most of, with a trailer if there is one for it. */
function usualCapacity({ rigs, fleet, problem }: Network): number[] {
  const usual = rigs.reduce((most, rig) => (fleet.trucks[rig.truckType] >= fleet.trucks[most.truckType] ? rig : most))
  return problem.measures.map((_, measure) => usual.capacity[measure])
}

/** Pairs of neighbours, by their places in `customers`, as `from * customers.length + to`. The greatest saving is first. */
function pairsBySaving(network: Network, customers: number[]): Float64Array {
  const { sites, travel, customerCount, firstPlace } = network
  const depots = sites.slice(customerCount, firstPlace)
  const points = customers.map(projection(network))
  const index = new Flatbush(points.length)
  for (const { x, y } of points) index.add(x, y)
  index.finish()
  const depotKm = customers.map((customer) =>
    Math.min(...depots.map((depot) => travel.distance(depot, sites[customer], false))),
  )

  // Sorting savings with the pair's number packed into their low bits is several times faster than a comparator.
  const pairs = new Float64Array(points.length * NEIGHBOURS)
  const packed = new BigUint64Array(pairs.length)
  const [numberAt, savingAt] = [new Uint32Array(packed.buffer), new Float32Array(packed.buffer)]
  let count = 0
  points.forEach(({ x, y }, from) => {
    for (const to of index.neighbors(x, y, NEIGHBOURS)) {
      const saving = depotKm[from] + depotKm[to] - travel.distance(sites[customers[from]], sites[customers[to]], false)
      if (to === from || !(saving > 0)) continue
      numberAt[2 * count] = count
      savingAt[2 * count + 1] = saving
      pairs[count++] = from * points.length + to
    }
  })
  packed.subarray(0, count).sort().reverse()
  return new Float64Array(count).map((_, rank) => pairs[numberAt[2 * rank]])
}
