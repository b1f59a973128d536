import type { Random } from '../../random'
import { LEAVE, MAIN, RETURN, departs, kindOf, leadsOnAlone, siteOf, step } from '../walk'
import { FRACTIONAL_ZERO } from './fraction'
import type { Instance, SearchRig } from './instance'
import type { WorkingPlan } from './working-plan'
import { WorkingShift } from './working-shift'

/** Of more subtours than this, only those that have changed are given another parking. */
const FEW_SUBTOURS = 4

/** Chooses where the trailer stands for a subtour, and at which of its customers the subtour starts. */
export class Parker {
  /** The customers of the subtour at hand. */
  readonly members: Int32Array
  private readonly instance: Instance
  private readonly trial: WorkingShift
  private count = 0
  private cheapestCut = 0
  private bestCost = FRACTIONAL_ZERO
  private bestAt = 0
  private bestParking = 0
  private bestCut = 0

  constructor(
    private readonly plan: WorkingPlan,
    private readonly random: Random,
  ) {
    this.instance = plan.instance
    this.members = new Int32Array(plan.instance.customerCount)
    this.trial = new WorkingShift(plan.instance)
  }

  /** Puts the customers of a shift that drives one plain tour into `members`, and returns their number. */
  takeTour(shift: WorkingShift): number {
    const count = shift.length - 2
    for (let member = 0; member < count; member++) this.members[member] = siteOf(shift.walk[member + 1])
    return count
  }

  /** Moves a subtour, drawn by lot, from the walk into `members`, and returns the number of its customers. */
  cutOutSubtour(shift: WorkingShift): number {
    const { walk } = shift
    let leave = 0
    for (let passed = this.random.below(shift.subtourCount); passed >= 0;) if (kindOf(walk[++leave]) === LEAVE) passed--
    let count = 0
    for (; kindOf(walk[leave + 1 + count]) !== RETURN; count++) this.members[count] = siteOf(walk[leave + 1 + count])
    shift.cutOut(leave, count + 2)
    return count
  }

  /** Makes the first `count` members the one tour of a truck alone. */
  driveFromDepot(shift: WorkingShift, count: number): void {
    this.count = count
    this.connectionCost(shift.rig, shift.rig.depot)
    for (let at = 0; at < count; at++) shift.walk[at + 1] = step(this.members[(this.cheapestCut + at) % count], MAIN)
    shift.closeWalk(count + 1)
  }

  /** Adds the first `count` members to the walk as a subtour from their best parking. False when there is none. */
  attach(shift: WorkingShift, count: number): boolean {
    const { canPark, customerCount, timed } = this.instance
    const { walk, rig } = shift
    this.count = count
    this.bestCost = Infinity
    for (let at = 1; at < shift.length - 1; at++) {
      const site = siteOf(walk[at])
      if (leadsOnAlone(walk[at]) || departs(walk[at]) || (site < customerCount && !canPark[site])) continue
      // With windows, the order of serving the parking customer and driving the subtour matters: try both by lot.
      const beforeService = timed && kindOf(walk[at]) !== RETURN && this.random.next() < 0.5
      this.offer(beforeService ? at - 1 : at, site, this.connectionCost(rig, site))
    }
    const places = rig.nearPlaces[this.members[this.random.below(count)]]
    for (let index = 0; index < places.length; index++) {
      this.offerNewStop(shift, places[index], this.connectionCost(rig, places[index]))
    }
    if (count > 1) this.offerMembers(shift)
    if (this.bestCost === Infinity) return false
    const { bestAt, bestParking, bestCut, members } = this
    shift.addSubtour(bestAt, bestParking, members, bestCut, count)
    if (members[bestCut] === bestParking) {
      walk[bestAt + 1] = step(bestParking, MAIN)
      walk[bestAt + 2] = step(bestParking, LEAVE)
    }
    return true
  }

  /** Moves each subtour of a changed shift to a better parking, where there is one. */
  reroot(shift: WorkingShift): void {
    const { trial, plan, members } = this
    for (let leave = 1; leave < shift.length - 1; leave++) {
      if (kindOf(shift.walk[leave]) !== LEAVE) continue
      let count = 0
      let changed = shift.subtourCount <= FEW_SUBTOURS
      while (kindOf(shift.walk[leave + 1 + count]) !== RETURN) {
        members[count] = siteOf(shift.walk[leave + 1 + count])
        if (plan.isMoved[members[count++]]) changed = true
      }
      if (!changed) continue
      trial.copyWalk(shift)
      trial.cutOut(leave, count + 2)
      if (!this.attach(trial, count)) continue
      if (this.bestAt === leave - 1 && this.bestCut === 0 && this.bestParking === siteOf(shift.walk[leave])) continue
      plan.adoptIfCheaper(shift, trial)
    }
  }

  /** A member that admits the trailer can be the parking of the others, which leaves their ring as it is. */
  private offerMembers(shift: WorkingShift): void {
    const { members } = this
    const { canPark, hasWindows } = this.instance
    for (let cut = 0; cut < (hasWindows ? 1 : this.count); cut++) {
      this.cheapestCut = cut
      if (canPark[members[cut]] && shift.rig.onMain[members[cut]]) this.offerNewStop(shift, members[cut], 0)
    }
  }

  private offerNewStop({ walk, length, rig }: WorkingShift, place: number, connection: number): void {
    const { size, customerCount } = this.instance
    const { km } = rig.main
    for (let at = 0; at < length - 1 && connection < this.bestCost; at++) {
      const from = siteOf(walk[at])
      const to = siteOf(walk[at + 1])
      if (leadsOnAlone(walk[at]) || (from === to && from < customerCount)) continue
      const detour = km[from * size + place] + km[place * size + to] - km[from * size + to]
      this.offer(at, place, connection + detour * rig.mainRate)
    }
  }

  private offer(at: number, parking: number, cost: number): void {
    if (cost >= this.bestCost) return
    this.bestCost = cost
    this.bestAt = at
    this.bestParking = parking
    this.bestCut = this.cheapestCut
  }

  /** What opening the members' ring towards `parking` adds at its cheapest cut. With windows the order is kept. */
  private connectionCost({ solo, soloRate }: SearchRig, parking: number): number {
    const { members, count } = this
    const { size, hasWindows } = this.instance
    const row = parking * size
    let cheapest = Infinity
    let before = members[count - 1]
    for (let cut = 0; cut < (hasWindows ? 1 : count); cut++) {
      const first = members[cut]
      const km = solo.km[row + first] + solo.kmInto[row + before] - solo.km[before * size + first]
      if (km < cheapest) {
        cheapest = km
        this.cheapestCut = cut
      }
      before = first
    }
    return cheapest * soloRate
  }
}
