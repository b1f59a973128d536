import type { Random } from '../../random'
import type { VehicleCounts } from '../network'
import { MAIN, serves, siteOf, step } from '../walk'
import type { Columns, ShiftColumn } from './columns'
import type { Instance } from './instance'
import { Moves } from './moves'
import { IntList, UNROUTED, WorkingPlan } from './working-plan'
import type { WorkingShift } from './working-shift'

const SLOT = 0
/** A column with less is not worth starting from. */
const LEAST_SHARE = 1e-3
/** How many changes are tried in a row, from one column. */
const TRIALS = 8
const CROSS_RATE = 0.3
const OTHER_RIG_RATE = 0.1
/** Of the crossed shifts, this share takes the other one's rig. */
const CROSSED_RIG_RATE = 0.3
const LONGEST_STRING = 3
/** The chance that one of the customers taken out may not come straight back. */
const BAR_RATE = 0.6
/** A shift may take on this many nearest neighbours of each of its customers. */
const NEIGHBOURS = 20
const CROSS_NEIGHBOURS = 4
const PROFIT_NOISE = 0.3
/** In typical legs: the temperature of a row of changes, and the reduced cost below which a shift joins the LP. */
const HEAT = 0.3
const JOIN_BELOW = 0.6

/** Looks for the shifts that the LP lacks: it ruins and refills one shift at a time, where a customer earns its dual. */
export class Pricer {
  /** Holds the one shift. */
  private readonly plan: WorkingPlan
  private readonly moves: Moves
  private readonly candidates: IntList
  private readonly listedIn: Int32Array
  private listing = 0
  /** Per customer, a column in use that serves it. */
  private readonly servedBy: (ShiftColumn | undefined)[]

  /** `isSettled` marks the customers that no new shift may serve. */
  constructor(
    private readonly instance: Instance,
    fleet: VehicleCounts,
    private readonly columns: Columns,
    private readonly isSettled: Uint8Array,
    private readonly typicalCost: number,
    private readonly random: Random,
  ) {
    const { customerCount } = instance
    this.plan = new WorkingPlan(instance, fleet, 0)
    this.plan.freeSlot()
    this.moves = new Moves(this.plan, random)
    this.candidates = new IntList(customerCount)
    this.listedIn = new Int32Array(customerCount)
    this.servedBy = Array.from({ length: customerCount }, () => undefined)
  }

  /** Searches from this many columns in use, drawn by lot. */
  search(starts: number): void {
    const { plan, columns, random, servedBy, typicalCost } = this
    const inUse = columns.inUse(LEAST_SHARE)
    random.shuffle(inUse)
    servedBy.fill(undefined)
    for (const column of inUse) for (let at = 0; at < column.customerCount; at++) servedBy[column.rows[at]] = column

    for (let start = 0; start < starts && inUse.length > 0; start++) {
      let current = columns.reducedCost(this.load(inUse[start % inUse.length]))
      for (let trial = 0; trial < TRIALS && !plan.shifts[SLOT].isEmpty; trial++) {
        const shift = this.change()
        const reducedCost = shift.isEmpty ? Infinity : columns.reducedCost(shift)
        if (reducedCost < JOIN_BELOW * typicalCost) columns.add(shift)
        if (reducedCost < current - HEAT * typicalCost * Math.log(1 - random.next())) {
          current = reducedCost
          plan.commit()
        } else plan.rollBack()
      }
    }
  }

  /** The column's shift without the settled customers. It holds until the next call. */
  load({ walk, rig, rows, customerCount }: ShiftColumn): WorkingShift {
    const { plan } = this
    const shift = plan.edit(SLOT)
    this.release(shift)
    shift.setWalk(walk, rig)
    for (let at = 0; at < customerCount; at++) if (!this.isSettled[rows[at]]) plan.assign(rows[at], SLOT)
    this.moves.remover.remove(shift)
    plan.commit()
    return shift
  }

  private release({ walk, length }: WorkingShift): void {
    for (let at = 1; at < length - 1; at++) if (serves(walk[at])) this.plan.assign(siteOf(walk[at]), UNROUTED)
  }

