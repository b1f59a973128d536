import { afterAll, describe, expect, it } from 'vitest'
import { openHighs } from '../../src/engine/highs'
import { evaluatePlan } from '../../src/model/evaluate'
import { uniformFleet } from '../../src/model/fleet'
import { InputError } from '../../src/model/input-error'
import type { Route } from '../../src/model/plan'
import type { Problem } from '../../src/model/problem'
import type { SolveSettings } from '../../src/model/solving'
import { createTravel } from '../../src/model/travel'
import { cutTrip } from '../../src/solver/paper/cut-trip'
import { toInstance } from '../../src/solver/paper/instance'
import { cutRoutes, toPlanRoute } from '../../src/solver/paper/routes'
import { solvePaper, type PaperProgress } from '../../src/solver/paper/solve-paper'
import { Random } from '../../src/solver/random'
import { randomTrip } from '../../src/solver/trips'
import { between, customer, depotOpen, pair, park, planOf, problemOf, truck } from '../model/fixtures'

const highs = await openHighs('auto')
afterAll(() => highs.close())

const instanceOf = (problem: Problem) => toInstance(problem, createTravel(problem))

function judge(problem: Problem, routes: Route[]) {
  return evaluatePlan(problem, { routes, unassigned: problem.customers.map(({ id }) => ({ id, reason: '' })) })
}

async function solve(problem: Problem, settings: Partial<SolveSettings> = {}, signal = new AbortController().signal) {
  const progress: PaperProgress[] = []
  const all = { method: 'paper', highs: 'auto', seed: 1, generations: 2, trips: 10, ...settings } as const
  await solvePaper(problem, createTravel(problem), all, { highs, signal, onProgress: (each) => progress.push(each) })
  const reports = progress.flatMap(({ routes }) => (routes ? [judge(problem, routes)] : []))
  return { progress, reports, best: reports.at(-1)! }
}

function randomProblem(seed: number, count: number, ownTables = false): Problem {
  const random = new Random(seed)
  const customers = Array.from({ length: count }, (_, at) =>
    customer(`C${at}`, random.below(100), random.below(100), {
      demand: [random.below(400) / 10],
      trailerAccess: random.next() < 0.6,
    }),
  )
  const problem = problemOf(customers)
  const ids = ['D', ...customers.map(({ id }) => id)]
  const table = () => ({
    ids,
    km: ids.flatMap(() => ids.map(() => (random.next() < 0.03 ? Infinity : 1 + random.below(50)))),
  })
  if (ownTables) problem.travel.tables = { solo: table(), coupled: table() }
  return problem
}

describe('cutting a trip', () => {
  const problem = problemOf([
    customer('A', 10, 0, { demand: [30] }),
    customer('B', 20, 0, { demand: [60] }),
    customer('C', 30, 0, { demand: [50], trailerAccess: false }),
    customer('E', 5, 0, { demand: [40] }),
    customer('F', 40, 0, { demand: [30] }),
  ])
  const instance = instanceOf(problem)
  const cut = (...order: number[]) => cutRoutes(instance, Int32Array.from(order))

  it('makes a truck, a vehicle and a mixed route that returns to reload', () => {
    const routes = cut(0, 1, 2, 3, 4)
    expect(routes.map((route) => toPlanRoute(instance, route))).toMatchObject([
      truck('A', 'B'),
      pair('A', 'B'),
      pair(park('A', ['B'], ['C']), 'E'),
    ])
    expect(routes.map(({ cost }) => cost)).toEqual([40, 40, 10 + 20 + 40 + 5 + 5])
  })

  it('discards a mixed route whose first customer admits no trailer', () => {
    expect(cut(2, 0, 1).map((route) => toPlanRoute(instance, route))).toMatchObject([truck('C', 'A')])
  })

  it.each([1, 2, 3])('makes only valid routes, at the distance that the evaluator finds (seed %i)', (seed) => {
    const oneWay = randomProblem(seed, 25, true)
    const instance = instanceOf(oneWay)
    const { routes } = cutTrip(
      instance,
      randomTrip(25, () => 0, new Random(seed)),
    )
    const reports = routes.map((route) => judge(oneWay, [toPlanRoute(instance, route)]))
    expect(reports.map(({ valid, distance }) => [valid, distance])).toEqual(routes.map(({ cost }) => [true, cost]))
    expect(new Set(reports.map((report) => report.routes[0].kind)).size).toBe(3)
  })
})

