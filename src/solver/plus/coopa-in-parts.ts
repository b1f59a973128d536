import { windowsOf } from '../../model/site'
import { Cooperation } from './cooperation'
import { hasTimeToDive, paysToDive } from './dives'
import { diveInParts } from './dives-in-parts'
import { dividePlan, type Part } from './parts'
import { hasTime, lanesOf, search, type Run, type TaskOutline } from './run'
import { costOf, isBetter, joinSolutions, type Solution } from './solution'

const PART_SIZE = 280
const SMALLEST_PART = 100
const DEFAULT_GENERATIONS = 25
const ITERATIONS_PER_PART = 19_000
/** Against the clock: how many generations the time is shared between, as long as no task gets too short to pay. */
const TIMED_GENERATIONS = 40
const SHORTEST_TASK_SECONDS = 0.1
/** Temperatures at the start and the end of the whole solve, in typical legs. */
const HOT = 1.2
const COLD = 0.05
/** Windows make a plan's legs several times as long as the way to a neighbour, by which temperatures are measured. */
const HEAT_WITH_WINDOWS = 3
/** Shifts found earlier than this share of the solve are too rough for the pool. */
const COOPERATE_FROM = 0.6
const COOPERATE_EVERY = 5
/** By this share of the solve, the plan shows how long its shifts will be. */
const DIVE_FROM = 0.07
/** Dives need this many seconds of a thread for each customer, which is about five generations. */
const DIVE_SECONDS = 0.025

export interface FirstPlan {
  first: Solution
  fleetFallsShort: boolean
  /** The first plan was given, so the search starts at a low temperature that keeps most of it. */
  isGiven: boolean
}

/**
 * CoopA for a problem too large to search whole. Each generation divides the plan anew; every part's trip is cut again
 * and improved, at a temperature that falls over the whole solve. Late on, HiGHS chooses among one part's pooled shifts.
 */
export async function cooperateInParts(run: Run, { first, fleetFallsShort, isGiven }: FirstPlan): Promise<Solution> {
  const { network, threads, random } = run
  const cooperation = new Cooperation(run)
  const totalSeconds = run.secondsLeft()
  const timed = totalSeconds < Infinity
  const generations = run.generations ?? (timed ? Infinity : DEFAULT_GENERATIONS)
  const partCount = choosePartCount(run)
  const hot = isGiven ? HOT / 10 : HOT
  const scale = network.problem.customers.some((customer) => windowsOf(customer).length > 0) ? HEAT_WITH_WINDOWS : 1
  const heatAt = (fraction: number): number => scale * hot * (COLD / hot) ** Math.min(1, fraction)
  let best = first
  let current = first
  let fraction = 0

  for (let generation = 1; generation <= generations && hasTime(run); generation++) {
    const { parts, rest } = dividePlan(network, current, partCount, random)
    const rounds = Math.ceil(parts.length / threads.count)
    const share = Math.max(totalSeconds / Math.min(generations, TIMED_GENERATIONS), rounds * SHORTEST_TASK_SECONDS)
    const seconds = Math.min(run.secondsLeft(), share)
    const next = Math.max(generation / generations, timed ? 1 - (run.secondsLeft() - seconds) / totalSeconds : 0)
    const outline = (part: Part): TaskOutline => ({
      ...part,
      origin: { kind: 'recut' },
      iterations: generations < Infinity ? ITERATIONS_PER_PART : Infinity,
      seconds: Math.max(seconds / rounds, SHORTEST_TASK_SECONDS / 2),
      heat: [heatAt(fraction), heatAt(next)],
      // In so short a stretch, overloads pay only as a way to make room for customers that are left out.
      allowsInfeasible: !fleetFallsShort && part.start.leftOut.length > 0 && generation % 2 === 0,
      continues: true,
      harvests: fraction >= COOPERATE_FROM,
    })

    const cooperates = fraction >= COOPERATE_FROM && generation % COOPERATE_EVERY === 0
    const [chosen, ...results] = await Promise.all([
      cooperates ? cooperation.choose(parts[0], seconds * 0.8) : parts[0].start,
      ...parts.map((part) => search(run, outline(part))),
    ])
    const wholeCost = costOf(current)
    results.forEach(({ harvest }, index) => cooperation.add(harvest, wholeCost - costOf(parts[index].start)))
    if (isBetter(chosen, results[0].best, network.ranks)) results[0] = { best: chosen, last: chosen, harvest: [] }

    const join = (which: 'best' | 'last'): Solution => joinSolutions([rest, ...results.map((result) => result[which])])
    current = join('last')
    if (isBetter(join('best'), best, network.ranks)) best = join('best')
    fraction = next
    run.report({ best, generation, fraction, ...cooperation.counts })
    const hasTimeForDives =
      hasTimeToDive(run) && run.secondsLeft() * threads.count > DIVE_SECONDS * network.customerCount
    if (fraction >= DIVE_FROM && hasTimeForDives && paysToDive(network, best)) {
      return diveInParts(run, cooperation, { best, generation, fraction })
    }
  }
  return best
}

/** One trip per part. Against the clock, a multiple of the threads, so that none waits for another. */
function choosePartCount(run: Run): number {
  const { customerCount } = run.network
  const lanes = lanesOf(run)
  const wanted = Math.max(run.trips ?? 0, Math.max(1, Math.round(customerCount / PART_SIZE / lanes)) * lanes)
  return Math.min(wanted, Math.floor(customerCount / SMALLEST_PART))
}
