import { MAX_LOAD_MEASURES } from '../../../model/load'
import type { Random } from '../../random'
import type { PricedRig } from '../network'
import { LEAVE, MAIN, SOLO, kindOf, leadsIntoSubtour, siteOf, step } from '../walk'
import type { Instance } from './instance'
import { holdsVehicle, UNROUTED, type WorkingPlan } from './working-plan'
import { WorkingRoute } from './working-route'

/** The chance of overlooking a position, which keeps greedy insertion from always building the same routes. */
const BLINK_RATE = 0.01
/** A route is overloaded only for a customer that has one of this many nearest neighbours on it. */
const OVERLOAD_NEIGHBOURS = 10
const NO_PARKING = -1
const NO_LOAD = new Float64Array(MAX_LOAD_MEASURES)

/** Finds a customer's cheapest place: on a main tour, in a subtour, in a new subtour or on a new route. */
export class Inserter {
  private readonly instance: Instance
  private readonly trial: WorkingRoute
  private readonly single = new Int32Array(1)
  private readonly scanned: Int32Array
  private scan = 0
  private customer = 0
  /** Tries each position on a copy of the route, for rules that the quick checks do not see. */
  private exact = false

  private bestCost = 0
  private bestSlot = 0
  private bestAt = 0
  private bestParking = 0

  constructor(
    private readonly plan: WorkingPlan,
    private readonly random: Random,
  ) {
    this.instance = plan.instance
    this.trial = new WorkingRoute(plan.instance)
    this.scanned = new Int32Array(plan.touched.items.length)
  }

  /** Returns what the insertion cost, or Infinity when the customer fits nowhere and stays unrouted. */
  insert(customer: number): number {
    this.customer = this.single[0] = customer
    this.exact = false
    const cost = this.insertAtBest()
    if (!Number.isNaN(cost)) return cost
    this.exact = true
    return this.insertAtBest()
  }

  /** Starts a new route for the customer, if a vehicle is spare, it can be driven and it costs less than `limit`. */
  openRoute(customer: number, limit: number): number {
    const { plan, trial } = this
    const { rigs, trailerAccess, solo, size, depot } = this.instance
    const roundTrip = solo.km[customer * size + depot] + solo.kmInto[customer * size + depot]
    // The vehicle is drawn by lot: the largest may pay only once others join, and one too large is traded in later.
    const first = rigs.length > 1 ? this.random.below(rigs.length) : 0
    for (let tried = 0; tried < rigs.length; tried++) {
      const rig = rigs[(first + tried) % rigs.length]
      if (rig.fixedCost + roundTrip * rig.soloRate >= limit || (rig.trailerType >= 0 && !trailerAccess[customer])) {
        continue
      }
      if (!plan.canUse(rig, UNROUTED)) continue
      this.startRoute(trial, rig, customer)
      if (trial.overload > 0 || trial.cost >= limit) continue
      const slot = plan.freeSlot()
      this.startRoute(plan.edit(slot), rig, customer)
      plan.assign(customer, slot)
      return trial.cost
    }
    return Infinity
  }

  private startRoute(route: WorkingRoute, rig: PricedRig, customer: number): void {
    route.rig = rig
    route.anchor = 0
    route.walk[1] = step(customer, MAIN)
    route.closeWalk(2)
    route.refresh()
  }

  /** NaN when the position that looked best turns out to break a rule. */
  private insertAtBest(): number {
    const { plan, customer } = this
    this.bestCost = Infinity
    this.scanRoutes()
    const opened = this.openRoute(customer, this.bestCost)
    if (opened < Infinity || this.bestCost === Infinity) return opened

    const before = plan.pricedCost(plan.routes[this.bestSlot])
    const route = plan.edit(this.bestSlot)
    const added = this.place(route, this.bestAt, this.bestParking)
    const after = plan.pricedCost(route)
    if (after < Infinity) {
      plan.assign(customer, this.bestSlot)
      return after - before
    }
    route.walk.copyWithin(this.bestAt + 1, this.bestAt + 1 + added, route.length)
    route.length -= added
    route.refresh()
    return NaN
  }

