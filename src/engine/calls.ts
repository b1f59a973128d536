import { sampleCalls } from './calls/sample'
import { exportCalls } from './calls/export'

/** Everything that a front end can ask of the engine. */
export const calls = {
  ...exportCalls,
  ...sampleCalls,
}
