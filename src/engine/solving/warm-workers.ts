import { Worker } from 'node:worker_threads'
import { IdleWorkers } from '../idle-workers'
import type { SearchMessage } from './search-worker'
import workerPath from './search-worker?modulePath'

/** The search keeps its state in typed arrays. Left to itself, V8 gives each thread up to 48 MB for short-lived objects. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 6 }

/** Further threads have cores of their own to start on. */
const STARTED_AHEAD = 2

const searchers = new IdleWorkers(() => new Worker(workerPath, { resourceLimits: RESOURCE_LIMITS }))

export function borrowWorker(): Worker {
  return searchers.borrow()
}

export function startWorkersAhead(): void {
  Array.from({ length: STARTED_AHEAD }, borrowWorker).forEach(returnWorker)
}

/** Takes back a search thread that has no task. */
export function returnWorker(worker: Worker): void {
  worker.postMessage({ kind: 'unload' } satisfies SearchMessage)
  searchers.giveBack(worker)
}
