import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { writeProject } from '../../src/formats/project-file'
import { safeFileName } from '../../src/hosting/scratch'
import { connect, sampleProject, testServer, upload } from '../support/page-client'

test('recent projects come newest first, once each, without those that are gone', async () => {
  const { url, home } = await testServer()
  const { ask } = await connect(url)
  for (const name of ['Monday', 'Tuesday', 'Friday', 'Monday']) {
    await ask('saveProject', { file: (await ask('placeProject', name)).file.token, project: sampleProject() })
  }
  rmSync(join(home, 'projects', 'Friday.drawbar'))
  expect((await ask('recentProjects')).map(({ file }) => file.name)).toEqual(['Monday.drawbar', 'Tuesday.drawbar'])
})

test('an uploaded project is saved back only to the file that it is a copy of', async () => {
  const { url, home } = await testServer()
  const { ask } = await connect(url)
  const { file } = await ask('placeProject', 'Monday')
  await ask('saveProject', { file: file.token, project: sampleProject() })
  const copy = await upload(url, 'Monday.drawbar', readFileSync(join(home, 'projects', 'Monday.drawbar')))
  const namesake = await upload(url, 'Monday.drawbar', writeProject({ ...sampleProject(), name: 'Other' }))
  expect((await ask('openProject', copy.token)).file.token).toBe(file.token)
  expect((await ask('openProject', namesake.token)).file).toBeNull()
})

test('autosaved work is offered only once its page is gone, also to another server', async () => {
  const first = await testServer()
  const second = await testServer({ home: first.home })
  const [owner, neighbour, stranger] = await Promise.all([first, first, second].map(({ url }) => connect(url)))
  const slot = crypto.randomUUID()
  owner.ask('holdAutosave', slot).catch(() => {})
  await owner.ask('autosave', { slot, file: null, project: sampleProject() })
  expect([await neighbour.ask('orphanedWork'), await stranger.ask('orphanedWork')]).toEqual([[], []])

  // As after a reload, when the new page asks before the old one's connection has closed.
  const offered = neighbour.ask('orphanedWork', slot)
  await neighbour.ask('about')
  owner.socket.terminate()
  expect(await offered).toMatchObject([{ slot }])
  await first.stop('SIGKILL')
  expect(await stranger.ask('orphanedWork')).toMatchObject([{ slot, name: sampleProject().name }])
  expect(await stranger.ask('readAutosave', slot)).toEqual({ project: sampleProject(), file: null })

  writeFileSync(join(first.home, 'autosave', `${slot}.json`), 'a damaged label')
  expect((await stranger.ask('readAutosave', slot)).project).toEqual(sampleProject())
  await stranger.ask('discardAutosave', slot)
  expect(await stranger.ask('orphanedWork')).toEqual([])
})

test.each([
  ['Route 1: north/south?.pdf', 'Route 1_ north_south_.pdf'],
  ['..', '_'],
  ['', '_'],
  ['CON.csv', '_CON.csv'],
  ['Łódź.csv', 'Łódź.csv'],
])('the name %j is stored as %j', (name, stored) => {
  expect(safeFileName(name)).toBe(stored)
})

test('a long name keeps its extension and fits a file system', () => {
  const stored = safeFileName(`${'🚚'.repeat(300)}.xlsx`)
  expect(stored).toMatch(/^🚚+\.xlsx$/u)
  expect(Buffer.byteLength(stored)).toBeLessThan(240)
})
