import type { Highs } from '../highs/highs'
import { RoutePool } from '../pool'
import { chooseRoutes } from '../set-partitioning'
import { priceOf, type CutTrip } from './cut-trip'
import type { Instance } from './instance'
import type { PaperRoute } from './routes'

// These bound the work of a generation by counts, not by the clock, so that a seed always gives the same plan.
const MOST_POOLED_ROUTES = 20_000
const POOLED_ROUTES_TIMES_CUSTOMERS = 1_500_000
const COLUMNS_PER_CUSTOMER = 5
const FEWEST_COLUMNS = 250
const NODES = 10

/** The members are routes. None has a fitness of its own: they cooperate to make one plan. */
export class Population {
  /** The trips that survive from earlier generations, best first. */
  parents: CutTrip[] = []
  plan: PaperRoute[] = []
  routesBuilt = 0
  readonly pool: RoutePool<PaperRoute>
  private offspring: CutTrip[] = []
  private survivorRank = 0

  constructor(private readonly instance: Instance) {
    this.pool = new RoutePool(Math.min(MOST_POOLED_ROUTES, Math.ceil(POOLED_ROUTES_TIMES_CUSTOMERS / instance.count)))
  }

  admit(trip: CutTrip): void {
    this.offspring.push(trip)
    this.routesBuilt += trip.routes.length
    if (trip.price < priceOf(this.instance, this.plan)) this.plan = trip.plan
  }

  /** The fitness: set partitioning over the offspring's routes and the survivors'. The fitter plan is kept. */
  async cooperate(highs: Highs, signal: AbortSignal): Promise<void> {
    const { count, leftOutPrice, truck, trailer } = this.instance
    const survivors = this.pool.best()
    const newcomers = this.offspring.flatMap(({ routes, price }) =>
      routes.filter((route) => this.pool.add(route, price)),
    )
    const partition = {
      routes: [...survivors, ...newcomers],
      incumbent: this.plan,
      customerCount: count,
      leftOutPrices: new Float64Array(count).fill(leftOutPrice),
      truckCounts: [truck.count],
      trailerCounts: [trailer?.count ?? 0],
    }
    const maxColumns = Math.max(FEWEST_COLUMNS, COLUMNS_PER_CUSTOMER * count)
    this.plan = await chooseRoutes(highs, partition, { maxColumns, nodes: NODES, signal })
  }

  /** Keeps the best trips of both populations: those that gave the plan most routes, then those cheapest by themselves. */
  replace(tripCount: number): void {
    const chosen = new Set(this.plan)
    this.parents = [...this.parents, ...this.offspring]
      .map((trip) => ({ trip, given: trip.routes.filter((route) => chosen.has(route)).length }))
      .sort((first, second) => second.given - first.given || first.trip.price - second.trip.price)
      .slice(0, tripCount)
      .map(({ trip }) => trip)
    this.offspring = []

    // Their routes go to the head of the pool, the best trip's first.
    for (const { routes } of this.parents.toReversed()) {
      this.survivorRank--
      for (const route of routes) this.pool.add(route, this.survivorRank)
    }
  }
}
