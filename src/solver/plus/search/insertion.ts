import { MAX_LOAD_MEASURES } from '../../../model/load'
import type { Random } from '../../random'
import { DEPART, DEPART_ALONE, MAIN, SOLO, leadsOnAlone, siteOf, step } from '../walk'
import { FRACTIONAL_ZERO } from './fraction'
import type { Instance } from './instance'
import { excessAlone } from './load-profile'
import { NearLegs } from './near-legs'
import type { ShiftOpener } from './opening'
import { SLACK } from './windows'
import { holdsVehicle, UNROUTED, type WorkingPlan } from './working-plan'
import { LONG_WALK, WorkingShift } from './working-shift'

/** The chance of overlooking a position, which keeps greedy insertion from always building the same shifts. */
export const BLINK_RATE = 0.01
/** The shifts of this many nearest neighbours are always searched whole, and only they may be overloaded. */
const NEAR_NEIGHBOURS = 10
export const FULL_SCAN_RATE = 0.05
/** Once a neighbour's shift has a place below this many typical legs, other shifts and far legs are seldom looked at. */
export const GOOD_ENOUGH = 3
export const FAR_SCAN_RATE = 0.25
/** Windows spread a shift over the map, so more of them pass by. */
const NEAR_WITH_WINDOWS = 25

/** How a customer joins a shift. Any other way is the number of the parking for a subtour of its own. */
const ON_LEG = -1
const NEW_ROUTE = -2
const NEW_ROUTE_ALONE = -3

/** Finds a customer's cheapest place: on a tour, in a new subtour, on a further route of a truck, or with a new truck. */
export class Inserter {
  private readonly instance: Instance
  private readonly trial: WorkingShift
  private readonly single = new Int32Array(1)
  private readonly nearLegs: NearLegs
  private readonly scanned: Int32Array

  private readonly nearCount: number
  private readonly goodEnough: number
  private scan = 0
  private customer = 0
  /** Tries each position on a copy of the shift, for rules that the quick checks do not see. */
  private exact = false

  private bestCost = FRACTIONAL_ZERO
  private bestSlot = 0
  private bestAt = 0
  private bestWay = 0

  constructor(
    private readonly plan: WorkingPlan,
    private readonly opener: ShiftOpener,
    private readonly random: Random,
  ) {
    const instance = (this.instance = plan.instance)
    this.trial = new WorkingShift(instance)
    this.nearLegs = new NearLegs(plan, this.trial.walk.length)
    this.scanned = new Int32Array(plan.touched.items.length)

    const isSpread = instance.hasWindows || instance.hasNeeds
    this.nearCount = isSpread ? NEAR_WITH_WINDOWS : NEAR_NEIGHBOURS
    this.goodEnough = isSpread || instance.hasPreassignments ? -Infinity : GOOD_ENOUGH * instance.typicalCost
  }

  /** Returns what the insertion cost, or Infinity when the customer fits nowhere below `limit` and stays unrouted. */
  insert(customer: number, limit: number): number {
    this.customer = customer
    this.exact = false
    const cost = this.insertAtBest(limit)
    if (!Number.isNaN(cost)) return cost
    this.exact = true
    return this.insertAtBest(limit)
  }

  /** What the quick checks say that the customer costs on this shift, or `limit` if that is less. */
  costOn(slot: number, customer: number, limit: number): number {
    this.customer = customer
    this.exact = false
    this.bestCost = limit
    this.bestSlot = UNROUTED
    this.scanShift(slot, true)
    return this.bestCost
  }

  /** Inserts the customer on this shift, if it fits there below `limit`. */
  insertOn(slot: number, customer: number, limit: number): void {
    if (this.costOn(slot, customer, limit) < limit) this.takeBest()
  }

  /** NaN when the position that looked best turns out to break a rule. */
  private insertAtBest(limit: number): number {
    this.bestCost = limit
    this.bestSlot = UNROUTED
    this.scanShifts()
    const opened = this.opener.open(this.customer, this.bestCost)
    return opened < Infinity || this.bestSlot === UNROUTED ? opened : this.takeBest()
  }

