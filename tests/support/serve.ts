import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { BIN } from './cli'

export interface ServeOptions {
  home: string
  args?: string[]
}

/** Starts the built `drawbar serve` and waits for its address. */
export async function serve({ home, args = [] }: ServeOptions) {
  const child = spawn(process.execPath, [BIN, 'serve', '--no-open', '--port', '0', ...args], {
    env: { ...process.env, DRAWBAR_HOME: home },
  })
  let stderr = ''
  child.stderr.on('data', (text) => (stderr += text))
  const exited = once(child, 'exit')
  const [url] = await Promise.race([once(createInterface(child.stdout), 'line'), exited])
  if (typeof url !== 'string') throw new Error(`drawbar serve did not start: ${stderr}`)
  return {
    url,
    pid: child.pid!,
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal)
      await exited
    },
  }
}
