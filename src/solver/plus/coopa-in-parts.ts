import { Cooperation } from './cooperation'
import { dividePlan, type Part } from './parts'
import { search, type Run } from './run'
import { costOf, isBetter, joinSolutions, type Solution } from './solution'

const TIMED_GENERATIONS = 30
const PART_SIZE = 220
const SMALLEST_PART = 100
const DEFAULT_GENERATIONS = 25
const ITERATIONS_PER_CUSTOMER = 100
/** Temperatures at the start and the end of the whole solve, in typical legs. */
const HOT = 0.5
const COLD = 0.02
/** Routes found earlier than this share of the solve are too rough for the pool. */
const COOPERATE_FROM = 0.6

/**
 * CoopA for a problem too large to search whole. Each generation divides the plan anew; every part's trip is cut again
 * and improved, at a temperature that falls over the whole solve. Late on, HiGHS takes one part in each generation.
 */
export async function cooperateInParts(
  run: Run,
  first: Solution,
  fleetFallsShort: boolean,
  warmStart: boolean,
): Promise<Solution> {
  const { network, threads, random, signal } = run
  const cooperation = new Cooperation(run)
  const totalSeconds = run.secondsLeft()
  const timed = totalSeconds < Infinity
  const generations = run.generations ?? (timed ? Infinity : DEFAULT_GENERATIONS)
  const partCount = choosePartCount(run)
  const hot = warmStart ? HOT / 4 : HOT
  const heatAt = (fraction: number): number => hot * (COLD / hot) ** Math.min(1, fraction)
  let best = first
  let current = first
  let fraction = 0

  for (let generation = 1; generation <= generations && !signal.aborted && run.secondsLeft() > 0.02; generation++) {
    const { parts, rest } = dividePlan(network, current, partCount, random)
    const rounds = Math.ceil(parts.length / threads.count)
    const generationSeconds = Math.min(run.secondsLeft(), totalSeconds / Math.min(generations, TIMED_GENERATIONS))
    const next = Math.max(
      generation / generations,
      timed ? 1 - (run.secondsLeft() - generationSeconds) / totalSeconds : 0,
    )
    const harvests = fraction >= COOPERATE_FROM
    const wholeCost = costOf(current)

    const improve = async (part: Part, index: number): Promise<{ best: Solution; last: Solution }> => {
      const result = await search(run, {
        ...part,
        trip: 'own',
        iterations: timed ? 1e9 : ITERATIONS_PER_CUSTOMER * PART_SIZE,
        seconds: generationSeconds / rounds,
        heat: [heatAt(fraction), heatAt(next)],
        mayOverload: !fleetFallsShort && (part.start.leftOut.length === 0 || generation % 2 === 0),
        harvests,
      })
      cooperation.add(result.harvest, wholeCost - costOf(part.start))
      return result
    }
    const choosing =
      harvests && generation % 3 === 0 ? cooperation.choose(parts[0], generationSeconds * 0.9) : undefined
    const results = await Promise.all(parts.map(improve))
    const chosen = await choosing
    if (chosen && isBetter(chosen, results[0].best, network.weights)) results[0] = { best: chosen, last: chosen }

    current = joinSolutions([rest, ...results.map(({ last }) => last)])
    const candidate = joinSolutions([rest, ...results.map((result) => result.best)])
    if (isBetter(candidate, best, network.weights)) best = candidate
    fraction = next
    run.report({
      best,
      generation,
      fraction,
      routesBuilt: cooperation.routesBuilt,
      pooledRoutes: cooperation.pooledRoutes,
    })
  }
  return best
}

/** One trip per part. Against the clock, a multiple of the threads, so that none waits for another. */
function choosePartCount(run: Run): number {
  const { customerCount } = run.network
  const lanes = run.secondsLeft() < Infinity ? run.threads.count : 2
  const wanted = Math.max(run.trips ?? 0, Math.ceil(customerCount / PART_SIZE / lanes) * lanes)
  return Math.min(wanted, Math.floor(customerCount / SMALLEST_PART))
}
