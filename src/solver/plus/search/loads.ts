import { MAX_LOAD_MEASURES } from '../../../model/load'
import { LEAVE, MAIN, SOLO, kindOf, leadsOnAlone, siteOf } from '../walk'
import type { Instance, SearchRig } from './instance'

/** What loads and times are derived from. */
export interface Walked {
  walk: Int32Array
  length: number
  rig: SearchRig
}

/** What a shift carries. Every overload is in average orders. */
export interface Loads {
  /** Per measure, the most that is on board. */
  readonly peak: Float64Array
  /** 1 at each LEAVE before which goods are moved between trailer and truck. */
  readonly transfers: Uint8Array
  /** Returns the overload of the routes and their subtours. */
  update(shift: Walked): number
  /** The overload that a customer adds wherever it is served. */
  addedAnywhere(customer: number, rig: SearchRig): number
  /** What it adds beyond that when served after step `at`, on that tour or in a subtour of its own. */
  addedAt(customer: number, shift: Walked, at: number, ownSubtour: boolean): number
}

/** By how many average orders a load exceeds a capacity. */
export function excess({ measureCount, perOrder }: Instance, load: Float64Array, capacity: Float64Array): number {
  let orders = 0
  for (let measure = 0; measure < measureCount; measure++) {
    if (load[measure] > capacity[measure]) orders += (load[measure] - capacity[measure]) * perOrder[measure]
  }
  return orders
}

/** The loads of one route that only delivers, which are plain sums. */
export class LoadSums implements Loads {
  readonly peak = new Float64Array(MAX_LOAD_MEASURES)
  readonly transfers: Uint8Array
  private readonly onAllSubtours = new Float64Array(MAX_LOAD_MEASURES)
  private readonly onTruck = new Float64Array(MAX_LOAD_MEASURES)
  /** Per customer in a subtour, where that subtour's load starts in `onSubtours`. */
  private readonly subtourOf: Int32Array
  /** The first load is always empty, and stands for a subtour yet to be made. */
  private readonly onSubtours: Float64Array

  constructor(
    private readonly instance: Instance,
    mostSteps: number,
  ) {
    const { arena, hasTrailers, customerCount } = instance
    this.transfers = new Uint8Array(mostSteps)
    this.subtourOf = arena.integers(hasTrailers ? customerCount : 0)
    this.onSubtours = arena.floats(hasTrailers ? (customerCount + 1) * MAX_LOAD_MEASURES : 0)
  }

  update(shift: Walked): number {
    const { instance, peak } = this
    const { walk, length, rig } = shift
    const { demand, measureCount } = instance
    if (rig.trailerType >= 0) return this.updateWithSubtours(shift)
    for (let measure = 0; measure < measureCount; measure++) {
      let amount = 0
      for (let at = 1; at < length - 1; at++) amount += demand[siteOf(walk[at]) * MAX_LOAD_MEASURES + measure]
      peak[measure] = amount
    }
    return excess(instance, peak, rig.capacity)
  }

  addedAnywhere(customer: number, rig: SearchRig): number {
    return this.added(this.peak, 0, customer, rig.capacity)
  }

  addedAt(customer: number, { walk, rig }: Walked, at: number, ownSubtour: boolean): number {
    if (!ownSubtour && !leadsOnAlone(walk[at])) return 0
    if (!this.instance.rules.loadTransfer) return this.added(this.onAllSubtours, 0, customer, rig.truckCapacity)
    return this.added(this.onSubtours, ownSubtour ? 0 : this.subtourAfter(walk, at), customer, rig.truckCapacity)
  }

  /** Takes on a customer that is about to follow step `at`, without a new pass over the route. `transfers` goes stale. */
  add(customer: number, walk: Int32Array, at: number): void {
    const { demand, measureCount } = this.instance
    const subtour = leadsOnAlone(walk[at]) ? (this.subtourOf[customer] = this.subtourAfter(walk, at)) : 0
    for (let measure = 0; measure < measureCount; measure++) {
      const amount = demand[customer * MAX_LOAD_MEASURES + measure]
      this.peak[measure] += amount
      if (subtour === 0) continue
      this.onAllSubtours[measure] += amount
      this.onSubtours[subtour + measure] += amount
    }
  }

  private updateWithSubtours(shift: Walked): number {
    const { instance, peak, onAllSubtours, onSubtours, subtourOf } = this
    const { walk, length, rig } = shift
    const { demand, measureCount, perOrder, rules } = instance
    let overload = 0
    for (let measure = 0; measure < measureCount; measure++) {
      const room = rig.truckCapacity[measure]
      let onMain = 0
      let onAll = 0
      let subtour = 0
      for (let at = 1; at < length - 1; at++) {
        if (kindOf(walk[at]) === MAIN) {
          onMain += demand[siteOf(walk[at]) * MAX_LOAD_MEASURES + measure]
          continue
        }
        subtour += MAX_LOAD_MEASURES
        let amount = 0
        for (let member = walk[++at]; kindOf(member) === SOLO; member = walk[++at]) {
          subtourOf[siteOf(member)] = subtour
          amount += demand[siteOf(member) * MAX_LOAD_MEASURES + measure]
        }
        onAll += onSubtours[subtour + measure] = amount
        if (amount > room) overload += (amount - room) * perOrder[measure]
      }
      onAllSubtours[measure] = onAll
      peak[measure] = onMain + onAll
    }
    if (rules.loadTransfer && rules.transferMinutes > 0 && instance.timed) this.markTransfers(shift)
    if (!rules.loadTransfer) overload = excess(instance, onAllSubtours, rig.truckCapacity)
    return overload + excess(instance, peak, rig.capacity)
  }

  private markTransfers({ walk, length, rig }: Walked): void {
    const { instance, onTruck, onSubtours } = this
    onTruck.fill(0)
    for (let at = 1, subtour = 0; at < length - 1; at++) {
      if (kindOf(walk[at]) !== LEAVE) continue
      subtour += MAX_LOAD_MEASURES
      for (let measure = 0; measure < instance.measureCount; measure++)
        onTruck[measure] += onSubtours[subtour + measure]
      const transfers = subtour > MAX_LOAD_MEASURES && excess(instance, onTruck, rig.truckCapacity) > 0
      this.transfers[at] = transfers ? 1 : 0
      if (!transfers) continue
      for (let measure = 0; measure < instance.measureCount; measure++) onTruck[measure] = onSubtours[subtour + measure]
    }
  }

  private subtourAfter(walk: Int32Array, at: number): number {
    return this.subtourOf[siteOf(walk[kindOf(walk[at]) === SOLO ? at : at + 1])]
  }

  private added(loads: Float64Array, first: number, customer: number, capacity: Float64Array): number {
    const { demand, measureCount, perOrder } = this.instance
    let added = 0
    for (let measure = 0; measure < measureCount; measure++) {
      const amount = demand[customer * MAX_LOAD_MEASURES + measure]
      const over = loads[first + measure] + amount - capacity[measure]
      if (over > 0) added += (over < amount ? over : amount) * perOrder[measure]
    }
    return added
  }
}
