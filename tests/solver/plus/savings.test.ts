import { expect, test } from 'vitest'
import { uniformFleet } from '../../../src/model/fleet'
import { buildNetwork } from '../../../src/solver/plus/network'
import { savingsRoutes, suitsSavings } from '../../../src/solver/plus/savings'
import { customer, problemOf } from '../../model/fixtures'

const one = { demand: [1] }
const networkOf = (customers, capacity: number) =>
  buildNetwork({ problem: problemOf(customers, { fleet: uniformFleet({ count: null, capacity: [capacity] }) }) })
const eitherWay = (routes: number[][]) =>
  routes.map((route) => (route[0] < route[route.length - 1] ? route : route.toReversed())).sort(([a], [b]) => a - b)
const inARow = (count: number) => Array.from({ length: count }, (_, at) => customer(`c${at}`, 10 * (at + 1), 0, one))

test('each village gets a route that drives through it in order', () => {
  const villages = [100, -100].flatMap((x) => [0, 12, 5].map((y) => customer(`${x} ${y}`, x, y, one)))
  expect(eitherWay(savingsRoutes(networkOf(villages, 3), [0, 1, 2, 3, 4, 5]))).toEqual([
    [0, 2, 1],
    [3, 5, 4],
  ])
})

test('the farthest customers are joined first, as many as a truck carries', () => {
  expect(eitherWay(savingsRoutes(networkOf(inARow(5), 2), [0, 1, 2, 3, 4]))).toEqual([[0], [1, 2], [3, 4]])
})

test('only the customers that are asked for get a route', () => {
  expect(eitherWay(savingsRoutes(networkOf(inARow(5), 2), [1, 4]))).toEqual([[1, 4]])
})

test('savings suit neither long routes nor windows', () => {
  const customers = inARow(100)
  expect(suitsSavings(networkOf(customers, 40))).toBe(true)
  expect(suitsSavings(networkOf(customers, 41))).toBe(false)
  customers[7].window = { open: 360, close: 600 }
  expect(suitsSavings(networkOf(customers, 40))).toBe(false)
})
