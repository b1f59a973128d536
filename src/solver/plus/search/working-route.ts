import { MAX_LOAD_MEASURES } from '../../../model/load'
import type { PricedRig } from '../network'
import { LEAVE, MAIN, RETURN, SOLO, kindOf, leadsIntoSubtour, serves, siteOf, step } from '../walk'
import type { Instance } from './instance'
import { NO_WAY } from './legs'
import { Timetable } from './timetable'

/** A route under search: its walk, with the depot at both ends, and the sums that `refresh` derives from it. */
export class WorkingRoute {
  readonly walk: Int32Array
  length = 2
  rig: PricedRig
  anchor = 0

  /** The length of the leg after each step. */
  readonly legs: Float64Array
  readonly load = new Float64Array(MAX_LOAD_MEASURES)
  /** The load of the subtour that leaves at step `at` is at `at * MAX_LOAD_MEASURES`. */
  readonly subtourLoads: Float64Array
  readonly allSubtoursLoad = new Float64Array(MAX_LOAD_MEASURES)
  /** 1 at each LEAVE before which goods are moved from the trailer. */
  readonly transfers: Uint8Array
  readonly timetable: Timetable
  subtourCount = 0
  /** Infinity when the route breaks a rule other than capacity. */
  cost = 0
  /** In average orders, over the route and its subtours. */
  overload = 0

  private readonly onTruck = new Float64Array(MAX_LOAD_MEASURES)

  constructor(private readonly instance: Instance) {
    const mostSteps = 3 * instance.customerCount + 4
    this.walk = new Int32Array(mostSteps).fill(step(instance.depot, MAIN), 0, 2)
    this.legs = new Float64Array(mostSteps)
    const parkingSteps = instance.hasTrailers ? mostSteps : 0
    this.subtourLoads = new Float64Array(parkingSteps * MAX_LOAD_MEASURES)
    this.transfers = new Uint8Array(parkingSteps)
    this.timetable = new Timetable(instance, mostSteps)
    this.rig = instance.rigs[0]
  }

  get isEmpty(): boolean {
    return this.length === 2
  }

  get hasTrailer(): boolean {
    return this.rig.trailerType >= 0
  }

  /** Copies what `refresh` reads, and none of what it derives. */
  copyWalk(source: WorkingRoute): void {
    const { walk } = this
    const { walk: steps, length } = source
    for (let at = 0; at < length; at++) walk[at] = steps[at]
    this.length = length
    this.rig = source.rig
    this.anchor = source.anchor
  }

  /** Ends the walk at the depot after its first `stepCount` steps. */
  closeWalk(stepCount: number): void {
    this.walk[stepCount] = this.walk[0]
    this.length = stepCount + 1
  }

  /** Makes room for `count` steps after step `at`. */
  openGap(at: number, count: number): void {
    const { walk } = this
    for (let from = this.length - 1; from > at; from--) walk[from + count] = walk[from]
    this.length += count
  }

  /** Puts `count` of `customers`, starting at `first` and wrapping round, in a new subtour after step `at`. */
  addSubtour(at: number, parking: number, customers: Int32Array, first: number, count: number): void {
    this.openGap(at, count + 2)
    this.walk[at + 1] = step(parking, LEAVE)
    for (let taken = 0; taken < count; taken++) {
      this.walk[at + 2 + taken] = step(customers[(first + taken) % count], SOLO)
    }
    this.walk[at + 2 + count] = step(parking, RETURN)
  }

  /** Whether the leg after step `at` is one of the main tour, and not a mere pause within one customer's stop. */
  isMainLeg(at: number): boolean {
    const site = siteOf(this.walk[at])
    return !leadsIntoSubtour(this.walk[at]) && (site !== siteOf(this.walk[at + 1]) || site >= this.instance.depot)
  }

  /** Whether a subtour from `parking` already stands next to the leg after step `at`. */
  parksBeside(at: number, parking: number): boolean {
    for (let near = Math.max(0, at - 1); near <= at + 2 && near < this.length; near++) {
      if (siteOf(this.walk[near]) === parking && !serves(this.walk[near])) return true
    }
    return false
  }

  refresh(): void {
    const { instance, rig } = this
    const driving = this.hasTrailer ? this.measureWithTrailer() : this.measureTruckAlone()
    const minutes = instance.timed ? this.timetable.update(this) : 0
    if (this.isEmpty) this.cost = 0
    else if (minutes === Infinity) this.cost = Infinity
    else this.cost = rig.fixedCost + driving + rig.minuteRate * minutes + (instance.tied ? this.awayCost() : 0)
  }

