import { RoutePool } from '../pool'
import { Random } from '../random'
import { chooseRoutes } from '../set-partitioning'
import type { Network } from './network'
import { search, type Run } from './run'
import type { AnnealingResult } from './search/annealing'
import { MANY_SUBTOURS, type Subtour } from './search/harvest'
import type { CodedShift, Solution } from './solution'
import { Splicer } from './splicing'
import { LEAVE, MAIN, RETURN, SOLO, departs, kindOf, siteOf, step } from './walk'

const POOL_CAPACITY = 20_000
const LP_COLUMNS = 3000
const COVER_WORK = 5e6
const LONGEST_SECONDS = 1
const SETTLING_ITERATIONS = 1500

/**
 * A long route is never found twice, so pooling it whole gives HiGHS nothing to choose from. Here it takes the shorter
 * stretches of its other versions. Then its main tour stays, and HiGHS chooses among the subtours pooled for its parkings.
 */
export class LongRouteCooperation {
  private readonly pool = new RoutePool<Subtour>(POOL_CAPACITY)
  private readonly splicer: Splicer

  constructor(private readonly run: Run) {
    this.splicer = new Splicer(run.network)
  }

  add({ best, subtours = [] }: AnnealingResult): void {
    this.splicer.add(best.shifts)
    for (const { subtour, rank } of subtours) this.pool.add(subtour, rank)
  }

  /** A valid plan with shorter routes, or the plan given. Times and whole loads are mended afterwards. */
  async improve(plan: Solution): Promise<Solution> {
    const shifts: CodedShift[] = []
    for (const shift of plan.shifts) shifts.push(await this.choose(this.splicer.shorten(shift)))
    if (shifts.every((shift, index) => shift === plan.shifts[index])) return plan
    const start = { ...plan, shifts }
    const seconds = this.run.secondsLeft()
    const { best } = await search(this.run, { start, startIsValid: false, iterations: SETTLING_ITERATIONS, seconds })
    // So a route of another overall shape inherits all that was gained in detail.
    this.splicer.add(best.shifts)
    return best
  }

  private async choose(shift: CodedShift): Promise<CodedShift> {
    const { network, highs, signal } = this.run
    const own = subtoursOf(network, shift)
    if (own.length < MANY_SUBTOURS) return shift
    const rowOf = new Map(own.flatMap(({ customers }) => [...customers]).map((customer, row) => [customer, row]))
    const stands = new Set(shift.walk.filter(isStand).map(siteOf))
    const fits = ({ truckType, parking, customers }: Subtour): boolean =>
      truckType === shift.truckType && stands.has(parking) && customers.every((customer) => rowOf.has(customer))
    const asColumn = (subtour: Subtour): Subtour & { subtour: Subtour } => ({
      ...subtour,
      truckType: 0,
      customers: subtour.customers.map((customer) => rowOf.get(customer) ?? 0),
      subtour,
    })
    const partition = {
      routes: this.pool.best().filter(fits).slice(0, LP_COLUMNS).map(asColumn),
      incumbent: own.map(asColumn),
      customerCount: rowOf.size,
      leftOutPrices: new Float64Array(rowOf.size).fill(1e3 * own.reduce((sum, { cost }) => sum + cost, 1)),
      truckCounts: [Infinity],
      trailerCounts: [],
    }
    const seconds = this.run.secondsLeft() < Infinity ? Math.min(LONGEST_SECONDS, this.run.secondsLeft()) : Infinity
    const cover = { work: COVER_WORK, random: new Random(this.run.seed, this.pool.size) }
    const columns = await chooseRoutes(highs, partition, { cover, maxColumns: 0, nodes: 0, seconds, signal })
    const chosen = columns.map(({ subtour }) => subtour)
    return chosen.every((subtour) => own.includes(subtour)) ? shift : withSubtours(shift, chosen)
  }
}

function isStand(walkStep: number): boolean {
  return kindOf(walkStep) === MAIN || kindOf(walkStep) === LEAVE
}

function subtoursOf({ sites, travel, stock }: Network, { walk, truckType }: CodedShift): Subtour[] {
  const { id } = stock.trucks[truckType].type
  return [...walk.keys()]
    .filter((at) => kindOf(walk[at]) === LEAVE)
    .map((leave) => {
      const parking = siteOf(walk[leave])
      const ring = walk.slice(leave, walk.indexOf(step(parking, RETURN), leave) + 1).map(siteOf)
      const legs = [...ring.slice(1)].map((site, at) => travel.distance(sites[ring[at]], sites[site], false, id))
      const cost = legs.reduce((sum, km) => sum + km, 0)
      return { parking, customers: ring.slice(1, -1), truckType, trailerType: -1, cost }
    })
}

/** Each subtour goes to the first halt at its parking. */
function withSubtours(shift: CodedShift, subtours: Subtour[]): CodedShift {
  const waiting = new Set(subtours)
  const steps: number[] = []
  let parked = false
  for (const walkStep of shift.walk) {
    const kind = kindOf(walkStep)
    if (kind !== SOLO) parked = kind === LEAVE
    if (kind === MAIN || departs(kind) || (kind === SOLO && !parked)) steps.push(walkStep)
    for (const subtour of isStand(walkStep) ? waiting : []) {
      const { parking, customers } = subtour
      if (parking !== siteOf(walkStep)) continue
      steps.push(step(parking, LEAVE), ...customers.map((customer) => step(customer, SOLO)), step(parking, RETURN))
      waiting.delete(subtour)
    }
  }
  return { ...shift, walk: Int32Array.from(steps) }
}
