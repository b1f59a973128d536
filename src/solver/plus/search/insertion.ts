import { MAX_LOAD_MEASURES } from '../../../model/load'
import type { Random } from '../../random'
import type { PricedRig } from '../network'
import { MAIN, SOLO, leadsIntoSubtour, siteOf, step } from '../walk'
import type { Instance } from './instance'
import { holdsVehicle, UNROUTED, type WorkingPlan } from './working-plan'
import { WorkingRoute } from './working-route'

/** The chance of overlooking a position, which keeps greedy insertion from always building the same routes. */
const BLINK_RATE = 0.01
/** The routes of this many nearest neighbours are always searched whole, and only they may be overloaded. */
const NEAR_NEIGHBOURS = 10
const FULL_SCAN_RATE = 0.05
const NO_PARKING = -1
const NO_LOAD = new Float64Array(MAX_LOAD_MEASURES)

/** Finds a customer's cheapest place: on a main tour, in a subtour, in a new subtour or on a new route. */
export class Inserter {
  private readonly instance: Instance
  private readonly trial: WorkingRoute
  private readonly single = new Int32Array(1)
  private readonly scanned: Int32Array
  private readonly lowestRate: number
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
    this.lowestRate = Math.min(...plan.instance.rigs.map(({ soloRate }) => soloRate))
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
    if (roundTrip * this.lowestRate >= limit) return Infinity
    // The vehicle is drawn by lot: the largest may pay only once others join, and one too large is traded in later.
    const first = rigs.length > 1 ? this.random.below(rigs.length) : 0
    for (let tried = 0; tried < rigs.length; tried++) {
      const rig = rigs[(first + tried) % rigs.length]
      if (rig.fixedCost + roundTrip * rig.soloRate >= limit || (rig.trailerType >= 0 && !trailerAccess[customer])) {
        continue
      }
      const hirePrice = plan.hirePrice(rig, UNROUTED)
      if (hirePrice >= limit) continue
      this.startRoute(trial, rig, customer)
      if (trial.overload > 0 || trial.cost + hirePrice >= limit) continue
      const slot = plan.freeSlot()
      this.startRoute(plan.edit(slot), rig, customer)
      plan.assign(customer, slot)
      return trial.cost + hirePrice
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
    const plain = !this.instance.timed && !this.instance.tied && this.bestParking === NO_PARKING
    const sumsHold = plan.isEdited(this.bestSlot) && !plan.routes[this.bestSlot].isEmpty
    const route = plan.edit(this.bestSlot)
    if (plain && sumsHold) route.insert(this.bestAt, customer)
    else this.place(route, this.bestAt, this.bestParking)
    const after = plan.pricedCost(route)
    if (after < Infinity) {
      plan.assign(customer, this.bestSlot)
      return after - before
    }
    route.cutOut(this.bestAt + 1, this.bestParking === NO_PARKING ? 1 : 3)
    route.refresh()
    return NaN
  }

  private place(route: WorkingRoute, at: number, parking: number): void {
    if (parking === NO_PARKING) {
      route.openGap(at, 1)
      route.walk[at + 1] = step(this.customer, leadsIntoSubtour(route.walk[at]) ? SOLO : MAIN)
    } else {
      route.addSubtour(at, parking, this.single, 0, 1)
    }
    route.refresh()
  }

  private scanRoutes(): void {
    const { plan, customer, scanned, instance } = this
    const { routes, slotOf } = plan
    const neighbours = instance.neighbours[customer]
    const scan = ++this.scan
    const mayOverload = plan.overloadPrice < Infinity
    for (let rank = 1; rank < neighbours.length; rank++) {
      if (rank > NEAR_NEIGHBOURS && (this.bestCost < Infinity || !mayOverload)) break
      const slot = slotOf[neighbours[rank]]
      if (slot === UNROUTED || scanned[slot] === scan) continue
      scanned[slot] = scan
      this.scanRoute(slot, true)
    }

    const firstDemand = instance.demand[customer * MAX_LOAD_MEASURES]
    const whole =
      this.bestCost === Infinity || instance.hasWindows || instance.tied || this.random.next() < FULL_SCAN_RATE
    for (let slot = 0; slot < routes.length; slot++) {
      const route = routes[slot]
      if (route.room >= firstDemand && scanned[slot] !== scan && holdsVehicle(route)) this.scanRoute(slot, whole)
    }
  }

