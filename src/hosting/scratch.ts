import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { join, sep } from 'node:path'
import { dataDir } from '../engine/data-dir'

const MAX_NAME_BYTES = 220

const scratchRoot = (): string => join(dataDir(), 'scratch')

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/** A name from a page, made fit to be a file's name on every system. It can never lead to another folder. */
export function safeFileName(name: string): string {
  const plain = name.replace(/[\p{Cc}<>:"/\\|?*]/gu, '_').replace(/^[. ]+|[. ]+$/g, '')
  const letters = [...plain].slice(-MAX_NAME_BYTES)
  // The end is kept, for the sake of the extension.
  while (Buffer.byteLength(letters.join('')) > MAX_NAME_BYTES) letters.shift()
  const short = letters.join('')
  return /^(con|prn|aux|nul|com\d|lpt\d)?(\.|$)/i.test(short) ? `_${short}` : short
}

/** A new place for an upload or a print job, under the name that the user knows it by. */
export function scratchPath(name: string): string {
  mkdirSync(scratchRoot(), { recursive: true, mode: 0o700 })
  return join(mkdtempSync(join(scratchRoot(), `${process.pid}-`)), safeFileName(name))
}

export function isScratch(path: string): boolean {
  return path.startsWith(scratchRoot() + sep)
}

/** Removes this process's files, and those of any that ended without doing so. */
export function clearScratch(): void {
  try {
    for (const folder of readdirSync(scratchRoot())) {
      const pid = parseInt(folder)
      if (pid === process.pid || !isRunning(pid)) rmSync(join(scratchRoot(), folder), { recursive: true, force: true })
    }
  } catch {
    // There is none yet, or a PDF viewer holds a file; the next run tries again.
  }
}
