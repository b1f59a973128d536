import { homedir } from 'node:os'
import { join, resolve } from 'node:path'

/** The user's folder for autosaves, caches and logs. The app and the command line share it. */
export function dataDir(): string {
  const { DRAWBAR_HOME, APPDATA, XDG_CONFIG_HOME } = process.env
  if (DRAWBAR_HOME) return resolve(DRAWBAR_HOME)
  if (process.platform === 'win32') return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Drawbar')
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Drawbar')
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'Drawbar')
}
