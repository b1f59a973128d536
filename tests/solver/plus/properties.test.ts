import { describe, expect, test } from 'vitest'
import type { Problem } from '../../../src/model/problem'
import { exhaustiveOptimum, unservedWeight } from './exhaustive'
import { solveHere } from './on-this-thread'
import { FEATURES, randomFeatures, randomProblem, type Feature } from './random-problems'

/** Set DRAWBAR_CASES=10 to try ten times as many problems. */
const seeds = (count: number) =>
  Array.from({ length: count * Number(process.env.DRAWBAR_CASES ?? 1) }, (_, at) => at + 1)
const BASIC: Feature[] = ['asymmetric', 'decimals', 'coincident', 'noTrailers', 'noAccess']
const SHORTENING: Feature[] = ['noTrailers', 'windows', 'moreWindows', 'shift', 'dailyDriving', 'depots']

/** The evaluator may count a wait as a driving break, and so find a shorter day than the search does. */
const EXACTLY_TIMED = FEATURES.filter((feature) => feature !== 'drivingBreaks')

async function expectOptimal(problem: Problem) {
  const { report } = await solveHere({ problem })
  const optimum = exhaustiveOptimum(problem)
  const leftOut = report.unassigned.map(({ id }) => id)
  expect(report.violations).toEqual([])
  expect(unservedWeight(problem, leftOut)).toBe(optimum.unserved)
  expect(report.cost).toBeCloseTo(optimum.cost, 6)
}

async function expectValidAndPricedRight(
  problem: Problem,
  dials: Parameters<typeof solveHere>[1] = { generations: 2, trips: 2 },
) {
  const { report, ownCost } = await solveHere({ problem }, dials)
  expect(report.violations).toEqual([])
  if (problem.rules.drivingTime?.breakMinutes) expect(ownCost).toBeGreaterThan(report.cost - 1e-4)
  else expect(ownCost).toBeCloseTo(report.cost, 4)
}

describe('equals exhaustive search', () => {
  test.each(seeds(16))('on up to 7 customers, seed %i', (seed) =>
    expectOptimal(randomProblem(seed, seed === 8 ? 7 : 6 - (seed % 3), randomFeatures(seed, BASIC))),
  )
  test.each(seeds(30))('on tiny problems with any mix of rules, seed %i', (seed) =>
    expectOptimal(randomProblem(seed, 4 - (seed % 2), randomFeatures(seed, EXACTLY_TIMED))),
  )
})

describe('every plan passes the evaluator, at the cost that the solver believes', () => {
  test.each(seeds(10))('with awkward numbers, seed %i', (seed) =>
    expectValidAndPricedRight(randomProblem(seed, 1 + (seed % 30), randomFeatures(seed, BASIC))),
  )
  test.each(seeds(40))('with any mix of rules, seed %i', (seed) =>
    expectValidAndPricedRight(randomProblem(seed, 8 + (seed % 25), randomFeatures(seed))),
  )
  test.each(seeds(10))('against the clock, seed %i', (seed) =>
    expectValidAndPricedRight(randomProblem(seed + 500, 40, randomFeatures(seed + 500)), { seconds: 0.1 }),
  )
  test.each(seeds(8))('on long routes with many subtours, seed %i', (seed) => {
    const features = randomFeatures(seed + 900).filter((feature) => !SHORTENING.includes(feature))
    const problem = randomProblem(seed + 900, 70, [...features, 'places'])
    for (const trailer of problem.fleet.trailers) trailer.capacity = trailer.capacity.map((amount) => 30 * amount)
    return expectValidAndPricedRight(problem, { generations: 2, trips: 1 })
  })
  test.each(seeds(3))('when searched in parts, seed %i', (seed) =>
    expectValidAndPricedRight(
      randomProblem(seed, 380, randomFeatures(seed)),
      seed === 1 ? { generations: 1 } : { seconds: 2 },
    ),
  )
})