describe("the paper's method", () => {
  it('improves on its first plan, and repeats itself for a seed', async () => {
    const { progress, reports, best } = await solve(randomProblem(1, 25))
    expect(best).toMatchObject({ valid: true, unassigned: [] })
    expect(reports.length).toBeGreaterThan(1)
    reports.slice(1).forEach(({ distance }, at) => expect(distance).toBeLessThan(reports[at].distance))
    expect(progress.map(({ generation }) => generation)).toEqual([0, 0, 1, 2])
    expect(progress.at(-1)!.fraction).toBe(1)
    expect((await solve(randomProblem(1, 25))).progress).toEqual(progress)
  })

  it('stays within a short fleet and leaves the rest out', async () => {
    const fleet = uniformFleet({ count: 2, capacity: [100] }, { count: 1, capacity: [100] })
    const { best } = await solve({ ...randomProblem(2, 25), fleet })
    expect(best).toMatchObject({ valid: true, trucks: 2, trailers: 1 })
    expect(best.unassigned.length).toBeGreaterThan(0)
  })

  it('leaves out only those whom no vehicle can serve', async () => {
    const problem = randomProblem(3, 10)
    problem.customers.push(
      customer('X', 5, 5, { demand: [101], trailerAccess: false }),
      customer('Y', 9, 5, { demand: [150] }),
    )
    expect((await solve(problem)).best).toMatchObject({ valid: true, unassigned: [{ id: 'X' }] })
  })

  it.each([0, 1, 2])('plans %i customers with a single trip and no trailers', async (count) => {
    const problem = { ...randomProblem(4, count), fleet: uniformFleet({ count: null, capacity: [] }) }
    expect((await solve(problem, { trips: 1 })).best).toMatchObject({ valid: true, unassigned: [] })
  })

  it('has a whole plan when it is stopped at once', async () => {
    const { best } = await solve(randomProblem(5, 25), { generations: 1e9 }, AbortSignal.abort())
    expect(best).toMatchObject({ valid: true, unassigned: [] })
  })

  const A = customer('A', 1, 0)
  const [van] = problemOf([]).fleet.trucks
  const withFleet = (changes: Partial<Problem['fleet']>) =>
    problemOf([A], { fleet: { ...problemOf([]).fleet, ...changes } })

  it.each<[string, Problem]>([
    ['time windows', problemOf([{ ...A, window: between('8:00', '9:00') }])],
    ['depot hours', problemOf([A], depotOpen('6:00', '18:00'))],
    [
      'a longest shift or a ban on load transfer',
      problemOf([A], { rules: { maxShiftMinutes: 500, loadTransfer: false } }),
    ],
    ['a rest break', problemOf([A], { rules: { restBreak: { minutes: 30, window: between('9:00', '10:00') } } })],
    ['several truck types', withFleet({ trucks: [van, { ...van, id: 'other' }] })],
    ['several trailer types', withFleet({ trailers: [van, { ...van, id: 'other' }] })],
    ['vehicle costs', withFleet({ trucks: [{ ...van, costs: { perKm: 1, perHour: 0, perUse: 0 } }] })],
    ['several load measures', problemOf([A], { measures: ['kg', 'm³'] })],
    ['customer priorities', problemOf([A, customer('B', 2, 0, { priority: 1 })])],
    ['customers that forbid parking', problemOf([{ ...A, forbidsParking: true }])],
    ['up to 1000 customers', problemOf(Array(1001).fill(A))],
  ])('refuses by name: %s', async (rule, problem) => {
    await expect(solve(problem)).rejects.toThrow(InputError)
    await expect(solve(problem)).rejects.toThrow(rule)
  })

  it('accepts what binds nothing: service times, parking places and parking at the depot', async () => {
    const parkings = [{ id: 'P', name: '', x: 1, y: 1 }]
    const problem = problemOf([{ ...A, serviceMinutes: 9 }], {
      parkings,
      rules: { parkAtDepot: true, hitchMinutes: 5 },
    })
    expect((await solve(problem)).best.distance).toBe(evaluatePlan(problem, planOf(truck('A'))).distance)
  })
})
