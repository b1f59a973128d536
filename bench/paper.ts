// The paper's method with its default settings, through the built command line.
// Usage: npx tsx bench/paper.ts [table | instances] [FILE...]
import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import type { PlanJson } from '../src/formats/plan-json'
import { routeSiteIds } from '../src/model/plan'

type Solved = PlanJson & { solver: { highs: string; routesBuilt: number; peakMemoryMiB: number }; seconds: number }

const DATA = resolve(process.env.DRAWBAR_DATA ?? '../shared/data')
const FOLDER = join(DATA, 'chao-lin')
const CHECKER = join(DATA, '../tools/check-plan.mjs')
const SEEDS = [1, 2, 3, 4, 5]
const HIGHEST_MEDIAN = 600

/** Routes built and best distance on instance 1: Table 1 of Pérez-Rodríguez and Urbán-Rivero, 2025. */
const TABLE_1 = [
  [1396, 625.853],
  [4197, 592.273],
  [7056, 581.493],
  [9807, 579.903],
  [12560, 573.213],
  [14015, 566.056],
]

function insist(holds: boolean, failure: string): void {
  if (holds) return
  console.error(`FAILED: ${failure}`)
  process.exitCode = 1
}

function solve(file: string, ...options: (string | number)[]): Solved {
  const started = performance.now()
  const args = ['bin/drawbar.js', 'solve', join(FOLDER, file), '--method', 'paper', '--json', ...options.map(String)]
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' })
  if (!stdout) throw new Error(`${file}: ${stderr}`)
  const solved: Solved = { ...JSON.parse(stdout), seconds: (performance.now() - started) / 1000 }
  insist(solved.valid && solved.unassigned.length === 0, `${file}: the plan breaks a rule or leaves someone out`)
  return solved
}

function median(values: number[]): number {
  return values.toSorted((first, second) => first - second)[values.length >> 1]
}

function printRow(...cells: (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`)
}

function printHeader(...titles: string[]): void {
  console.log()
  printRow(...titles)
  printRow(...titles.map(() => '---'))
}

function percentAbove(value: number, reference: number): number {
  return (value / reference - 1) * 100
}

function compareWithTable1(): void {
  const file = 'TTRP_01.txt'
  const compare = (generations: number, trips: number, [paperRoutes, paperDistance]: number[]): number[] => {
    const runs = SEEDS.map((seed) => solve(file, '--seed', seed, '--generations', generations, '--trips', trips))
    const distances = runs.map(({ distance }) => distance)
    const routes = median(runs.map(({ solver }) => solver.routesBuilt))
    const above = `${percentAbove(median(distances), paperDistance).toFixed(2)}%`
    printRow(generations, trips, routes, median(distances).toFixed(3), paperRoutes, paperDistance, above)
    return distances
  }

  const routesPerTrip = solve(file, '--generations', 0, '--trips', 50).solver.routesBuilt / 50
  printHeader('Generations', 'Trips', 'Routes built', 'Median distance', 'Table 1 routes', 'Table 1 distance', 'Above')
  for (const row of TABLE_1) compare(0, Math.round(row[0] / routesPerTrip), row)
  const last = TABLE_1[TABLE_1.length - 1]
  compare(5, 50, last)
  const distances = compare(25, 50, last)
  const seeds = distances.map((distance) => distance.toFixed(3)).join(', ')
  console.log(
    `\nDefault settings, seeds 1 to 5: ${seeds}. The median is ${(median(distances) - last[1]).toFixed(3)} above ${last[1]}.`,
  )
  insist(median(distances) <= HIGHEST_MEDIAN, `the median is above ${HIGHEST_MEDIAN}`)
}

function checkIndependently(file: string, plan: PlanJson): string {
  if (!existsSync(CHECKER)) return 'not run'
  const folder = mkdtempSync(join(tmpdir(), 'drawbar-bench-'))
  writeFileSync(join(folder, 'plan.json'), JSON.stringify(plan))
  const { status, stdout } = spawnSync(process.execPath, [CHECKER, join(FOLDER, file), join(folder, 'plan.json')])
  rmSync(folder, { recursive: true })
  insist(status === 0, `${file}: ${stdout}`)
  return status === 0 ? 'accepted' : 'rejected'
}

function solveInstances(only: string[]): void {
  const [columns, ...rows] = readFileSync(join(FOLDER, 'reference.csv'), 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','))
  printHeader('Instance', 'Customers', 'Distance', 'Reference', 'Gap', 'Seconds', 'MiB', 'HiGHS', 'check-plan')
  const gaps = rows
    .filter(([file]) => only.length === 0 || only.includes(file))
    .map((row) => {
      const [file, reference] = [row[0], Number(row[columns.indexOf('unlimited_fleet')])]
      const solved = solve(file)
      const { distance, seconds, solver } = solved
      const customers = solved.routes.flatMap(routeSiteIds).length
      const gap = percentAbove(distance, reference)
      const figures = [distance.toFixed(2), reference, `${gap.toFixed(2)}%`, seconds.toFixed(1), solver.peakMemoryMiB]
      printRow(file, customers, ...figures, solver.highs, checkIndependently(file, solved))
      insist(seconds <= (customers <= 50 ? 30 : 180), `${file} took too long`)
      return gap
    })
  console.log(`\nMean gap: ${(gaps.reduce((sum, gap) => sum + gap, 0) / gaps.length).toFixed(2)}%`)
}

const [part, ...files] = process.argv.slice(2)
if (part !== 'instances') compareWithTable1()
if (part !== 'table') solveInstances(files)
