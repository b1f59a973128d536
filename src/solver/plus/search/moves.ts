import type { Random } from '../../random'
import type { PricedRig } from '../network'
import { serves, siteOf } from '../walk'
import { Inserter } from './insertion'
import { Parker } from './parking'
import { Recreator } from './recreate'
import { Remover } from './removal'
import { RouteShaper } from './route-shaper'
import { Ruiner } from './ruin'
import type { Piece } from './split'
import { flatten, VehicleChanger } from './vehicles'
import { UNROUTED, type WorkingPlan } from './working-plan'
import { WorkingRoute } from './working-route'

const RESHAPE_RATE = 0.25

export interface StartingRoute extends Piece {
  anchor: number
}

/** Everything that changes a working plan, wired together. */
export class Moves {
  readonly ruiner: Ruiner
  readonly recreator: Recreator
  readonly shaper: RouteShaper
  private readonly parker: Parker
  private readonly remover: Remover
  private readonly vehicles: VehicleChanger
  private readonly trial: WorkingRoute

  constructor(
    private readonly plan: WorkingPlan,
    private readonly random: Random,
  ) {
    this.parker = new Parker(plan, random)
    this.remover = new Remover(plan, this.parker, random)
    this.vehicles = new VehicleChanger(plan, this.parker, this.remover, random)
    this.ruiner = new Ruiner(plan, this.remover, this.vehicles, random)
    this.recreator = new Recreator(plan, new Inserter(plan, random), random)
    this.shaper = new RouteShaper(plan.instance)
    this.trial = new WorkingRoute(plan.instance)
  }

  /**
   * Fills the empty plan with these routes as far as the fleet and the rules allow, first come first served, and
   * inserts every other customer where it can.
   */
  start(routes: StartingRoute[]): void {
    const { plan } = this
    for (const { walk, rig: wanted, anchor } of routes) {
      const rig = this.nearestSpareRig(wanted)
      if (!rig) continue
      const slot = plan.freeSlot()
      const route = plan.edit(slot)
      route.rig = rig
      route.anchor = anchor
      route.walk.set(walk, 1)
      route.closeWalk(walk.length + 1)
      if (!route.hasTrailer) flatten(route)
      for (const walkStep of walk) if (serves(walkStep)) plan.assign(siteOf(walkStep), slot)
      this.remover.remove(route)
    }
    plan.loose.length = 0
    plan.slotOf.forEach((slot, customer) => slot === UNROUTED && plan.loose.push(customer))
    this.recreator.recreate(Infinity, true)
    this.polish()
    plan.commit()
  }

  /** Tries for each changed route better parkings, a better shape and a cheaper vehicle. */
  polish(): void {
    const { plan } = this
    if (plan.instance.rigs.length === 1) return
    for (let index = 0; index < plan.touched.length; index++) {
      const slot = plan.touched.items[index]
      const route = plan.routes[slot]
      if (route.subtourCount > 0) {
        this.parker.reroot(route)
        if (this.random.next() < RESHAPE_RATE) this.reshape(route)
      }
      this.vehicles.tradeIn(slot)
    }
  }

  spareRigs(): PricedRig[] {
    return this.plan.instance.rigs.filter((rig) => this.plan.hirePrice(rig, UNROUTED) === 0)
  }

  private reshape(route: WorkingRoute): void {
    const { shaper, trial } = this
    let cost = Infinity
    shaper.begin(route.rig)
    for (let at = 1; at < route.length - 1; at++) if (serves(route.walk[at])) cost = shaper.add(siteOf(route.walk[at]))
    if (cost === Infinity) return
    shaper.writeTo(trial)
    trial.anchor = route.anchor
    this.plan.adoptIfCheaper(route, trial)
  }

  private nearestSpareRig(wanted: PricedRig): PricedRig | undefined {
    const spare = this.spareRigs()
    return spare.includes(wanted)
      ? wanted
      : (spare.findLast((rig) => rig.truckType === wanted.truckType) ?? spare.at(-1))
  }
}
