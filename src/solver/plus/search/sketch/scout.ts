import type { Random } from '../../../random'
import { FRACTIONAL_ZERO } from '../fraction'
import type { Instance } from '../instance'
import type { LooseOrder } from '../loose-order'
import { IntList, type WorkingPlan } from '../working-plan'
import { SketchInserter } from './insertion'
import { SketchRuiner } from './ruin'
import { Sketch } from './sketch'

const SAME_COST = 1e-7
/** The share of misjudged proposals is followed over about this many. */
const REMEMBERED = 100
/** With this share misjudged, the scout rests, but for enough attempts to notice when that changes. */
const MOST_MISJUDGED = 0.3
const LEAST_TRUST = 0.03

/** Whether a sketch can show the plans of this instance, and would often be right about them. */
export function mayScout({ hasWindows, hasReloads, hasPreassignments, fairShare }: Instance): boolean {
  return !hasWindows && !hasReloads && !hasPreassignments && !fairShare
}

/**
 * Ruins and recreates on a sketch, which is quicker than on the plan, and proposes to the plan only what looks good.
 * Most attempts come to nothing, and those never touch the plan. It alone knows all the rules, and has the last word.
 */
export class Scout {
  private readonly sketch: Sketch
  private readonly ruiner: SketchRuiner
  private readonly inserter: SketchInserter
  private readonly loose: IntList
  private inserted = 0
  private misjudged = FRACTIONAL_ZERO

  constructor(
    private readonly plan: WorkingPlan,
    private readonly order: LooseOrder,
    random: Random,
  ) {
    this.sketch = new Sketch(plan)
    this.ruiner = new SketchRuiner(plan, this.sketch, random)
    this.inserter = new SketchInserter(plan, this.sketch, this.ruiner, random)
    this.loose = new IntList(plan.instance.customerCount)
  }

  /** From 1 towards 0, as rules that the sketch does not know, such as the length of a shift, spoil more proposals. */
  get trust(): number {
    return Math.max(LEAST_TRUST, 1 - this.misjudged / MOST_MISJUDGED)
  }

  /** Tries one change to a plan that serves everyone. True if it costs less than `limit`; the caller then commits it. */
  improve(centre: number, routeCount: number, limit: number): boolean {
    if (this.findsChange(centre, routeCount, limit) && this.planAgrees(limit)) return true
    for (let index = this.inserted - 1; index >= 0; index--) {
      const visit = this.sketch.visits[this.loose.items[index]]
      visit.tour.remove(visit)
    }
    this.ruiner.undo()
    return false
  }

  /** To be called before the plan commits a change that was not made here. */
  forgetEdited(): void {
    this.sketch.forgetEdited()
  }

  private findsChange(centre: number, routeCount: number, limit: number): boolean {
    const { loose, ruiner } = this
    this.sketch.catchUp()
    ruiner.ruinAround(centre, routeCount)
    for (loose.length = 0; loose.length < ruiner.removed.length;) loose.push(ruiner.removed.items[loose.length])
    this.order.arrange(loose, false)
    for (this.inserted = 0; this.inserted < loose.length; this.inserted++) {
      if (!this.inserter.insert(loose.items[this.inserted], limit)) return false
    }
    return this.isNews()
  }

  /** Nearly half of all attempts put everyone back. */
  private isNews(): boolean {
    const { items, length } = this.loose
    if (Math.abs(this.sketch.costChange) > SAME_COST) return true
    for (let index = 0; index < length; index++) {
      const { tour, formerTour } = this.sketch.visits[items[index]]
      if (tour !== formerTour) return true
    }
    return false
  }

  private planAgrees(limit: number): boolean {
    const { plan, sketch } = this
    const { items, length } = this.loose
    for (let index = 0; index < length; index++) {
      const { site, tour, formerTour } = sketch.visits[items[index]]
      if (!plan.isEdited(formerTour.main.slot)) sketch.write(formerTour.main.slot)
      if (!plan.isEdited(tour.main.slot)) sketch.write(tour.main.slot)
      plan.assign(site, tour.main.slot)
    }
    const agrees = plan.costChange() < limit
    this.misjudged += (Number(!agrees) - this.misjudged) / REMEMBERED
    if (!agrees) plan.rollBack()
    // A subtour that is now empty must free its parking.
    else if (plan.instance.hasTrailers) sketch.forgetEdited()
    return agrees
  }
}