  private change(): WorkingShift {
    const { plan, moves, random } = this
    const { rigs } = this.instance
    const shift = plan.edit(SLOT)
    const lot = random.next()
    let barred = -1
    if (lot >= CROSS_RATE || !this.cross(shift)) {
      if (lot > 1 - OTHER_RIG_RATE) shift.setRig(rigs[random.below(rigs.length)])
      for (let strings = 1 + random.below(2); strings > 0; strings--) this.loosenString(shift)
      if (plan.loose.length > 0 && random.next() < BAR_RATE) barred = plan.loose.items[random.below(plan.loose.length)]
    }
    moves.remover.remove(shift)
    this.fill(shift, barred)
    if (shift.subtourCount > 0) moves.polish()
    return shift
  }

  private loosenString({ walk, length }: WorkingShift): void {
    const { plan, random } = this
    const count = 1 + random.below(Math.min(LONGEST_STRING, length - 3))
    const first = 1 + random.below(length - 1 - count)
    for (let at = first; at < first + count; at++) {
      if (serves(walk[at]) && plan.slotOf[siteOf(walk[at])] === SLOT) plan.loosen(siteOf(walk[at]))
    }
  }

  /** Joins the head of the shift to the tail of a column that passes by, or that one's head to its tail. */
  private cross(shift: WorkingShift): boolean {
    const { plan, random, candidates: own } = this
    const { walk, length } = shift
    own.length = 0
    for (let at = 1; at < length - 1; at++) if (serves(walk[at])) own.push(siteOf(walk[at]))
    const cut = random.below(own.length)
    const near = this.instance.neighbours[own.items[cut]]
    const meeting = near[random.below(Math.min(CROSS_NEIGHBOURS, near.length))]
    const other = this.servedBy[meeting]
    if (!other) return false

    this.release(shift)
    shift.begin(random.next() < CROSSED_RIG_RATE ? other.rig : shift.rig)
    let steps = 1
    const append = (customers: ArrayLike<number>, first: number, end: number): void => {
      for (let at = first; at < end; at++) {
        if (plan.slotOf[customers[at]] === SLOT) continue
        plan.assign(customers[at], SLOT)
        walk[steps++] = step(customers[at], MAIN)
      }
    }
    const joint = other.rows.indexOf(meeting)
    if (random.next() < 0.5) {
      append(own.items, 0, cut)
      append(other.rows, joint, other.customerCount)
    } else {
      append(other.rows, 0, joint + 1)
      append(own.items, cut + 1, own.length)
    }
    shift.closeWalk(steps)
    return true
  }

  /** Inserts the customer that earns most, as long as one pays. One that does not pay now is not asked again. */
  private fill(shift: WorkingShift, barred: number): void {
    const { candidates, random } = this
    const { inserter } = this.moves
    const { prices } = this.columns.relaxation
    const { items } = candidates
    this.listCandidates(shift, barred)
    while (candidates.length > 0) {
      let best = -1
      let mostProfit = 0
      let kept = 0
      for (let index = 0; index < candidates.length; index++) {
        const customer = items[index]
        const profit = prices[customer] - inserter.costOn(SLOT, customer, prices[customer])
        if (profit <= 0) continue
        const drawn = profit * (1 - PROFIT_NOISE * random.next())
        if (drawn > mostProfit) {
          mostProfit = drawn
          best = kept
        }
        items[kept++] = customer
      }
      if (best < 0) return
      inserter.insertOn(SLOT, items[best], prices[items[best]])
      items[best] = items[kept - 1]
      candidates.length = kept - 1
    }
  }

  private listCandidates({ walk, length }: WorkingShift, barred: number): void {
    const { candidates, listedIn, isSettled } = this
    const { slotOf } = this.plan
    const listing = ++this.listing
    candidates.length = 0
    if (barred >= 0) listedIn[barred] = listing
    for (let at = 1; at < length - 1; at++) {
      if (!serves(walk[at])) continue
      const near = this.instance.neighbours[siteOf(walk[at])]
      for (let rank = Math.min(NEIGHBOURS, near.length - 1); rank > 0; rank--) {
        const customer = near[rank]
        if (listedIn[customer] === listing) continue
        listedIn[customer] = listing
        if (!isSettled[customer] && slotOf[customer] === UNROUTED) candidates.push(customer)
      }
    }
  }
}
