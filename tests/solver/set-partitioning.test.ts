import { afterAll, describe, expect, it } from 'vitest'
import { openHighs } from '../../src/engine/highs'
import type { Highs } from '../../src/solver/highs/highs'
import { leftOutBy, routeCosts, type Partition } from '../../src/solver/partition-model'
import type { PooledRoute } from '../../src/solver/pool'
import { Random } from '../../src/solver/random'
import { chooseRoutes } from '../../src/solver/set-partitioning'
import { pooled, randomPartition } from '../support/partitions'

const highs = await openHighs('auto')
afterAll(() => highs.close())
const ample = { maxColumns: 1000, nodes: 100_000 }
const withoutMip = (work: number) => ({ cover: { work, random: new Random(1) }, maxColumns: 0, nodes: 0 })

function isValid(plan: PooledRoute[], { customerCount, truckCounts, trailerCounts }: Partition<PooledRoute>) {
  const within = (counts: ArrayLike<number>, type: 'truckType' | 'trailerType') =>
    Array.from(counts).every((count, index) => plan.filter((route) => route[type] === index).length <= count)
  return (
    leftOutBy(plan, customerCount).every((leftOut) => leftOut >= 0) &&
    within(truckCounts, 'truckType') &&
    within(trailerCounts, 'trailerType')
  )
}

function priceLeftOut(plan: PooledRoute[], { customerCount, leftOutPrices }: Partition<PooledRoute>) {
  return leftOutBy(plan, customerCount).reduce((sum, leftOut, customer) => sum + leftOut * leftOutPrices[customer], 0)
}

function bestByEnumeration(partition: Partition<PooledRoute>, plan: PooledRoute[] = [], from = 0): PooledRoute[] {
  let best = plan
  for (let next = from; next < partition.routes.length; next++) {
    const longer = [...plan, partition.routes[next]]
    if (!isValid(longer, partition)) continue
    const rival = bestByEnumeration(partition, longer, next + 1)
    const extraPrice = priceLeftOut(rival, partition) - priceLeftOut(best, partition)
    if (extraPrice + (routeCosts(rival) - routeCosts(best)) < 0) best = rival
  }
  return best
}

describe('chooseRoutes', () => {
  it.each([
    ['modest prices', () => 12],
    ['prices a million times a route', () => 4e7],
    ['priorities in proportion', (customer: number) => 4e7 * (1 + (customer % 3))],
    ['priorities a thousand times apart', (customer: number) => 4e7 * 1000 ** (customer % 3)],
  ])('matches enumeration on a short fleet with %s', async (_, priceOf) => {
    for (let seed = 1; seed <= 8; seed++) {
      const random = randomPartition(seed, 12, 40, 4)
      const partition = {
        ...random,
        incumbent: seed % 2 ? [] : [random.routes[0]],
        leftOutPrices: Array.from({ length: 12 }, (_, customer) => priceOf(customer)),
        truckCounts: [2, 1],
        trailerCounts: [1],
      }
      const best = bestByEnumeration(partition)
      for (const limits of [ample, withoutMip(1e7)]) {
        const plan = await chooseRoutes(highs, partition, limits)
        expect(isValid(plan, partition)).toBe(true)
        expect(priceLeftOut(plan, partition)).toBe(priceLeftOut(best, partition))
        expect(routeCosts(plan)).toBeCloseTo(routeCosts(best), 6)
      }
    }
  })

  const singles = Array.from({ length: 80 }, (_, customer) => pooled([customer], 20))
  const large = {
    ...randomPartition(1, 80, 1500, 3),
    incumbent: singles,
    truckCounts: [Infinity, 4],
    trailerCounts: [3],
  }

  it('improves a plan region by region, within the fleet, where the whole is too much to search', async () => {
    const plan = await chooseRoutes(highs, large, withoutMip(3e5))
    expect(isValid(plan, large)).toBe(true)
    expect(routeCosts(plan) + priceLeftOut(plan, large)).toBeLessThan(0.75 * routeCosts(singles))
  })

  it('hears Stop between two regions', async () => {
    const stop = new AbortController()
    let draws = 0
    const random = new Random(1)
    // Each region starts with one such draw.
    random.below = () => {
      if (draws++ === 0) setImmediate(() => stop.abort())
      return 0
    }
    const limits = { ...withoutMip(3e5), cover: { work: 3e5, random }, signal: stop.signal }
    expect(isValid(await chooseRoutes(highs, large, limits), large)).toBe(true)
    expect(draws).toBe(1)
  })

  // The LP takes half of each pair; whole routes must take one pair and one single.
  const incumbent = [pooled([0], 10), pooled([1], 10), pooled([2], 10)]
  const triangle = {
    routes: [pooled([0, 1], 12), pooled([1, 2], 11), pooled([0, 2], 13)],
    incumbent,
    customerCount: 3,
    leftOutPrices: [1e9, 1e9, 1e9],
    truckCounts: [Infinity],
    trailerCounts: [],
  }

  it("combines the pool's routes with the incumbent's", async () => {
    expect(await chooseRoutes(highs, triangle, ample)).toEqual([incumbent[0], triangle.routes[1]])
  })

  it('finds a small saving beside a customer whom no route serves', async () => {
    const routes = [pooled([0, 1], 19.999)]
    const partition = { ...triangle, routes, customerCount: 4, leftOutPrices: [1e15, 1e15, 1e15, 1e15] }
    expect(await chooseRoutes(highs, partition, ample)).toEqual([incumbent[2], routes[0]])
  })

  it.each([{ signal: AbortSignal.abort() }, { seconds: 0 }, { maxColumns: 0 }])(
    'keeps the incumbent under %o',
    async (limit) => {
      expect(await chooseRoutes(highs, triangle, { ...ample, ...limit })).toEqual(incumbent)
    },
  )

  it('keeps the incumbent when HiGHS answers with a worse plan', async () => {
    const leavesAllOut: Highs = {
      backEnd: 'wasm',
      solve: async (model) =>
        model.integer ? { status: 'stopped', values: new Float64Array(model.costs.length) } : highs.solve(model),
    }
    expect(await chooseRoutes(leavesAllOut, triangle, ample)).toEqual(incumbent)
  })
})
