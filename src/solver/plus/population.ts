import { Cooperation } from './cooperation'
import { diveFrom, hasTimeToDive, paysToDive } from './dives'
import { Elite } from './elite'
import { graft } from './grafting'
import { LongRouteCooperation } from './long-route-cooperation'
import type { Run, TaskOutline } from './run'
import type { AnnealingResult } from './search/annealing'
import { isBetter, type Solution } from './solution'
import { withTightFleet } from './tight-fleet'

/** Where dives pay, they are this share of the searches, and the other shares are of the rest. */
const DIVE_SHARE = 0.8
const FRESH_SHARE = 0.25
/** Of the first so many searches more are fresh, or all would place their trailers as the first two did. */
const FRESH_SEARCHES = 10
const GRAFT_SHARE = 0.45
/** Of the searches from a known plan, at most this share have a tight fleet. */
const TIGHT_SHARE = 0.4
const TIGHT_BACK_OFF = 0.7
const MOST_KICKS = 2
/** Temperatures in typical legs: for a fresh trip, for a known plan, for a graft, at the end, and for a last polish. */
const HEAT = { hot: 1.2, warm: 1, mild: 0.55, cold: 0.09, polish: 0.4, polished: 0.03 }
/** One shift has no seams for a graft to mend, and must end colder, since no choice of shifts tidies it up. */
const HEAT_OF_ONE_SHIFT = { hot: 1.5, warm: 1, mild: 1, cold: 0.06, polish: 0.2, polished: 0.02 }

/** All that a solve has found: the elite of plans, and the pools of shifts and subtours. Each search starts from it. */
export class Population {
  /** The number of the generation that is at work, from 1. */
  generation = 0
  improvedIn = 0
  readonly shifts: Cooperation
  readonly longRoutes: LongRouteCooperation
  private readonly elite: Elite
  private searchCount = 0
  private tightOdds = 1

  constructor(
    private readonly run: Run,
    first: Solution,
    private readonly fleetFallsShort: boolean,
    private readonly generations: number,
  ) {
    this.shifts = new Cooperation(run)
    this.longRoutes = new LongRouteCooperation(run)
    this.elite = new Elite(run.network, first)
  }

  get best(): Solution {
    return this.elite.best
  }

  private get heat(): typeof HEAT {
    return this.best.shifts.length === 1 ? HEAT_OF_ONE_SHIFT : HEAT
  }

  /** Where the next search starts: from a dive, from a new trip, from two plans grafted together, or from one plan. */
  nextSearch(): TaskOutline {
    const { elite, generation } = this
    const { random, network } = this.run
    const index = this.searchCount++
    // Overloads that can never be worked off would only hide which customers to leave out.
    const allowsInfeasible = !this.fleetFallsShort && (elite.best.leftOut.length === 0 || index % 2 === 0)
    const shared = { allowsInfeasible, harvests: true }
    const mayDive = hasTimeToDive(this.run) && paysToDive(network, elite.best)
    if (mayDive && (generation === 1 ? index > 0 : random.next() < DIVE_SHARE)) {
      const start = elite.draw(random)
      if (start.leftOut.length === 0) return diveFrom({ start, fleet: network.fleet })
    }
    const lot = random.next()
    const { hot, warm, mild, cold } = this.heat
    if (generation === 1 ? index > 0 : lot < Math.max(FRESH_SHARE, 1 - index / FRESH_SEARCHES)) {
      return { ...shared, start: elite.best, origin: { kind: 'built-trip', builder: index }, heat: [hot, cold] }
    }
    const start = elite.draw(random)
    const tight = random.next() < TIGHT_SHARE * this.tightOdds && withTightFleet(network, start)
    if (tight) return { ...shared, ...tight, allowsInfeasible: true, heat: [warm, cold] }
    const other = elite.draw(random, start)
    // A numbered shift stands for one truck, which a graft could put on the road twice.
    if (lot < FRESH_SHARE + GRAFT_SHARE && other !== start && !network.preassignments?.size) {
      return { ...shared, start: graft(network, start, other, random), startIsValid: false, heat: [mild, cold] }
    }
    return { ...shared, start, kicks: index === 0 ? 0 : random.below(MOST_KICKS + 1), heat: [warm, cold] }
  }

  /** A cool search from the best plan. */
  polishing(): TaskOutline {
    const allowsInfeasible = !this.fleetFallsShort && this.best.leftOut.length === 0
    return { start: this.best, heat: [this.heat.polish, this.heat.polished], allowsInfeasible }
  }

  pool(result: AnnealingResult): void {
    const { best, harvest } = result
    if (best.leftOut.length > this.best.leftOut.length) {
      // Mostly a fleet that was too tight, which is then tried less often.
      this.tightOdds *= TIGHT_BACK_OFF
      if (this.best.leftOut.length === 0) return
    } else this.shifts.add(harvest)
    this.longRoutes.add(result)
    this.consider(best)
  }

  consider(plan: Solution): void {
    const { generation, run } = this
    if (isBetter(plan, this.best, run.network.ranks)) this.improvedIn = generation
    this.elite.offer(plan)
    run.report({ best: this.best, generation, fraction: generation / this.generations, ...this.shifts.counts })
  }
}
