import { describe, expect, test } from 'vitest'
import { buildNetwork } from '../../../src/solver/plus/network'
import { Instance } from '../../../src/solver/plus/search/instance'
import { Moves } from '../../../src/solver/plus/search/moves'
import { mayScout, Scout } from '../../../src/solver/plus/search/sketch/scout'
import { Sketch } from '../../../src/solver/plus/search/sketch/sketch'
import { UNROUTED, WorkingPlan } from '../../../src/solver/plus/search/working-plan'
import { serves, siteOf } from '../../../src/solver/plus/walk'
import { Random } from '../../../src/solver/random'
import { randomProblem, type Feature } from './random-problems'

const SIZE = 40
const ATTEMPTS = 3000

/** A first plan with vehicles to spare, and a scout on it. */
function scouting(seed: number, features: Feature[], rules = {}) {
  const problem = randomProblem(seed, SIZE, features)
  for (const type of [...problem.fleet.trucks, ...problem.fleet.trailers]) type.count = null
  Object.assign(problem.rules, rules)
  const network = buildNetwork({ problem })
  const nodes = problem.customers.map((_, node) => [node])
  const plan = new WorkingPlan(new Instance(network, nodes, [], new Set()), network.fleet, 0)
  const random = new Random(seed)
  const moves = new Moves(plan, random)
  moves.start([])
  expect([...plan.slotOf]).not.toContain(UNROUTED)
  const scout = new Scout(plan, moves.order, random)
  return { plan, scout, attempt: (limit: number) => scout.improve(random.below(SIZE), plan.shifts.length, limit) }
}

const walksOf = ({ shifts }) => shifts.map(({ walk, length }) => [...walk.subarray(0, length)])
const costOf = (plan) => plan.shifts.reduce((sum, shift) => sum + plan.pricedCost(shift), 0)
const slotsByWalks = (plan) =>
  walksOf(plan)
    .flatMap((walk, slot) => walk.filter(serves).map((step) => [siteOf(step), slot]))
    .sort(([a], [b]) => a - b)

describe.each<[string, Feature[]]>([
  ['trucks alone', ['noTrailers']],
  ['trailers', []],
  ['one-way distances for each vehicle', ['asymmetric', 'twoTables']],
  ['a mixed fleet with three measures', ['mixedFleet', 'measures', 'decimals']],
  ['parking places', ['places', 'parkAtDepot', 'forbidsParking']],
  ['no load transfer', ['noTransfer']],
])('with %s', (_, features) => {
  test.each([1, 2, 3])('a sketch gives back the walks that it read, seed %i', (seed) => {
    const { plan } = scouting(seed, features)
    const walks = walksOf(plan)
    const sketch = new Sketch(plan)
    sketch.catchUp()
    plan.shifts.forEach((_, slot) => sketch.write(slot))
    expect(walksOf(plan)).toEqual(walks)
  })

  test.each([1, 2, 3])('a scout shortens the plan, and is right about it, seed %i', (seed) => {
    const { plan, scout, attempt } = scouting(seed, features)
    const first = costOf(plan)
    for (let index = 0; index < ATTEMPTS; index++) {
      const before = { cost: costOf(plan), walks: String(walksOf(plan)) }
      if (attempt(-1e-6)) {
        plan.commit()
        expect(costOf(plan)).toBeLessThan(before.cost)
      } else expect(String(walksOf(plan))).toBe(before.walks)
    }
    expect(costOf(plan)).toBeLessThan(first)
    expect(slotsByWalks(plan)).toEqual([...plan.slotOf].map((slot, customer) => [customer, slot]))
    expect(scout.trust).toBeCloseTo(1, 6)
  })
})

test('the plan refuses a shift that is too long, and the scout loses trust', () => {
  const { plan, scout, attempt } = scouting(1, ['noTrailers', 'shift'], { maxShiftMinutes: 150 })
  for (let index = 0; index < ATTEMPTS; index++) if (attempt(50)) plan.commit()
  expect(costOf(plan)).toBeLessThan(Infinity)
  expect(scout.trust).toBeLessThan(0.5)
})

test.each<[Feature, boolean]>([
  ['costs', true],
  ['windows', false],
  ['reloads', false],
])('with %s, scouting is %s', (feature, expected) => {
  const problem = randomProblem(1, SIZE, [feature])
  const nodes = problem.customers.map((_, node) => [node])
  expect(mayScout(new Instance(buildNetwork({ problem }), nodes, [], new Set()))).toBe(expected)
})
