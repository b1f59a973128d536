import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { resolve } from 'node:path'
import { text } from 'node:stream/consumers'
import { tempDir } from './temp-dir'

export const BIN = resolve('bin/drawbar.js')

/** Runs the built command line, as a user would, with a data folder of its own. */
export async function drawbar(...args: string[]) {
  const child = spawn(process.execPath, [BIN, ...args], { env: { ...process.env, DRAWBAR_HOME: tempDir() } })
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')])
  return { status: status as number | null, stdout, stderr }
}
