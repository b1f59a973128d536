import { z } from 'zod'
import { version } from '../../package.json'
import type { Project } from '../model/project'
import type { FileHandle, FileTokens } from './file-tokens'
import { hostCall } from './host-call'
import { log, logPath } from './log'
import { projectsDir } from './project-paths'

/** What the app was started with: a file, a project that the command line made of one, or nothing. */
export type Opening = { file: FileHandle } | { project: Project; warnings: string[] } | null

export type SharedCalls = ReturnType<typeof sharedCalls>

/** The host calls that are the same under Electron and in browser mode. */
export function sharedCalls(_files: FileTokens, opening: () => Opening) {
  return {
    opening: hostCall(z.null(), opening),

    about: hostCall(z.null(), () => {
      const { electron, chrome, node } = process.versions as Partial<NodeJS.ProcessVersions>
      const system = `${process.platform} ${process.arch}`
      return { version, electron, chrome, node, system, logPath: logPath(), projectsDir: projectsDir() }
    }),

    log: hostCall(z.string().max(10_000), (text) => log(`page: ${text}`)),
  }
}
