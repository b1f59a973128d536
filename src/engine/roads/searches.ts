import { availableParallelism } from 'node:os'
import type { Search } from '../../roads/kept-table'
import type { Lack, Routing, SharedRoads } from './routing-jobs'
import { RoadThread } from './thread'

const MOST_THREADS = 16
/** Small enough for Stop and the progress to answer within a moment. */
const BATCH = { searches: 8, pairs: 100_000 }
/** Less work than this is done before another thread could start. */
const WORTH_HELP = { pairs: 200_000, searchesTimesStates: 5e7 }
/** A thread must first read the stops' labels, so it joins in with another vehicle only where this many batches are left. */
const WORTH_JOINING = 8
const WORTH_ALERT_STATES = 1e6

/** Holds the kept tables and answers for them. */
export const keeper = new RoadThread()
const helpers = Array.from({ length: Math.min(MOST_THREADS, availableParallelism()) - 1 }, () => new RoadThread())

export function holdProcess(): void {
  for (const thread of [keeper, ...helpers]) thread.holdProcess()
}

/** On a large map, the helpers take in the closures while the keeper still works out what its tables lack. */
export async function alertHelpers({ map, networks, task }: Routing): Promise<void> {
  const isLarge = Object.values(networks).some(({ graph }) => graph.linkOf.length > WORTH_ALERT_STATES)
  if (task.settings.closures.length === 0 || !isLarge) return
  const closings = await keeper.run('closings', { map, task })
  // A fault is met again by the helper's first search.
  for (const helper of helpers)
    helper.run('expectSearches', { map, networks, closings }, { background: true }).catch(() => {})
}

/** Runs the searches on all cores and stores what they find with the keeper. What is done before a Stop stays. */
export async function runSearches(
  { map, networks }: SharedRoads,
  lacks: Lack[],
  { signal, report, background }: { signal: AbortSignal; report?: (fraction: number) => void; background?: boolean },
): Promise<void> {
  const queues = lacks.map((lack) => ({ lack, batches: inBatches(lack.searches) }))
  const total = queues.reduce((sum, { batches }) => sum + batches.length, 0)
  let done = 0

  const work = async (thread: RoadThread, at: number): Promise<void> => {
    for (let turn = 0; turn < queues.length; turn++) {
      const { lack, batches } = queues[(at + turn) % queues.length]
      const { network, closedEdges } = lack
      if (turn > 0 && batches.length < WORTH_JOINING && (at + turn) % queues.length < threads.length) continue
      for (
        let stops: Lack['stops'] | undefined = lack.stops;
        batches.length > 0 && !signal.aborted;
        stops = undefined
      ) {
        // The fullest go first, since they make the best guides for the others.
        const searches = batches.shift()!
        const found = await thread.run(
          'search',
          { map, networks, network, closedEdges, stops, searches },
          { background },
        )
        stored.push(keeper.run('store', { mapKey: map.key, network, searches, found }, { background }).catch(() => {}))
        report?.(++done / total)
      }
    }
  }
  const stored: Promise<void>[] = []
  const threads = background || !isWorthHelp(networks, lacks) ? [keeper] : [keeper, ...helpers].slice(0, total)
  const outcomes = await Promise.allSettled(threads.map(work))
  await Promise.all(stored)
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason
  signal.throwIfAborted()
}

function isWorthHelp(networks: SharedRoads['networks'], lacks: Lack[]): boolean {
  let [pairs, searchesTimesStates] = [0, 0]
  for (const { network, searches } of lacks) {
    for (const { others } of searches) pairs += others.length
    searchesTimesStates += searches.length * networks[network].graph.linkOf.length
  }
  return pairs > WORTH_HELP.pairs || searchesTimesStates > WORTH_HELP.searchesTimesStates
}

function inBatches(searches: Search[]): Search[][] {
  const batches: Search[][] = []
  let pairs = Infinity
  for (const search of searches) {
    if (pairs >= BATCH.pairs || batches.at(-1)!.length === BATCH.searches) {
      batches.push([])
      pairs = 0
    }
    batches.at(-1)!.push(search)
    pairs += search.others.length
  }
  return batches
}
