import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { writeProject } from '../../src/formats/project-file'
import { newProject } from '../../src/model/project'
import { OSM_CREDIT, roadSettings } from '../../src/model/roads'
import { openApp } from '../support/app'
import { mapBytes, mapFile, problemAt, shortcut } from '../support/small-map'
import { tempDir } from '../support/temp-dir'

/** The middle of the map is the middle of Mill Lane, which is the short way from the depot to the mill. */
const town = shortcut({ name: 'Mill Lane' })

function savedDay(change = {}): string {
  const project = newProject('Day', { ...problemAt({ mill: [3, 0, 15] }), ...change })
  project.scenarios[0].plan = { routes: [{ trailer: true, stops: [{ id: 'mill' }] }], unassigned: [] }
  const path = join(tempDir(), 'Day.drawbar')
  writeFileSync(path, writeProject(project))
  return path
}

const shows = (page: Page, text: string | RegExp) => page.getByText(text).first().waitFor()
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })

test('a dispatcher chooses a map, closes a road, undoes it and marks a customer', async () => {
  const { page, chooseFile } = await openApp({ file: savedDay() })
  await page.getByRole('tab', { name: 'Roads' }).click()
  await chooseFile(mapFile(mapBytes(town).subarray(0, 150)), () => button(page, 'Choose an extract…').click())
  await shows(page, /small.osm.pbf is truncated/)
  await chooseFile(mapFile(town), () => button(page, 'Choose an extract…').click())
  await shows(page, '6.0 km')
  await shows(page, OSM_CREDIT)

  await button(page, 'Close a road').click()
  await page.getByRole('application', { name: 'Map' }).click()
  await button(page, 'Open Mill Lane again').waitFor()
  await shows(page, '10.0 km')
  await page.keyboard.press('ControlOrMeta+z')
  await shows(page, '6.0 km')

  await page.keyboard.press('Enter')
  await shows(page, 'Mill Lane: press Enter to close it.')
  await page.keyboard.press('Enter')
  await shows(page, '10.0 km')
  await button(page, 'Done').click()

  const weakBridge = { ...town, ways: { ...town.ways, BEFC: { maxweight: '20' } } }
  await chooseFile(mapFile(weakBridge), () => button(page, 'Choose another extract').click())
  await shows(page, 'Only the truck alone can reach 1 customer')
  await button(page, 'Mark as no trailer access').click()
  await page.getByText('Only the truck alone can reach').waitFor({ state: 'detached' })
  await page.keyboard.press('ControlOrMeta+z')
  await page.getByLabel('Weight, laden, with trailer').fill('20')
  await page.keyboard.press('Enter')
  await shows(page, '10.0 km')
})

test('a project whose map is missing opens with its plan and a notice', async () => {
  const roads = roadSettings({ id: '0'.repeat(32), name: 'north.osm.pbf' })
  const { page, chooseFile } = await openApp({ file: savedDay({ roads }) })
  await shows(page, /north.osm.pbf is not on this computer/)
  await shows(page, '7.8 km')
  await button(page, 'Show roads').click()
  await chooseFile(mapFile(town), () => button(page, 'Choose an extract…').click())
  await shows(page, '6.0 km')
})

test('online tiles are fetched only once they are switched on', async () => {
  const asked: string[] = []
  const image = readFileSync('build/icon.png')
  const server = createServer((request, response) => {
    asked.push(request.url!)
    response.setHeader('content-type', 'image/png').end(image)
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close().closeAllConnections())

  const { page } = await openApp({ file: savedDay() })
  await page.getByRole('tab', { name: 'Roads' }).click()
  const address = `http://127.0.0.1:${(server.address() as any).port}/{z}/{x}/{y}.png`
  await page.getByLabel('Tile address').fill(address)
  await page.keyboard.press('Enter')
  // Were the address not taken, the switch would reach for the public server.
  await expect.poll(() => page.evaluate(() => localStorage.getItem('tileAddress'))).toBe(address)
  expect(asked).toEqual([])
  await page.getByRole('switch', { name: 'Show map tiles from the internet' }).click()
  await page.locator('.online-tiles .leaflet-tile-loaded').first().waitFor()
  await shows(page, OSM_CREDIT)
  expect(asked[0]).toMatch(/^\/1\d\/\d+\/\d+\.png$/)
})
