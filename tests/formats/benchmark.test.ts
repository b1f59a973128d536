import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { looksLikeBenchmark, readBenchmark } from '../../src/formats/benchmark'
import { problemSchema } from '../../src/formats/schemas'
import { InputError } from '../../src/model/input-error'
import { Random } from '../../src/solver/random'
import { dataPath, hasData } from '../support/data'
import { damage } from './import/support'

const ROWS = '\n0 30 40 0 0\n1 37 52 7 1\n2 49 49 30 0\n'
const TIMED = '100 80 2 999999 230\n0 1 1 0 0 0 0 0\n1 2 2 10 15 67 9 1\n2 3 3 20 0 99 9 0\n'
const VRPLIB =
  'NAME : a\nTYPE : CVRP\nDIMENSION : 3\nEDGE_WEIGHT_TYPE : EUC_2D\nCAPACITY : 35\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n3 5 5\nDEMAND_SECTION\n1 0\n2 7\n3 9\nDEPOT_SECTION\n1\n-1\nEOF\n'

test.each([
  ['100 5 80 3 2', 5, 3],
  ['5 100 3 80 2', 5, 3],
  ['100.0 80.0 2', null, null],
])('the header %s', (head, trucks, trailers) => {
  expect(readBenchmark(head + ROWS, 'a')).toMatchObject({
    fleet: { trucks: [{ count: trucks, capacity: [100] }], trailers: [{ count: trailers, capacity: [80] }] },
    customers: [{ id: '1', x: 37, y: 52, demand: [7], trailerAccess: false }, { trailerAccess: true }],
  })
})

test('time windows and VRPLIB', () => {
  expect(readBenchmark(TIMED, 'a')).toMatchObject({
    depot: { window: { close: 230 } },
    customers: [{ window: { open: 15, close: 67 }, serviceMinutes: 9 }, {}],
  })
  expect(readBenchmark(VRPLIB, 'a')).toMatchObject({
    depot: { id: '1' },
    customers: [{ demand: [7] }, { demand: [9] }],
    travel: { rounded: true },
  })
})

test.each([
  [`100 80 3${ROWS}`, 'a, line 1: it announces 3 customers, but the file holds 2'],
  [`100 80 2${ROWS.replace(' 7 ', ' -7 ')}`, 'line 3: customer 1 has a negative demand'],
  [`100 80 2${ROWS.replace('\n2', '\n1')}`, 'line 4: the id 1 is used twice'],
  [`100 80 2${ROWS.replace(' 7 ', ' ')}`, 'a, line 3'],
  [`DISTANCE : 50\n${VRPLIB}`, 'DISTANCE is not supported'],
])('bad file %#', (text, message) => expect(() => readBenchmark(text, 'a')).toThrow(message))

test('a list of numbers without a header is no benchmark', () => {
  expect(looksLikeBenchmark('0\t30\t40\t0\t0\n1\t37\t52\t7\t1\n2\t4\t4\t3\t0')).toBe(false)
  expect(looksLikeBenchmark('5\t-16.7\t-43.8\n1\t-16.8\t-43.9\n2\t-16.9\t-43.7')).toBe(false)
})

test.skipIf(!hasData)('every published file is recognised and read', () => {
  for (const folder of ['chao', 'chao-lin', 'small', 'ttrptw', 'cvrp']) {
    for (const name of readdirSync(dataPath(folder)).filter((each) => /\.(dat|txt|vrp)$/.test(each))) {
      const text = readFileSync(dataPath(folder, name), 'utf8')
      expect([looksLikeBenchmark(text), readBenchmark(text, name).customers.length >= 5], name).toEqual([true, true])
    }
  }
})

test('damaged files give a sound problem or a clear error', () => {
  const random = new Random(3)
  for (let round = 0; round < 5000; round++) {
    const text = damage(damage([`100 5 80 3 2${ROWS}`, TIMED, VRPLIB][round % 3], random), random)
    looksLikeBenchmark(text)
    let outcome
    try {
      outcome = problemSchema.safeParse(readBenchmark(text, 'a')).error
    } catch (error) {
      outcome = error instanceof InputError ? undefined : error
    }
    expect(outcome, text).toBeUndefined()
  }
})
