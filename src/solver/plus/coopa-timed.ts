import { Population } from './population'
import { hasTime, search, type Run } from './run'
import type { Solution } from './solution'

/** A few long searches find better plans in the time than many short ones. */
const FIRST_ITERATIONS_PER_CUSTOMER = 220
const ITERATIONS_PER_CUSTOMER = 300
/** For trips set by hand, and for a plan of one shift, which improves by the parts of many searches. */
const ITERATIONS_OF_SHORT_SEARCH = 80
/** Each generation searches this much longer than the first did. */
const GROWTH = 0.04
/** A solve ends early after this many generations without a better plan. */
const PATIENCE = 50
/** The share of the time left that a search may take, unless it is the last. */
const SEARCH_SHARE = 0.55
/** With less time left than this many searches take, one search gets it all. */
const LAST_SEARCHES = 1.6
/** The searches end this long before the limit, so that HiGHS gets to choose from what they found. */
const ENDING_SHARE = 0.12
const LONGEST_ENDING = 1.2
/** A choice takes at most this share of the time left. */
const CHOICE_SHARE = 0.15
/** HiGHS then rests this many times as long as it worked. */
const REST = 2
/** A few thorough searches for a cover find more than many brief ones. */
const COVER_EFFORT = 5

/**
 * CoopA against the clock. No thread waits for a generation to end: each starts its next search from the population as
 * it then is, or lends its core to HiGHS first.
 */
export async function cooperateInTime(run: Run, first: Solution, fleetFallsShort: boolean): Promise<Solution> {
  const { threads, network, generations = Infinity, trips = Math.max(2, threads.count) } = run
  const population = new Population(run, first, fleetFallsShort, generations)
  const patience = run.generations === undefined ? PATIENCE : Infinity
  const ending = Math.min(LONGEST_ENDING, ENDING_SHARE * run.secondsLeft())
  const secondsToSearch = (): number => run.secondsLeft() - ending
  let started = 0
  let searchSeconds = 0
  let highsRestsUntil = 0
  let isChoosingShifts = false

  const hasWork = (): boolean => started < generations * trips && started / trips - population.improvedIn < patience
  const hasTimeToSearch = (): boolean => hasTime(run) && secondsToSearch() > 0.25 * searchSeconds

  const choose = async (): Promise<void> => {
    if (!hasTime(run)) return
    const before = run.secondsLeft()
    const seconds = Math.min(0.9 * before, Math.max(ending, CHOICE_SHARE * before))
    highsRestsUntil = Infinity
    population.consider(await population.longRoutes.improve(population.best))
    const whole = { start: population.best, fleet: network.fleet }
    isChoosingShifts = true
    population.consider(await population.shifts.choose(whole, seconds, COVER_EFFORT))
    isChoosingShifts = false
    highsRestsUntil = performance.now() + 1000 * REST * (before - run.secondsLeft())
  }

  const keepSearching = async (): Promise<void> => {
    while (hasWork() && hasTimeToSearch()) {
      population.generation = 1 + Math.floor(started++ / trips)
      const available = secondsToSearch()
      const isLast = available < LAST_SEARCHES * searchSeconds
      const iterations = iterationsPerCustomer(run, population) * network.customerCount
      const seconds = isLast ? available : SEARCH_SHARE * available
      const outline = { iterations, seconds, ...population.nextSearch(), ...(isLast && { iterations: Infinity }) }
      const result = await search(run, outline)
      population.pool(result)
      // HiGHS takes one model at a time, and no thread should wait for a MIP.
      if (hasTime(run) && !isChoosingShifts) population.consider(await population.longRoutes.improve(result.best))
      if (isLast) return
      searchSeconds = available - secondsToSearch()
      if (performance.now() >= highsRestsUntil && hasTimeToSearch()) await choose()
    }
  }

  const polish = async (share: number): Promise<void> => {
    if (!hasWork() || !hasTime(run)) return
    const seconds = share * run.secondsLeft()
    population.consider((await search(run, { ...population.polishing(), iterations: Infinity, seconds })).best)
  }

  await Promise.all(Array.from({ length: threads.count }, keepSearching))
  await Promise.all([choose(), polish(0.4)])
  await Promise.all(Array.from({ length: threads.count }, () => polish(0.85)))
  return population.best
}

function iterationsPerCustomer({ trips }: Run, { generation, best }: Population): number {
  const usual = generation > 1 ? ITERATIONS_PER_CUSTOMER : FIRST_ITERATIONS_PER_CUSTOMER
  const base = trips || best.shifts.length === 1 ? ITERATIONS_OF_SHORT_SEARCH : usual
  return base * (1 + GROWTH * (generation - 1))
}
