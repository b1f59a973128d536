import { DEPART, LEAVE, MAIN, RETURN, SOLO, departs, kindOf, leadsOnAlone, serves, siteOf, step } from '../walk'
import { FRACTIONAL_ZERO } from './fraction'
import type { Instance, SearchRig } from './instance'
import { NO_WAY } from './legs'
import { LoadProfile } from './load-profile'
import { LoadSums, type Loads } from './loads'
import { Timetable } from './timetable'
import { SLACK } from './windows'

/** Up to this many steps, a loop moves them faster than a call of `copyWithin` does. */
const MANY_STEPS = 40
/** On a walk of more steps than this, it pays to look only near a customer. */
export const LONG_WALK = 60

/** A shift under search: its walk, closed by one more DEPART, and the sums that `refresh` derives from it. */
export class WorkingShift {
  readonly walk: Int32Array
  length = 2
  rig: SearchRig
  truckNumber = 0

  /** The length of the leg after each step. */
  readonly legs: Float64Array
  readonly loads: Loads
  readonly timetable: Timetable
  routeCount = 0
  subtourCount = 0
  km = FRACTIONAL_ZERO
  minutes = FRACTIONAL_ZERO
  /** No larger delivery, in the first measure, fits anywhere. */
  room = FRACTIONAL_ZERO
  /** No longer stop fits anywhere. */
  spareMinutes = Infinity
  /** Infinity when the shift breaks a rule other than capacity. */
  cost = FRACTIONAL_ZERO
  /** In average orders, over its routes and their subtours. */
  overload = FRACTIONAL_ZERO

  /** Per customer on the walk, its step or one shortly before: insertions push it on unnoticed. */
  private readonly earliestStep: Int32Array
  /** The same as `loads`, where an insertion changes nothing but sums. */
  private readonly sums: LoadSums | undefined

  constructor(private readonly instance: Instance) {
    const { customerCount, hasReloads, hasCollections, timed, hasPreassignments, rigs, arena } = instance
    const mostSteps = (hasReloads ? 4 : 3) * customerCount + 6
    this.rig = rigs[0]
    this.walk = arena.integers(mostSteps).fill(step(this.rig.depot, DEPART), 0, 2)
    this.legs = arena.floats(mostSteps)
    this.earliestStep = arena.integers(customerCount)
    const sums = hasReloads || hasCollections ? undefined : new LoadSums(instance, mostSteps)
    this.loads = sums ?? new LoadProfile(instance, mostSteps)
    this.sums = timed || hasPreassignments ? undefined : sums
    this.timetable = new Timetable(instance, mostSteps)
  }

  get isEmpty(): boolean {
    return this.length === 2
  }

  get hasTrailer(): boolean {
    return this.rig.trailerType >= 0
  }

  /** Empties the walk for a new one. */
  begin(rig: SearchRig): void {
    this.rig = rig
    this.walk[0] = step(rig.depot, DEPART)
    this.closeWalk(1)
  }

  /** Takes a walk that lacks its return to the depot. */
  setWalk(steps: ArrayLike<number>, rig: SearchRig): void {
    this.rig = rig
    this.walk.set(steps)
    this.closeWalk(steps.length)
  }

  /** Stands for its rig and its set of customers, in any order. Two sets seldom share one. */
  key(): number {
    const { walk, length } = this
    const { keys } = this.instance
    let key = this.rig.index
    for (let at = 1; at < length - 1; at++) if (serves(walk[at])) key = (key + keys[siteOf(walk[at])]) & 0x3fffffff
    return key
  }

  /** Keeps the walk for another rig: from that rig's depot, and without subtours if it has no trailer. */
  setRig(rig: SearchRig): void {
    const { walk, length } = this
    const { customerCount, firstPlace } = this.instance
    this.rig = rig
    let kept = 0
    for (let at = 0; at < length - 1; at++) {
      const site = siteOf(walk[at])
      const kind = kindOf(walk[at])
      if (rig.trailerType >= 0)
        walk[kept++] = site >= customerCount && site < firstPlace ? step(rig.depot, kind) : walk[at]
      else if (departs(kind)) walk[kept++] = step(rig.depot, DEPART)
      else if (serves(kind)) walk[kept++] = step(site, MAIN)
    }
    this.closeWalk(kept)
  }

