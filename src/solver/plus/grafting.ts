import type { Random } from '../random'
import type { Network } from './network'
import { partAround } from './parts'
import { customersOf, type CodedRoute, type Solution } from './solution'
import { MAIN, SOLO, kindOf, serves, siteOf, step } from './walk'

/**
 * Takes the routes of one region from `donor` and the others from `receiver`. Where HiGHS can only join routes that fit
 * together exactly, this leaves the seams for a search to mend, and the fleet for it to enforce.
 */
export function graft(network: Network, receiver: Solution, donor: Solution, random: Random): Solution {
  const { customerCount } = network
  const size = 1 + random.below(customerCount / 2)
  const grafted = partAround(network, donor, [random.below(customerCount)], size).start.routes
  const taken = new Set(grafted.flatMap(({ customers }) => [...customers]))
  const kept = receiver.routes
    .map((route) => ({ route: without(route, taken), before: route.customers.length }))
    .map(({ route, before }) => ({ route, share: route.customers.length / before }))
    .filter(({ share }) => share > 0)
    .sort((a, b) => b.share - a.share)
    .slice(0, Math.max(0, Math.max(receiver.routes.length, donor.routes.length) - grafted.length))
  const routes = [...grafted, ...kept.map(({ route }) => route)]
  const routed = new Set(customersOf({ routes, leftOut: [] }))
  return { routes, leftOut: customersOf(receiver).filter((customer) => !routed.has(customer)) }
}

/** The customers of a subtour that loses its parking move to the main tour, for the search to park again. */
function without(route: CodedRoute, taken: Set<number>): CodedRoute {
  const steps: number[] = []
  let parked = false
  for (const walkStep of route.walk) {
    const site = siteOf(walkStep)
    if (!serves(walkStep)) parked = !taken.has(site)
    if (!taken.has(site)) steps.push(kindOf(walkStep) === SOLO && !parked ? step(site, MAIN) : walkStep)
  }
  return { ...route, walk: Int32Array.from(steps), customers: route.customers.filter((each) => !taken.has(each)) }
}
