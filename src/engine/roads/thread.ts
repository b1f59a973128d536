import { Worker } from 'node:worker_threads'
import { InputError } from '../../model/input-error'
import type { RoadJobs, RoadReply } from './worker'
import workerPath from './worker?modulePath'

let worker: Worker | undefined
let queue: Promise<unknown> = Promise.resolve()

/** Runs road work one piece at a time, so that a piece finds in the cache what the one before it worked out. */
export function inTurn<Result>(signal: AbortSignal, work: () => Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted()
    const leave = (): void => reject(signal.reason)
    signal.addEventListener('abort', leave)
    queue = queue
      .then(() => (signal.aborted ? undefined : work().then(resolve)))
      .catch(reject)
      .finally(() => signal.removeEventListener('abort', leave))
  })
}

/** Call it within `inTurn`. Stop ends the thread, and the next job starts another. */
export async function runJob<Name extends keyof RoadJobs>(
  name: Name,
  input: Parameters<RoadJobs[Name]>[0],
  signal: AbortSignal,
  report: (fraction: number) => void = () => {},
): Promise<ReturnType<RoadJobs[Name]>> {
  signal.throwIfAborted()
  const thread = (worker ??= new Worker(workerPath))
  let settle!: { resolve(result: unknown): void; reject(error: unknown): void }
  const answer = new Promise((resolve, reject) => (settle = { resolve, reject }))
  const onMessage = (reply: RoadReply): void => {
    if ('fraction' in reply) report(reply.fraction)
    else if ('refusal' in reply) settle.reject(new InputError(reply.refusal))
    else settle.resolve(reply.result)
  }
  const onError = (error: Error): void => settle.reject(explainMemoryError(error))
  const onAbort = (): void => settle.reject(signal.reason)

  thread.on('message', onMessage).on('error', onError).ref()
  signal.addEventListener('abort', onAbort)
  let keep = false
  try {
    thread.postMessage({ name, input })
    const result = await answer
    // An import leaves much memory behind, and ending its thread is the surest way to give that back.
    keep = name !== 'import'
    return result as ReturnType<RoadJobs[Name]>
  } finally {
    signal.removeEventListener('abort', onAbort)
    if (!keep) {
      worker = undefined
      await thread.terminate()
    }
    thread.off('message', onMessage).off('error', onError).unref()
  }
}

function explainMemoryError(error: Error): Error {
  if (!/out of memory|allocation failed/i.test(error.message)) return error
  return new InputError('This computer has too little free memory for this map. Choose a smaller extract.')
}
