import { describe, expect, test } from 'vitest'
import { createEngine } from '../../src/engine/create-engine'
import { evaluatePlan } from '../../src/model/evaluate'
import { uniformFleet } from '../../src/model/fleet'
import type { Problem } from '../../src/model/problem'
import { DEFAULT_SOLVE_SETTINGS, type SolveProgress } from '../../src/model/solving'
import { customer, problemOf } from '../model/fixtures'
import { randomProblem } from '../solver/plus/random-problems'
import { tempDir } from '../support/temp-dir'

const engine = () => createEngine({ dataDir: tempDir(), pathOf: (path) => path })
const untimed = { ...DEFAULT_SOLVE_SETTINGS, seconds: undefined, highs: 'wasm' as const }
const roomy = (size: number): Problem => ({
  ...randomProblem(5, size, ['places']),
  fleet: uniformFleet({ count: null, capacity: [30] }, { count: Math.ceil(size / 20), capacity: [25] }),
})

describe('solve', () => {
  test.each([40, 400])('gives the same plan for %i customers on any number of threads', async (size) => {
    const solve = async (threads: number, seed = 1) => {
      const settings = { ...untimed, generations: 3, trips: 3, threads, seed }
      return (await engine().call('solve', { problem: roomy(size), settings })).plan
    }
    const plan = await solve(1)
    expect(await solve(3)).toEqual(plan)
    if (size > 100) expect(await solve(2, 2)).not.toEqual(plan)
  })

  test.each([120, 1500])('Stop keeps the best plan so far for %i customers', async (size) => {
    const problem = roomy(size)
    const stop = new AbortController()
    const seen: SolveProgress[] = []
    const onProgress = (progress: SolveProgress) => seen.push(progress) === 2 && stop.abort()
    const settings = { ...untimed, generations: 10_000 }
    const { plan, stopped } = await engine().call('solve', { problem, settings }, { signal: stop.signal, onProgress })
    const report = evaluatePlan(problem, plan)
    expect([stopped, report.valid, report.unassigned]).toEqual([true, true, []])
    expect(report.cost).toBeLessThanOrEqual(seen[1].bestCost + 1e-9)
  })

  test('the last figures reported are those of the result', async () => {
    const problem = roomy(40)
    const seen: SolveProgress[] = []
    const settings = { ...untimed, generations: 1, trips: 1 }
    const first = await engine().call('solve', { problem, settings })
    const from = { ...first.plan, routes: first.plan.routes.slice(2) }
    const request = { problem, settings, from, mode: 'least-change' as const }
    const { plan } = await engine().call('solve', request, { onProgress: (progress) => seen.push(progress) })
    expect(seen.at(-1)!.bestDistance).toBe(evaluatePlan(problem, plan).distance)
    expect(seen.at(-1)!.bestDistance).toBeLessThan(seen[0].bestDistance)
  })

  test('a problem with no customers has an empty plan', async () => {
    const { plan } = await engine().call('solve', { problem: problemOf([]), settings: untimed })
    expect(plan).toEqual({ routes: [], unassigned: [] })
  })
})

describe('advise', () => {
  test('ranks a gate that saves a subtour, with a plan that needs it', async () => {
    const big = { demand: [60] }
    const problem = problemOf([
      customer('a', 100, 0, big),
      customer('gate', 100, 30, { ...big, trailerAccess: false }),
      customer('b', 100, 60, big),
      customer('alone', -40, 0, { demand: [100], trailerAccess: false }),
    ])
    const { base, advice } = await engine().call('advise', { problem, seconds: 60 })
    expect(advice.map(({ ids }) => ids)).toEqual([['gate']])
    const opened = {
      ...problem,
      customers: problem.customers.map((each) => ({ ...each, trailerAccess: each.id !== 'alone' })),
    }
    const [{ plan, saving }] = advice
    expect(evaluatePlan(problem, plan).violations).toMatchObject([{ rule: 'trailer-access', siteId: 'gate' }])
    expect(evaluatePlan(opened, plan).valid).toBe(true)
    expect(saving).toBeCloseTo(60)
    expect(saving).toBeCloseTo(evaluatePlan(problem, base).cost - evaluatePlan(opened, plan).cost)
  })
})
