import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createWords } from '../../src/messages/catalogues'
import type { MessageCode } from '../../src/messages/finding'
import { uniformFleet } from '../../src/model/fleet'
import { emptyProblem } from '../../src/model/problem'
import { customer, pair, park, planOf, problemOf, truck } from '../model/fixtures'
import { AddressMap } from '../support/address-map'
import { inElectron, openApp } from '../support/app'
import { openIn, t, unfoldAll } from '../support/in-language'
import { mockMapServer } from '../support/map-server'
import { mapFile } from '../support/small-map'
import { tempDir } from '../support/temp-dir'
import { button, chooseFromMenu, enter, field, projectFile } from '../support/workspace'

// The data is Greek, so that every Latin word on the screen is the app's own.
const costs = { perKm: 1, perHour: 30, perUse: 0 }
const sites = ['Μύλος', 'Φάρμα', 'Φούρνος', 'Αγορά', 'Λιμάνι', 'Σχολείο'].map((name, at) =>
  customer(`Π${at}`, 10 + 0.002 * at, 0.002 * (at % 2), {
    name,
    demand: [at === 5 ? 9000 : 300],
    trailerAccess: at < 2,
    address: 'Οδός 4',
    window: { open: 480, close: at === 3 ? 481 : 900 },
  }),
)
const problem = problemOf(sites, {
  ...emptyProblem('geographic'),
  measures: ['κιλά'],
  depot: { id: 'Α', name: 'Αποθήκη', x: 10, y: 0.001 },
  customers: sites,
  parkings: [{ id: 'Χ', name: 'Χώρος', x: 10.004, y: 0.001 }],
  fleet: {
    trucks: [{ id: 'φ', name: 'Φορτηγό', count: 2, capacity: [1000], costs }],
    trailers: [{ id: 'ρ', name: 'Ρυμούλκα', count: 1, capacity: [1000] }],
    couplings: [],
    vehicles: ['ΦΛ 1', 'ΦΛ 2'].map((id) => ({ id, type: 'φ', driver: 'Άννα' })),
  },
  strayOrders: [{ number: '7', customerId: 'Ω', deliver: [5] }],
})
const plan = planOf(pair('Π0', park('Π1', ['Π2', 'Π3'])), truck('Π4'))

function csvFile(text: string) {
  const path = join(tempDir(), 'test.csv')
  writeFileSync(path, text)
  return path
}

test.skipIf(inElectron)('no panel, menu or dialog has text outside the catalogue, or cuts text off', async () => {
  const { page, check, click, chooseFile } = await openIn(projectFile(problem, plan))
  async function checkDialog(name: string) {
    await page.getByRole('dialog').waitFor()
    await unfoldAll(page)
    await check(name)
    await page.keyboard.press('Escape')
  }
  const route = page.getByRole('treeitem').first()
  await route.click()
  await check('a route')
  await click('routes.vehicles')
  await checkDialog('vehicles')
  await page.getByRole('treeitem', { name: /^Φούρνος/ }).click()
  await unfoldAll(page)
  await check('a customer')
  // The bar on the map comes first, and some languages have the same word there.
  await button(page, t('routes.move')).last().click()
  await page.keyboard.press('PageDown')
  await check('a move')
  await page.keyboard.press('Escape')
  await page.getByRole('treeitem', { name: /^Σχολείο/ }).click()
  await check('an order left out')
  await click('map.layers')
  await checkDialog('layers')

  await page.getByRole('tab', { name: t('shell.tab.roads') }).click()
  const extract = mapFile({ ways: { ab: {} }, nodes: { a: [-1, 0], b: [3, 0] } })
  await chooseFile(extract, () => page.getByRole('tabpanel').first().getByRole('button').first().click())
  await page.locator('.leaflet-control-attribution').getByText('OpenStreetMap').waitFor()
  for (let round = 0; round < 4; round++) {
    for (const tabs of await page.getByRole('tablist').all()) {
      const tab = tabs.getByRole('tab').nth(round)
      if (await tab.count()) await tab.click()
    }
    await unfoldAll(page)
    await check(`tab ${round + 1} of each panel`)
  }

  const menus = page.getByRole('banner').locator('[aria-haspopup=menu]')
  for (const [index, menu] of (await menus.all()).entries()) {
    await menu.click()
    await check(`menu ${index + 1}`)
    await page.keyboard.press('Escape')
  }
  const dialogs: MessageCode[] = [
    'solveSettings.title',
    'shortcuts.title',
    'about.title',
    'orders.addMenu',
    'vehicleOff.menu',
    'now.menu',
    'day.allMenu',
  ]
  for (const code of dialogs) {
    for (const menu of await menus.all()) {
      await menu.click()
      const item = page.getByRole('menu').getByText(t(code), { exact: true })
      if (await item.count()) {
        await item.click()
        break
      }
      await page.keyboard.press('Escape')
    }
    await checkDialog(code)
  }
  await click('day.new')
  await checkDialog('new day')
  await page.keyboard.press('ControlOrMeta+E')
  await checkDialog('export')
  await click('solveBar.solve')
  await page.getByRole('dialog').waitFor()
  await check('checks before a solve')
  await click('checksList.solveAnyway')
  await click('solveRun.showWhy')
  await page.getByRole('tab', { name: t('shell.tab.progress') }).click()
  await check('progress')
  await page.getByRole('tab', { name: t('shell.tab.scenarios') }).click()
  await click('scenario.branch')
  await menus.nth(2).click()
  await page.getByRole('menu').getByText(t('scenario.compareMenu')).click()
  await page.getByRole('dialog').getByRole('table').waitFor()
  await checkDialog('comparison')
})

