import { RoutePool } from '../pool'
import { chooseRoutes } from '../set-partitioning'
import type { Part } from './parts'
import type { Run } from './run'
import type { HarvestedRoute } from './search/harvest'
import { costOf, customersOf, type CodedRoute, type Solution } from './solution'

const POOL_CAPACITY = 30_000
const LP_COLUMNS = 5000
const MIP_COLUMNS = 800
const MIP_NODES = 100

/** The routes that all searches have found, and HiGHS's choice among them. */
export class Cooperation {
  routesBuilt = 0
  private readonly pool = new RoutePool<CodedRoute>(POOL_CAPACITY)
  private readonly locksPerAnchor = new Map<number, number>()

  constructor(private readonly run: Run) {
    for (const { anchor } of run.network.ties?.values() ?? []) {
      this.locksPerAnchor.set(anchor, (this.locksPerAnchor.get(anchor) ?? 0) + 1)
    }
  }

  get pooledRoutes(): number {
    return this.pool.size
  }

  /** `elsewhere` is the cost of the rest of the plan, where the harvest comes from a part of it. */
  add(harvest: HarvestedRoute[], elsewhere = 0): void {
    this.routesBuilt += harvest.length
    for (const { route, rank } of harvest) if (this.holdsAllItsLocks(route)) this.pool.add(route, rank + elsewhere)
  }

  /** The best set of pooled routes for the customers of this plan or part; never worse than the one given. */
  async choose({ start, fleet }: Part, seconds: number): Promise<Solution> {
    const { network, highs, signal } = this.run
    const customers = customersOf(start)
    const rowOf = new Int32Array(network.customerCount).fill(-1)
    customers.forEach((customer, row) => (rowOf[customer] = row))
    const asColumn = (route: CodedRoute): CodedRoute & { route: CodedRoute } => ({
      ...route,
      customers: route.customers.map((customer) => rowOf[customer]),
      route,
    })
    const within = this.pool.best().filter((route) => route.customers.every((customer) => rowOf[customer] >= 0))
    const price = 1e3 * (costOf(start) + 1)
    const partition = {
      routes: within.slice(0, LP_COLUMNS).map(asColumn),
      incumbent: start.routes.map(asColumn),
      customerCount: customers.length,
      leftOutPrices: Float64Array.from(customers, (customer) => price * network.weights[customer]),
      truckCounts: fleet.trucks,
      trailerCounts: fleet.trailers,
    }
    const chosen = await chooseRoutes(highs, partition, { maxColumns: MIP_COLUMNS, nodes: MIP_NODES, seconds, signal })
    const routes = chosen.map(({ route }) => route)
    const served = new Set(routes.flatMap((route) => [...route.customers]))
    const solution = { routes, leftOut: customers.filter((customer) => !served.has(customer)) }
    const anchors = routes.map(({ anchor }) => anchor).filter((anchor) => anchor > 0)
    return new Set(anchors).size === anchors.length ? solution : start
  }

  /** Otherwise HiGHS could share one truck's locked customers out between two routes. */
  private holdsAllItsLocks({ anchor, customers }: CodedRoute): boolean {
    if (anchor === 0) return true
    const { ties, sites } = this.run.network
    return customers.filter((customer) => ties?.has(sites[customer].id)).length === this.locksPerAnchor.get(anchor)
  }
}
