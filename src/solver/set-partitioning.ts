import type { Highs } from './highs/highs'
import { leftOutBy, PartitionModel, routeCosts, type Partition } from './partition-model'
import type { PooledRoute } from './pool'

export interface PartitionLimits {
  /** Routes in the MIP, besides the incumbent's. */
  maxColumns: number
  nodes: number
  /** For the LP and the MIP together. */
  seconds?: number
  signal?: AbortSignal
}

const TOLERANCE = 1e-6

/**
 * The cheapest plan found among these routes that serves nobody twice and stays within the fleet, where a customer
 * left out costs its price. It is the incumbent unless it is better than the incumbent.
 */
export async function chooseRoutes<Route extends PooledRoute>(
  highs: Highs,
  partition: Partition<Route>,
  { maxColumns, nodes, seconds = Infinity, signal }: PartitionLimits,
): Promise<Route[]> {
  const deadline = performance.now() + seconds * 1000
  const secondsLeft = (): number => (deadline - performance.now()) / 1000
  const incumbent = [...partition.incumbent]
  const inIncumbent = new Set(incumbent)
  const others = partition.routes.filter((route) => !inIncumbent.has(route) && Number.isFinite(route.cost))
  if (others.length === 0) return incumbent
  const model = new PartitionModel({ ...partition, routes: others })
  const planFrom = (columns: Route[], values: Float64Array | undefined): Route[] => {
    const plan = values && columns.filter((_, column) => values[column] > 0.5)
    return plan && isBetter(plan, partition) ? plan : incumbent
  }

  const all = [...incumbent, ...others]
  const { values, duals } = await highs.solve(model.over(all, false), { seconds: secondsLeft(), signal })
  if (!values || !duals) return incumbent
  if (values.every((value) => Math.abs(value - Math.round(value)) < TOLERANCE)) return planFrom(all, values)

  // A plan costs at least the LP's bound plus its routes' reduced costs, so a route above the gap cannot be in a better one.
  const gap = model.objective(incumbent) - model.bound(duals)
  const promising = others
    .map((route) => ({ route, reducedCost: model.reducedCost(route, duals) }))
    .filter(({ reducedCost }) => reducedCost < gap - TOLERANCE)
    .sort((first, second) => first.reducedCost - second.reducedCost)
    .slice(0, maxColumns)
  if (promising.length === 0 || secondsLeft() <= 0) return incumbent

  const columns = [...incumbent, ...promising.map(({ route }) => route)]
  const limits = { start: model.start(columns.length), nodes, seconds: secondsLeft(), signal }
  return planFrom(columns, (await highs.solve(model.over(columns, true), limits)).values)
}

/** Judged at the true prices, and by differences, so that a price which both plans pay cannot round a saving away. */
function isBetter(plan: PooledRoute[], { incumbent, customerCount, leftOutPrices }: Partition<PooledRoute>): boolean {
  const before = leftOutBy(incumbent, customerCount)
  const after = leftOutBy(plan, customerCount)
  const pricesOf = (change: number): number =>
    after.reduce(
      (sum, leftOut, customer) => (leftOut - before[customer] === change ? sum + leftOutPrices[customer] : sum),
      0,
    )
  const saving = pricesOf(-1) - pricesOf(1) + (routeCosts(incumbent) - routeCosts(plan))
  return saving > routeCosts(incumbent) * 1e-12
}
