import type { Random } from '../../random'
import { LEAVE, MAIN, RETURN, departs, kindOf, leadsOnAlone, siteOf, step } from '../walk'
import { FRACTIONAL_ZERO } from './fraction'
import type { Instance } from './instance'
import { Ring } from './ring'
import type { WorkingPlan } from './working-plan'
import { LONG_WALK, WorkingShift } from './working-shift'

/** Of more subtours than this, only those that have changed are given another parking. */
const FEW_SUBTOURS = 4
const NOWHERE = -1

/** Chooses where the trailer stands for a subtour, and at which of its customers the subtour starts. */
export class Parker {
  /** The subtour at hand. */
  readonly ring: Ring
  private readonly instance: Instance
  private readonly trial: WorkingShift
  private barred = NOWHERE
  private bestCost = FRACTIONAL_ZERO
  private bestAt = 0
  private bestParking = 0
  private bestCut = 0

  constructor(
    private readonly plan: WorkingPlan,
    private readonly random: Random,
  ) {
    this.instance = plan.instance
    this.ring = new Ring(plan.instance)
    this.trial = new WorkingShift(plan.instance)
  }

  /** Adds the ring to the walk as a subtour from its best parking but `barred`. False when there is none. */
  attach(shift: WorkingShift, barred = NOWHERE): boolean {
    return this.ring.count > 0 && this.findParking(shift, Infinity, barred) && this.park(shift)
  }

  /** Adds the ring to the walk as a subtour from a parking place. False when there is no way to it. */
  attachAt(shift: WorkingShift, place: number): boolean {
    this.bestCost = Infinity
    this.barred = NOWHERE
    this.offerPlace(shift, place)
    return this.bestCost < Infinity && this.park(shift)
  }

  /** Moves each subtour of a changed shift to a better parking, where there is one. */
  reroot(shift: WorkingShift): void {
    const { trial, plan, ring } = this
    for (let leave = 1; leave < shift.length - 1; leave++) {
      if (kindOf(shift.walk[leave]) !== LEAVE) continue
      if (shift.subtourCount > FEW_SUBTOURS && !this.hasChanged(shift, leave)) continue
      ring.readSubtour(shift, leave)
      trial.copyWalk(shift)
      trial.cutOut(leave, ring.count + 2)
      // With the clock in play, a parking that is as near may still be better.
      if (!this.findParking(trial, this.presentCost(shift, leave) + 1e-9, NOWHERE)) continue
      if (this.bestAt === leave - 1 && this.bestCut === 0 && this.bestParking === siteOf(shift.walk[leave])) continue
      this.park(trial)
      plan.adoptIfCheaper(shift, trial)
    }
  }

  private hasChanged({ walk }: WorkingShift, leave: number): boolean {
    for (let at = leave + 1; kindOf(walk[at]) !== RETURN; at++) if (this.plan.isMoved[siteOf(walk[at])]) return true
    return false
  }

  /** What the subtour at step `leave` costs beyond its ring, with the detour to a place that only it uses. */
  private presentCost({ walk, legs, rig }: WorkingShift, leave: number): number {
    const { members, count } = this.ring
    const { size } = this.instance
    const back = leave + count + 1
    const opening = legs[leave] + legs[back - 1] - rig.solo.km[members[count - 1] * size + members[0]]
    const detour = legs[leave - 1] + legs[back] - rig.main.km[siteOf(walk[leave - 1]) * size + siteOf(walk[back + 1])]
    return opening * rig.soloRate + detour * rig.mainRate
  }

  private findParking(shift: WorkingShift, limit: number, barred: number): boolean {
    const { ring } = this
    const { canPark, customerCount, timed, size } = this.instance
    const { walk, length, rig } = shift
    const { kmInto } = rig.solo
    const row = ring.members[0] * size
    const width = length > LONG_WALK ? ring.width(rig) : Infinity
    this.bestCost = limit
    this.barred = barred
    for (let at = 1; at < length - 1; at++) {
      if (leadsOnAlone(walk[at]) || departs(walk[at])) continue
      const site = siteOf(walk[at])
      if (site < customerCount && !canPark[site]) continue
      if ((2 * kmInto[row + site] - width) * rig.soloRate > this.bestCost) continue
      // With windows, the order of serving the parking customer and driving the subtour matters: try both by lot.
      const beforeService = timed && kindOf(walk[at]) !== RETURN && this.random.next() < 0.5
      this.offer(beforeService ? at - 1 : at, site, ring.connectionCost(rig, site), ring.cheapestCut)
    }
    const places = rig.nearPlaces[ring.members[this.random.below(ring.count)]]
    for (let index = 0; index < places.length; index++) this.offerPlace(shift, places[index])
    if (ring.count > 1) this.offerMembers(shift)
    return this.bestCost < limit
  }

  private park(shift: WorkingShift): true {
    const { bestAt, bestParking, bestCut } = this
    const { members, count } = this.ring
    shift.addSubtour(bestAt, bestParking, members, bestCut, count)
    if (members[bestCut] === bestParking) {
      shift.walk[bestAt + 1] = step(bestParking, MAIN)
      shift.walk[bestAt + 2] = step(bestParking, LEAVE)
    }
    return true
  }

  /** A member that admits the trailer can be the parking of the others, which leaves their ring as it is. */
  private offerMembers(shift: WorkingShift): void {
    const { members, count } = this.ring
    const { canPark, hasWindows } = this.instance
    for (let cut = 0; cut < (hasWindows ? 1 : count); cut++) {
      if (canPark[members[cut]] && shift.rig.onMain[members[cut]]) this.offerNewStop(shift, members[cut], 0, cut)
    }
  }

  private offerPlace(shift: WorkingShift, place: number): void {
    this.offerNewStop(shift, place, this.ring.connectionCost(shift.rig, place), this.ring.cheapestCut)
  }

  private offerNewStop({ walk, length, rig }: WorkingShift, place: number, connection: number, cut: number): void {
    const { size, customerCount } = this.instance
    const { km } = rig.main
    for (let at = 0; at < length - 1 && connection < this.bestCost; at++) {
      const from = siteOf(walk[at])
      const to = siteOf(walk[at + 1])
      if (leadsOnAlone(walk[at]) || (from === to && from < customerCount)) continue
      const detour = km[from * size + place] + km[place * size + to] - km[from * size + to]
      this.offer(at, place, connection + detour * rig.mainRate, cut)
    }
  }

  private offer(at: number, parking: number, cost: number, cut: number): void {
    if (cost >= this.bestCost || parking === this.barred) return
    this.bestCost = cost
    this.bestAt = at
    this.bestParking = parking
    this.bestCut = cut
  }
}
