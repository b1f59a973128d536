import { describe, expect, it } from 'vitest'
import { RoutePool } from '../../src/solver/pool'
import { pooled } from '../support/partitions'

describe('RoutePool', () => {
  it('keeps the cheapest order of a set of customers, and its lowest rank', () => {
    const pool = new RoutePool(10)
    const [other, cheapest] = [pooled([5], 1), pooled([2, 0, 1], 8)]
    pool.add(other, 50)
    expect([pool.add(pooled([0, 1, 2], 9), 70), pool.add(cheapest, 90), pool.add(pooled([1, 0, 2], 10), 40)]).toEqual([
      true,
      true,
      false,
    ])
    expect(pool.best()).toEqual([cheapest, other])
    expect(pool.best(1)).toEqual([cheapest])
  })

  it('tells apart every set of customers and pair of vehicle types', () => {
    const pool = new RoutePool(Infinity)
    const customers = [...Array(13).keys()]
    for (let set = 0; set < 2 ** 13; set++) {
      const members = customers.filter((customer) => set & (1 << customer))
      for (const truck of [0, 1]) for (const trailer of [-1, 0, 1]) pool.add(pooled(members, 1, trailer, truck), 0)
    }
    expect(pool.size).toBe(6 * 2 ** 13)
  })

  it('drops the worst ranked when it is full', () => {
    const pool = new RoutePool(4)
    for (let customer = 0; customer < 100; customer++) pool.add(pooled([customer], 1), (customer * 37) % 100)
    expect(pool.size).toBe(4)
    expect(pool.best().map(({ customers }) => customers[0])).toEqual([0, 73, 46, 19])
  })
})
