import { homedir } from 'node:os'
import { join } from 'node:path'
import { dataDir } from '../engine/data-dir'
import { safeFileName } from './scratch'

/** Where browser mode saves projects, since a browser has no dialog that would tell us of a folder. */
export function projectsDir(): string {
  return process.env.DRAWBAR_HOME ? join(dataDir(), 'projects') : join(homedir(), 'Documents', 'Drawbar')
}

export function hasProjectExtension(path: string): boolean {
  return /\.drawbar$/i.test(path)
}

export function projectFileName(name: string): string {
  return `${safeFileName(name.replace(/\.drawbar$/i, ''))}.drawbar`
}
