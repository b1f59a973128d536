import { expect, test } from 'vitest'
import { Random } from '../../src/solver/random'
import { Relaxation } from '../../src/solver/relaxation'

/** Three customers and a fleet row. Each pair costs 10 and each single 8, so the LP takes half of every pair. */
function triangle(vehicles: number) {
  const relaxation = new Relaxation([1, 1, 1, vehicles], [50, 50, 50, 0], new Float64Array(4), 2, new Random(1))
  const sets = [[0, 1], [1, 2], [0, 2], [0], [1], [2]]
  relaxation.columns = sets.map((set) => ({ cost: set.length === 2 ? 10 : 8, rows: [...set, 3], share: 0 }))
  return relaxation
}

const rounded = (values: Iterable<number>) => [...values].map((value) => Math.round(value * 100) / 100 + 0)
const shares = ({ columns }) => rounded(columns.map(({ share }) => share))
const converge = (relaxation) => {
  for (let round = 0; round < 100; round++) relaxation.improve(10, 1)
}

test('reaches the optimum of the LP, and its duals', () => {
  const relaxation = triangle(3)
  converge(relaxation)
  expect(shares(relaxation)).toEqual([0.5, 0.5, 0.5, 0, 0, 0])
  expect(rounded(relaxation.prices)).toEqual([5, 5, 5, 0])
})

test('prices a vehicle by what one more would save', () => {
  const relaxation = triangle(1)
  converge(relaxation)
  expect(rounded(relaxation.prices)).toEqual([50, 50, 50, -90])
})

test('covers what remains once a column is settled', () => {
  const relaxation = triangle(3)
  converge(relaxation)
  relaxation.settle(relaxation.columns[0])
  converge(relaxation)
  expect(shares(relaxation)).toEqual([0, 0, 0, 0, 0, 1])
})
