import { describe, expect, it } from 'vitest'
import { flatten } from '../../src/model/days/flatten'
import { factsOfProblem } from '../../src/model/days/unflatten'
import { evaluatePlan } from '../../src/model/evaluate'
import { ShiftMemory } from '../../src/model/shift-memory'
import { createTravel } from '../../src/model/travel'
import { between, customer, pair, park, planOf, problemOf, truck } from './fixtures'

const problem = problemOf([customer('A', 10, 0), customer('B', 20, 0), customer('C', 0, 10), customer('E', 0, 20)])
const plan = planOf(pair(park('A', ['B'])), pair('C', 'E'))
const withCustomer = (id, change, from = problem) => ({
  ...from,
  customers: from.customers.map((each) => (each.id === id ? { ...each, ...change } : each)),
})
const tableOf = (km) => ({ ids: ['D', 'A', 'B', 'C', 'E'], km: Array(25).fill(km) })

/** Judges one state after the other, and gives the reports of the first and the last. */
function judgeInTurn(...states) {
  const memory = new ShiftMemory()
  const reports = states.map(([each, itsPlan, tables]) => {
    const report = evaluatePlan(each, itsPlan, createTravel(each, tables), memory.evaluator(each, tables))
    expect(report).toEqual(evaluatePlan(each, itsPlan, createTravel(each, tables)))
    return report
  })
  return [reports[0], reports.at(-1)]
}

describe('a plan that is judged after every edit', () => {
  it('follows only the shift whose customer changed', () => {
    const [before, after] = judgeInTurn([problem, plan], [withCustomer('E', { trailerAccess: false }), plan])
    expect(after.routes[0].visits).toBe(before.routes[0].visits)
    expect(after.violations.map(({ siteId }) => siteId)).toEqual(['E'])
  })

  it.each([
    ['another order of stops', problem, planOf(plan.routes[0], truck('E', 'C'))],
    ['routes that change places', problem, planOf(plan.routes[1], plan.routes[0])],
    ['another rule', { ...problem, rules: { ...problem.rules, unhitchMinutes: 33 } }, plan],
    ['a depot that has moved', { ...problem, depot: { ...problem.depot, x: 5 } }, plan],
    ['a customer that is gone', { ...problem, customers: problem.customers.slice(0, 3) }, plan],
    ['road distances', problem, plan, { solo: tableOf(7) }],
  ])('sees %s', (_, ...state) => {
    const [before, after] = judgeInTurn([problem, plan], state)
    expect(after).not.toEqual(before)
  })

  it('sees that a window on another route lets the day start earlier', () => {
    const edited = withCustomer('E', { window: between('02:00', '03:00') })
    const [before, after] = judgeInTurn([problem, plan], [edited, plan])
    expect(after.routes[0].visits).not.toBe(before.routes[0].visits)
  })

  it('sees that a large order on another route opens a dead end', () => {
    const tables = { solo: tableOf(7), coupled: tableOf(8), deadEnds: ['C'] }
    const twoStops = { ...problem, customers: [...problem.customers, customer('C#2', 0, 10, { customerId: 'C' })] }
    const both = planOf(...plan.routes, pair('C#2'))
    const edited = withCustomer('C#2', { demand: [150] }, twoStops)
    const [before, after] = judgeInTurn([twoStops, both, tables], [edited, both, tables])
    expect([before.valid, after.valid]).toEqual([false, true])
  })

  it('is given the same stops for the customers that an edit left alone', () => {
    const facts = factsOfProblem(problem)
    const orders = facts.orders.map((order) => (order.customerId === 'B' ? { ...order, deliver: [3] } : order))
    const [before, after] = [facts, { ...facts, orders }].map((each) => flatten(each, '2026-03-02').customers)
    expect(after.map((stop, at) => stop === before[at])).toEqual([true, false, true, true])
    expect(after[1].demand).toEqual([3])
  })
})
