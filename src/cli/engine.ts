import { resolve } from 'node:path'
import type { Engine } from '../engine/api'
import { createEngine } from '../engine/create-engine'
import { dataDir } from '../engine/data-dir'

/** On the command line a file's token is its path. */
export const engine: Engine = createEngine({ dataDir: dataDir(), pathOf: (path) => resolve(path) })
