import type { Random } from './random'

/** An order of all the customers, which are numbered from 0. The depot is not in it. */
export type Trip = Int32Array
export type Distance = (from: number, to: number) => number
export type TripBuilder = (count: number, distance: Distance, random: Random) => Trip

/** A smaller gain is rounding error, and chasing it might never end. */
const LEAST_GAIN = 1e-9

export const randomTrip: TripBuilder = (count, _distance, random) => {
  const trip = Int32Array.from({ length: count }, (_, customer) => customer)
  random.shuffle(trip)
  return trip
}

// The builders below rearrange a random trip in place: what they have not reached yet is the list of the unvisited.

export const nearestNeighbourTrip: TripBuilder = (count, distance, random) => {
  const trip = randomTrip(count, distance, random)
  for (let placed = 1; placed < count; placed++) {
    const last = trip[placed - 1]
    swap(
      trip,
      placed,
      cheapest(placed, count, (at) => distance(last, trip[at])),
    )
  }
  return trip
}

/** Grows at whichever end has the nearer unvisited customer. */
export const bothEndsTrip: TripBuilder = (count, distance, random) => {
  const trip = randomTrip(count, distance, random)
  for (let placed = 1; placed < count; placed++) {
    const first = trip[0]
    const last = trip[placed - 1]
    const before = cheapest(placed, count, (at) => distance(trip[at], first))
    const after = cheapest(placed, count, (at) => distance(last, trip[at]))
    const growsInFront = distance(trip[before], first) < distance(last, trip[after])
    swap(trip, placed, growsInFront ? before : after)
    if (growsInFront) moveBack(trip, placed, 0)
  }
  return trip
}

/** From two random customers: takes the one nearest to any in the trip, and puts it where the closed trip grows least. */
export const nearestInsertionTrip: TripBuilder = (count, distance, random) => {
  const trip = randomTrip(count, distance, random)
  const distanceToTrip = new Float64Array(count).fill(Infinity)
  let newest = trip[0]
  for (let placed = 1; placed < count; placed++) {
    for (let at = placed; at < count; at++) {
      distanceToTrip[trip[at]] = Math.min(distanceToTrip[trip[at]], distance(newest, trip[at]))
    }
    if (placed > 1)
      swap(
        trip,
        placed,
        cheapest(placed, count, (at) => distanceToTrip[trip[at]]),
      )
    const customer = (newest = trip[placed])
    const after = cheapest(0, placed, (at) => {
      const next = trip[(at + 1) % placed]
      return distance(trip[at], customer) + distance(customer, next) - distance(trip[at], next)
    })
    moveBack(trip, placed, after + 1)
  }
  return trip
}

/** A random closed trip, with pairs of legs swapped until no swap shortens it. */
export const twoOptTrip: TripBuilder = (count, distance, random) => {
  const trip = randomTrip(count, distance, random)
  // A swap reverses the stretch between its legs. Measuring each leg both ways keeps that stretch's length the same.
  const leg = (from: number, to: number): number => distance(trip[from], trip[to]) + distance(trip[to], trip[from])
  for (let improved = true; improved;) {
    improved = false
    for (let first = 0; first < count - 2; first++) {
      for (let second = first + 2; second < (first === 0 ? count - 1 : count); second++) {
        const next = (second + 1) % count
        const removed = leg(first, first + 1) + leg(second, next)
        if (leg(first, second) + leg(first + 1, next) >= removed * (1 - LEAST_GAIN)) continue
        trip.subarray(first + 1, second + 1).reverse()
        improved = true
      }
    }
  }
  return trip
}

export const TRIP_BUILDERS: readonly TripBuilder[] = [
  randomTrip,
  nearestNeighbourTrip,
  bothEndsTrip,
  nearestInsertionTrip,
  twoOptTrip,
]

/** Partially mapped crossover: a random stretch of `donor` in its own places, and the rest as in `receiver`. */
export function pmx(donor: Trip, receiver: Trip, random: Random): Trip {
  const child = receiver.slice()
  if (child.length === 0) return child
  const placeOf = new Int32Array(child.length)
  child.forEach((customer, at) => (placeOf[customer] = at))
  const cuts = [random.below(child.length), random.below(child.length)]
  for (let at = Math.min(...cuts); at <= Math.max(...cuts); at++) {
    const from = placeOf[donor[at]]
    placeOf[child[at]] = from
    swap(child, at, from)
  }
  return child
}

/** The place, from `start` up to `end`, with the lowest cost. */
function cheapest(start: number, end: number, costAt: (at: number) => number): number {
  let best = start
  let bestCost = Infinity
  for (let at = start; at < end; at++) {
    const cost = costAt(at)
    if (cost < bestCost) {
      best = at
      bestCost = cost
    }
  }
  return best
}

function swap(trip: Trip, first: number, second: number): void {
  const kept = trip[first]
  trip[first] = trip[second]
  trip[second] = kept
}

function moveBack(trip: Trip, from: number, to: number): void {
  const customer = trip[from]
  trip.copyWithin(to + 1, to, from)
  trip[to] = customer
}
