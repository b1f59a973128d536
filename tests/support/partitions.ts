import type { Partition } from '../../src/solver/partition-model'
import type { PooledRoute } from '../../src/solver/pool'
import { Random } from '../../src/solver/random'
import { randomTrip } from '../../src/solver/trips'

export function pooled(customers: ArrayLike<number>, cost: number, trailerType = -1, truckType = 0): PooledRoute {
  return { customers: Int32Array.from(customers), cost, truckType, trailerType }
}

/** Random routes of up to `longest` customers at much the same cost per customer, which makes a hard MIP. */
export function randomPartition(
  seed: number,
  customerCount: number,
  routeCount: number,
  longest: number,
): Partition<PooledRoute> {
  const random = new Random(seed)
  const routes = Array.from({ length: routeCount }, () => {
    const length = Math.ceil(longest / 2) + random.below(Math.floor(longest / 2) + 1)
    const customers = randomTrip(customerCount, () => 0, random).slice(0, length)
    return pooled(customers, length * (9 + random.next()), random.below(2) - 1, random.below(2))
  })
  return {
    routes,
    incumbent: [],
    customerCount,
    leftOutPrices: new Float64Array(customerCount).fill(30),
    truckCounts: [Infinity, Infinity],
    trailerCounts: [Infinity],
  }
}
