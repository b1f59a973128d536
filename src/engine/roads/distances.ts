import type { ProblemDraft } from '../../model/problem'
import { MAX_ROAD_SITES, roadInputs, type Leg, type RoadNote, type TimedLeg } from '../../model/roads'
import { DRIVINGS } from '../../model/travel'
import type { RoadDistances } from '../../roads/router'
import { routingTask } from '../../roads/routing-task'
import { Queue } from '../queue'
import { checkSiteCount, openProblemMap, type RoadContext } from './maps'
import { networksFor } from './networks'
import type { Routing } from './routing-jobs'
import { alertHelpers, holdProcess, keeper, runSearches } from './searches'
import { cacheKey } from './store'

/** Enough to go back and forth between a few scenarios, or to undo a closure, at no cost. */
const REMEMBERED = { results: 4, pairs: 10_000_000 }
/** Up to this many known customers are worked out with the day's, and more than that after it. */
const KNOWN_AT_ONCE = 300

const remembered = new Map<string, RoadDistances>()
const queue = new Queue()
let ahead: AbortController | undefined

/** Only the pairs of stops that are not kept from earlier problems are worked out. */
export async function roadDistances(
  problem: ProblemDraft,
  context: RoadContext,
  drivings = DRIVINGS,
): Promise<RoadDistances> {
  const { signal, report } = context
  const routing = await routingOf(problem, context)
  const key = cacheKey(routing.key, drivings)
  const { sites, known = [] } = routing.task
  const withKnown = sites.length + known.length <= KNOWN_AT_ONCE

  const workOut = async (): Promise<RoadDistances> => {
    await alertHelpers(routing)
    const lacks = await keeper.run('lacks', { ...routing, drivings, withKnown })
    const onProgress = (fraction: number): void => report?.({ step: 'routing', fraction })
    if (lacks.length > 0) onProgress(0)
    await runSearches(routing, lacks, { signal, report: onProgress })
    const distances = await keeper.run('distances', { ...routing, drivings })
    await keeper.run('save', routing)
    return distances
  }
  const distances = remembered.get(key) ?? (await inTurn(signal, async () => remembered.get(key) ?? workOut()))
  remember(key, distances)
  workAhead(routing)
  return distances
}

export async function roadLines(
  problem: ProblemDraft,
  legs: Leg[],
  context: RoadContext,
): Promise<(Float64Array | null)[]> {
  const routing = await routingOf(problem, context)
  return inTurn(context.signal, () => keeper.run('lines', { ...routing, legs })).finally(() => workAhead(routing))
}

export async function roadNotes(problem: ProblemDraft, legs: TimedLeg[], context: RoadContext): Promise<RoadNote[][]> {
  const routing = await routingOf(problem, context)
  return inTurn(context.signal, () => keeper.run('notes', { ...routing, legs })).finally(() => workAhead(routing))
}

function inTurn<Result>(signal: AbortSignal, work: () => Promise<Result>): Promise<Result> {
  giveWay()
  return queue.run(work, signal)
}

function giveWay(): void {
  ahead?.abort()
  holdProcess()
}

/** While nothing else is asked, works out the distances of the customers with no order today, for another day. */
function workAhead(routing: Routing): void {
  const { sites, known = [] } = routing.task
  const count = sites.length + known.length
  if (known.length === 0 || count <= KNOWN_AT_ONCE || count > MAX_ROAD_SITES || ahead?.signal.aborted === false) return
  const stopper = (ahead = new AbortController())
  const { signal } = stopper
  const background = true
  const work = async (): Promise<void> => {
    const lacks = await keeper.run('lacks', { ...routing, drivings: DRIVINGS, withKnown: true }, { background })
    await runSearches(routing, lacks, { signal, background })
    await keeper.run('save', routing, { background })
  }
  // The wait lets a run of edits, or the lines of a plan, go first.
  const start = (): void =>
    void queue
      .run(work, signal)
      .catch(() => {})
      .finally(() => stopper.abort())
  setTimeout(start, 1500).unref()
}

function remember(key: string, distances: RoadDistances): void {
  remembered.delete(key)
  remembered.set(key, distances)
  let pairs = 0
  for (const [at, [old, { tables }]] of [...remembered].reverse().entries()) {
    pairs += (tables.solo ?? tables.coupled)!.km.length
    if (at > 0 && (at >= REMEMBERED.results || pairs > REMEMBERED.pairs)) remembered.delete(old)
  }
}

async function routingOf(problem: ProblemDraft, context: RoadContext): Promise<Routing> {
  checkSiteCount(problem)
  const { key, block } = await openProblemMap(problem, context)
  const [map, task] = [{ key, block }, routingTask(problem)]
  giveWay()
  const networks = await networksFor(map, await keeper.run('needs', { map, task }), context)
  return { key: cacheKey(key, roadInputs(problem), task.known), dataDir: context.services.dataDir, map, networks, task }
}