  private takeBest(): number {
    const { plan, customer, bestSlot, bestAt, bestWay } = this
    const before = plan.pricedCost(plan.shifts[bestSlot])
    const isRefreshed = plan.isEdited(bestSlot)
    const shift = plan.edit(bestSlot)
    const { length } = shift
    if (bestWay === ON_LEG && isRefreshed) shift.insert(bestAt, customer)
    else this.place(shift, bestAt, bestWay)
    const after = plan.pricedCost(shift)
    if (after < Infinity) {
      plan.assign(customer, bestSlot)
      return after - before
    }
    shift.cutOut(bestAt + 1, shift.length - length)
    shift.refresh()
    return NaN
  }

  private place(shift: WorkingShift, at: number, way: number): void {
    const { walk, rig } = shift
    if (way >= 0) {
      this.single[0] = this.customer
      shift.addSubtour(at, way, this.single, 0, 1)
    } else {
      shift.openGap(at, way === ON_LEG ? 1 : 2)
      if (way !== ON_LEG) walk[++at] = step(rig.depot, way === NEW_ROUTE ? DEPART : DEPART_ALONE)
      walk[at + 1] = step(this.customer, leadsOnAlone(walk[at]) ? SOLO : MAIN)
    }
    shift.refresh()
  }

  private scanShifts(): void {
    const { plan, customer, scanned, instance } = this
    const { shifts, slotOf } = plan
    const neighbours = instance.neighbours[customer]
    const scan = ++this.scan
    const firstDemand = instance.demand[customer * MAX_LOAD_MEASURES]
    const mayOverload = plan.overloadPenalty < Infinity
    for (let rank = 1; rank < neighbours.length; rank++) {
      if (rank > this.nearCount && (this.bestCost < Infinity || !mayOverload)) break
      const slot = slotOf[neighbours[rank]]
      if (slot === UNROUTED || scanned[slot] === scan) continue
      scanned[slot] = scan
      if (mayOverload || shifts[slot].room >= firstDemand) this.scanShift(slot, true)
    }

    if (this.bestSlot !== UNROUTED && this.bestCost < this.goodEnough && this.random.next() > FAR_SCAN_RATE) return

    const service = instance.service[customer]
    const whole = this.bestCost === Infinity || instance.hasPreassignments || this.random.next() < FULL_SCAN_RATE
    for (let slot = 0; slot < shifts.length; slot++) {
      const shift = shifts[slot]
      if (shift.room < firstDemand || shift.spareMinutes < service || scanned[slot] === scan) continue
      if (holdsVehicle(shift)) this.scanShift(slot, whole)
    }
  }

  /** Of a shift that serves no neighbour, only the long legs from and to the depot are likely to pass by. */
  private scanShift(slot: number, whole: boolean): void {
    const { instance, customer, nearLegs } = this
    const shift = this.plan.shifts[slot]
    const { length, rig } = shift
    if (instance.hasNeeds && !rig.alone[customer] && !rig.onMain[customer]) return
    if (shift.spareMinutes < instance.service[customer]) return
    const base = this.baseCost(shift)
    if (base >= this.bestCost) return

    // No way of serving the customer from a leg is shorter than the plain detour, so most legs need no closer look.
    const longest = rig.metric ? (this.bestCost - base) / rig.soloRate : Infinity
    const isLong = whole && length > LONG_WALK && !instance.hasWindows
    if (isLong) nearLegs.listBesideNeighbours(slot, customer, longest)
    else if (whole || length === 2) nearLegs.listAll(shift, customer, longest)
    else nearLegs.listEnds(shift, customer, longest)
    if (nearLegs.count > 0) this.scanNearLegs(slot, shift, base)
    if (isLong && (this.bestCost >= this.goodEnough || this.random.next() < FULL_SCAN_RATE)) {
      nearLegs.listAll(shift, customer, longest)
      if (nearLegs.count > 0) this.scanNearLegs(slot, shift, base)
    }

    if (shift.routeCount < rig.maxRoutes && !shift.isEmpty) this.scanNewRoute(slot, shift, base)
    if (!shift.hasTrailer || !rig.alone[customer]) return
    const places = rig.nearPlaces[customer]
    for (let index = 0; index < places.length; index++) this.scanPlace(slot, shift, places[index], base)
  }

