import { readFileSync, writeFileSync } from 'node:fs'
import { extractText } from 'unpdf'
import { expect, test } from 'vitest'
import { openDay } from '../../src/model/edits/days'
import { evaluatePlan } from '../../src/model/evaluate'
import { activeScenario } from '../../src/model/project'
import { openApp } from '../support/app'
import { hasData } from '../support/data'
import { inventedWeek, MONDAY, mondayProject, publicWeek, TUESDAY, WEDNESDAY } from '../support/depot-week'
import { projectAt } from '../support/project-steps'
import {
  button,
  chooseFromMenu,
  enter,
  expectAccessible,
  field,
  openTab,
  siteRows,
  solveOutcome,
} from '../support/workspace'

async function openDepot(week) {
  const file = await mondayProject(week)
  const app = await openApp({ file })
  const { page } = app
  const dialog = page.getByRole('dialog')
  await button(page, 'New day').waitFor()
  return {
    ...app,
    dialog,
    async setClock(date, time) {
      await page.clock.setSystemTime(new Date(`${date}T${time}`))
      await page.evaluate(() => dispatchEvent(new Event('focus')))
    },
    chooseOrders: (path) => app.chooseFile(path, () => button(dialog, 'Choose a file…').click()),
    async print() {
      const pdf = await app.savedFile(() =>
        page
          .getByRole('banner')
          .getByRole('button', { name: /^Print/ })
          .click(),
      )
      return (await extractText(new Uint8Array(readFileSync(pdf)), { mergePages: true })).text
    },
    /** Waits for the solve that an action starts. */
    async solved(action) {
      await page.evaluate(() => {
        const outcome = [...document.querySelectorAll('[role=status]')].find((each) =>
          /Plan ready/.test(each.textContent),
        )
        ;[...(outcome?.querySelectorAll('button') ?? [])].at(-1)?.click()
      })
      await page.getByText(/Plan ready/).waitFor({ state: 'detached' })
      await action()
      return solveOutcome(page)
    },
    /** Saves, and gives a day as the file has it. */
    async saved(date) {
      await button(page, 'Save the project').click()
      await expect.poll(() => page.title()).not.toMatch(/^• /)
      const { problem, plan }: any = activeScenario(openDay(projectAt(file), date))
      return { problem, plan, report: plan && evaluatePlan(problem, plan) }
    },
    async select(id) {
      await page.getByRole('searchbox', { name: 'Search the customers' }).fill(id)
      await siteRows(page).first().click()
    },
  }
}

const servedBy = ({ visits }) => visits.filter(({ served }) => served).map(({ site }) => site.id)
const customerOf = ({ problem }, id) => problem.customers.find((each) => each.id === id)

