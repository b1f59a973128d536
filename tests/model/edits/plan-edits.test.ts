import { describe, expect, test } from 'vitest'
import { bestTarget, LEFT_OUT_BY_HAND, moveStop } from '../../../src/model/edits/move-stop'
import { setCustomerLocks, setParking, setRouteLock, setVehicles } from '../../../src/model/edits/routes'
import { changeSiteId, deleteSites, makeDepot, setSkipped } from '../../../src/model/edits/sites'
import { routeStops } from '../../../src/model/edits/stops'
import { evaluatePlan } from '../../../src/model/evaluate'
import { availableRigs } from '../../../src/model/fleet'
import { createTravel } from '../../../src/model/travel'
import { customer, pair, park, planOf, problemOf, truck } from '../fixtures'

const closed = { trailerAccess: false }
const problem = problemOf(
  [
    customer('a', 10, 0),
    customer('b', 20, 0),
    customer('c', 20, 10),
    customer('x', 30, 5, closed),
    customer('y', 30, 8, closed),
    customer('e', -10, 0),
    customer('z', 11, -1, closed),
  ],
  { parkings: [{ id: 'P', name: '', x: 28, y: 6 }] },
)
const plan = planOf(pair('a', park('b', ['x', 'y']), 'c'), truck('e'), truck('z'))
const scenario = { id: 'main', name: 'Main', problem, plan }

const text = (stops) =>
  stops.map(({ id, subtours = [] }) => id + subtours.map((each) => `(${text(each)})`).join('')).join(' ')
const written = ({ routes }) => routes.map(({ number, stops }, at) => `${number ?? at + 1}: ${text(stops)}`).join(', ')
const stopOf = (from, id) => from.routes.flatMap(routeStops).find((each) => each.id === id) ?? { id }
const move = (id, target, from = plan) => moveStop(problem, from, stopOf(from, id), target)

describe('moving a stop', () => {
  test.each([
    ['a', { kind: 'main', route: 0, index: 2 }, '1: b(x y) a c, 2: e, 3: z'],
    ['b', { kind: 'main', route: 0, index: 0 }, '1: b(x y) a c, 2: e, 3: z'],
    ['b', { kind: 'main', route: 1, index: 1 }, '1: a c(x y), 2: e b, 3: z'],
    ['x', { kind: 'subtour', route: 0, stop: 1, subtour: 0, index: 2 }, '1: a b(y x) c, 2: e, 3: z'],
    ['x', { kind: 'main', route: 0, index: 3 }, '1: a b(y) c x, 2: e, 3: z'],
    ['a', { kind: 'subtour', route: 0, stop: 1, subtour: 0, index: 1 }, '1: b(x a y) c, 2: e, 3: z'],
    ['e', { kind: 'new-subtour', route: 0, stop: 1 }, '1: a b(x y)(e) c, 3: z'],
    ['y', { kind: 'new-route' }, '1: a b(x) c, 2: e, 3: z, 4: y'],
    ['b', { kind: 'new-subtour', route: 0, stop: 1 }, '1: a b(x y) c, 2: e, 3: z'],
  ])('%s to %j', (id, target, expected) => {
    expect(written(move(id, target))).toBe(expected)
  })

  test('to the left-out list and back', () => {
    const without = move('c', { kind: 'unassigned' })
    expect(evaluatePlan(problem, without)).toMatchObject({
      valid: true,
      unassigned: [{ id: 'c', reason: LEFT_OUT_BY_HAND }],
    })
    const back = move('c', { kind: 'main', route: 0, index: 2 }, without)
    expect([written(back), back.unassigned]).toEqual([written(plan), []])
  })

  test('a lock goes with its customer, and the others stay', () => {
    const moved = move('a', { kind: 'main', route: 1, index: 0 }, setCustomerLocks(plan, ['a', 'c'], true))
    expect(moved.routes.map(({ lockedCustomers }) => lockedCustomers)).toEqual([['c'], ['a'], undefined])
  })

  test('a customer is still served after the same subtours when an earlier one goes', () => {
    const late = planOf(pair({ ...park('b', ['x'], ['y'], ['z']), servedAfter: 2 }))
    expect(move('x', { kind: 'unassigned' }, late).routes[0].stops[0].servedAfter).toBe(1)
  })

  test('a new route takes a trailer for an order that needs one', () => {
    const large = problemOf([customer('a', 1, 0, { demand: [150] })])
    expect(evaluatePlan(large, moveStop(large, planOf(), { id: 'a' }, { kind: 'new-route' })).valid).toBe(true)
  })

  test('the best place for a yard without access is a subtour from its neighbour', () => {
    const target = bestTarget(problem, plan, stopOf(plan, 'z'), 0, createTravel(problem))
    expect(written(move('z', target))).toBe('1: a(z) b(x y) c, 2: e')
  })
})

test('a subtour is parked elsewhere, and a parking place with nothing left to do is no stop', () => {
  const atPlace = setParking(problem, plan, { route: 0, stop: 1, subtour: 0 }, 'P')
  expect(written(atPlace)).toBe('1: a b P(x y) c, 2: e, 3: z')
  expect(written(setParking(problem, atPlace, { route: 0, stop: 2, subtour: 0 }, 'c'))).toBe(
    '1: a b c(x y), 2: e, 3: z',
  )
  const inner = planOf(pair(park('a', ['x', 'c', 'y'])))
  expect(written(setParking(problem, inner, { route: 0, stop: 0, subtour: 0 }, 'c'))).toBe('1: a c(y x)')
})

test('a route that gives up its trailer drives its subtours in line', () => {
  const alone = setVehicles(problem, plan, 0, availableRigs(problem.fleet, 1)[0])
  expect(written(alone)).toBe('1: a b x y c, 2: e, 3: z')
  expect(evaluatePlan(problem, alone).valid).toBe(true)
})

test('deleting, skipping, renaming and a new depot keep the plan valid', () => {
  const locked = { ...scenario, plan: setCustomerLocks(setRouteLock(plan, 2, true), ['x'], true) }
  const renamed = changeSiteId(locked, 'x', 'mill')
  const cases = [
    [deleteSites(locked, ['b', 'e']), '1: a c(x y), 3: z'],
    [setSkipped(locked, ['x', 'y'], true), '1: a b c, 2: e, 3: z'],
    [renamed, '1: a b(mill y) c, 2: e, 3: z'],
    [makeDepot(locked, problem.customers[0]), '1: b(x y) c, 2: e, 3: z'],
  ] as const
  for (const [edited, expected] of cases) {
    expect(written(edited.plan)).toBe(expected)
    expect(evaluatePlan(edited.problem as any, edited.plan).violations).toEqual([])
    expect(edited.plan.routes.at(-1).locked).toBe(true)
  }
  expect(renamed.plan.routes[0].lockedCustomers).toEqual(['mill'])
})

test("a renamed site keeps its distances in the user's own table", () => {
  const tables = { solo: { ids: ['D', 'a'], km: [0, 7, 8, 0] } }
  const own = problemOf([customer('a', 1, 0)], { travel: { ...problem.travel, tables } })
  const renamed = changeSiteId({ ...scenario, problem: own, plan: planOf(truck('a')) }, 'a', 'b')
  expect(evaluatePlan(renamed.problem as any, renamed.plan).distance).toBe(15)
})