  /** Of a route that serves no neighbour, only the long legs from and to the depot are likely to pass by. */
  private scanRoute(slot: number, whole: boolean): void {
    const { instance, customer } = this
    const route = this.plan.routes[slot]
    const { walk, legs, length, rig } = route
    let base = this.overloadCost(route, route.load, rig.capacity)
    if (route.isEmpty) base += rig.fixedCost
    if (instance.tied && instance.anchor[customer] !== route.anchor) base += instance.awayPrice[customer]
    if (base >= this.bestCost) return

    const { km, kmInto } = instance.solo
    const { hasTrailer } = route
    const row = customer * instance.size
    // No way of serving the customer from a leg is shorter than the plain detour, so most legs need no closer look.
    const bounded = instance.metric || !hasTrailer
    const stride = whole || length === 2 ? 1 : length - 2
    let longest = bounded ? (this.bestCost - base) / rig.soloRate : Infinity
    for (let at = 0; at < length - 1; at += stride) {
      const detour = kmInto[row + siteOf(walk[at])] + km[row + siteOf(walk[at + 1])] - legs[at]
      if (detour >= longest) continue
      if (hasTrailer) this.scanTrailerLeg(slot, route, at, base)
      else this.offer(slot, at, NO_PARKING, base + detour * rig.soloRate)
      if (bounded) longest = (this.bestCost - base) / rig.soloRate
    }
    if (!hasTrailer) return
    const places = instance.nearPlaces[customer]
    for (let index = 0; index < places.length; index++) this.scanPlace(slot, route, places[index], base)
  }

  private scanTrailerLeg(slot: number, route: WorkingRoute, at: number, base: number): void {
    const { customer } = this
    const { solo, coupled, size, canPark, trailerAccess, timed } = this.instance
    const { walk, legs, rig } = route
    const from = siteOf(walk[at])
    const to = siteOf(walk[at + 1])
    const row = customer * size
    if (leadsIntoSubtour(walk[at])) {
      const driving = (solo.kmInto[row + from] + solo.km[row + to] - legs[at]) * rig.soloRate
      const overload = this.overloadCost(route, route.truckLoadAt(at), rig.truckCapacity)
      return this.offer(slot, at, NO_PARKING, base + driving + overload)
    }
    if (trailerAccess[customer] && route.isMainLeg(at)) {
      const driving = (coupled.kmInto[row + from] + coupled.km[row + to] - legs[at]) * rig.mainRate
      this.offer(slot, at, NO_PARKING, base + driving)
    }
    if (canPark[from]) this.offer(slot, at, from, this.newSubtourCost(route, from, base))
    if (timed && from !== to && canPark[to]) this.offer(slot, at, to, this.newSubtourCost(route, to, base))
  }

  private newSubtourCost(route: WorkingRoute, parking: number, base: number): number {
    const { solo, size, rules } = this.instance
    const leg = this.customer * size + parking
    const cost = base + (solo.kmInto[leg] + solo.km[leg]) * route.rig.soloRate
    if (cost >= this.bestCost) return cost
    return (
      cost + this.overloadCost(route, rules.loadTransfer ? NO_LOAD : route.allSubtoursLoad, route.rig.truckCapacity)
    )
  }

  private scanPlace(slot: number, route: WorkingRoute, place: number, base: number): void {
    const { coupled, size } = this.instance
    const { walk, legs, length, rig } = route
    const subtourCost = this.newSubtourCost(route, place, base)
    const row = place * size
    for (let at = 0; at < length - 1 && subtourCost < this.bestCost; at++) {
      if (!route.isMainLeg(at)) continue
      const detour = coupled.kmInto[row + siteOf(walk[at])] + coupled.km[row + siteOf(walk[at + 1])] - legs[at]
      this.offer(slot, at, place, subtourCost + detour * rig.mainRate)
    }
  }

  private overloadCost(route: WorkingRoute, load: Float64Array, capacity: Float64Array): number {
    const added = route.addedExcess(load, this.customer, capacity)
    return added > 0 ? added * this.plan.overloadPrice : 0
  }

  /** Takes a position if it is the cheapest so far and the clock agrees. */
  private offer(slot: number, at: number, parking: number, drivingCost: number): void {
    if (drivingCost >= this.bestCost) return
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
