import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { createInterface } from 'node:readline'
import { describe, expect, onTestFinished, test } from 'vitest'
import { tempDir } from '../support/temp-dir'

/** Runs `npm start`'s script with a shell script for Electron, and a PATH on which no browser can be opened. */
function start(electron: string, display: string) {
  const dir = tempDir()
  writeFileSync(join(dir, 'electron'), `#!/bin/sh\n${electron}`, { mode: 0o755 })
  const env = { PATH: dir, DRAWBAR_HOME: dir, ELECTRON_OVERRIDE_DIST_PATH: dir, DISPLAY: display }
  const child = spawn(process.execPath, [resolve('scripts/start.js')], {
    cwd: dir,
    env: { ...process.env, ...env, INIT_CWD: dir, WAYLAND_DISPLAY: '' },
  })
  onTestFinished(() => void child.kill())
  const firstLine = async (stream: NodeJS.ReadableStream) => (await once(createInterface(stream), 'line'))[0]
  return { dir, exit: once(child, 'exit'), address: firstLine(child.stdout), remark: firstLine(child.stderr) }
}

describe.runIf(process.platform === 'linux')('npm start', () => {
  test('hands the app to Electron where that runs', async () => {
    const { dir, exit } = start('echo "$1" > started', ':0')
    expect(await exit).toEqual([0, null])
    expect(resolve(readFileSync(join(dir, 'started'), 'utf8').trim())).toBe(resolve('.'))
  })

  test.each([
    ['exit 1', ':0', 'Electron does not start here'],
    ['exit 0', '', 'Electron has no display here'],
  ])('says in one line why it opens browser mode (%s, display %j)', async (electron, display, cause) => {
    const { address, remark } = start(electron, display)
    expect(await remark).toBe(`${cause}, so Drawbar opens in browser mode.`)
    expect(await (await fetch(await address)).text()).toContain('<title>Drawbar</title>')
  })
})
