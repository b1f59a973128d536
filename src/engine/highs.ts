import { InputError } from '../model/input-error'
import type { HighsBackEnd, SolveSettings } from '../model/solving'
import type { OpenHighs } from '../solver/highs/highs'
import { loadNativeHighs, type NativeSolve } from '../solver/highs/native'
import { forkChild } from './child'
import { withinGrace } from './highs/grace'
import type { NativeRunner } from './highs/hosted'
import { limitsOf, toJob, type RunJob } from './highs/job'
import { NativeProcess } from './highs/native-process'
import { runInWasmThread } from './highs/wasm-thread'
import { Queue } from './queue'

let openRunner = (): NativeRunner => new NativeProcess(forkChild)

/** For an engine that may not start processes itself. */
export function runNativeHighsThrough(open: () => NativeRunner): void {
  openRunner = open
}

/** Native HiGHS wherever it loads, else WebAssembly. Neither blocks the calling thread, and both can be stopped. */
export async function openHighs(choice: SolveSettings['highs']): Promise<OpenHighs> {
  if (choice === 'wasm') return openWasm()
  try {
    return openNative(loadNativeHighs())
  } catch (error) {
    if (choice === 'auto') return openWasm()
    const [cause] = (error instanceof Error ? error.message : String(error)).split('\n')
    throw new InputError({ code: 'host.noNativeHighs', cause })
  }
}

function openWasm(): OpenHighs {
  return oneAtATime('wasm', runInWasmThread)
}

function openNative(solveHere: NativeSolve): OpenHighs {
  const runner = openRunner()
  let hasProcess = true
  const run: RunJob = async (job, signal) => {
    const result = hasProcess ? await runner.run(job, signal) : null
    if (result) return result
    // Where no process can be started, a run that overstays is left to end by itself.
    hasProcess = false
    return withinGrace(solveHere(job.model, { ...limitsOf(job), signal }), job, signal)
  }
  return oneAtATime('native', run, () => runner.close())
}

function oneAtATime(backEnd: HighsBackEnd, run: RunJob, release?: () => Promise<void> | void): OpenHighs {
  const closing = new AbortController()
  const queue = new Queue()
  return {
    backEnd,
    solve(model, options = {}) {
      const job = toJob(model, options)
      const signals = options.signal ? [closing.signal, options.signal] : [closing.signal]
      return queue.run(async () => {
        if (signals.some(({ aborted }) => aborted)) return { status: 'stopped' } as const
        // `AbortSignal.any` would do, but in Node 20 it loses a signal that nothing else holds.
        const either = new AbortController()
        const stop = (): void => either.abort()
        for (const signal of signals) signal.addEventListener('abort', stop)
        return run(job, either.signal).finally(() => signals.forEach((each) => each.removeEventListener('abort', stop)))
      })
    },
    async close() {
      closing.abort()
      await queue.settled()
      await release?.()
    },
  }
}