  /** Returns the number of steps added. */
  private place(route: WorkingRoute, at: number, parking: number): number {
    if (parking === NO_PARKING) {
      route.openGap(at, 1)
      route.walk[at + 1] = step(this.customer, leadsIntoSubtour(route.walk[at]) ? SOLO : MAIN)
    } else {
      route.addSubtour(at, parking, this.single, 0, 1)
    }
    route.refresh()
    return parking === NO_PARKING ? 1 : 3
  }

  private scanRoutes(): void {
    const { plan, customer, scanned } = this
    const { routes, slotOf } = plan
    const firstDemand = this.instance.demand[customer * MAX_LOAD_MEASURES]
    const scan = ++this.scan
    for (let slot = 0; slot < routes.length; slot++) {
      const route = routes[slot]
      if (route.load[0] + firstDemand > route.rig.capacity[0] || !holdsVehicle(route)) continue
      scanned[slot] = scan
      this.scanRoute(slot)
    }
    if (plan.overloadPrice === Infinity) return

    const neighbours = this.instance.neighbours[customer]
    for (let rank = 1; rank < neighbours.length; rank++) {
      if (rank > OVERLOAD_NEIGHBOURS && this.bestCost < Infinity) return
      const slot = slotOf[neighbours[rank]]
      if (slot === UNROUTED || scanned[slot] === scan) continue
      scanned[slot] = scan
      this.scanRoute(slot)
    }
  }

  private scanRoute(slot: number): void {
    const { instance, customer } = this
    const route = this.plan.routes[slot]
    let base = this.overloadCost(route.load, 0, route.rig.capacity)
    if (route.isEmpty) base += route.rig.fixedCost
    if (instance.tied && instance.anchor[customer] !== route.anchor) base += instance.awayPrice[customer]
    if (base >= this.bestCost) return
    if (route.hasTrailer) this.scanTrailerRoute(slot, route, base)
    else this.scanTruckRoute(slot, route, base)
  }

  private scanTruckRoute(slot: number, route: WorkingRoute, base: number): void {
    const { walk, legs, length } = route
    const { km, kmInto } = this.instance.solo
    const rate = route.rig.soloRate
    const row = this.customer * this.instance.size
    let longest = (this.bestCost - base) / rate
    for (let at = 0; at < length - 1; at++) {
      const detour = kmInto[row + siteOf(walk[at])] + km[row + siteOf(walk[at + 1])] - legs[at]
      if (detour >= longest) continue
      this.offer(slot, at, NO_PARKING, base + detour * rate)
      longest = (this.bestCost - base) / rate
    }
  }

  private scanTrailerRoute(slot: number, route: WorkingRoute, base: number): void {
    const { customer } = this
    const { solo, coupled, size, canPark, trailerAccess, rules, nearPlaces, timed, depot } = this.instance
    const { walk, legs, length } = route
    const { soloRate, mainRate, truckCapacity } = route.rig
    const row = customer * size
    const mayTakeTrailer = trailerAccess[customer] === 1
    const newSubtourBase =
      base + this.overloadCost(rules.loadTransfer ? NO_LOAD : route.allSubtoursLoad, 0, truckCapacity)
    let subtourBase = newSubtourBase

    for (let at = 0; at < length - 1; at++) {
      const from = siteOf(walk[at])
      const to = siteOf(walk[at + 1])
      if (leadsIntoSubtour(walk[at])) {
        if (kindOf(walk[at]) === LEAVE && rules.loadTransfer) {
          subtourBase = base + this.overloadCost(route.subtourLoads, at * MAX_LOAD_MEASURES, truckCapacity)
        }
        const cost = subtourBase + (solo.kmInto[row + from] + solo.km[row + to] - legs[at]) * soloRate
        if (cost < this.bestCost) this.offer(slot, at, NO_PARKING, cost)
        continue
      }
      if (mayTakeTrailer && (from !== to || from >= depot)) {
        const cost = base + (coupled.kmInto[row + from] + coupled.km[row + to] - legs[at]) * mainRate
        if (cost < this.bestCost) this.offer(slot, at, NO_PARKING, cost)
      }
      if (canPark[from]) {
        const cost = newSubtourBase + (solo.kmInto[row + from] + solo.km[row + from]) * soloRate
        if (cost < this.bestCost) this.offer(slot, at, from, cost)
      }
      if (timed && from !== to && canPark[to]) {
        const cost = newSubtourBase + (solo.kmInto[row + to] + solo.km[row + to]) * soloRate
        if (cost < this.bestCost) this.offer(slot, at, to, cost)
      }
    }

    const places = nearPlaces[customer]
    for (let index = 0; index < places.length; index++) this.scanPlace(slot, route, places[index], newSubtourBase)
  }

