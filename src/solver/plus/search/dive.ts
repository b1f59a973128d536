import type { Random } from '../../random'
import { Relaxation } from '../../relaxation'
import type { VehicleCounts } from '../network'
import { serves, siteOf } from '../walk'
import { Columns, type ShiftColumn } from './columns'
import type { Instance } from './instance'
import type { StartingShift } from './moves'
import { Pricer } from './pricing'
import { typicalCostOf, WorkingShift } from './working-shift'

/** Rounds of pricing before the first shift is chosen, and after each choice. */
const FIRST_ROUNDS = 35
const LATER_ROUNDS = 3
const STARTS_PER_CUSTOMER = 0.3
const LEAST_STARTS = 10
const SWEEPS = 10
/** In typical legs: the LP's stiffness, and the reduced costs up to which a column is swept and kept. */
const STIFFNESS = 0.8
const SWEPT_BELOW = 0.3
const KEPT_BELOW = 3
/** One shift is chosen at a time for so many open customers, and with it all that have this share. */
const CUSTOMERS_PER_CHOICE = 200
const SURE_SHARE = 0.8
const SHARE_NOISE = 0.2
const ROUNDS_PER_CLEARING = 5
/** A column with less is never chosen. */
const LEAST_SHARE = 0.05

/**
 * Builds a plan by column generation. The LP sees how all shifts and vehicles fit together, which a search that moves a
 * few customers at a time does not. The shift that it takes most of is chosen, and the LP is solved again without it.
 */
export class Dive {
  private readonly relaxation: Relaxation<ShiftColumn>
  private readonly columns: Columns
  private readonly pricer: Pricer
  /** Per row, how much of it is still open: a customer, or the vehicles of a type. */
  private readonly open: number[]
  private readonly isSettled: Uint8Array
  private readonly chosen: StartingShift[] = []
  private readonly meanCost: number
  private readonly typicalCost: number
  private openCustomers: number

  /** `given` is a valid plan for all customers. */
  constructor(
    instance: Instance,
    fleet: VehicleCounts,
    given: StartingShift[],
    private readonly random: Random,
  ) {
    const { customerCount } = instance
    const shifts = given.map((shift) => asWorkingShift(instance, shift))
    const typicalCost = (this.typicalCost = typicalCostOf(instance, shifts))
    const vehicles = [...fleet.trucks, ...fleet.trailers].map((count) => Math.min(count, customerCount))
    const costs = shifts.map(({ cost }) => cost)
    this.meanCost = costs.reduce((sum, cost) => sum + cost) / costs.length
    this.open = [...new Array<number>(customerCount).fill(1), ...vehicles]
    this.openCustomers = customerCount
    this.isSettled = new Uint8Array(customerCount)
    const slackPrices = this.open.map((_, row) => (row < customerCount ? Math.max(...costs) : 0))
    const duals = guessDuals(instance, shifts, this.open.length)
    this.relaxation = new Relaxation(this.open, slackPrices, duals, STIFFNESS * typicalCost, random)
    this.columns = new Columns(instance, fleet, this.relaxation)
    this.pricer = new Pricer(instance, fleet, this.columns, this.isSettled, typicalCost, random)
    for (const shift of shifts) this.relaxation.setShare(this.columns.add(shift), 1)
  }

  /** The chosen shifts, which may leave a few customers over. Undefined if it is stopped first. */
  run(isStopped: () => boolean): StartingShift[] | undefined {
    for (let rounds = FIRST_ROUNDS; this.openCustomers > 0; rounds = LATER_ROUNDS) {
      for (let round = 1; round <= rounds; round++) {
        if (isStopped()) return undefined
        this.pricer.search(LEAST_STARTS + STARTS_PER_CUSTOMER * this.openCustomers)
        this.solve()
        if (round % ROUNDS_PER_CLEARING === 0) this.dropUseless()
      }
      if (!this.choose()) break
      this.passOnShares()
      this.dropUseless()
      this.solve()
    }
    return this.chosen
  }

  private solve(): void {
    this.relaxation.improve(SWEEPS, SWEPT_BELOW * this.typicalCost)
  }

  private fits({ rows }: ShiftColumn): boolean {
    return rows.every((row) => this.open[row] > 0)
  }

  /** Dear shifts go first, so that the customers left over at the end are cheap to reach. */
  private choose(): boolean {
    const ranked = this.columns
      .inUse(LEAST_SHARE)
      .map((column) => {
        const noise = 1 - SHARE_NOISE * this.random.next()
        return { column, merit: column.share * noise * Math.sqrt(column.cost / this.meanCost) }
      })
      .sort((a, b) => b.merit - a.merit)
    const before = this.chosen.length
    const wanted = before + this.openCustomers / CUSTOMERS_PER_CHOICE
    for (const { column, merit } of ranked) {
      if (this.chosen.length >= wanted && merit < SURE_SHARE) break
      if (this.fits(column)) this.settle(column)
    }
    return this.chosen.length > before
  }

  private settle(column: ShiftColumn): void {
    const { walk, rig, rows, customerCount } = column
    this.chosen.push({ walk: Int32Array.from(walk), rig, truckNumber: 0 })
    this.relaxation.settle(column)
    for (const row of rows) this.open[row]--
    for (const customer of rows.slice(0, customerCount)) this.isSettled[customer] = 1
    this.openCustomers -= customerCount
  }

  /** A column in use that has lost customers hands its share to what remains of it. */
  private passOnShares(): void {
    const { columns, relaxation } = this
    for (const column of columns.inUse(0).filter((each) => !this.fits(each))) {
      const { share } = column
      const rest = this.pricer.load(column)
      relaxation.setShare(column, 0)
      if (rest.isEmpty) continue
      const heir = columns.add(rest)
      relaxation.setShare(heir, heir.share + share)
    }
  }

  private dropUseless(): void {
    const limit = KEPT_BELOW * this.typicalCost
    const { relaxation, isSettled } = this
    const isPromising = (column: ShiftColumn): boolean => column.share > 0 || relaxation.reducedCost(column) < limit
    const servesSettled = ({ rows }: ShiftColumn): boolean =>
      rows.some((row) => row < isSettled.length && isSettled[row])
    this.columns.keepOnly((column) => isPromising(column) && !servesSettled(column))
  }
}

function asWorkingShift(instance: Instance, { walk, rig }: StartingShift): WorkingShift {
  const shift = new WorkingShift(instance)
  shift.setWalk(walk, rig)
  shift.refresh()
  return shift
}

/** Shares each shift's cost out: half evenly, and half by the distance from the depot. */
function guessDuals({ depotKm }: Instance, shifts: WorkingShift[], rowCount: number): Float64Array {
  const duals = new Float64Array(rowCount)
  for (const { walk, length, cost } of shifts) {
    const customers = [...walk.subarray(0, length)].filter(serves).map(siteOf)
    const meanKm = customers.reduce((sum, customer) => sum + depotKm[customer], 0) / customers.length
    for (const customer of customers) {
      duals[customer] = ((cost / customers.length) * (1 + (depotKm[customer] / meanKm || 0))) / 2
    }
  }
  return duals
}
