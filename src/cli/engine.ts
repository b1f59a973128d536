import { resolve } from 'node:path'
import type { Engine } from '../engine/api'
import type { EngineServices } from '../engine/call'
import { createEngine } from '../engine/create-engine'
import { dataDir } from '../engine/data-dir'

/** On the command line a file's token is its path. */
export const services: EngineServices = { dataDir: dataDir(), pathOf: (path) => resolve(path) }

export const engine: Engine = createEngine(services)