  private scanPlace(slot: number, route: WorkingRoute, place: number, base: number): void {
    const { solo, coupled, size } = this.instance
    const { walk, legs, length, rig } = route
    const toPlace = this.customer * size + place
    const subtourCost = base + (solo.kmInto[toPlace] + solo.km[toPlace]) * rig.soloRate
    const row = place * size
    for (let at = 0; at < length - 1 && subtourCost < this.bestCost; at++) {
      if (!route.isMainLeg(at)) continue
      const detour = coupled.kmInto[row + siteOf(walk[at])] + coupled.km[row + siteOf(walk[at + 1])] - legs[at]
      const cost = subtourCost + detour * rig.mainRate
      if (cost < this.bestCost) this.offer(slot, at, place, cost)
    }
  }

  /** The price of the overload that the customer adds to the load at `offset`. */
  private overloadCost(loads: Float64Array, offset: number, capacity: Float64Array): number {
    const { demand, measureCount, perOrder } = this.instance
    let added = 0
    for (let measure = 0; measure < measureCount; measure++) {
      const amount = demand[this.customer * MAX_LOAD_MEASURES + measure]
      const over = loads[offset + measure] + amount - capacity[measure]
      if (over > 0) added += (over < amount ? over : amount) * perOrder[measure]
    }
    return added > 0 ? added * this.plan.overloadPrice : 0
  }

  /** Takes a position that is the best so far by distance, if the clock agrees. */
  private offer(slot: number, at: number, parking: number, drivingCost: number): void {
    const route = this.plan.routes[slot]
    let cost = drivingCost
    if (this.instance.timed) {
      const minutes = this.addedMinutes(route, at, parking)
      if (minutes === Infinity) return
      cost += minutes * route.rig.minuteRate
    }
    if (this.exact && cost < this.bestCost) {
      this.trial.copyWalk(route)
      this.place(this.trial, at, parking)
      cost = this.plan.pricedCost(this.trial) - this.plan.pricedCost(route)
    }
    if (cost >= this.bestCost || this.random.next() < BLINK_RATE) return
    this.bestCost = cost
    this.bestSlot = slot
    this.bestAt = at
    this.bestParking = parking
  }

  private addedMinutes(route: WorkingRoute, at: number, parking: number): number {
    const { customer, instance } = this
    const { solo, coupled, size, rules, close } = instance
    const { walk, timetable } = route
    if (timetable.ready[at] > close[customer] + 1) return Infinity
    const from = siteOf(walk[at])
    const to = siteOf(walk[at + 1])
    if (parking === NO_PARKING) {
      const { minutes } = leadsIntoSubtour(walk[at]) ? solo : instance.mainLegs(route.rig)
      return timetable.addedMinutes(at, customer, minutes[from * size + customer], minutes[customer * size + to])
    }
    let lead = coupled.minutes[from * size + parking] + solo.minutes[parking * size + customer]
    let trail = solo.minutes[customer * size + parking] + coupled.minutes[parking * size + to]
    if (!route.parksBeside(at, parking)) {
      lead += rules.unhitchMinutes
      trail += rules.hitchMinutes
    }
    return timetable.addedMinutes(at, customer, lead, trail)
  }
}
