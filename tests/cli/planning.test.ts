import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { describe, expect, it } from 'vitest'
import { readProject } from '../../src/formats/project-file'
import { routeSiteIds, type Plan } from '../../src/model/plan'
import { pair, park, planOf, truck } from '../model/fixtures'
import { BIN, drawbar } from '../support/cli'
import { dataPath, hasData } from '../support/data'
import { tempDir } from '../support/temp-dir'

/** Two trucks and one trailer of 100 each. Customer 2 admits no trailer. The best plan parks at 1 for it. */
const BENCHMARK = '100 2 100 1 3\n0 0 0\n1 60 0 60 0\n2 70 5 60 1\n3 60 20 60 0\n'
const BEST = 60 + 2 * Math.hypot(10, 5) + 20 + Math.hypot(60, 20)
const QUICK = ['--generations', '2', '--threads', '1']

function workspace(plan: Plan = planOf(pair(park('1', ['2']), '3'))) {
  const dir = tempDir()
  const path = (name: string) => join(dir, name)
  writeFileSync(path('day.dat'), BENCHMARK)
  writeFileSync(path('plan.json'), JSON.stringify(plan))
  return { path, file: path('day.dat'), planFile: path('plan.json') }
}

describe('drawbar solve', () => {
  it.each(['plus', 'paper'])('prints one JSON value with method %s', async (method) => {
    const { status, stdout } = await drawbar(
      'solve',
      workspace().file,
      '--method',
      method,
      '--highs',
      'wasm',
      '--json',
      ...QUICK,
    )
    const { distance, unassigned, solver } = JSON.parse(stdout)
    expect([status, distance, unassigned]).toEqual([0, expect.closeTo(BEST, 6), []])
    expect(solver).toMatchObject({ method, highs: 'wasm', generations: 2, stopped: false })
    for (const figure of ['routesBuilt', 'firstPlanSeconds', 'peakMemoryMiB']) expect(solver[figure]).toBeGreaterThan(0)
    expect(solver.seconds).toBeGreaterThanOrEqual(solver.firstPlanSeconds)
  })

  it('prints text, and writes files that check reads back', async () => {
    const { file, path } = workspace()
    const outputs = ['out.json', 'out.drawbar', 'out.pdf'].flatMap((name) => ['--out', path(name)])
    const { stdout } = await drawbar('solve', file, ...outputs, '--paper', 'Letter', ...QUICK)
    expect(stdout).toContain('1 [2]')
    expect(stdout).toContain(`Total: ${BEST.toFixed(2)} units, 1 truck, 1 trailer, 1 unhitching.`)
    expect(stdout).toMatch(/(native|WebAssembly) HiGHS/)
    expect(readFileSync(path('out.pdf'), 'latin1')).toMatch(/MediaBox \[0 0 (612 792|792 612)\]/)
    expect(readProject(readFileSync(path('out.drawbar')), 'out.drawbar').sheets.paper).toBe('Letter')
    for (const args of [[file, path('out.json')], [path('out.drawbar')]]) {
      expect(JSON.parse((await drawbar('check', ...args, '--json')).stdout)).toMatchObject({
        valid: true,
        distance: expect.closeTo(BEST, 6),
      })
    }
  })

  it('ends with status 3 and a reason when someone is left out', async () => {
    const { status, stdout } = await drawbar('solve', workspace().file, '--truck-capacity', '50', ...QUICK)
    expect(status).toBe(3)
    expect(stdout).toContain('2: Needs 60; it admits no trailer and a truck carries 50.')
  })

  it('keeps customers on their trucks with --least-change', async () => {
    const { file, planFile } = workspace(planOf(pair(park('1', ['2'])), truck('3')))
    const { stdout } = await drawbar(
      'solve',
      file,
      '--from',
      planFile,
      '--set-access',
      '3=no',
      '--least-change',
      '--json',
    )
    expect((JSON.parse(stdout) as Plan).routes.map(routeSiteIds)).toEqual([['1', '2'], ['3']])
  })

  it('ends at --seconds however many generations are asked for', async () => {
    const { status, stdout } = await drawbar(
      'solve',
      workspace().file,
      '--method',
      'paper',
      '--generations',
      '999999999',
      '--seconds',
      '1',
    )
    expect([status, stdout]).toEqual([0, expect.stringContaining('Solved in')])
  })

  it.skipIf(process.platform === 'win32')('keeps the best plan on Ctrl+C', async () => {
    const { file, path } = workspace()
    const args = ['solve', file, '--method', 'paper', '--generations', '999999999', '--json', '--out', path('kept.csv')]
    const child = spawn(process.execPath, [BIN, ...args], { env: { ...process.env, DRAWBAR_HOME: tempDir() } })
    child.stderr.on('data', (chunk) => /generation/.test(chunk) && !child.killed && child.kill('SIGINT'))
    const [stdout, [status]] = await Promise.all([text(child.stdout), once(child, 'close')])
    expect([status, JSON.parse(stdout)]).toMatchObject([0, { valid: true, solver: { stopped: true } }])
    expect(existsSync(path('kept.csv'))).toBe(true)
  })

  it.each([
    [['--seconds', '0'], 'a number above 0'],
    [['--trips', '1.5'], 'whole number of 1 or more'],
    [['--date', '2025-02-30'], 'YYYY-MM-DD'],
    [['--least-change'], 'Add --from'],
    [['--from', 'absent.json'], 'Cannot open absent.json'],
    [['--out', 'plan.docx'], 'which format'],
    [['--out', 'absent/plan.pdf'], 'Cannot save absent/plan.pdf'],
    [['--route', '1'], 'Add --out'],
    [['--method', 'paper', '--no-load-transfer'], 'does not model a ban on load transfer'],
  ])('refuses %j', async (args, message) => {
    const result = await drawbar('solve', workspace().file, '--json', ...args)
    expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) })
    expect(result.stderr).not.toMatch(/^\s+at /m)
  })

  it('does not overwrite the file that it reads', async () => {
    const file = workspace().path('day.csv')
    writeFileSync(file, BENCHMARK)
    expect(await drawbar('solve', file, '--out', file)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('overwrite'),
    })
    expect(readFileSync(file, 'utf8')).toBe(BENCHMARK)
  })

  it('does not overwrite the orders that it reads', async () => {
    const { file, path } = workspace()
    writeFileSync(path('orders.csv'), 'id,demand\n1,5')
    const result = await drawbar('solve', file, '--orders', path('orders.csv'), '--out', path('orders.csv'))
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('overwrite') })
  })

  it('says when no time was left to search', async () => {
    const result = await drawbar('solve', workspace().file, '--seconds', '0.001')
    expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining('only a first plan') })
  })

  it.skipIf(!hasData)("plans real customers with the paper's method", async () => {
    const fleet = ['--truck-capacity', '1000', '--trailer-capacity', '1000']
    const settings = ['--method', 'paper', '--generations', '0', '--trips', '5', '--json']
    const { status, stdout } = await drawbar('solve', dataPath('customers/verolog-medium.csv'), ...fleet, ...settings)
    expect(status).toBe(0)
    expect(new Set((JSON.parse(stdout) as Plan).routes.flatMap(routeSiteIds)).size).toBe(206)
  })
})

