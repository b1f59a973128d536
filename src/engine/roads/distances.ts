import { activeSites, type ProblemDraft } from '../../model/problem'
import { roadInputs, type Leg } from '../../model/roads'
import { unpack } from '../../roads/packing'
import type { Driving } from '../../model/travel'
import type { RoadDistances } from '../../roads/router'
import { checkSiteCount, openProblemMap, type RoadContext } from './maps'
import { cacheKey, readCache, writeCache } from './store'
import { inTurn, runJob } from './thread'
import type { Routing } from './worker'

// Enough to go back and forth between a few scenarios, or to undo a closure, without the disk.
const REMEMBERED = 4
const remembered = new Map<string, RoadDistances>()

/** Worked out once for the same map, sites and settings; after that it comes from memory or from the disk. */
export async function roadDistances(
  problem: ProblemDraft,
  context: RoadContext,
  drivings: Driving[] = ['solo', 'coupled'],
): Promise<RoadDistances> {
  const { services, signal, report } = context
  const routing = await routingOf(problem, context)
  const key = cacheKey(routing.key, drivings)

  const workOut = async (): Promise<RoadDistances> => {
    let block = await readCache(services.dataDir, key)
    if (!block) {
      const onProgress = (fraction: number): void => report?.({ step: 'routing', fraction })
      onProgress(0)
      block = await runJob('distances', { ...routing, drivings }, signal, onProgress)
      await writeCache(services.dataDir, key, block)
    }
    return unpack(block)
  }
  const distances = remembered.get(key) ?? (await inTurn(signal, async () => remembered.get(key) ?? workOut()))
  remembered.delete(key)
  remembered.set(key, distances)
  for (const old of [...remembered.keys()].slice(0, -REMEMBERED)) remembered.delete(old)
  return distances
}

export async function roadLines(
  problem: ProblemDraft,
  legs: Leg[],
  context: RoadContext,
): Promise<(Float64Array | null)[]> {
  const routing = await routingOf(problem, context)
  return inTurn(context.signal, () => runJob('lines', { ...routing, legs }, context.signal))
}

async function routingOf(problem: ProblemDraft, context: RoadContext): Promise<Routing> {
  checkSiteCount(problem)
  const { key, block } = await openProblemMap(problem, context)
  const task = { settings: problem.roads!, sites: activeSites(problem), hasDepot: problem.depot !== null }
  return { key: cacheKey(key, roadInputs(problem)), map: block, task }
}
