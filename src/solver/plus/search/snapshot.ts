import type { PricedRig } from '../network'
import type { CodedRoute, Solution } from '../solution'
import { kindOf, serves, siteOf, step } from '../walk'
import type { Instance } from './instance'
import { holdsVehicle, UNROUTED, type WorkingPlan } from './working-plan'

/** Writes a route of the instance in the network's numbering. */
export function codeRoute(
  instance: Instance,
  walk: Int32Array,
  rig: PricedRig,
  anchor: number,
  cost: number,
): CodedRoute {
  const steps: number[] = []
  const customers: number[] = []
  for (const walkStep of walk) {
    for (const site of instance.nodes[siteOf(walkStep)]) {
      steps.push(step(site, kindOf(walkStep)))
      if (serves(walkStep)) customers.push(site)
    }
  }
  const { truckType, trailerType } = rig
  return { walk: Int32Array.from(steps), customers: Int32Array.from(customers), truckType, trailerType, anchor, cost }
}

/** A copy of the plan at one moment, cheap enough to take at every new best. */
export class Snapshot {
  private readonly steps: Int32Array
  private readonly slotOf: Int32Array
  private readonly routes: { end: number; rig: PricedRig; anchor: number; cost: number }[] = []
  private routeCount = 0

  constructor(private readonly plan: WorkingPlan) {
    this.steps = new Int32Array(3 * plan.instance.customerCount)
    this.slotOf = plan.slotOf.slice()
  }

  take(): void {
    let end = 0
    this.routeCount = 0
    this.slotOf.set(this.plan.slotOf)
    for (const route of this.plan.routes) {
      if (!holdsVehicle(route)) continue
      for (let at = 1; at < route.length - 1; at++) this.steps[end++] = route.walk[at]
      const kept = (this.routes[this.routeCount++] ??= { end, rig: route.rig, anchor: 0, cost: 0.5 })
      kept.end = end
      kept.rig = route.rig
      kept.anchor = route.anchor
      kept.cost = route.cost
    }
  }

  toSolution(): Solution {
    const { instance } = this.plan
    const routes = this.routes.slice(0, this.routeCount).map(({ end, rig, anchor, cost }, index) => {
      const walk = this.steps.subarray(this.routes[index - 1]?.end ?? 0, end)
      return codeRoute(instance, walk, rig, anchor, cost)
    })
    const leftOut = [...this.slotOf].flatMap((slot, customer) => (slot === UNROUTED ? instance.nodes[customer] : []))
    return { routes, leftOut }
  }
}
