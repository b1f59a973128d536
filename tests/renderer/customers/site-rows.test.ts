import { expect, test } from 'vitest'
import { emptyProblem } from '../../../src/model/problem'
import { siteRows, type SiteQuery } from '../../../src/renderer/customers/site-rows'

const at = { x: 0, y: 0 }
const problem = {
  ...emptyProblem('planar'),
  depot: { id: 'D', name: 'Yard', ...at },
  customers: [
    { id: 'a', name: 'Shop 10', demand: [5], trailerAccess: true, address: 'Mill Lane', ...at },
    { id: 'b', name: 'Shop 9', demand: [7], trailerAccess: false, ...at },
    { id: 'c', name: 'Müller', demand: [1], trailerAccess: true, skipped: true, ...at },
  ],
  parkings: [{ id: 'P', name: 'Lay-by', ...at }],
}
const plan = { routeOf: new Map([['b', 1]]), leftOut: new Set(['a']) }

const ids = (query: Partial<SiteQuery>) =>
  siteRows(problem, { search: '', filter: 'all', sort: null, ...query }, plan)
    .map(({ site }) => site.id)
    .join('')

test('search ignores case, accents and the order of words, and looks at the address', () => {
  expect(ids({ search: 'MULLER' })).toBe('c')
  expect(ids({ search: 'lane shop' })).toBe('a')
  expect(ids({ search: 'nobody' })).toBe('')
})

test('filters', () => {
  const filters = ['all', 'access', 'no-access', 'left-out', 'skipped', 'parking'] as const
  expect(filters.map((filter) => ids({ filter }))).toEqual(['DabcP', 'ac', 'b', 'a', 'c', 'P'])
})

test('sorting keeps the depot first and parking last, and leaves the problem alone', () => {
  expect(ids({ sort: { key: 'name', descending: false } })).toBe('DcbaP')
  expect(ids({ sort: { key: 'demand', descending: true } })).toBe('DbacP')
  expect(ids({ sort: { key: 'route', descending: false } })).toBe('DbacP')
  expect(problem.customers.map(({ id }) => id)).toEqual(['a', 'b', 'c'])
})
