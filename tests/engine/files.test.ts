import { spawn } from 'node:child_process'
import { once } from 'node:events'
import * as fs from 'node:fs'
import { join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { writeFileAtomic } from '../../src/engine/files'
import { bundle } from '../support/path-imports'
import { tempDir } from '../support/temp-dir'

const posix = process.platform !== 'win32'

test('killing the process during a save leaves the old file or the new one, whole', async () => {
  const path = join(tempDir(), 'plan.drawbar')
  const size = 8_000_000
  const saveForever = `
    const { writeFileAtomic } = await import('${pathToFileURL(await bundle(resolve('src/engine/files.ts')))}')
    const versions = [Buffer.alloc(${size}, 'a'), Buffer.alloc(${size}, 'b')]
    for (let turn = 0; turn < 1000; turn++) {
      await writeFileAtomic(process.argv[1], versions[turn % 2])
      console.log(turn)
    }`
  for (let delay = 0; delay < 24; delay += 3) {
    const saver = spawn(process.execPath, ['--input-type=module', '--eval', saveForever, path])
    await once(saver.stdout, 'data')
    await sleep(delay)
    saver.kill('SIGKILL')
    await once(saver, 'exit')
    const bytes = fs.readFileSync(path)
    expect(bytes.equals(Buffer.alloc(size, bytes[0]))).toBe(true)
  }
})

test.runIf(posix)('a save keeps the mode of the file and writes through a link', async () => {
  const dir = tempDir()
  fs.writeFileSync(join(dir, 'real'), 'old', { mode: 0o600 })
  fs.symlinkSync('real', join(dir, 'link'))
  await writeFileAtomic(join(dir, 'link'), 'new')
  expect(fs.readFileSync(join(dir, 'real'), 'utf8')).toBe('new')
  expect(fs.statSync(join(dir, 'real')).mode & 0o777).toBe(0o600)
  expect(fs.readdirSync(dir).sort()).toEqual(['link', 'real'])
})

test('a save that cannot be done names the file and the cause', async () => {
  const dir = tempDir()
  await expect(writeFileAtomic(join(dir, 'gone', 'a.pdf'), 'x', 'a.pdf')).rejects.toThrow(
    'Cannot save a.pdf: there is no such file or folder.',
  )
  if (posix) await expect(writeFileAtomic(dir, 'x')).rejects.toThrow('it is a folder')
  if (process.platform === 'linux') await expect(writeFileAtomic('/dev/full', 'x')).rejects.toThrow('the disk is full')
})
