import { parentPort } from 'node:worker_threads'
import type { HighsLimits, LinearModel } from '../solver/highs/highs'
import { loadWasmHighs } from '../solver/highs/wasm'

export interface HighsRequest {
  model: LinearModel
  limits: Omit<HighsLimits, 'seconds'>
  /** In `Date.now()` terms, so that time spent queuing or compiling counts against the limit. */
  deadline: number
}

const loading = loadWasmHighs()

parentPort?.on('message', async ({ model, limits, deadline }: HighsRequest) => {
  const solve = await loading
  parentPort?.postMessage(solve(model, { ...limits, seconds: (deadline - Date.now()) / 1000 }))
})
