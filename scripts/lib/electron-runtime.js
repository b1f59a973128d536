import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './setup.js'

const PACKAGE = join(ROOT, 'node_modules', 'electron')
const DOWNLOAD_MS = 180_000

/** The path of Electron's program, which its package downloads on first use; null where that fails. */
export function electronRuntime() {
  if (!installedRuntime()) spawnSync(process.execPath, [join(PACKAGE, 'install.js')], { timeout: DOWNLOAD_MS })
  return installedRuntime()
}

function installedRuntime() {
  const record = join(PACKAGE, 'path.txt')
  const name = existsSync(record) ? readFileSync(record, 'utf8') : 'electron'
  const path = join(process.env.ELECTRON_OVERRIDE_DIST_PATH ?? join(PACKAGE, 'dist'), name)
  return existsSync(path) ? path : null
}
