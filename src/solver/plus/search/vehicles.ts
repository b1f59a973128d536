import type { Random } from '../../random'

import { LEAVE, kindOf, siteOf } from '../walk'
import type { Instance, SearchRig } from './instance'
import { excess } from './loads'
import type { Parker } from './parking'
import type { Remover } from './removal'
import { Ring } from './ring'
import { setTrailer } from './route-mover'
import { holdsVehicle, UNROUTED, type WorkingPlan } from './working-plan'
import { WorkingShift } from './working-shift'

/** A smaller rig is not tried where it would shed more than this many average orders. */
const MOST_SHED = 25
/** The chance that a shift with subtours gives one back for the one that it gets. */
const GIVE_BACK_RATE = 0.6

/** The moves that change which truck drives a shift or a subtour, and which shift holds a trailer. */
export class VehicleChanger {
  private readonly instance: Instance
  private readonly trial: WorkingShift
  private readonly trailerTypeCount: number
  private readonly ring: Ring
  /** A subtour that waits for another to make way. */
  private readonly given: Ring

  constructor(
    private readonly plan: WorkingPlan,
    private readonly parker: Parker,
    private readonly remover: Remover,
    private readonly random: Random,
  ) {
    this.instance = plan.instance
    this.trailerTypeCount = 1 + Math.max(...plan.instance.rigs.map(({ trailerType }) => trailerType))
    this.ring = parker.ring
    this.given = new Ring(plan.instance)
    this.trial = new WorkingShift(plan.instance)
  }

  /** Gives an edited shift another rig by lot: a spare one, or that of the `other` shift in exchange. */
  change(slot: number, other: number): void {
    const { plan, random } = this
    const { rigs } = this.instance
    const shift = plan.shifts[slot]
    const drawn = rigs[random.below(rigs.length)]
    if (drawn === shift.rig || !holdsVehicle(shift)) return
    const hirePrice = plan.hirePrice(drawn, slot)
    const hires = hirePrice === 0 || (hirePrice < Infinity && random.next() < 0.5)
    if (hires && this.mayTake(shift, drawn)) return this.equip(slot, drawn)

    const partner = plan.shifts[other]
    if (!holdsVehicle(partner)) return
    const trailersOnly = drawn.truckType === shift.rig.truckType
    const mine = trailersOnly ? this.findRig(shift.rig.truckType, partner.rig.trailerType) : partner.rig
    const theirs = trailersOnly ? this.findRig(partner.rig.truckType, shift.rig.trailerType) : shift.rig
    if (!mine || !theirs || mine === shift.rig || !this.mayTake(shift, mine) || !this.mayTake(partner, theirs)) return
    this.equip(slot, mine)
    this.equip(other, theirs)
  }

  /** Turns the edited truck shift in `slot` into a subtour of the edited shift in `host`, which frees its truck. */
  foldInto(slot: number, host: number): void {
    const { plan, parker } = this
    const shift = plan.shifts[slot]
    const hostShift = plan.shifts[host]
    if (slot === host || shift.hasTrailer || shift.isEmpty || shift.truckNumber > 0 || hostShift.isEmpty) return
    if (shift.routeCount > 1) return
    if (!hostShift.hasTrailer) {
      const rig = this.findRig(hostShift.rig.truckType, this.random.below(this.trailerTypeCount))
      if (!rig || plan.hirePrice(rig, host) === Infinity) return
      this.equip(host, rig)
    }
    this.ring.readTour(shift)
    if (!parker.attach(hostShift)) return
    this.assignMembers(host)
    shift.closeWalk(1)
    shift.refresh()
    hostShift.refresh()
    this.remover.unload(hostShift)
  }

  /** Gives one subtour of an edited shift a truck of its own, and takes the trailer from what remains. */
  unfold(slot: number): void {
    const { plan, random } = this
    const shift = plan.shifts[slot]
    const truck = this.findRig(shift.rig.truckType, -1)
    if (shift.subtourCount === 0 || shift.truckNumber > 0 || !truck || plan.hirePrice(truck, UNROUTED) === Infinity)
      return
    this.cutOutSubtour(shift)
    const ownSlot = plan.freeSlot()
    const own = plan.edit(ownSlot)
    own.begin(truck)
    this.ring.driveFromDepot(own)
    this.assignMembers(ownSlot)
    this.equip(ownSlot, truck)
    this.equip(slot, random.next() < 0.3 || !this.mayTake(shift, truck) ? shift.rig : truck)
  }