  /** The shortest detour goes first, since it mostly rules the others out. */
  private scanNearLegs(slot: number, shift: WorkingShift, base: number): void {
    const { steps, detours, count, shortest } = this.nearLegs
    const rate = shift.rig.metric ? shift.rig.soloRate : 0
    const bound = base + detours[shortest] * rate
    this.scanLeg(slot, shift, steps[shortest], base, detours[shortest])
    for (let index = 0; index < count && bound < this.bestCost; index++) {
      if (index === shortest || base + detours[index] * rate >= this.bestCost) continue
      this.scanLeg(slot, shift, steps[index], base, detours[index])
    }
  }

  private scanLeg(slot: number, shift: WorkingShift, at: number, base: number, detour: number): void {
    if (shift.hasTrailer) this.scanTrailerLeg(slot, shift, at, base)
    else if (!this.instance.timed || this.hasTimeAfter(shift, at)) {
      this.offer(slot, at, ON_LEG, base + detour * shift.rig.soloRate)
    }
  }

  /** A first look at the clock for a truck alone, which turns most positions down. */
  private hasTimeAfter({ walk, rig, timetable, spareMinutes }: WorkingShift, at: number): boolean {
    const { customer } = this
    const { size, windows, service } = this.instance
    const lead = rig.solo.minutesInto[customer * size + siteOf(walk[at])]
    const onward = service[customer] + rig.solo.minutes[customer * size + siteOf(walk[at + 1])]
    if (lead + onward - timetable.drive[at] > spareMinutes) return false
    const start = Math.max(timetable.ready[at] + lead, windows.open[customer])
    return start <= windows.close[customer] + SLACK && start + onward <= timetable.due[at + 1] + SLACK
  }

  /** The least that joining this shift costs, at any position. */
  private baseCost(shift: WorkingShift): number {
    const { customer } = this
    const { hasPreassignments, truckNumber, reassignPenalty, fairShare } = this.instance
    const overload = shift.loads.addedAnywhere(customer, shift.rig)
    let base = overload > 0 ? overload * this.plan.overloadPenalty : 0
    if (shift.isEmpty) base += shift.rig.fixedCost
    else if (fairShare) base -= fairShare.rate * Math.max(0, fairShare.minutes - shift.minutes)
    if (hasPreassignments && truckNumber[customer] !== shift.truckNumber) base += reassignPenalty[customer]
    return base
  }

  private scanTrailerLeg(slot: number, shift: WorkingShift, at: number, base: number): void {
    const { customer } = this
    const { size, canPark, timed } = this.instance
    const { walk, legs, rig } = shift
    const { solo, main } = rig
    const from = siteOf(walk[at])
    const to = siteOf(walk[at + 1])
    const row = customer * size
    if (rig.onMain[customer] && shift.isMainLeg(at)) {
      this.offer(slot, at, ON_LEG, base + (main.kmInto[row + from] + main.km[row + to] - legs[at]) * rig.mainRate)
    }
    if (!rig.alone[customer]) return
    if (leadsOnAlone(walk[at])) {
      const detour = solo.kmInto[row + from] + solo.km[row + to] - legs[at]
      return this.offer(slot, at, ON_LEG, base + detour * rig.soloRate)
    }
    if (canPark[from]) this.offer(slot, at, from, base + this.roundTripCost(shift, from))
    if (timed && from !== to && canPark[to]) this.offer(slot, at, to, base + this.roundTripCost(shift, to))
  }

  private roundTripCost({ rig }: WorkingShift, from: number): number {
    const leg = this.customer * this.instance.size + from
    return (rig.solo.kmInto[leg] + rig.solo.km[leg]) * rig.soloRate
  }