  /** Copies what `refresh` reads, and none of what it derives. */
  copyWalk(source: WorkingShift): void {
    const { walk } = this
    const { walk: steps, length } = source
    if (length > 2 * MANY_STEPS) walk.set(steps)
    else for (let at = 0; at < length; at++) walk[at] = steps[at]
    this.length = length
    this.rig = source.rig
    this.truckNumber = source.truckNumber
  }

  /** Ends the walk at the depot after its first `stepCount` steps. */
  closeWalk(stepCount: number): void {
    this.walk[stepCount] = step(this.rig.depot, DEPART)
    this.length = stepCount + 1
  }

  /** Makes room for `count` steps after step `at`. */
  openGap(at: number, count: number): void {
    const { walk } = this
    if (this.length - at > MANY_STEPS) walk.copyWithin(at + 1 + count, at + 1, this.length)
    else for (let from = this.length - 1; from > at; from--) walk[from + count] = walk[from]
    this.length += count
  }

  cutOut(first: number, count: number): void {
    const { walk } = this
    if (this.length - first > MANY_STEPS) walk.copyWithin(first, first + count, this.length)
    else for (let from = first + count; from < this.length; from++) walk[from - count] = walk[from]
    this.length -= count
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

  /** The DEPART of the route that the leg after step `at` belongs to. */
  routeStart(at: number): number {
    while (!departs(this.walk[at])) at--
    return at
  }

  /** The DEPART that follows the route which starts at step `first`. */
  routeEnd(first: number): number {
    let end = first + 1
    while (!departs(this.walk[end])) end++
    return end
  }

  /** Whether the leg after step `at` is one of a main tour, and not a mere pause within one customer's stop. */
  isMainLeg(at: number): boolean {
    const site = siteOf(this.walk[at])
    return !leadsOnAlone(this.walk[at]) && (site !== siteOf(this.walk[at + 1]) || site >= this.instance.customerCount)
  }

  /** Whether a subtour from `parking` already stands next to the leg after step `at`. */
  parksBeside(at: number, parking: number): boolean {
    const { walk } = this
    for (let near = Math.max(0, at - 1); near <= at + 2 && near < this.length; near++) {
      if (siteOf(walk[near]) === parking && !serves(walk[near]) && !departs(walk[near])) return true
    }
    return false
  }

  refresh(): void {
    const { instance, rig, loads } = this
    const driving = this.measure()
    this.overload = loads.update(this)
    this.room = instance.hasReloads || instance.hasCollections ? Infinity : rig.capacity[0] - loads.peak[0]

    const minutes = (this.minutes = instance.timed ? this.timetable.update(this, loads.transfers) : 0)
    if (instance.timed) this.spareMinutes = instance.maxShiftMinutes + SLACK - this.timetable.totalBusy
    if (this.isEmpty) this.cost = 0
    else if (minutes === Infinity || (instance.hasNeeds && !this.meetsNeeds())) this.cost = Infinity
    else {
      this.cost = rig.fixedCost + driving + rig.minuteRate * minutes
      if (instance.hasPreassignments) this.cost += this.reassignCost()
      if (instance.fairShare) this.cost += instance.fairShare.rate * Math.abs(minutes - instance.fairShare.minutes)
    }
  }

  /** Inserts a customer after step `at` of a refreshed shift, and brings its sums up to date. */
  insert(at: number, customer: number): void {
    const { walk, legs, rig, sums } = this
    const alone = leadsOnAlone(walk[at])
    if (!sums || this.isEmpty) {
      this.openGap(at, 1)
      walk[at + 1] = step(customer, alone ? SOLO : MAIN)
      return this.refresh()
    }
    this.overload += sums.addedAnywhere(customer, rig) + sums.addedAt(customer, this, at, false)
    sums.add(customer, walk, at)
    this.room = rig.capacity[0] - sums.peak[0]

    const last = this.length++ - 1
    if (last - at > MANY_STEPS) {
      walk.copyWithin(at + 2, at + 1, last + 1)
      legs.copyWithin(at + 1, at, last)
    } else {
      for (let from = last; from > at; from--) {
        walk[from + 1] = walk[from]
        legs[from] = legs[from - 1]
      }
    }
    this.earliestStep[customer] = at + 1
    const { km, kmInto } = alone ? rig.solo : rig.main
    const row = customer * this.instance.size
    const shortcut = legs[at]
    walk[at + 1] = step(customer, alone ? SOLO : MAIN)
    legs[at] = kmInto[row + siteOf(walk[at])]
    legs[at + 1] = km[row + siteOf(walk[at + 2])]
    const driven = legs[at] + legs[at + 1]
    this.km += driven - shortcut
    this.cost = driven >= NO_WAY ? Infinity : this.cost + (driven - shortcut) * (alone ? rig.soloRate : rig.mainRate)
  }

  /** The step of a refreshed walk that serves one of its customers. */
  stepOf(customer: number): number {
    const { walk, earliestStep } = this
    let at = earliestStep[customer]
    while (at < this.length - 2 && (siteOf(walk[at]) !== customer || !serves(walk[at]))) at++
    return (earliestStep[customer] = at)
  }

  /** Returns the cost of the distance driven: Infinity for a leg with no way, an empty route or a route too many. */
  private measure(): number {
    const { walk, legs, length, rig, earliestStep } = this
    const { size } = this.instance
    const soloKm = rig.solo.km
    const mainKm = rig.main.km
    let soloDistance = 0
    let mainDistance = 0
    let routeCount = 0
    let subtourCount = 0
    for (let at = 0; at < length - 1; at++) {
      const here = walk[at]
      const leg = siteOf(here) * size + siteOf(walk[at + 1])
      if (leadsOnAlone(here)) soloDistance += legs[at] = soloKm[leg]
      else mainDistance += legs[at] = mainKm[leg]
      if (serves(here)) {
        earliestStep[siteOf(here)] = at
        continue
      }
      if (kindOf(here) === LEAVE) subtourCount++
      if (!departs(here)) continue
      routeCount++
      if (departs(walk[at + 1])) mainDistance = NO_WAY
    }
    this.routeCount = routeCount
    this.subtourCount = subtourCount
    this.km = soloDistance + mainDistance
    if (this.km >= NO_WAY || routeCount > rig.maxRoutes) return Infinity
    return soloDistance * rig.soloRate + mainDistance * rig.mainRate
  }

  private meetsNeeds(): boolean {
    const { walk, rig } = this
    for (let at = 1; at < this.length - 1; at++) {
      if (serves(walk[at]) && !(leadsOnAlone(walk[at]) ? rig.alone : rig.onMain)[siteOf(walk[at])]) return false
    }
    return true
  }

  private reassignCost(): number {
    const { truckNumber, reassignPenalty } = this.instance
    let cost = 0
    for (let at = 1; at < this.length - 1; at++) {
      const site = siteOf(this.walk[at])
      if (serves(this.walk[at]) && truckNumber[site] !== this.truckNumber) cost += reassignPenalty[site]
    }
    return cost
  }
}

/** What a typical leg costs these shifts: the yardstick for temperatures. By a dear rig that stays at home, none would cool. */
export function typicalCostOf(instance: Instance, shifts: WorkingShift[]): number {
  let cost = 0
  let legs = 0
  for (const { length, rig } of shifts) {
    cost += (length - 2) * rig.typicalCost
    legs += length - 2
  }
  return legs > 0 ? cost / legs : instance.typicalCost
}
