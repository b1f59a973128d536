import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { readBenchmark } from '../../src/formats/benchmark'
import { readPlan } from '../../src/formats/plan-json'
import { evaluatePlan } from '../../src/model/evaluate'
import { assertPlannable } from '../../src/model/validate'
import { dataPath, hasData } from '../support/data'

const NAMES = Array.from({ length: 21 }, (_, index) => `ttrp${String(index + 1).padStart(2, '0')}`)

describe.skipIf(!hasData)("the published plans for Chao's instances", () => {
  it.each(NAMES)('%s is valid at its stated distance', (name) => {
    const problem = readBenchmark(readFileSync(dataPath('chao', `${name}.dat`), 'utf8'), name)
    assertPlannable(problem)
    const text = readFileSync(dataPath('chao', 'plans', `${name}.json`), 'utf8')
    const { violations, unassigned, distance } = evaluatePlan(problem, readPlan(text, name))
    expect([violations, unassigned]).toEqual([[], []])
    expect(distance).toBeCloseTo(JSON.parse(text).distance, 3)
  })
})