test.for([
  ['invented lists', inventedWeek],
  ['the shops of Liechtenstein', publicWeek],
] as const)('three days at a depot, with %s', { timeout: 240_000 }, async ([, weekOf], { skip }) => {
  skip(weekOf === publicWeek && !hasData)
  const week = weekOf()
  const { page, dialog, setClock, chooseOrders, print, solved, saved, select } = await openDepot(week)

  await setClock(MONDAY, '04:00')
  await solved(() => button(page, 'Solve').click())
  await select('C010')
  await button(page, 'Lock customer').click()
  const monday = await saved(MONDAY)
  expect(monday.plan.routes.flatMap(({ lockedCustomers = [] }) => lockedCustomers)).toEqual(['C010'])

  // A new day, from the open project to its sheets in four actions.
  await setClock(TUESDAY, '04:00')
  await button(page, 'New day').click()
  await chooseOrders(week.tuesday)
  await dialog.getByText('1 order is for an unknown customer, C999.').waitFor()
  await expectAccessible(page, 'new day')
  await button(dialog, 'Start and solve').click()
  const sheets = await print()
  expect(sheets).toMatch(/4 March 2031.*FL 10\d/s)
  expect(sheets).toContain('key at neighbour')
  expect(sheets).toMatch(/Left out.*C999/s)
  expect(sheets).not.toContain('every order is on a route')
  const morning = await saved(TUESDAY)
  expect(morning.plan.routes.filter((route) => route.locked || route.lockedCustomers)).toEqual([])

  // A late order, in three actions, rides on no truck that has left.
  const departures = morning.report.routes.map(({ departure }) => departure)
  const now = Math.ceil(Math.min(...departures)) + 45
  const clock = (minutes) =>
    [minutes / 60, minutes % 60].map((part) => String(Math.floor(part)).padStart(2, '0')).join(':')
  await setClock(TUESDAY, clock(now))
  await button(page, 'Add orders').click()
  await chooseOrders(week.late)
  await dialog.getByText(/The day’s \d+ other orders stay/).waitFor()
  await solved(() => button(dialog, 'Add and re-plan').click())
  const late = await saved(TUESDAY)
  const total = ({ report }) => report.routes.reduce((sum, { load }) => sum + load[0], 0)
  expect([late.report.valid, total(late)]).toEqual([true, total(morning) + 400])
  const onTheRoad = morning.report.routes.filter(({ departure }) => departure < now)
  for (const { vehicle, load, departure } of onTheRoad) {
    expect(late.report.routes.find((route) => route.vehicle === vehicle)).toMatchObject({
      load,
      departure: expect.closeTo(departure),
    })
  }
  expect(
    await page
      .getByRole('banner')
      .getByRole('button', { name: /^Print/ })
      .innerText(),
  ).toBe('Print 1 change')
  await print()

  const [loaded] = servedBy(onTheRoad[0])
  await select(loaded)
  await enter(field(page, 'Demand').first(), '5000')
  await page.getByText('This order has left the depot').waitFor()

  // A breakdown, in three actions, leaves the other trucks on the road alone.
  const [broken, ...others] = late.report.routes.filter(({ progress }) => progress === 'under-way')
  await page.getByRole('group', { name: 'Day' }).getByRole('button').first().click()
  await page.getByRole('menuitem', { name: 'Take a vehicle off…' }).click()
  await solved(() => dialog.getByRole('group', { name: broken.vehicle }).getByRole('button').click())
  const after = await saved(TUESDAY)
  const routeOf = ({ vehicle }) => after.report.routes.find((route) => route.vehicle === vehicle)
  expect(after.report.valid).toBe(true)
  expect(others.map(routeOf).map(servedBy)).toEqual(others.map(servedBy))
  const rest = servedBy({ visits: broken.visits.filter(({ done }) => !done) })
  const elsewhere = after.report.routes.filter(({ vehicle }) => vehicle !== broken.vehicle).flatMap(servedBy)
  const accounted = [...elsewhere, ...after.report.unassigned.map(({ id }) => id)]
  expect(rest.filter((id) => elsewhere.includes(id)).length).toBeGreaterThan(0)
  // The stop at which it stands is finished.
  expect(rest.filter((id) => !accounted.includes(id)).length).toBeLessThanOrEqual(1)

  // Hours for one day.
  await select('C003')
  await page
    .getByRole('radiogroup', { name: 'Changes hold' })
    .getByText(/4 Mar only/)
    .click()
  await enter(field(page, 'Window until'), '23:00')
  await page.getByText(/Changed the hours of .* on Tue,? 4 Mar only/).waitFor()
  const tuesday = await saved(TUESDAY)

  // Nothing of Tuesday binds on Wednesday, and an edit for good leaves the days before as they were.
  await setClock(WEDNESDAY, '04:00')
  await button(page, 'New day').click()
  await chooseOrders(week.wednesday)
  await dialog.getByRole('group', { name: 'Left over' }).getByText(/C999/).waitFor()
  await button(dialog, 'Start the day').click()
  await select('C010')
  await siteRows(page).first().getByRole('switch').click()
  await page.getByText(/to trailers, for good/).waitFor()
  await solved(() => button(page, 'Solve').click())
  expect(await print()).not.toContain('key at neighbour')
  const wednesday = await saved(WEDNESDAY)
  expect(customerOf(wednesday, 'C003').window).toEqual(customerOf(monday, 'C003').window)
  expect(customerOf(wednesday, 'C010').trailerAccess).toBe(!customerOf(monday, 'C010').trailerAccess)
  expect([wednesday.problem.roster, wednesday.problem.now, wednesday.report.unassigned]).toEqual([
    undefined,
    undefined,
    [],
  ])
  expect([await saved(MONDAY), await saved(TUESDAY)]).toEqual([monday, tuesday])

  await page.getByRole('group', { name: 'Day' }).getByRole('button').first().click()
  await page.getByRole('menu').getByText('3 March 2031').click()
  await page.getByText(/This is Monday.* as it was planned/).waitFor()
  expect(await page.title()).not.toMatch(/^• /)
})

