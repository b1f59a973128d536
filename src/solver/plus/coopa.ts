import { Cooperation } from './cooperation'
import { search, type Run, type TaskOutline } from './run'
import { costOf, isBetter, type Solution } from './solution'

const WARM = 0.25
const BEST_SHARE = 0.6
const HOT = 0.7
const FRESH_SHARE = 0.4
const COLD = 0.03
const SECONDS_PER_CUSTOMER = 0.003
const DEFAULT_GENERATIONS = 12
const DEFAULT_TRIPS = 4
const ITERATIONS_PER_CUSTOMER = 500
const ELITE_SIZE = 6

/**
 * CoopA for a problem that is searched whole. Each generation cuts and improves trips, and pools the routes; HiGHS
 * chooses among them while the next generation is at work, and its choice seeds the one after.
 */
export async function cooperate(run: Run, first: Solution, fleetFallsShort: boolean): Promise<Solution> {
  const { network, threads, signal } = run
  const cooperation = new Cooperation(run)
  const pace = choosePace(run)
  let elite = [first]
  let generation = 0
  let choosing: Promise<void> | undefined

  const consider = (plan: Solution): void => {
    elite = withElite(run, elite, plan)
    const { routesBuilt, pooledRoutes } = cooperation
    run.report({ best: elite[0], generation, fraction: generation / pace.generations, routesBuilt, pooledRoutes })
  }
  const choose = async (): Promise<void> => {
    const chosen = await cooperation.choose(
      { start: elite[0], fleet: network.fleet },
      Math.min(run.secondsLeft(), pace.highsSeconds),
    )
    consider(chosen)
  }

  while (generation < pace.generations && !signal.aborted && run.secondsLeft() > 0.02) {
    const seconds = Math.min(pace.taskSeconds, run.secondsLeft() / Math.ceil(pace.trips / threads.count))
    const tasks = Array.from({ length: pace.trips }, (_, trip) => ({
      ...chooseStart(run, elite, generation, generation * pace.trips + trip),
      iterations: pace.iterations,
      seconds,
      mayOverload: !fleetFallsShort && (elite[0].leftOut.length === 0 || trip % 2 === 0),
      harvests: true,
    }))
    generation++
    for (const running of tasks.map((task) => search(run, task))) {
      const { best, harvest, iterations } = await running
      if (best.leftOut.length <= elite[0].leftOut.length) cooperation.add(harvest)
      consider(best)
    }
    await choosing
    choosing = choose()
  }
  await choosing
  return elite[0]
}

interface Pace {
  generations: number
  trips: number
  iterations: number
  taskSeconds: number
  highsSeconds: number
}

function choosePace(run: Run): Pace {
  const { customerCount } = run.network
  const seconds = run.secondsLeft()
  const timed = seconds < Infinity
  const trips = run.trips ?? (timed ? Math.max(DEFAULT_TRIPS, run.threads.count) : DEFAULT_TRIPS)
  const rounds = Math.ceil(trips / run.threads.count)
  const generations =
    run.generations ??
    (timed
      ? Math.ceil(seconds / (2 * customerCount * SECONDS_PER_CUSTOMER * Math.sqrt(seconds / 10)))
      : DEFAULT_GENERATIONS)
  const taskSeconds = seconds / generations / rounds
  return {
    generations,
    trips,
    iterations: timed ? 1e9 : ITERATIONS_PER_CUSTOMER * customerCount,
    taskSeconds,
    highsSeconds: taskSeconds * rounds * 0.9,
  }
}

function chooseStart({ random }: Run, elite: Solution[], generation: number, trip: number): TaskOutline {
  const cold = COLD
  if (generation === 0 || random.next() < FRESH_SHARE) return { start: elite[0], trip, heat: [HOT, cold] }
  const start = random.next() < BEST_SHARE ? elite[0] : elite[random.below(elite.length)]
  return { start, heat: [WARM, cold] }
}

function withElite({ network }: Run, elite: Solution[], plan: Solution): Solution[] {
  const rank = elite.findIndex((member) => !isBetter(member, plan, network.weights))
  if (rank < 0) return [...elite, plan].slice(0, ELITE_SIZE)
  return isBetter(plan, elite[rank], network.weights) ? elite.toSpliced(rank, 0, plan).slice(0, ELITE_SIZE) : elite
}
