import type { Random } from '../../../random'
import { Strings } from '../strings'
import { IntList, type WorkingPlan } from '../working-plan'
import type { Sketch } from './sketch'
import type { Tour, Visit } from './tours'

/** Removes strings of nearby customers from a sketch, one from each tour. A customer with subtours stays. */
export class SketchRuiner {
  /** In the order in which they were taken. */
  readonly removed: IntList
  /** The first `tourCount` are those of the last ruin. */
  readonly tours: Tour[] = []
  tourCount = 0
  private readonly strings: Strings
  private round = 0

  constructor(
    private readonly plan: WorkingPlan,
    private readonly sketch: Sketch,
    private readonly random: Random,
  ) {
    this.removed = new IntList(plan.instance.customerCount)
    this.strings = new Strings(plan.instance, random)
  }

  ruinAround(centre: number, routeCount: number): void {
    const { visits, nowhere } = this.sketch
    const round = (nowhere.ruinedIn = ++this.round)
    const near = this.plan.instance.neighbours[centre]
    const stringCount = this.strings.begin(routeCount)
    this.tourCount = this.removed.length = 0
    for (let rank = 0; rank < near.length && this.tourCount < stringCount; rank++) {
      const visit = visits[near[rank]]
      if (visit.tour.ruinedIn === round) continue
      visit.tour.ruinedIn = round
      this.tours[this.tourCount++] = visit.tour
      this.removeString(visit)
    }
  }

  /** Puts them all back where they were. The sketch must be as the ruin left it. */
  undo(): void {
    const { items, length } = this.removed
    for (let index = length - 1; index >= 0; index--) {
      const visit = this.sketch.visits[items[index]]
      visit.formerTour.add(visit, visit.formerNext.previous)
    }
  }

  private removeString(through: Visit): void {
    const { strings } = this
    const { tour } = through
    const customerCount = this.sketch.visits.length
    strings.draw(tour.customerCount)
    let visit = through
    for (let back = this.random.below(strings.span); back > 0; back--) visit = visit.previous
    for (let place = 0; place < strings.span;) {
      const { next } = visit
      const isCustomer = visit.site < customerCount && visit !== tour.start
      if (isCustomer && strings.removes(place++) && !visit.hasSubtours) this.remove(visit)
      visit = next
    }
  }

  private remove(visit: Visit): void {
    const { sketch } = this
    const { tour, previous } = visit
    const driven = previous.leg + visit.leg
    visit.formerNext = visit.next
    visit.formerTour = tour
    tour.remove(visit)
    visit.tour = sketch.nowhere
    sketch.costChange -= (driven - previous.leg) * tour.way.rate + tour.entryCost(visit.site, this.plan.overloadPenalty)
    this.removed.push(visit.site)
  }
}
