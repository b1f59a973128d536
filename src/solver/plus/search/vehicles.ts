import type { Random } from '../../random'
import type { PricedRig } from '../network'
import { LEAVE, MAIN, SOLO, kindOf, serves, siteOf, step } from '../walk'
import type { Instance } from './instance'
import type { Parker } from './parking'
import type { Remover } from './removal'
import { holdsVehicle, UNROUTED, type WorkingPlan } from './working-plan'
import { WorkingRoute } from './working-route'

/** The moves that change which truck drives a route and which route holds a trailer. */
export class VehicleChanger {
  private readonly instance: Instance
  private readonly trial: WorkingRoute
  private readonly trailerTypeCount: number

  constructor(
    private readonly plan: WorkingPlan,
    private readonly parker: Parker,
    private readonly remover: Remover,
    private readonly random: Random,
  ) {
    this.instance = plan.instance
    this.trailerTypeCount = 1 + Math.max(...plan.instance.rigs.map(({ trailerType }) => trailerType))
    this.trial = new WorkingRoute(plan.instance)
  }

  /** Gives an edited route another rig by lot: a spare one, or that of the `other` route in exchange. */
  change(slot: number, other: number): void {
    const { plan, random } = this
    const { rigs } = this.instance
    const route = plan.routes[slot]
    const drawn = rigs[random.below(rigs.length)]
    if (drawn === route.rig || !holdsVehicle(route)) return
    const hirePrice = plan.hirePrice(drawn, slot)
    const hires = hirePrice === 0 || (hirePrice < Infinity && random.next() < 0.5)
    if (hires && mayTake(route, drawn)) return this.equip(slot, drawn)

    const partner = plan.routes[other]
    if (!holdsVehicle(partner)) return
    const trailersOnly = drawn.truckType === route.rig.truckType
    const mine = trailersOnly ? this.findRig(route.rig.truckType, partner.rig.trailerType) : partner.rig
    const theirs = trailersOnly ? this.findRig(partner.rig.truckType, route.rig.trailerType) : route.rig
    if (!mine || !theirs || mine === route.rig || !mayTake(route, mine) || !mayTake(partner, theirs)) return
    this.equip(slot, mine)
    this.equip(other, theirs)
  }

  /** Turns the edited truck route in `slot` into a subtour of the edited route in `host`, which frees its truck. */
  foldInto(slot: number, host: number): void {
    const { plan, parker } = this
    const route = plan.routes[slot]
    const hostRoute = plan.routes[host]
    if (slot === host || route.hasTrailer || route.isEmpty || route.anchor > 0 || hostRoute.isEmpty) return
    if (!hostRoute.hasTrailer) {
      const rig = this.findRig(hostRoute.rig.truckType, this.random.below(this.trailerTypeCount))
      if (!rig || plan.hirePrice(rig, host) === Infinity) return
      this.equip(host, rig)
    }
    const count = route.length - 2
    for (let member = 0; member < count; member++) parker.members[member] = siteOf(route.walk[member + 1])
    if (!parker.attach(hostRoute, count)) return
    for (let member = 0; member < count; member++) plan.assign(parker.members[member], host)
    route.closeWalk(1)
    route.refresh()
    hostRoute.refresh()
    this.remover.unload(hostRoute)
  }

  /** Gives one subtour of an edited route a truck of its own, and takes the trailer from what remains. */
  unfold(slot: number): void {
    const { plan, random } = this
    const route = plan.routes[slot]
    const truck = this.findRig(route.rig.truckType, -1)
    if (route.subtourCount === 0 || route.anchor > 0 || !truck || plan.hirePrice(truck, UNROUTED) === Infinity) return
    let leave = 0
    for (let passed = random.below(route.subtourCount); passed >= 0;)
      if (kindOf(route.walk[++leave]) === LEAVE) passed--

    const ownSlot = plan.freeSlot()
    const own = plan.edit(ownSlot)
    let count = 0
    for (; kindOf(route.walk[leave + 1 + count]) === SOLO; count++) {
      const customer = siteOf(route.walk[leave + 1 + count])
      own.walk[1 + count] = step(customer, MAIN)
      plan.assign(customer, ownSlot)
    }
    own.rig = truck
    own.closeWalk(count + 1)
    route.cutOut(leave, count + 2)
    this.equip(ownSlot, truck)
    this.equip(slot, random.next() < 0.3 ? route.rig : truck)
  }

  /** Trades an edited route's rig for a spare one that is cheaper, or as cheap and without the trailer. */
  tradeIn(slot: number): void {
    const { plan, trial } = this
    const { rigs } = this.instance
    const route = plan.routes[slot]
    for (let index = 0; index < rigs.length && holdsVehicle(route); index++) {
      const rig = rigs[index]
      const dropsTrailer = route.hasTrailer && rig.trailerType < 0
      if (rig === route.rig || (!route.hasTrailer && rig.trailerType >= 0)) continue
      if (route.excess(route.load, rig.capacity) > route.overload) continue
      if (!mayTake(route, rig) || plan.hirePrice(rig, slot) > plan.hirePrice(route.rig, slot)) continue
      trial.copyWalk(route)
      trial.rig = rig
      if (dropsTrailer) flatten(trial)
      plan.adoptIfCheaper(route, trial, dropsTrailer ? 1e-9 : -1e-9)
    }
  }

  private equip(slot: number, rig: PricedRig): void {
    const route = this.plan.edit(slot)
    const gainsTrailer = !route.hasTrailer && rig.trailerType >= 0
    route.rig = rig
    if (!route.hasTrailer) flatten(route)
    if (gainsTrailer && this.random.next() < 0.5) this.parkOnce(route)
    this.remover.sweep(route, true)
    this.remover.unload(route)
  }

  /** Makes a former truck route one subtour from one of its customers, which leaves the trailer's room for others. */
  private parkOnce(route: WorkingRoute): void {
    const { parker } = this
    const count = route.length - 3
    if (count < 1) return
    const parkingAt = 1 + this.random.below(count + 1)
    const parking = siteOf(route.walk[parkingAt])
    if (!this.instance.canPark[parking]) return
    for (let member = 0; member < count; member++) {
      parker.members[member] = siteOf(route.walk[1 + ((parkingAt + member) % (count + 1))])
    }
    route.walk[1] = step(parking, MAIN)
    route.closeWalk(2)
    parker.attach(route, count)
  }

  private findRig(truckType: number, trailerType: number): PricedRig | undefined {
    for (const rig of this.instance.rigs) if (rig.truckType === truckType && rig.trailerType === trailerType) return rig
    return undefined
  }
}

/** An anchored route stands for one particular truck. */
function mayTake(route: WorkingRoute, rig: PricedRig): boolean {
  return route.anchor === 0 || rig.truckType === route.rig.truckType
}

/** Serves a route's customers in the same order, all on the main tour. */
export function flatten(route: WorkingRoute): void {
  const { walk } = route
  let kept = 1
  for (let at = 1; at < route.length - 1; at++) if (serves(walk[at])) walk[kept++] = step(siteOf(walk[at]), MAIN)
  route.closeWalk(kept)
}
