import { MAX_LOAD_MEASURES } from '../../../../model/load'
import type { Random } from '../../../random'
import { FRACTIONAL_ZERO } from '../fraction'
import { BLINK_RATE, FAR_SCAN_RATE, FULL_SCAN_RATE, GOOD_ENOUGH } from '../insertion'
import type { Instance } from '../instance'
import type { WorkingPlan } from '../working-plan'
import type { SketchRuiner } from './ruin'
import type { Sketch } from './sketch'
import type { Tour, Visit } from './tours'

const NEAR_NEIGHBOURS = 4
/** Of a tour with more customers than this, mostly only the legs beside a neighbour are looked at. */
const LONG_TOUR = 40

/** Finds a customer's cheapest place on the tours that a sketch has: its neighbours', the ruined ones, and some with room. */
export class SketchInserter {
  private readonly instance: Instance
  private readonly goodEnough: number
  private scan = 0
  private bestCost = FRACTIONAL_ZERO
  private bestAfter: Visit

  constructor(
    private readonly plan: WorkingPlan,
    private readonly sketch: Sketch,
    private readonly ruiner: SketchRuiner,
    private readonly random: Random,
  ) {
    this.instance = plan.instance
    this.goodEnough = GOOD_ENOUGH * plan.instance.typicalCost
    this.bestAfter = sketch.nowhere.start
  }

  /** False if every place would take the sketch's change of cost to `limit` or beyond. */
  insert(customer: number, limit: number): boolean {
    const { sketch } = this
    const budget = (this.bestCost = limit - sketch.costChange)
    sketch.nowhere.scannedIn = ++this.scan
    this.scanNeighbours(customer)
    this.scanRuined(customer, this.bestCost < Math.min(budget, this.goodEnough))
    if (this.bestCost >= this.goodEnough || this.random.next() < FAR_SCAN_RATE) this.scanFar(customer)
    if (!(this.bestCost < budget)) return false
    this.bestAfter.tour.add(sketch.visits[customer], this.bestAfter)
    sketch.costChange += this.bestCost
    return true
  }

  private scanNeighbours(customer: number): void {
    const { scan } = this
    const { visits } = this.sketch
    const near = this.instance.neighbours[customer]
    for (let rank = 1; rank <= NEAR_NEIGHBOURS && rank < near.length; rank++) {
      const visit = visits[near[rank]]
      const { tour } = visit
      if (tour.scannedIn === scan) continue
      const isLong = tour.customerCount > LONG_TOUR
      if (!isLong) tour.scannedIn = scan
      this.scanLegs(tour, customer, isLong ? visit.previous : tour.start, isLong ? visit.next : tour.start)
    }
  }

  private scanRuined(customer: number, skipsLong: boolean): void {
    const { tours, tourCount } = this.ruiner
    for (let index = 0; index < tourCount; index++) {
      const tour = tours[index]
      if (tour.scannedIn === this.scan || (skipsLong && tour.customerCount > LONG_TOUR)) continue
      tour.scannedIn = this.scan
      this.scanLegs(tour, customer, tour.start, tour.start)
    }
  }

  /** Of a tour that serves no neighbour, only the long legs from and to the depot are likely to pass by. */
  private scanFar(customer: number): void {
    const { mainTours } = this.sketch
    const amount = this.instance.demand[customer * MAX_LOAD_MEASURES]
    const whole = this.random.next() < FULL_SCAN_RATE
    for (let slot = 0; slot < mainTours.length; slot++) {
      const tour = mainTours[slot]
      if (tour.hold.room < amount || tour.scannedIn === this.scan || tour.served === 0) continue
      const { start } = tour
      this.scanLegs(tour, customer, whole ? start : start.previous, whole ? start : start.next)
    }
  }

  /** The legs from `first` round to `end`, which may be the same. */
  private scanLegs(tour: Tour, customer: number, first: Visit, end: Visit): void {
    const base = tour.entryCost(customer, this.plan.overloadPenalty)
    const { km, kmInto, rate, admits } = tour.way
    if (base >= this.bestCost || admits[customer] === 0) return
    const row = customer * this.instance.size
    const longest = (this.bestCost - base) / rate
    let least = longest
    let best = first
    let visit = first
    do {
      const { next } = visit
      const detour = kmInto[row + visit.site] + km[row + next.site] - visit.leg
      if (detour < least) {
        least = detour
        best = visit
      }
      visit = next
    } while (visit !== end)
    if (!(least < longest) || this.random.next() < BLINK_RATE) return
    this.bestCost = base + least * rate
    this.bestAfter = best
  }
}