  /** Hands a subtour to another edited shift. A truck alone gives its tour in return, and a pair may give a subtour. */
  swapTours(slot: number, other: number): void {
    const { plan, ring, remover, given } = this
    const shift = plan.shifts[slot]
    const partner = plan.shifts[other]
    if (slot === other || partner.isEmpty || (!partner.hasTrailer && partner.routeCount > 1)) return
    this.cutOutSubtour(shift)
    given.copy(ring)
    if (!partner.hasTrailer) ring.readTour(partner)
    else if (partner.subtourCount > 0 && this.random.next() < GIVE_BACK_RATE) this.cutOutSubtour(partner)
    else ring.count = 0
    this.house(slot)

    ring.copy(given)
    if (partner.hasTrailer) this.house(other)
    else {
      ring.driveFromDepot(partner)
      this.assignMembers(other)
    }
    remover.sweep(shift, true)
    remover.sweep(partner, true)
    remover.unload(shift)
    remover.unload(partner)
  }

  /** Trades an edited shift's rig for a spare one that is cheaper, or as cheap and without the trailer. */
  tradeIn(slot: number): void {
    const { plan, trial } = this
    const { rigs } = this.instance
    const shift = plan.shifts[slot]
    for (let index = 0; index < rigs.length && holdsVehicle(shift); index++) {
      const rig = rigs[index]
      const dropsTrailer = shift.hasTrailer && rig.trailerType < 0
      if (rig === shift.rig || (!shift.hasTrailer && rig.trailerType >= 0)) continue
      if (this.cannotPay(shift, rig) || excess(this.instance, shift.loads.peak, rig.capacity) > shift.overload) continue
      if (!this.mayTake(shift, rig) || plan.hirePrice(rig, slot) > plan.hirePrice(shift.rig, slot)) continue
      trial.copyWalk(shift)
      trial.setRig(rig)
      plan.adoptIfCheaper(shift, trial, dropsTrailer ? 1e-9 : -1e-9)
    }
  }

  /** Whether distance and cost per use alone show another truck to be no cheaper for a single route. */
  private cannotPay(shift: WorkingShift, rig: SearchRig): boolean {
    const { walk, legs, length } = shift
    if (shift.hasTrailer || shift.isEmpty || shift.routeCount > 1 || rig.solo !== shift.rig.solo) return false
    const row = rig.depot * this.instance.size
    const ends = rig.solo.km[row + siteOf(walk[1])] + rig.solo.kmInto[row + siteOf(walk[length - 2])]
    const km = shift.km - legs[0] - legs[length - 2] + ends
    return rig.fixedCost + km * rig.soloRate > this.plan.pricedCost(shift) - 1e-9
  }

  private equip(slot: number, rig: SearchRig): void {
    const shift = this.plan.edit(slot)
    const gainsTrailer = !shift.hasTrailer && rig.trailerType >= 0
    shift.setRig(rig)
    if (gainsTrailer && shift.routeEnd(0) < shift.length - 1) this.pullOnce(shift)
    else if (gainsTrailer && this.random.next() < 0.5) this.parkOnce(shift)
    this.remover.sweep(shift, true)
    this.remover.unload(shift)
  }

  /** Takes the new trailer on one route only. */
  private pullOnce(shift: WorkingShift): void {
    const pulled = shift.routeStart(this.random.below(shift.length - 1))
    for (let first = 0; first < shift.length - 1; first = shift.routeEnd(first))
      setTrailer(shift, first, first === pulled)
  }

  /** Makes a former truck shift one subtour, which leaves the trailer's room for others. */
  private parkOnce(shift: WorkingShift): void {
    const { parker, trial } = this
    this.ring.readTour(shift)
    trial.copyWalk(shift)
    shift.closeWalk(1)
    if (!parker.attach(shift)) shift.copyWalk(trial)
  }

  /** Moves a subtour, drawn by lot, from the walk into the ring. */
  private cutOutSubtour(shift: WorkingShift): void {
    let leave = 0
    for (let passed = this.random.below(shift.subtourCount); passed >= 0;)
      if (kindOf(shift.walk[++leave]) === LEAVE) passed--
    this.ring.readSubtour(shift, leave)
    shift.cutOut(leave, this.ring.count + 2)
  }

  /** Makes the ring a subtour of the shift in `slot`, or else loosens its members. */
  private house(slot: number): void {
    const { plan, ring } = this
    if (this.parker.attach(plan.shifts[slot])) return this.assignMembers(slot)
    for (let member = 0; member < ring.count; member++) plan.loosen(ring.members[member])
  }

  private assignMembers(slot: number): void {
    for (let member = 0; member < this.ring.count; member++) this.plan.assign(this.ring.members[member], slot)
  }

  private findRig(truckType: number, trailerType: number): SearchRig | undefined {
    for (const rig of this.instance.rigs) if (rig.truckType === truckType && rig.trailerType === trailerType) return rig
    return undefined
  }

  /** A numbered shift stands for one particular truck. */
  private mayTake(shift: WorkingShift, rig: SearchRig): boolean {
    if (shift.truckNumber > 0 && rig.truckType !== shift.rig.truckType) return false
    return excess(this.instance, shift.loads.peak, rig.capacity) <= MOST_SHED
  }
}