describe('drawbar check', () => {
  it('lists what a change breaks, with status 3', async () => {
    const { file, planFile } = workspace()
    expect(await drawbar('check', file, planFile)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('valid and serves everyone'),
    })
    expect(await drawbar('check', file, planFile, '--set-access', '3=no')).toMatchObject({
      status: 3,
      stdout: expect.stringContaining('Route 1: 3 has no trailer access.'),
    })
  })

  it('exports a single route', async () => {
    const { file, planFile, path } = workspace(planOf(pair(park('1', ['2'])), truck('3')))
    await drawbar('check', file, planFile, '--route', '2', '--out', path('one.json'))
    expect(JSON.parse(readFileSync(path('one.json'), 'utf8')).routes).toMatchObject([
      { number: 2, stops: [{ id: '3' }] },
    ])
  })

  it('refuses a file that is no plan', async () => {
    const { file } = workspace()
    expect(await drawbar('check', file, file)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('as a plan'),
    })
  })
})

describe('drawbar advise', () => {
  it('names a lock that it cannot keep', async () => {
    const { file, planFile } = workspace(planOf({ ...pair(park('1', ['2']), '3'), locked: true }))
    const { stderr } = await drawbar('advise', file, '--from', planFile, '--set-access', '3=no', '--seconds', '1')
    expect(stderr).toContain('The lock on route 1 cannot be kept')
  })

  it('backs a saving with a plan that needs the change', async () => {
    const { file, planFile } = workspace()
    const { status, stdout } = await drawbar(
      'advise',
      file,
      '--from',
      planFile,
      '--seconds',
      '5',
      '--threads',
      '1',
      '--json',
    )
    const { base, advice } = JSON.parse(stdout)
    const opened = 60 + Math.hypot(10, 5) + Math.hypot(10, 15) + Math.hypot(60, 20)
    expect([status, base.distance]).toEqual([0, expect.closeTo(BEST, 6)])
    expect(advice).toMatchObject([{ ids: ['2'], saving: expect.closeTo(BEST - opened, 6), plan: { valid: true } }])

    writeFileSync(planFile, JSON.stringify(advice[0].plan))
    expect((await drawbar('check', file, planFile)).status).toBe(3)
    expect((await drawbar('check', file, planFile, '--set-access', '2=yes')).status).toBe(0)
  })
})
