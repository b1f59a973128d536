import type { Random } from '../../random'
import { LEAVE, MAIN, RETURN, SOLO, departs, kindOf, serves, siteOf } from '../walk'
import type { Instance } from './instance'
import type { Parker } from './parking'
import { IntList, UNROUTED, type WorkingPlan } from './working-plan'
import type { WorkingShift } from './working-shift'

const END_OF_SUBTOUR = -1

/** Takes customers off shifts and leaves those shifts drivable. */
export class Remover {
  /** Where a shift must shed customers, those nearest to this one go first: the ruined shifts there have room. */
  centre = 0
  private readonly instance: Instance
  /** Subtours that have lost their parking, each followed by END_OF_SUBTOUR. */
  private readonly orphans: IntList

  constructor(
    private readonly plan: WorkingPlan,
    private readonly parker: Parker,
    private readonly random: Random,
  ) {
    this.instance = plan.instance
    this.orphans = new IntList(2 * plan.instance.customerCount)
  }

  /** Drops the loosened customers from an edited shift, and then as many more as its rules demand. */
  remove(shift: WorkingShift, keepSubtours = true): void {
    this.sweep(shift, keepSubtours)
    while (this.plan.pricedCost(shift) === Infinity) this.loosenOne(shift)
  }

  /** Loosens customers until an edited shift is within its capacity, even where overloads merely cost. */
  unload(shift: WorkingShift): void {
    const { km } = this.instance.legs
    const row = this.centre * this.instance.size
    while (shift.overload > 0 && shift.cost < Infinity) {
      let nearest = -1
      for (let at = 1; at < shift.length - 1; at++) {
        const site = siteOf(shift.walk[at])
        if (serves(shift.walk[at]) && (nearest < 0 || km[row + site] < km[row + nearest])) nearest = site
      }
      this.plan.loosen(nearest)
      this.sweep(shift, true)
    }
    while (shift.overload > 0 || shift.cost === Infinity) this.loosenOne(shift)
  }

  /**
   * Rewrites the walk without loosened customers and empty tours, and refreshes the shift. With a trailer, each run
   * of main-tour customers that admit none becomes a subtour, and a subtour that has lost its parking gets another.
   */
  sweep(shift: WorkingShift, keepSubtours: boolean): void {
    const { plan, orphans } = this
    const { slotOf } = plan
    const { canPark, customerCount, hasNeeds } = this.instance
    const { walk, length, hasTrailer, rig } = shift
    if (hasNeeds) this.loosenUnsuited(shift)
    let kept = 1
    let orphaned = false
    orphans.length = 0
    for (let at = 1; at < length - 1; at++) {
      const site = siteOf(walk[at])
      const kind = kindOf(walk[at])
      if (serves(kind) && slotOf[site] === UNROUTED) continue
      if ((kind === MAIN && hasTrailer && !rig.onMain[site]) || (kind === SOLO && orphaned)) {
        orphans.push(site)
        continue
      }
      if (orphans.length > 0 && orphans.items[orphans.length - 1] !== END_OF_SUBTOUR) orphans.push(END_OF_SUBTOUR)
      if (departs(kind)) {
        orphaned = false
        if (departs(walk[kept - 1])) kept--
      } else if (kind === LEAVE) {
        orphaned = site < customerCount && (slotOf[site] === UNROUTED || !canPark[site] || !rig.onMain[site])
      }
      if (orphaned && !serves(kind)) continue
      if (kind === RETURN && kindOf(walk[kept - 1]) === LEAVE) kept--
      else walk[kept++] = walk[at]
    }
    if (kept > 1 && departs(walk[kept - 1])) kept--
    if (kept > 1) shift.closeWalk(kept)
    else shift.begin(rig)
    if (orphans.length > 0) this.rehouseOrphans(shift, keepSubtours)
    shift.refresh()
  }

  /** Loosens those whose needs the shift's vehicles do not meet. */
  private loosenUnsuited({ walk, length, rig }: WorkingShift): void {
    for (let at = 1; at < length - 1; at++) {
      const site = siteOf(walk[at])
      if (!serves(walk[at]) || rig.alone[site] || this.plan.slotOf[site] === UNROUTED) continue
      if (kindOf(walk[at]) === SOLO || !rig.onMain[site]) this.plan.loosen(site)
    }
  }

  private rehouseOrphans(shift: WorkingShift, keepSubtours: boolean): void {
    const { orphans, parker } = this
    const { ring } = parker
    ring.count = 0
    for (let index = 0; index <= orphans.length; index++) {
      if (index < orphans.length && orphans.items[index] !== END_OF_SUBTOUR) {
        ring.members[ring.count++] = orphans.items[index]
        continue
      }
      if (!(keepSubtours && parker.attach(shift))) {
        for (let member = 0; member < ring.count; member++) this.plan.loosen(ring.members[member])
      }
      ring.count = 0
    }
  }

  private loosenOne(shift: WorkingShift): void {
    let at = 1 + this.random.below(shift.length - 2)
    while (!serves(shift.walk[at])) at = (at % (shift.length - 2)) + 1
    this.plan.loosen(siteOf(shift.walk[at]))
    this.sweep(shift, false)
  }
}
