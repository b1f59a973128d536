import { expect, test } from 'vitest'
import { encloses } from '../../../src/renderer/map-editing/lasso'

const points = (...pairs: number[][]) => pairs.map(([x, y]) => ({ x, y }))
const horseshoe = points([0, 0], [6, 0], [6, 6], [4, 6], [4, 2], [2, 2], [2, 6], [0, 6])

test.each([
  ['one way round', horseshoe],
  ['the other way round', horseshoe.toReversed()],
  ['twice round', [...horseshoe, ...horseshoe]],
])('a lasso drawn %s takes what it surrounds', (_, outline) => {
  const inside = points([1, 5], [3, 1], [3, 5], [7, 1]).map((point) => encloses(outline, point))
  expect(inside).toEqual([true, true, false, false])
})