test.skipIf(inElectron)('nor do the first screen and the import', async () => {
  const { page, check, chooseFile } = await openIn()
  const offer = page.getByRole('button', { name: t('welcome.import') })
  await offer.waitFor()
  await check('first screen')
  const list = csvFile('όνομα,y,x,ζήτηση\nΜύλος,47.1,9.5,3\nΦάρμα,47.2,9.6,Ω\n')
  await chooseFile(list, () => offer.click())
  await page.getByRole('dialog').getByText('Φάρμα').first().waitFor({ state: 'attached' })
  await unfoldAll(page)
  await check('import')
})

test.skipIf(inElectron)('nor do the download of a map and the review of addresses', async () => {
  const houses = ['1', '2', '3', '4']
  const streets = ['Αθήνα', 'Πάτρα'].map((town, at) => ({
    name: 'Ερμού',
    north: 5 * at,
    houses,
    houseTags: { 'addr:city': town },
  }))
  await mockMapServer(new AddressMap(streets).bytes())
  const { page, check, click, chooseFile } = await openIn()
  const dialog = page.getByRole('dialog')
  const list = csvFile('id,name,street,town,kg\n1,Μύλος,Ερμού 1,Αθήνα,5\n2,Φάρμα,Ερμού 2,,5\n3,Αγορά,Πλατεία,Πάτρα,5\n')
  await chooseFile(list, () => page.getByRole('button', { name: t('welcome.import') }).click())
  await click('importing.accept')
  await button(page, t('download.open')).waitFor()
  await check('addresses without a map')
  await click('download.open')
  await dialog.waitFor()
  await check('download')
  await click('download.list')
  await dialog.getByRole('searchbox').fill('vale')
  await page.keyboard.press('Enter')
  await dialog.getByText('127.0.0.1').waitFor()
  await check('download of a region')
  await click('download.start')
  await button(page, t('addresses.check')).waitFor()
  await check('addresses in doubt')
  await click('addresses.check')
  await dialog.getByText(t('addresses.doubt.ambiguous')).waitFor()
  await check('review of addresses')
})

test.skipIf(inElectron)('nor do the advice on access and the import of a distance table', async () => {
  const corners = [
    customer('Α', 30, 0, { name: 'Μύλος' }),
    customer('Β', 60, 0, { name: 'Φάρμα' }),
    customer('Γ', 60, 40, { name: 'Αγορά', trailerAccess: false }),
    customer('Δ', 30, 40, { name: 'Λιμάνι' }),
  ].map((each) => ({ ...each, demand: [30] }))
  const fleet = uniformFleet({ count: 1, capacity: [50] }, { count: 1, capacity: [100] })
  for (const type of [...fleet.trucks, ...fleet.trailers]) type.name = 'Όχημα'
  const square = problemOf(corners, { fleet, depot: { id: 'Ω', name: 'Αποθήκη', x: 0, y: 0 } })
  const { page, check, click, chooseFile } = await openIn(projectFile(square, planOf(pair('Α', 'Β', park('Δ', ['Γ'])))))
  await page.getByRole('tab', { name: t('shell.tab.adviser') }).click()
  await click('adviser.start')
  await page.getByRole('listitem').getByText('Αγορά').waitFor({ timeout: 60_000 })
  await check('advice')

  await click('importing.menu')
  const legs = csvFile('from,to,km\nΩ,Α,1\nΩ,Β,3\nΩ,Γ,5\nΑ,Β,7\nΑ,Γ,9\nΒ,Γ,11\nΩ,Δ,2\nΑ,Δ,4\nΒ,Δ,6\nΓ,Δ,8\n')
  await chooseFile(legs, () => page.getByRole('menuitem', { name: t('importing.menu.distances') }).click())
  const dialog = page.getByRole('dialog')
  await dialog.getByRole('alert').waitFor()
  await check('a distance table with gaps')
  await dialog.getByRole('switch').click()
  await dialog.getByRole('table').waitFor()
  await check('a distance table')
})

test.skipIf(inElectron)('the app follows the system, remembers another choice, and reads numbers its way', async () => {
  const { page } = await openApp({ file: projectFile(problem, plan), host: 'browser' })
  const languageIs = (tag: string) => page.locator(`html[lang=${tag}]`).waitFor()
  await languageIs('en')
  await page.addInitScript(() => {
    Object.defineProperties(navigator, { languages: { value: ['nl', 'fr-CH', 'en'] }, language: { value: 'nl' } })
  })
  await page.reload()
  await languageIs('fr')
  await chooseFromMenu(page, createWords('fr').t('shell.settings'), 'Deutsch')
  await page.reload()
  await languageIs('de')

  const german = createWords('de')
  await page.getByRole('tab', { name: german.t('shell.tab.fleet') }).click()
  const capacity = field(page, german.t('ui.loadOf', { label: german.t('fleet.capacity'), owner: 'Ρυμούλκα' }))
  await enter(capacity, '1.250,5')
  expect(await capacity.inputValue()).toBe('1250,5')
  await page.getByRole('tree').getByText('2.250,5 κιλά').waitFor()
})
