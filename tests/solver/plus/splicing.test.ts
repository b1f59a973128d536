import { expect, test } from 'vitest'
import { buildNetwork } from '../../../src/solver/plus/network'
import { Splicer } from '../../../src/solver/plus/splicing'
import { DEPART, LEAVE, MAIN, RETURN, SOLO, step } from '../../../src/solver/plus/walk'
import { customer, problemOf } from '../../model/fixtures'

const COUNT = 50
const round = Array.from({ length: COUNT }, (_, at) => at)
const onCircle = (at: number) => {
  const angle = (2 * Math.PI * (at + 1)) / (COUNT + 1)
  return customer(`c${at}`, 100 - 100 * Math.cos(angle), 100 * Math.sin(angle))
}
const network = buildNetwork({ problem: problemOf(round.map(onCircle)) })
const onMain = (order: number[]) => order.map((site) => step(site, MAIN))
const swapped = (at: number, order = round) => order.toSpliced(at, 2, order[at + 1], order[at])

function shiftOf(steps: number[], trailerType = 0) {
  const walk = Int32Array.of(step(COUNT, DEPART), ...steps)
  return { walk, customers: Int32Array.from(round), truckType: 0, trailerType, truckNumber: 0, cost: 0 }
}

function spliced(shift, donor) {
  const splicer = new Splicer(network)
  splicer.add([donor])
  return splicer.shorten(shift)
}

test.each([0, 20, COUNT - 2])('a route takes the shorter stretch at stop %i, and not the longer one', (at) => {
  const result = spliced(shiftOf(onMain(swapped(at))), shiftOf(onMain(swapped(35))))
  expect(result.walk).toEqual(shiftOf(onMain(round)).walk)
})

test('the donor may drive the other way round, and a stretch brings its subtours', () => {
  const subtour = [step(10, LEAVE), step(11, SOLO), step(10, RETURN)]
  const donor = onMain(round.toReversed())
    .toSpliced(COUNT - 12, 1)
    .toSpliced(COUNT - 11, 0, ...subtour)
  const farParking = onMain(round).toSpliced(11, 1).toSpliced(5, 0, step(4, LEAVE), step(11, SOLO), step(4, RETURN))
  const expected = onMain(round)
    .toSpliced(11, 1)
    .toSpliced(10, 0, ...subtour)
  expect(spliced(shiftOf(farParking), shiftOf(donor)).walk).toEqual(shiftOf(expected).walk)
})

test('a route stays as it is beside one that differs throughout, or has other vehicles', () => {
  const zigzag = shiftOf(onMain([...round.filter((at) => at % 2 === 0), ...round.filter((at) => at % 2 === 1)]))
  expect(spliced(zigzag, shiftOf(onMain(round)))).toBe(zigzag)
  const alone = shiftOf(onMain(swapped(20)), -1)
  expect(spliced(alone, shiftOf(onMain(round)))).toBe(alone)
})
