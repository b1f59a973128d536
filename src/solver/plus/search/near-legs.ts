import { siteOf } from '../walk'
import type { Instance } from './instance'
import { SLACK } from './windows'
import type { WorkingPlan } from './working-plan'
import type { WorkingShift } from './working-shift'

/** On a long walk, the legs beside this many of its customers are tried, if they are among three times as many. */
const NEIGHBOURS_ON_WALK = 8

/** Lists the legs of a shift from which the plain detour to a customer is shorter than `longest`. */
export class NearLegs {
  count = 0
  /** Per listed leg, the step before it and its detour. */
  readonly steps: Int32Array
  readonly detours: Float64Array
  private readonly instance: Instance

  constructor(
    private readonly plan: WorkingPlan,
    mostSteps: number,
  ) {
    this.instance = plan.instance
    this.steps = new Int32Array(mostSteps)
    this.detours = new Float64Array(mostSteps)
  }

  /** The place in the list of the leg with the shortest detour. */
  get shortest(): number {
    const { detours, count } = this
    let shortest = 0
    for (let index = 1; index < count; index++) if (detours[index] < detours[shortest]) shortest = index
    return shortest
  }

  /** Of all legs that the customer's window does not rule out. */
  listAll(shift: WorkingShift, customer: number, longest: number): void {
    const { instance, steps, detours } = this
    const { walk, legs, length, rig } = shift
    const { km, kmInto } = rig.solo
    const row = customer * instance.size
    let first = 0
    let end = length - 1
    if (instance.hasWindows) {
      const { ready, due } = shift.timetable
      const done = instance.windows.open[customer] + instance.service[customer] - SLACK
      const close = instance.windows.close[customer] + SLACK
      while (first < end && due[first + 1] < done) first++
      while (end > first && ready[end - 1] > close) end--
    }
    let count = 0
    let lead = kmInto[row + siteOf(walk[first])]
    for (let at = first; at < end; at++) {
      const next = row + siteOf(walk[at + 1])
      const detour = (detours[count] = lead + km[next] - legs[at])
      steps[count] = at
      count += Number(detour < longest)
      lead = kmInto[next]
    }
    this.count = count
  }

  /** Of the legs from and to the depot. */
  listEnds(shift: WorkingShift, customer: number, longest: number): void {
    this.count = 0
    this.list(shift, 0, customer, longest)
    this.list(shift, shift.length - 2, customer, longest)
  }

  /** Of the legs from and to the customer's nearest neighbours. */
  listBesideNeighbours(slot: number, customer: number, longest: number): void {
    const { slotOf, shifts } = this.plan
    const neighbours = this.instance.neighbours[customer]
    const ranks = Math.min(neighbours.length, 3 * NEIGHBOURS_ON_WALK)
    this.count = 0
    for (let rank = 1, found = 0; rank < ranks && found < NEIGHBOURS_ON_WALK; rank++) {
      if (slotOf[neighbours[rank]] !== slot) continue
      const at = shifts[slot].stepOf(neighbours[rank])
      this.list(shifts[slot], at - 1, customer, longest)
      this.list(shifts[slot], at, customer, longest)
      found++
    }
  }

  private list({ walk, legs, rig }: WorkingShift, at: number, customer: number, longest: number): void {
    const row = customer * this.instance.size
    const detour = rig.solo.kmInto[row + siteOf(walk[at])] + rig.solo.km[row + siteOf(walk[at + 1])] - legs[at]
    this.detours[this.count] = detour
    this.steps[this.count] = at
    this.count += Number(detour < longest)
  }
}
