import { expect, test } from 'vitest'
import { ENGLISH } from '../../src/messages/words'
import { evaluatePlan } from '../../src/model/evaluate'
import { findObstacles } from '../../src/model/obstacles'
import { createTravel } from '../../src/model/travel'
import { customer, planOf, problemOf, truck } from './fixtures'

test('a stop that is late by seconds is not said to be served at the minute when its window closes', () => {
  const problem = problemOf([customer('A', 10.2, 0, { window: { open: 480, close: 490 } })])
  problem.depot.window = { open: 480, close: 1000 }
  const [{ finding }] = evaluatePlan(problem, planOf(truck('A'))).violations
  const [{ reason }] = findObstacles(problem, createTravel(problem)).customers
  expect(ENGLISH.say(finding)).toContain('is served at 08:11, after its window closes at 08:10.')
  expect(ENGLISH.say(reason)).toBe('Its window closes at 08:10; the earliest arrival is 08:11.')
})
