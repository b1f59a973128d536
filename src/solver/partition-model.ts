import type { LinearModel } from './highs/highs'
import type { PooledRoute } from './pool'

export interface Partition<Route extends PooledRoute> {
  routes: readonly Route[]
  /** A plan within the fleet that serves nobody twice. It may be empty, and need not be among `routes`. */
  incumbent: readonly Route[]
  customerCount: number
  leftOutPrices: ArrayLike<number>
  /** By type; Infinity is unlimited. */
  truckCounts: ArrayLike<number>
  trailerCounts: ArrayLike<number>
}

/** HiGHS's tolerances are absolute, so costs are scaled to make the dearest route this, whatever the currency. */
const DEAREST_ROUTE = 1000
/** Beyond this, rounding in the simplex method would swamp the differences between routes. */
const HIGHEST_PRICE = 1e10

/**
 * The set-partitioning model. Rows: each customer exactly once, then each truck type and each trailer type at most
 * its count. Columns: the routes given, then one for leaving out each customer whom it could pay to leave out.
 */
export class PartitionModel {
  private readonly scale: number
  private readonly prices: Float64Array
  private readonly optionalCustomers: number[]
  private readonly rowUpper: Float64Array
  private readonly firstTrailerRow: number

  constructor(private readonly partition: Partition<PooledRoute>) {
    const { routes, incumbent, customerCount, leftOutPrices, truckCounts, trailerCounts } = partition
    const all = [...incumbent, ...routes]
    this.scale = DEAREST_ROUTE / (all.reduce((dearest, { cost }) => Math.max(dearest, cost), 0) || 1)
    this.prices = tamePrices(
      Float64Array.from(leftOutPrices, (price) => price * this.scale),
      Math.max(DEAREST_ROUTE, mostThatRoutesCost(all, customerCount) * this.scale),
    )
    const toBeat = this.objective(incumbent)
    this.optionalCustomers = [...this.prices.keys()].filter((customer) => this.prices[customer] <= toBeat)
    this.rowUpper = Float64Array.from([
      ...Array(customerCount).fill(1),
      ...Array.from(truckCounts),
      ...Array.from(trailerCounts),
    ])
    this.firstTrailerRow = customerCount + truckCounts.length
  }

  /** A plan's cost in the model's own units. */
  objective(plan: readonly PooledRoute[]): number {
    const leftOut = leftOutBy(plan, this.partition.customerCount)
    return this.prices.reduce((sum, price, customer) => sum + price * leftOut[customer], routeCosts(plan) * this.scale)
  }

  /** The LP's objective at these duals, which no plan can beat once no reduced cost is negative. */
  bound(duals: Float64Array): number {
    return this.rowUpper.reduce((sum, upper, row) => (upper === Infinity ? sum : sum + upper * duals[row]), 0)
  }

  reducedCost({ customers, truckType, trailerType, cost }: PooledRoute, duals: Float64Array): number {
    let reduced = cost * this.scale - duals[this.partition.customerCount + truckType]
    if (trailerType >= 0) reduced -= duals[this.firstTrailerRow + trailerType]
    for (let at = 0; at < customers.length; at++) reduced -= duals[customers[at]]
    return reduced
  }

  over(routes: readonly PooledRoute[], integer: boolean): LinearModel {
    const { customerCount } = this.partition
    const costs: number[] = []
    const rows: number[] = []
    const columnStarts = [0]
    for (const { customers, truckType, trailerType, cost } of routes) {
      for (const customer of customers) rows.push(customer)
      rows.push(customerCount + truckType)
      if (trailerType >= 0) rows.push(this.firstTrailerRow + trailerType)
      costs.push(cost * this.scale)
      columnStarts.push(rows.length)
    }
    for (const customer of this.optionalCustomers) {
      rows.push(customer)
      costs.push(this.prices[customer])
      columnStarts.push(rows.length)
    }
    return {
      costs: Float64Array.from(costs),
      rowLower: this.rowUpper.map((_, row) => (row < customerCount ? 1 : -Infinity)),
      rowUpper: this.rowUpper,
      columnStarts: Int32Array.from(columnStarts),
      rows: Int32Array.from(rows),
      values: new Float64Array(rows.length).fill(1),
      integer,
    }
  }

  /** A plan no worse than the incumbent, as a solution of the model over `routeCount` routes, its own first. */
  start(routeCount: number, plan: readonly PooledRoute[]): Float64Array {
    const leftOut = leftOutBy(plan, this.partition.customerCount)
    const values = new Float64Array(routeCount + this.optionalCustomers.length).fill(1, 0, plan.length)
    this.optionalCustomers.forEach((customer, at) => (values[routeCount + at] = leftOut[customer]))
    return values
  }
}

export function routeCosts(plan: readonly PooledRoute[]): number {
  return plan.reduce((sum, { cost }) => sum + cost, 0)
}

/** By customer: 1 less the number of visits. */
export function leftOutBy(plan: readonly PooledRoute[], customerCount: number): Int32Array {
  const leftOut = new Int32Array(customerCount).fill(1)
  for (const { customers } of plan) for (const customer of customers) leftOut[customer]--
  return leftOut
}

/** No plan from these routes costs more than if every customer paid its highest share of a route. */
function mostThatRoutesCost(routes: readonly PooledRoute[], customerCount: number): number {
  const shares = new Float64Array(customerCount)
  for (const { customers, cost } of routes) {
    const share = cost / customers.length
    for (let at = 0; at < customers.length; at++) shares[customers[at]] = Math.max(shares[customers[at]], share)
  }
  return shares.reduce((sum, share) => sum + share, 0)
}

/**
 * A price that outweighs all the routes and all lower prices together says "serve me first", and says it as well when
 * it only just outweighs them. Such prices shrink, and those above them shrink in proportion.
 */
function tamePrices(prices: Float64Array, mostForRoutes: number): Float64Array {
  const tamed = new Map<number, number>()
  let factor = 1
  let below = mostForRoutes
  let tamedBelow = mostForRoutes
  for (const price of prices.toSorted()) {
    if (price > below) factor = Math.min(factor, (2 * tamedBelow) / price)
    const tamedPrice = tamed.get(price) ?? Math.min(price * factor, HIGHEST_PRICE)
    tamed.set(price, tamedPrice)
    below += price
    tamedBelow += tamedPrice
  }
  return prices.map((price) => tamed.get(price) ?? price)
}
