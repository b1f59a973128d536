import { improveCover, type CoverEffort } from './improve-cover'
import type { Highs } from './highs/highs'
import { leftOutBy, PartitionModel, routeCosts, type Partition } from './partition-model'
import type { PooledRoute } from './pool'

export interface PartitionLimits {
  /** Has the LP's duals guide a search for a cover first, which often makes the MIP needless. */
  cover?: CoverEffort
  /** Routes in the MIP, besides the incumbent's. With 0 there is no MIP. */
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
  { cover, maxColumns, nodes, seconds = Infinity, signal }: PartitionLimits,
): Promise<Route[]> {
  const deadline = performance.now() + seconds * 1000
  const secondsLeft = (): number => (deadline - performance.now()) / 1000
  let best = [...partition.incumbent]
  const all = [...new Set([...best, ...partition.routes.filter(({ cost }) => Number.isFinite(cost))])]
  if (all.length === best.length) return best
  const model = new PartitionModel({ ...partition, routes: all })
  const betterOf = (plan: Route[]): Route[] => (isBetter(plan, { ...partition, incumbent: best }) ? plan : best)
  const planFrom = (columns: Route[], values: Float64Array | undefined): Route[] =>
    values ? betterOf(columns.filter((_, column) => values[column] > 0.5)) : best

  const relaxed = model.over(all, false)
  const { values, duals } = await highs.solve(relaxed, { seconds: secondsLeft(), signal })
  if (!values || !duals) return best
  if (values.every((value) => Math.abs(value - Math.round(value)) < TOLERANCE)) return planFrom(all, values)

  const isOver = (): boolean => signal?.aborted === true || secondsLeft() <= 0
  if (cover && !isOver()) {
    const start = model.start(all.length, best)
    const taken = [...start.keys()].filter((column) => start[column] > 0)
    const { columns, isOptimal } = await improveCover(relaxed, duals, taken, cover, isOver)
    best = betterOf(columns.flatMap((column) => all[column] ?? []))
    if (isOptimal) return best
  }

  // A plan costs at least the LP's bound plus its routes' reduced costs, so a route above the gap cannot be in a better one.
  const gap = model.objective(best) - model.bound(duals)
  const promising = all
    .map((route) => ({ route, reducedCost: model.reducedCost(route, duals) }))
    .filter(({ route, reducedCost }) => reducedCost < gap - TOLERANCE && !best.includes(route))
    .sort((first, second) => first.reducedCost - second.reducedCost)
    .slice(0, maxColumns)
  if (promising.length === 0 || secondsLeft() <= 0) return best

  const columns = [...best, ...promising.map(({ route }) => route)]
  const limits = { start: model.start(columns.length, best), nodes, seconds: secondsLeft(), signal }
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
