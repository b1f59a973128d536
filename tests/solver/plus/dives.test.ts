import { describe, expect, test } from 'vitest'
import { evaluatePlan } from '../../../src/model/evaluate'
import type { Problem } from '../../../src/model/problem'
import { diveFrom, hasTimeToDive, paysToDive } from '../../../src/solver/plus/dives'
import { Formulation } from '../../../src/solver/plus/formulation'
import { costOf } from '../../../src/solver/plus/solution'
import { Searcher, type SearchTask } from '../../../src/solver/plus/task'
import { solveHere } from './on-this-thread'
import { randomFeatures, randomProblem } from './random-problems'

const seeds = (count: number) =>
  Array.from({ length: count * Number(process.env.DRAWBAR_CASES ?? 1) }, (_, at) => at + 1)

/** A rough plan, and a dive from it with no annealing afterwards. */
function roughPlan(problem: Problem) {
  const formulation = new Formulation({ problem })
  const { network } = formulation
  const searcher = new Searcher(network)
  const task: SearchTask = {
    start: formulation.start,
    startIsValid: false,
    fleet: network.fleet,
    origin: { kind: 'plan' },
    iterations: 0,
    seconds: Infinity,
    heat: [1, 1],
    allowsInfeasible: false,
    continues: false,
    kicks: 0,
    harvests: false,
    seed: 1,
    stream: 1,
  }
  const rough = { ...searcher.run(task, () => false).best, leftOut: [] }
  const dive = (isStopped = () => false) =>
    searcher.run({ ...task, ...diveFrom({ start: rough, fleet: network.fleet }), iterations: 0 }, isStopped).best
  return { formulation, network, rough, dive }
}

/** Every customer has a window of this length, and about eight fill a truck. */
function withWindows(size: number, minutes: number): Problem {
  const problem = randomProblem(7, size, [])
  problem.customers.forEach((customer, index) => {
    const open = 420 + ((index * 37) % 300)
    Object.assign(customer, { window: { open, close: open + minutes }, serviceMinutes: 10 })
  })
  for (const type of [...problem.fleet.trucks, ...problem.fleet.trailers]) {
    Object.assign(type, { count: null, capacity: [25] })
  }
  return problem
}

describe('a dive', () => {
  test.each(seeds(24))('keeps any mix of rules, at the cost that it believes, seed %i', (seed) => {
    const problem = randomProblem(seed + 900, 25 + (seed % 30), randomFeatures(seed + 900))
    // Without opening hours, the search counts on leaving early enough to need no rest break.
    problem.depot.window ??= { open: 360, close: 1200 }
    const { formulation, dive } = roughPlan(problem)
    const dived = dive()
    const report = evaluatePlan(problem, formulation.toPlan(dived))
    expect(report.violations).toEqual([])
    if (problem.rules.drivingTime?.breakMinutes) expect(costOf(dived)).toBeGreaterThan(report.cost - 1e-4)
    else expect(costOf(dived)).toBeCloseTo(report.cost, 4)
  })

  test('comes close to a full solve by itself, with trailers', async () => {
    const problem = withWindows(60, 60)
    const { rough, dive } = roughPlan(problem)
    const { ownCost } = await solveHere({ problem }, { generations: 2, trips: 2 })
    const dived = dive()
    expect(dived.leftOut).toEqual([])
    expect(costOf(rough)).toBeGreaterThan(1.15 * ownCost)
    expect(costOf(dived)).toBeLessThan(1.06 * ownCost)
  })

  test('gives its start back after Stop', () => {
    const { rough, dive } = roughPlan(withWindows(60, 60))
    const stopped = dive(() => true)
    expect(stopped.leftOut).toEqual([])
    expect(stopped.shifts).toHaveLength(rough.shifts.length)
    expect(costOf(stopped)).toBeLessThanOrEqual(costOf(rough) + 1e-9)
  })

  test('is not begun in less time than it needs, however many threads there are', () => {
    const run = (customerCount, seconds) => ({
      network: { customerCount },
      threads: { count: 16 },
      secondsLeft: () => seconds,
    })
    expect([run(100, 3), run(300, 3), run(900, 3), run(900, 10)].map(hasTimeToDive)).toEqual([true, false, false, true])
  })

  test('is chosen for narrow windows, and not for opening hours or a plan that leaves someone out', () => {
    const narrow = roughPlan(withWindows(60, 60))
    const wide = roughPlan(withWindows(60, 540))
    expect(paysToDive(narrow.network, narrow.rough)).toBe(true)
    expect(paysToDive(narrow.network, { ...narrow.rough, leftOut: [0] })).toBe(false)
    expect(paysToDive(wide.network, wide.rough)).toBe(false)
  })
})

test('a large problem is improved by dives, to the same plan each time', async () => {
  const problem = withWindows(360, 45)
  const solve = (generations: number) => solveHere({ problem }, { generations })
  const [annealed, dived, again] = [await solve(1), await solve(2), await solve(2)]
  expect(dived.report.violations).toEqual([])
  expect(dived.report.unassigned).toEqual([])
  expect(dived.ownCost).toBeCloseTo(dived.report.cost, 4)
  expect(dived.ownCost).toBeLessThan(0.99 * annealed.ownCost)
  expect(again.plan).toEqual(dived.plan)
}, 120_000)
