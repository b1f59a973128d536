// The entry of the engine's own process: a utility process under Electron, a child process under `drawbar serve`.
import { InputError } from '../model/input-error'
import { Answerer, type Answer } from '../transport/answerer'
import type { Request } from '../transport/messages'
import type { CallName } from './api'
import { createEngine } from './create-engine'
import { dataDir } from './data-dir'
import { explainFileError } from './files'

/** The paths come with every call, so that a restarted engine needs no catching up. */
export interface EngineJob {
  input: unknown
  paths: Record<string, string>
}

const answer: Answer = async (name, job, context) => {
  const { input, paths } = job as EngineJob
  const pathOf = (token: string): string => {
    if (Object.hasOwn(paths, token)) return paths[token]
    throw new InputError('That file is no longer open. Choose it again.')
  }
  try {
    return await createEngine({ dataDir: dataDir(), pathOf }).call(name as CallName, input as never, context)
  } catch (error) {
    const explained = explainFileError(error)
    if (!context.signal.aborted && (explained as Error).name !== 'InputError') console.error(`${name}:`, error)
    throw explained
  }
}

const port = process.parentPort as Electron.ParentPort | undefined
const answerer = new Answerer(answer, (reply) => (port ? port.postMessage(reply) : process.send?.(reply)))

if (port) {
  port.on('message', ({ data }) => void answerer.receive(data as Request))
} else {
  process.on('message', (request) => void answerer.receive(request as Request))
  // A plain exit would wait for native HiGHS, which cannot be interrupted.
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'))
}
