import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { pair, park, planOf } from '../model/fixtures'
import { drawbar } from '../support/cli'
import { tempDir } from '../support/temp-dir'

/** The plan pulls the trailer 120 km to A and back, and drives 20 km alone to B. */
const LIST = 'id,kind,x,y,demand,trailer_access\nD,depot,1000,0,0,1\nA,customer,1060,0,60,1\nB,customer,1070,0,60,0\n'
const FLEET = ['--truck-capacity', '100', '--trailer-capacity', '100']

function file(name: string, content: string) {
  const path = join(tempDir(), name)
  writeFileSync(path, content)
  return path
}

function table(name: string, far: number, near: number) {
  return file(name, `,D,A,B\nD,0,${far},99\nA,${far},0,${near}\nB,99,${near},0\n`)
}

async function check(options: string, ...more: string[]) {
  const plan = file('plan.json', JSON.stringify(planOf(pair(park('A', ['B'])))))
  const args = [file('day.csv', LIST), plan, ...FLEET, ...options.split(' '), ...more, '--json']
  const { stdout, stderr } = await drawbar('check', ...args)
  expect(stdout, stderr).not.toBe('')
  return JSON.parse(stdout)
}

test('times and costs add up as the options say', async () => {
  const plan = await check(
    '--speed 60 --coupled-speed 30 --depot-hours 07:00-18:00 --service-minutes 5 --unhitch-minutes 4 --hitch-minutes 6 ' +
      '--break 20 --break-window 08:00-10:00 --truck-cost-per-km 2 --truck-cost-per-hour 60 --truck-cost-per-use 100 ' +
      '--trailer-cost-per-km 1 --trailer-cost-per-hour 6 --trailer-cost-per-use 30',
  )
  const minutes = 240 + 20 + 2 * 5 + 4 + 6 + 20
  expect(plan).toMatchObject({ valid: true, distance: 140, minutes, routes: [{ departure: 7 * 60 }] })
  expect(plan.cost).toBeCloseTo(2 * 140 + minutes + 100 + 120 + minutes / 10 + 30)
})

test.each([
  ['--speed 60 --max-shift 2:00', /shift/],
  ['--speed 60 --depot-hours 07:00-09:00', /depot/],
  ['--combined-limit 110', /120.*110/],
  ['--trailers 0', /trailer/i],
])('%s breaks the plan', async (options, message) => {
  expect((await check(options)).violations).toMatchObject([{ message: expect.stringMatching(message) }])
})

test('each leg takes its distance and time from the table for its kind of driving', async () => {
  const plan = await check(
    '--distance-unit km --table-time-unit minutes',
    ...['--distances', table('solo.csv', 61, 11), '--times', table('solo-times.csv', 70, 13)],
    ...['--coupled-distances', table('pair.csv', 65, 12), '--coupled-times', table('pair-times.csv', 90, 17)],
  )
  expect(plan).toMatchObject({ valid: true, distance: 2 * (65 + 11), minutes: 2 * (90 + 13) })
})