  /** By how many average orders the load at `offset` exceeds `capacity`. */
  excess(loads: Float64Array, offset: number, capacity: Float64Array): number {
    const { measureCount, perOrder } = this.instance
    let excess = 0
    for (let measure = 0; measure < measureCount; measure++) {
      const over = loads[offset + measure] - capacity[measure]
      if (over > 0) excess += over * perOrder[measure]
    }
    return excess
  }

  private measureTruckAlone(): number {
    const { walk, legs, length, rig } = this
    const { size, solo, demand, measureCount } = this.instance
    const { km } = solo
    let distance = 0
    let load = 0
    let from = siteOf(walk[0])
    for (let at = 1; at < length; at++) {
      const to = siteOf(walk[at])
      distance += legs[at - 1] = km[from * size + to]
      load += demand[to * MAX_LOAD_MEASURES]
      from = to
    }
    this.load[0] = load
    for (let measure = 1; measure < measureCount; measure++) this.measureLoads(measure)
    this.subtourCount = 0
    this.overload = this.excess(this.load, 0, rig.capacity)
    return distance >= NO_WAY ? Infinity : distance * rig.soloRate
  }

  private measureWithTrailer(): number {
    const { walk, legs, length, rig } = this
    const { size, solo, coupled, measureCount, rules } = this.instance
    for (let measure = 0; measure < measureCount; measure++) this.measureLoads(measure)
    let overload = this.excess(this.load, 0, rig.capacity)
    let soloDistance = 0
    let coupledDistance = 0
    this.subtourCount = 0
    for (let at = 0; at < length - 1; at++) {
      const leg = siteOf(walk[at]) * size + siteOf(walk[at + 1])
      if (leadsIntoSubtour(walk[at])) soloDistance += legs[at] = solo.km[leg]
      else coupledDistance += legs[at] = coupled.km[leg]
      if (kindOf(walk[at]) !== LEAVE) continue
      if (rules.loadTransfer) overload += this.excess(this.subtourLoads, at * MAX_LOAD_MEASURES, rig.truckCapacity)
      if (rules.loadTransfer && rules.transferMinutes > 0) this.noteTransfer(at)
      this.subtourCount++
    }
    if (!rules.loadTransfer) overload += this.excess(this.allSubtoursLoad, 0, rig.truckCapacity)
    this.overload = overload
    return soloDistance + coupledDistance >= NO_WAY
      ? Infinity
      : soloDistance * rig.soloRate + coupledDistance * rig.mainRate
  }

  private measureLoads(measure: number): void {
    const { walk, subtourLoads } = this
    const { demand } = this.instance
    let onMain = 0
    let onSubtours = 0
    let onThisSubtour = 0
    for (let at = this.length - 2; at > 0; at--) {
      const kind = kindOf(walk[at])
      const amount = demand[siteOf(walk[at]) * MAX_LOAD_MEASURES + measure]
      if (kind === MAIN) onMain += amount
      else if (kind === SOLO) onThisSubtour += amount
      else if (kind === LEAVE) {
        onSubtours += subtourLoads[at * MAX_LOAD_MEASURES + measure] = onThisSubtour
        onThisSubtour = 0
      }
    }
    this.load[measure] = onMain + onSubtours
    this.allSubtoursLoad[measure] = onSubtours
  }

  private noteTransfer(at: number): void {
    const { onTruck, subtourLoads } = this
    const offset = at * MAX_LOAD_MEASURES
    for (let measure = 0; measure < MAX_LOAD_MEASURES; measure++) onTruck[measure] += subtourLoads[offset + measure]
    const first = this.subtourCount === 0
    const reload = first || this.excess(onTruck, 0, this.rig.truckCapacity) > 0
    for (let measure = 0; reload && measure < MAX_LOAD_MEASURES; measure++) {
      onTruck[measure] = subtourLoads[offset + measure]
    }
    this.transfers[at] = reload && !first ? 1 : 0
  }

  private awayCost(): number {
    const { anchor, awayPrice } = this.instance
    let cost = 0
    for (let at = 1; at < this.length - 1; at++) {
      const site = siteOf(this.walk[at])
      if (serves(this.walk[at]) && anchor[site] !== this.anchor) cost += awayPrice[site]
    }
    return cost
  }
}
