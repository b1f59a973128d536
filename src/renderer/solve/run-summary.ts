import { roadsPending, type SolveRun } from '../store'

const BACK_ENDS = { native: 'native HiGHS', wasm: 'HiGHS (WebAssembly)' }

export function runSummary({ state, mode, history, result }: SolveRun): string {
  if (state === 'failed') return 'The solve did not finish'
  if (state === 'outdated') return 'Stopped because the data changed'
  if (result) {
    return `${result.stopped ? 'Stopped after' : 'Solved in'} ${result.seconds.toFixed(1)} s with ${BACK_ENDS[result.highs]}`
  }
  if (roadsPending.value && history.length === 0) return 'Waiting for road distances'
  const doing = state === 'stopping' ? 'Stopping' : mode === 'best' ? 'Solving' : 'Re-planning'
  return `${doing}, ${Math.floor(history.at(-1)?.seconds ?? 0)} s`
}
