import type { Cooperation } from './cooperation'
import { diveFrom, LARGEST_DIVE } from './dives'
import { dividePlan, type Part } from './parts'
import { hasTime, inOrder, lanesOf, search, type Run, type TaskOutline } from './run'
import { costOf, isBetter, joinSolutions, type Solution } from './solution'

/** The temperatures of a last, cool search. */
const POLISH_HEAT: [number, number] = [0.2, 0.02]
const DEFAULT_GENERATIONS = 12
/** Parts shrink over the solve: large ones settle how the shifts lie, and small ones come closer to their LP. */
const FIRST_PART_SIZE = LARGEST_DIVE
const LAST_PART_SIZE = 150
const PART_SIZE_SPREAD = 0.3
const LONGEST_CHOICE = 1

/** How far a solve has come. */
export interface Stage {
  best: Solution
  generation: number
  fraction: number
}

/**
 * Goes on with a large solve by dives. Each generation divides the best plan anew and builds every part again; HiGHS
 * then chooses among the part's old shifts and its new ones. Time that is too short for a generation goes to a polish.
 */
export async function diveInParts(run: Run, cooperation: Cooperation, from: Stage): Promise<Solution> {
  const { network, random } = run
  const totalSeconds = run.secondsLeft()
  const timed = totalSeconds < Infinity
  const generations = run.generations ?? (timed ? Infinity : DEFAULT_GENERATIONS)
  let { best } = from
  let progress = 0
  let lastSeconds = 0

  for (let generation = from.generation + 1; generation <= generations && hasTime(run); generation++) {
    const secondsBefore = run.secondsLeft()
    const { parts, rest } = dividePlan(network, best, choosePartCount(run, progress), random)
    const seconds = (0.95 * secondsBefore) / Math.ceil(parts.length / run.threads.count)
    const outline = (part: Part): TaskOutline =>
      secondsBefore > lastSeconds
        ? { ...diveFrom(part), seconds }
        : { ...part, iterations: Infinity, seconds, heat: POLISH_HEAT }
    const tries = Math.max(1, Math.floor(lanesOf(run) / parts.length))
    const searches = parts.map((part) => Promise.all(Array.from({ length: tries }, () => search(run, outline(part)))))

    const improved: Solution[] = []
    for await (const results of inOrder(searches)) {
      const { start, fleet } = parts[improved.length]
      let leader = start
      for (const result of results) {
        if (result.best.leftOut.length === 0) cooperation.add(result.harvest, costOf(best) - costOf(start))
        if (isBetter(result.best, leader, network.ranks)) leader = result.best
      }
      const choiceSeconds = timed ? Math.min(LONGEST_CHOICE, run.secondsLeft()) : Infinity
      improved.push(hasTime(run) ? await cooperation.choose({ start: leader, fleet }, choiceSeconds) : leader)
    }
    best = joinSolutions([rest, ...improved])
    if (timed) lastSeconds = secondsBefore - run.secondsLeft()
    progress = Math.max(generation / generations, timed ? 1 - run.secondsLeft() / totalSeconds : 0)
    run.report({ best, generation, fraction: from.fraction + progress * (1 - from.fraction), ...cooperation.counts })
  }
  return best
}

/** A multiple of the threads, or so few that several threads try each part. */
function choosePartCount(run: Run, progress: number): number {
  const spread = 1 + PART_SIZE_SPREAD * (2 * run.random.next() - 1)
  const wanted = run.network.customerCount / (FIRST_PART_SIZE * (LAST_PART_SIZE / FIRST_PART_SIZE) ** progress * spread)
  const lanes = lanesOf(run)
  return Math.max(1, wanted < lanes ? Math.round(wanted) : Math.round(wanted / lanes) * lanes)
}
