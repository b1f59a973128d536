import { Population } from './population'
import { hasTime, inOrder, search, type Run } from './run'
import type { Solution } from './solution'

const DEFAULT_GENERATIONS = 8
const DEFAULT_TRIPS = 8
const ITERATIONS_PER_CUSTOMER = 80
/** A plan of one shift is slow to search, and gains more from the parts of many searches than from their length. */
const ITERATIONS_OF_ONE_SHIFT = 50
/** Each generation searches this much longer than the first did. */
const GROWTH = 0.04

/**
 * CoopA for a problem that is searched whole, without a time limit. Each generation cuts and improves trips, and pools
 * the shifts; HiGHS chooses among them while the next generation is at work, and its choice seeds the one after.
 */
export async function cooperate(run: Run, first: Solution, fleetFallsShort: boolean): Promise<Solution> {
  const { generations = DEFAULT_GENERATIONS, trips = DEFAULT_TRIPS, network } = run
  const population = new Population(run, first, fleetFallsShort, generations)
  let choosing = Promise.resolve(first)

  while (population.generation < generations && hasTime(run)) {
    const perCustomer = population.best.shifts.length === 1 ? ITERATIONS_OF_ONE_SHIFT : ITERATIONS_PER_CUSTOMER
    const iterations = perCustomer * network.customerCount * (1 + GROWTH * population.generation++)
    const searches = Array.from({ length: trips }, () => search(run, { iterations, ...population.nextSearch() }))
    for await (const result of inOrder(searches)) population.pool(result)
    population.consider(await choosing)
    population.consider(await population.longRoutes.improve(population.best))
    choosing = population.shifts.choose({ start: population.best, fleet: network.fleet }, Infinity)
    // A fault is met where the choice is awaited.
    choosing.catch(() => {})
  }
  population.consider(await choosing)
  return population.best
}
