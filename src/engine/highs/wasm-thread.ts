import { Worker } from 'node:worker_threads'
import type { HighsResult } from '../../solver/highs/highs'
import { IdleWorkers } from '../idle-workers'
import type { HighsJob } from './job'
import workerPath from './wasm-worker?modulePath'

// Started on first use: compiling it earlier would take a core from the first plan.
const threads = new IdleWorkers(() => new Worker(workerPath))

/** Runs WebAssembly HiGHS on a worker thread. Stop or a fault ends the thread; otherwise it waits for the next job. */
export async function runInWasmThread(job: HighsJob, signal: AbortSignal): Promise<HighsResult> {
  const worker = threads.borrow()
  const stop = (): void => void worker.terminate()
  let settle!: { resolve(result: HighsResult): void; reject(error: Error): void }
  const answer = new Promise<HighsResult>((resolve, reject) => (settle = { resolve, reject }))
  const onExit = (): void => settle.resolve({ status: 'stopped' })
  const onResult = (result: HighsResult): void => {
    signal.removeEventListener('abort', stop)
    if (!signal.aborted) threads.giveBack(worker)
    settle.resolve(result)
  }

  worker.on('message', onResult).on('error', settle.reject).on('exit', onExit)
  signal.addEventListener('abort', stop)
  try {
    worker.postMessage(job)
    return await answer
  } finally {
    signal.removeEventListener('abort', stop)
    worker.off('message', onResult).off('error', settle.reject).off('exit', onExit)
  }
}
