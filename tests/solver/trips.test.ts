import { describe, expect, it } from 'vitest'
import { Random } from '../../src/solver/random'
import * as trips from '../../src/solver/trips'

const onLine: trips.Distance = (from, to) => Math.abs(from - to)
const onCircle: trips.Distance = (from, to) => Math.abs(Math.sin(((from - to) * Math.PI) / 20))
const oneWay: trips.Distance = (from, to) => ((from * 7 + to * 3) % 5 === 0 ? Infinity : (from * 31 + to * 17) % 23)
const upTo = (count: number) => [...Array(count).keys()]
const steps = (trip: trips.Trip) => upTo(trip.length - 1).map((at) => trip[at + 1] - trip[at])

describe('trip builders', () => {
  it.each(trips.TRIP_BUILDERS)('%o orders every customer once, the same way for the same seed', (build) => {
    for (const count of [0, 1, 2, 3, 30]) {
      for (const distance of [onLine, oneWay, () => 0, () => Infinity]) {
        const trip = build(count, distance, new Random(count))
        expect([...trip.toSorted()]).toEqual(upTo(count))
        expect(build(count, distance, new Random(count))).toEqual(trip)
      }
    }
  })

  it('nearest neighbour always drives to the nearest unvisited customer', () => {
    const trip = [...trips.nearestNeighbourTrip(30, oneWay, new Random(1))]
    for (const at of upTo(29)) {
      expect(oneWay(trip[at], trip[at + 1])).toBe(Math.min(...trip.slice(at + 1).map((to) => oneWay(trip[at], to))))
    }
  })

  it.each([1, 2, 3])('growing both ends never jumps along a line (seed %i)', (seed) => {
    expect(steps(trips.bothEndsTrip(20, onLine, new Random(seed))).map(Math.abs)).toEqual(Array(19).fill(1))
  })

  it.each([trips.nearestInsertionTrip, trips.twoOptTrip])('%o goes round a circle in order', (build) => {
    const turns = steps(build(20, onCircle, new Random(4))).map((step) => (step + 20) % 20)
    expect([Array(19).fill(1), Array(19).fill(19)]).toContainEqual(turns)
  })
})

describe('pmx', () => {
  it('copies the stretch and maps the clashes', () => {
    const cuts = [3, 6]
    const random = Object.assign(new Random(1), { below: () => cuts.pop()! })
    const child = trips.pmx(Int32Array.of(0, 1, 2, 3, 4, 5, 6, 7, 8), Int32Array.of(8, 2, 6, 7, 1, 5, 4, 0, 3), random)
    expect([...child]).toEqual([8, 2, 1, 3, 4, 5, 6, 0, 7])
  })
})
