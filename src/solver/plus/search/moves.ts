import type { Random } from '../../random'

import { serves, siteOf } from '../walk'
import { Inserter } from './insertion'
import type { SearchRig } from './instance'
import { LooseOrder } from './loose-order'
import { MainTourImprover } from './main-tour'
import { ShiftOpener } from './opening'
import { Parker } from './parking'
import { PlaceChanger } from './places'
import { Recreator } from './recreate'
import { Remover } from './removal'
import { RouteMover } from './route-mover'
import { RouteShaper } from './route-shaper'
import { Ruiner } from './ruin'
import type { Piece } from './split'
import { VehicleChanger } from './vehicles'
import { UNROUTED, type WorkingPlan } from './working-plan'
import { WorkingShift } from './working-shift'

const RESHAPE_RATE = 0.25
/** The work of reshaping grows with the square of a route's steps, so above this many it is done that much less often. */
const RESHAPED_STEPS = 16
const MAIN_TOUR_RATE = 0.5

export interface StartingShift extends Piece {
  truckNumber: number
}

/** Everything that changes a working plan, wired together. */
export class Moves {
  readonly ruiner: Ruiner
  readonly order: LooseOrder
  readonly recreator: Recreator
  readonly shaper: RouteShaper
  readonly remover: Remover
  readonly inserter: Inserter
  private readonly parker: Parker
  private readonly vehicles: VehicleChanger
  private readonly routes: RouteMover | undefined
  private readonly mainTours: MainTourImprover
  private readonly trial: WorkingShift

  constructor(
    private readonly plan: WorkingPlan,
    private readonly random: Random,
  ) {
    this.parker = new Parker(plan, random)
    this.remover = new Remover(plan, this.parker, random)
    this.vehicles = new VehicleChanger(plan, this.parker, this.remover, random)
    this.routes = plan.instance.hasReloads ? new RouteMover(plan, this.remover, random) : undefined
    this.ruiner = new Ruiner(
      plan,
      this.remover,
      this.vehicles,
      new PlaceChanger(this.parker, random),
      this.routes,
      random,
    )
    const opener = new ShiftOpener(plan, random)
    this.inserter = new Inserter(plan, opener, random)
    this.order = new LooseOrder(plan.instance, random)
    this.recreator = new Recreator(plan, this.order, this.inserter, opener, random)
    this.shaper = new RouteShaper(plan.instance)
    this.mainTours = new MainTourImprover(plan, random)
    this.trial = new WorkingShift(plan.instance)
  }

  /**
   * Fills the empty plan with these shifts as far as the fleet and the rules allow, first come first served, and
   * inserts every other customer where it can.
   */
  start(shifts: StartingShift[]): void {
    const { plan } = this
    for (const { walk, rig: wanted, truckNumber } of shifts) {
      const rig = this.nearestSpareRig(wanted)
      if (!rig) continue
      const slot = plan.freeSlot()
      const shift = plan.edit(slot)
      shift.truckNumber = truckNumber
      shift.setWalk(walk, wanted)
      shift.setRig(rig)
      for (const walkStep of walk) if (serves(walkStep)) plan.assign(siteOf(walkStep), slot)
      this.remover.remove(shift)
    }
    plan.loose.length = 0
    plan.slotOf.forEach((slot, customer) => slot === UNROUTED && plan.loose.push(customer))
    this.recreator.recreate(Infinity, true)
    this.polish()
    plan.commit()
  }

  /** Tries for each changed shift better parkings, a better shape and a cheaper vehicle. */
  polish(): void {
    const { plan } = this
    if (plan.instance.rigs.length === 1) return
    for (let index = 0; index < plan.touched.length; index++) {
      const slot = plan.touched.items[index]
      const shift = plan.shifts[slot]
      const mayLeaveTrailer = shift.hasTrailer && this.routes !== undefined && !shift.isEmpty
      if (shift.subtourCount > 0) this.parker.reroot(shift)
      if (shift.subtourCount > 1 && this.random.next() < MAIN_TOUR_RATE) this.mainTours.improve(shift)
      const reshapeRate = RESHAPE_RATE * Math.min(1, ((RESHAPED_STEPS * shift.routeCount) / shift.length) ** 2)
      if ((shift.subtourCount > 0 || mayLeaveTrailer) && this.random.next() < reshapeRate) this.reshape(shift)
      if (mayLeaveTrailer) this.routes?.spareTrailer(shift)
      this.vehicles.tradeIn(slot)
    }
  }

  spareRigs(): SearchRig[] {
    return this.plan.instance.rigs.filter((rig) => this.plan.hirePrice(rig, UNROUTED) === 0)
  }

  /** Gives one route of the shift, drawn by lot, the best shape for the order of its customers. */
  private reshape(shift: WorkingShift): void {
    const { shaper, trial } = this
    const { walk, length } = shift
    const first = shift.routeCount > 1 ? shift.routeStart(this.random.below(length - 1)) : 0
    const end = shift.routeEnd(first)
    let cost = Infinity
    shaper.begin(shift.rig)
    for (let at = first + 1; at < end; at++) if (serves(walk[at])) cost = shaper.add(siteOf(walk[at]))
    if (cost === Infinity) return
    trial.copyWalk(shift)
    shaper.writeTo(trial, first)
    let steps = trial.length - 1
    for (let at = end; at < length - 1; at++) trial.walk[steps++] = walk[at]
    trial.closeWalk(steps)
    this.plan.adoptIfCheaper(shift, trial)
  }

  private nearestSpareRig(wanted: SearchRig): SearchRig | undefined {
    const spare = this.spareRigs()
    if (spare.includes(wanted)) return wanted
    const sameTruck = spare.findLast(({ truckType }) => truckType === wanted.truckType)
    return sameTruck ?? spare.findLast(({ depot }) => depot === wanted.depot) ?? spare.at(-1)
  }
}
