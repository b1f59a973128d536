import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { format } from 'node:util'
import { dataDir } from '../engine/data-dir'

const MAX_LOG_BYTES = 2 ** 20

export function logPath(): string {
  return join(dataDir(), 'drawbar.log')
}

/** Writes at once, since the lines that matter most come just before a crash. */
export function log(...parts: unknown[]): void {
  const path = logPath()
  try {
    mkdirSync(dirname(path), { recursive: true })
    if ((statSync(path, { throwIfNoEntry: false })?.size ?? 0) > MAX_LOG_BYTES) renameSync(path, `${path}.old`)
    appendFileSync(path, `${new Date().toISOString()} ${format(...parts).trimEnd()}\n`)
  } catch {
    // A full disk must not turn one fault into two.
  }
}