test('typed and pasted orders, an unknown customer and a truck that is off are dealt with on the screen', async () => {
  const { page, dialog, setClock, solved, saved, select } = await openDepot(inventedWeek())
  await setClock(TUESDAY, '04:00')
  await button(page, 'New day').click()
  await button(dialog, 'Choose a file…').evaluate((target) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', 'Customer no\tWeight kg\nC001\t7000\nC004\t7000\nX1\t50\n')
    target.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }))
  })
  // The list of customers closes if the pasted rows arrive while it is open.
  await dialog.getByText(/3 orders for Tuesday/).waitFor()
  await dialog.getByRole('combobox', { name: /Type a customer/ }).fill('shop 12')
  await page.locator('[role=option]').first().click()
  await enter(field(dialog, 'Demand'), '25o')
  await button(dialog, 'Start the day').click()
  await enter(field(dialog, 'Demand'), '250')
  await dialog.getByText(/4 orders for Tuesday.*14,300 kg/).waitFor()
  await button(dialog, 'Start the day').click()

  await page.getByRole('combobox', { name: 'Give it to…' }).fill('C012')
  await page.locator('[role=option]').first().click()
  await select('C012')
  await page.getByRole('heading', { name: /^2 orders on Tue/ }).waitFor()
  await button(page, 'More about this order').first().click()
  await enter(field(page, 'Collect'), '80')
  await expectAccessible(page, 'orders of a customer')
  await solved(() => button(page, 'Solve').click())
  const before = await saved(TUESDAY)
  expect(customerOf(before, 'C012')).toMatchObject({ demand: [300], collect: [80] })

  const [off, ...others] = before.report.routes
  await openTab(page, 'Fleet')
  await enter(field(page, `Driver of ${others[0].vehicle}`), 'Ida')
  await solved(() => page.getByRole('switch', { name: off.vehicle }).click())
  const { report } = await saved(TUESDAY)
  expect([report.valid, report.unassigned]).toEqual([true, []])
  expect(report.routes.map(({ vehicle }) => vehicle)).not.toContain(off.vehicle)
  expect(report.routes.find(({ vehicle }) => vehicle === others[0].vehicle).driver).toBe('Ida')

  await button(page, 'Confirm these times').click()
  await button(page, 'Confirm these times').waitFor({ state: 'detached' })
})

test('printed routes are taken to have left, and the next morning a new customer list goes to that day', async () => {
  const week = inventedWeek()
  const { page, dialog, setClock, solved, saved, select, savedFile, chooseFile, print } = await openDepot(week)
  await setClock(MONDAY, '04:00')
  await solved(() => button(page, 'Solve').click())
  await page.getByRole('treeitem', { name: /^Route 2/ }).click()
  const sheet = await savedFile(() => chooseFromMenu(page, 'More for this route', 'Print'))
  expect(sheet).toMatch(/route 2\.pdf$/)
  await print()
  const morning = await saved(MONDAY)

  await setClock(MONDAY, '07:00')
  const gone = morning.report.routes.find(({ departure }) => departure < 7 * 60)
  await select(servedBy(gone)[0])
  await enter(field(page, 'Demand'), '1300')
  await page.getByText('This order has left the depot').waitFor()
  await button(page, 'Add an order').click()
  await enter(field(page, 'Demand').last(), '100')
  await button(page, 'Least change').click()
  await solved(() => button(dialog, 'Apply').click())
  const monday = await saved(MONDAY)
  expect([monday.problem.now, monday.report.unassigned]).toEqual([7 * 60, []])
  expect(monday.report.routes.find(({ number }) => number === gone.number).load).toEqual(gone.load)

  await setClock(TUESDAY, '04:00')
  writeFileSync(week.customers, readFileSync(week.customers, 'utf8').replaceAll(',1200,', ',700,'))
  await chooseFile(week.customers, () => page.keyboard.press('ControlOrMeta+i'))
  await dialog.getByText(/replaces the orders of Tue/).waitFor()
  await button(dialog, 'Import').click()
  await dialog.waitFor({ state: 'detached' })
  expect(customerOf(await saved(TUESDAY), 'C001').demand).toEqual([700])
  expect(await saved(MONDAY)).toEqual(monday)
})
