import { Cooperation } from './cooperation'
import { hasTime, inOrder, search, type Run, type TaskOutline } from './run'
import { isBetter, type Solution } from './solution'

const DEFAULT_GENERATIONS = 12
const DEFAULT_TRIPS = 8
/** Many short searches give HiGHS more to choose from than a few long ones. */
const ITERATIONS_PER_CUSTOMER = 100
/** Each generation searches this much longer than the first did. */
const GROWTH = 0.04
/** Against the clock, a solve ends early after this many generations without a better plan. */
const PATIENCE = 50
const ELITE_SIZE = 6
const FRESH_SHARE = 0.3
const BEST_SHARE = 0.6
const MOST_KICKS = 2
/** Temperatures in typical legs: for a fresh trip, for a known plan, and at the end. */
const HOT = 0.7
const WARM = 0.25
const COLD = 0.03

/**
 * CoopA for a problem that is searched whole. Each generation cuts and improves trips, and pools the routes; HiGHS
 * chooses among them while the next generation is at work, and its choice seeds the one after.
 */
export async function cooperate(run: Run, first: Solution, fleetFallsShort: boolean): Promise<Solution> {
  const timed = run.secondsLeft() < Infinity
  const generations = run.generations ?? (timed ? Infinity : DEFAULT_GENERATIONS)
  const patience = run.generations === undefined ? PATIENCE : Infinity
  const cooperation = new Cooperation(run)
  let elite = [first]
  let generation = 0
  let improvedIn = 0

  const consider = (plan: Solution): void => {
    if (isBetter(plan, elite[0], run.network.weights)) improvedIn = generation
    elite = withElite(run, elite, plan)
    run.report({ best: elite[0], generation, fraction: generation / generations, ...cooperation.counts })
  }

  while (generation < generations && generation - improvedIn < patience && hasTime(run)) {
    const searches = planTrips(run, elite, generation++, fleetFallsShort).map((trip) => search(run, trip))
    for await (const { best, harvest } of inOrder(searches)) {
      if (best.leftOut.length <= elite[0].leftOut.length) cooperation.add(harvest)
      consider(best)
    }
    await cooperation.chooseAlongside(() => elite[0], consider)
  }
  await cooperation.finish()
  return elite[0]
}

function planTrips(run: Run, elite: Solution[], generation: number, fleetFallsShort: boolean): TaskOutline[] {
  const { random, threads, network } = run
  const timed = run.secondsLeft() < Infinity
  const count = run.trips ?? (timed ? Math.ceil(DEFAULT_TRIPS / threads.count) * threads.count : DEFAULT_TRIPS)
  return Array.from({ length: count }, (_, trip): TaskOutline => {
    const shared = {
      iterations: ITERATIONS_PER_CUSTOMER * network.customerCount * (1 + GROWTH * generation),
      seconds: run.secondsLeft() / Math.ceil(count / threads.count),
      // Overloads that can never be worked off would only hide which customers to leave out.
      lenient: !fleetFallsShort && (elite[0].leftOut.length === 0 || trip % 2 === 0),
      harvests: true,
    }
    const fresh = generation === 0 ? trip > 0 : random.next() < FRESH_SHARE
    if (fresh) return { ...shared, start: elite[0], trip: generation * count + trip, heat: [HOT, COLD] }
    const start = elite[random.next() < BEST_SHARE ? 0 : random.below(elite.length)]
    return { ...shared, start, kicks: generation === 0 ? 0 : random.below(MOST_KICKS + 1), heat: [WARM, COLD] }
  })
}

/** The best few plans that differ in cost, best first. */
function withElite({ network }: Run, elite: Solution[], plan: Solution): Solution[] {
  const rank = elite.findIndex((member) => !isBetter(member, plan, network.weights))
  if (rank < 0) return [...elite, plan].slice(0, ELITE_SIZE)
  return isBetter(plan, elite[rank], network.weights) ? elite.toSpliced(rank, 0, plan).slice(0, ELITE_SIZE) : elite
}
