import type { PricedRig } from '../rigs'
import type { CodedShift, Solution } from '../solution'
import { kindOf, serves, siteOf, step } from '../walk'
import { FRACTIONAL_ZERO } from './fraction'
import type { Instance } from './instance'
import { holdsVehicle, UNROUTED, type WorkingPlan } from './working-plan'

/** Writes a shift of the instance in the network's numbering. */
export function codeShift(
  instance: Instance,
  walk: Int32Array,
  rig: PricedRig,
  truckNumber: number,
  cost: number,
): CodedShift {
  const steps: number[] = []
  const customers: number[] = []
  for (const walkStep of walk) {
    for (const site of instance.nodes[siteOf(walkStep)]) {
      steps.push(step(site, kindOf(walkStep)))
      if (serves(walkStep)) customers.push(site)
    }
  }
  const { truckType, trailerType } = rig
  return {
    walk: Int32Array.from(steps),
    customers: Int32Array.from(customers),
    truckType,
    trailerType,
    truckNumber,
    cost,
  }
}

/** A copy of the plan at one moment, cheap enough to take at every new best. */
export class Snapshot {
  private readonly steps: Int32Array
  private readonly slotOf: Int32Array
  private readonly shifts: { end: number; rig: PricedRig; truckNumber: number; cost: number }[] = []
  private shiftCount = 0

  constructor(private readonly plan: WorkingPlan) {
    this.steps = new Int32Array(4 * plan.instance.customerCount + plan.touched.items.length)
    this.slotOf = plan.slotOf.slice()
  }

  take(): void {
    let end = 0
    this.shiftCount = 0
    this.slotOf.set(this.plan.slotOf)
    for (const shift of this.plan.shifts) {
      if (!holdsVehicle(shift)) continue
      for (let at = 0; at < shift.length - 1; at++) this.steps[end++] = shift.walk[at]
      const kept = (this.shifts[this.shiftCount++] ??= { end, rig: shift.rig, truckNumber: 0, cost: FRACTIONAL_ZERO })
      kept.end = end
      kept.rig = shift.rig
      kept.truckNumber = shift.truckNumber
      kept.cost = shift.cost
    }
  }

  toSolution(): Solution {
    const { instance } = this.plan
    const shifts = this.shifts.slice(0, this.shiftCount).map(({ end, rig, truckNumber, cost }, index) => {
      const walk = this.steps.subarray(this.shifts[index - 1]?.end ?? 0, end)
      return codeShift(instance, walk, rig, truckNumber, cost)
    })
    const leftOut = [...this.slotOf].flatMap((slot, customer) => (slot === UNROUTED ? instance.nodes[customer] : []))
    return { shifts, leftOut }
  }
}
