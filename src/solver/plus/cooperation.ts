import { USUAL_WORK } from '../improve-cover'
import { RoutePool } from '../pool'
import { Random } from '../random'
import { chooseRoutes } from '../set-partitioning'
import type { Part } from './parts'
import type { Run, SearchProgress } from './run'
import type { HarvestedShift } from './search/harvest'
import { costOf, customersOf, isBetter, type CodedShift, type Solution } from './solution'

const POOL_CAPACITY = 30_000
const LP_COLUMNS = 4000
/** Without it, the variants of a few good plans would crowd the best shifts of all other searches out of the LP. */
const RANK_STRETCH = 4
/** The first plans are far above the LP's bound, where a large MIP would take long for nothing. Later ones are quick. */
const FIRST_MIP_COLUMNS = 400
const MORE_MIP_COLUMNS = 200
const MOST_MIP_COLUMNS = 2500
/** Against the clock, a slow choice shrinks the next. Without a clock there is no such brake, so the cap is lower. */
const SLOW_SECONDS = 2
const MOST_UNTIMED_COLUMNS = 1000
const MIP_NODES = 100
/** With less time than this, a MIP would hardly get past its root. */
const LEAST_MIP_SECONDS = 5

/** The shifts that all searches have found, and HiGHS's choice among them. */
export class Cooperation {
  private routesBuilt = 0
  private maxColumns = FIRST_MIP_COLUMNS
  private readonly pool = new RoutePool<CodedShift>(POOL_CAPACITY)
  private readonly locksPerTruck = new Map<number, number>()

  constructor(private readonly run: Run) {
    for (const { truckNumber } of run.network.preassignments?.values() ?? []) {
      this.locksPerTruck.set(truckNumber, (this.locksPerTruck.get(truckNumber) ?? 0) + 1)
    }
  }

  get counts(): Pick<SearchProgress, 'routesBuilt' | 'pooledRoutes'> {
    return { routesBuilt: this.routesBuilt, pooledRoutes: this.pool.size }
  }

  /** `elsewhere` is the cost of the rest of the plan, where the harvest comes from a part of it. */
  add(harvest: HarvestedShift[], elsewhere = 0): void {
    this.routesBuilt += harvest.length
    for (const { shift, rank } of harvest) {
      const best = harvest[0].rank
      if (this.holdsAllItsLocks(shift)) this.pool.add(shift, elsewhere + best + RANK_STRETCH * (rank - best))
    }
  }

  /** The best set of pooled shifts for the customers of this plan or part; never worse than the one given. */
  async choose({ start, fleet }: Part, seconds: number, effort = 1): Promise<Solution> {
    const { network, highs, signal } = this.run
    if (start.shifts.length < 2 && start.leftOut.length === 0 && fleet.trucks.reduce((sum, count) => sum + count) < 2)
      return start
    const customers = customersOf(start)
    const rowOf = new Int32Array(network.customerCount).fill(-1)
    customers.forEach((customer, row) => (rowOf[customer] = row))
    const asColumn = (shift: CodedShift): CodedShift & { shift: CodedShift } => ({
      ...shift,
      customers: shift.customers.map((customer) => rowOf[customer]),
      shift,
    })
    const within = this.pool.best().filter((shift) => shift.customers.every((customer) => rowOf[customer] >= 0))
    const price = 1e3 * (costOf(start) + 1)
    const partition = {
      routes: within.slice(0, LP_COLUMNS).map(asColumn),
      incumbent: start.shifts.map(asColumn),
      customerCount: customers.length,
      leftOutPrices: Float64Array.from(customers, (customer) => price * network.weights[customer]),
      truckCounts: fleet.trucks,
      trailerCounts: fleet.trailers,
    }
    const maxColumns = seconds < LEAST_MIP_SECONDS ? 0 : this.maxColumns
    const cover = { work: effort * USUAL_WORK, random: new Random(this.run.seed, this.routesBuilt) }
    const started = performance.now()
    const chosen = await chooseRoutes(highs, partition, { cover, maxColumns, nodes: MIP_NODES, seconds, signal })
    this.resize((performance.now() - started) / 1000)
    const shifts = chosen.map(({ shift }) => shift)
    const served = new Set(shifts.flatMap((shift) => [...shift.customers]))
    const solution = { shifts, leftOut: customers.filter((customer) => !served.has(customer)) }
    const truckNumbers = shifts.map(({ truckNumber }) => truckNumber).filter((truckNumber) => truckNumber > 0)
    const usesEachTruckOnce = new Set(truckNumbers).size === truckNumbers.length
    return usesEachTruckOnce && isBetter(solution, start, network.ranks) ? solution : start
  }

  private resize(secondsTaken: number): void {
    const timed = this.run.secondsLeft() < Infinity
    const next =
      timed && secondsTaken > SLOW_SECONDS ? Math.floor(this.maxColumns * 0.7) : this.maxColumns + MORE_MIP_COLUMNS
    this.maxColumns = Math.max(FIRST_MIP_COLUMNS, Math.min(timed ? MOST_MIP_COLUMNS : MOST_UNTIMED_COLUMNS, next))
  }

  /** Otherwise HiGHS could share one truck's locked customers out between two shifts. */
  private holdsAllItsLocks({ truckNumber, customers }: CodedShift): boolean {
    if (truckNumber === 0) return true
    const { preassignments, sites } = this.run.network
    return (
      customers.filter((customer) => preassignments?.has(sites[customer].id)).length ===
      this.locksPerTruck.get(truckNumber)
    )
  }
}