  private scanPlace(slot: number, shift: WorkingShift, place: number, base: number): void {
    const { walk, legs, length, rig } = shift
    const { km, kmInto } = rig.main
    const subtourCost = base + this.roundTripCost(shift, place)
    const row = place * this.instance.size
    for (let at = 0; at < length - 1 && subtourCost < this.bestCost; at++) {
      if (!shift.isMainLeg(at)) continue
      const detour = kmInto[row + siteOf(walk[at])] + km[row + siteOf(walk[at + 1])] - legs[at]
      this.offer(slot, at, place, subtourCost + detour * rig.mainRate)
    }
  }

  /** Whether the trailer comes along is drawn by lot: it may pay only once others join. */
  private scanNewRoute(slot: number, shift: WorkingShift, base: number): void {
    const { customer, instance } = this
    const { rig, length } = shift
    const leavesTrailer =
      shift.hasTrailer &&
      rig.alone[customer] === 1 &&
      excessAlone(instance, customer, rig.truckCapacity) === 0 &&
      (!rig.onMain[customer] || this.random.next() < 0.5)
    const { km, kmInto } = leavesTrailer ? rig.solo : rig.main
    const leg = customer * instance.size + rig.depot
    const cost = base + (km[leg] + kmInto[leg]) * (leavesTrailer ? rig.soloRate : rig.mainRate)
    if (cost >= this.bestCost) return
    if (!leavesTrailer && (!rig.onMain[customer] || excessAlone(instance, customer, rig.capacity) > 0)) return
    for (let next = 0; ; next = shift.routeEnd(next)) {
      this.offer(slot, next - 1, leavesTrailer ? NEW_ROUTE_ALONE : NEW_ROUTE, cost)
      if (next === length - 1) return
    }
  }

  /** Takes the position after step `at` if it is the cheapest so far, loads and clock included. */
  private offer(slot: number, at: number, way: number, drivingCost: number): void {
    if (drivingCost >= this.bestCost) return
    const { plan, instance, customer } = this
    const shift = plan.shifts[slot]
    let cost = drivingCost
    if (instance.timed) {
      const minutes = this.addedMinutes(shift, at, way)
      if (minutes === Infinity) return
      cost += minutes * shift.rig.minuteRate
      const { fairShare } = instance
      if (fairShare) {
        const above = shift.minutes - fairShare.minutes
        cost += fairShare.rate * (Math.abs(above + minutes) - Math.max(0, above))
      }
    }
    const overload = way < ON_LEG ? 0 : shift.loads.addedAt(customer, shift, at, way >= 0)
    if (overload > 0) cost += overload * plan.overloadPenalty
    if (this.exact && cost < this.bestCost) {
      this.trial.copyWalk(shift)
      this.place(this.trial, at, way)
      cost = plan.pricedCost(this.trial) - plan.pricedCost(shift)
    }
    if (cost >= this.bestCost || this.random.next() < BLINK_RATE) return
    this.bestCost = cost
    this.bestSlot = slot
    this.bestAt = at
    this.bestWay = way
  }

  private addedMinutes(shift: WorkingShift, at: number, way: number): number {
    const { customer } = this
    const { size, rules } = this.instance
    const { walk, timetable, rig } = shift
    const { solo, main } = rig
    if (way < ON_LEG) {
      const { minutes } = way === NEW_ROUTE ? main : solo
      const [out, home] = [minutes[rig.depot * size + customer], minutes[customer * size + rig.depot]]
      return timetable.addedByRoute(shift, at + 1, customer, out, home)
    }
    const from = siteOf(walk[at])
    const to = siteOf(walk[at + 1])
    if (way === ON_LEG) {
      const { minutes, minutesInto } = leadsOnAlone(walk[at]) ? solo : main
      const lead = minutesInto[customer * size + from]
      return timetable.addedByStop(shift, at, customer, lead, minutes[customer * size + to], 0)
    }
    const parks = !shift.parksBeside(at, way)
    const unhitch = parks ? rules.unhitchMinutes : 0
    const hitch = parks ? rules.hitchMinutes : 0
    const lead = main.minutes[from * size + way] + unhitch + solo.minutes[way * size + customer]
    const trail = solo.minutes[customer * size + way] + hitch + main.minutes[way * size + to]
    return timetable.addedByStop(shift, at, customer, lead, trail, unhitch + hitch)
  }
}
