import { setFlagsFromString } from 'node:v8'
import { startWorkersAhead } from '../engine/solving/warm-workers'

// Optimising HiGHS's WebAssembly as early as V8 would takes more of a short solve than it gives back.
setFlagsFromString('--wasm-tiering-budget=50000000')
// The search threads start while the rest of the program loads, which a short time limit would otherwise pay for.
if (process.argv[2] === 'solve') startWorkersAhead()
await import('./program')
