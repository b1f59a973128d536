import { readFileSync } from 'node:fs'
import { readPlan } from '../../src/formats/plan-json'
import { evaluatePlan } from '../../src/model/evaluate'
import { routeNumber, routeSiteIds, type Route } from '../../src/model/plan'
import { DEFAULT_SOLVE_SETTINGS, type AdviceList } from '../../src/model/solving'
import { dataPath } from '../../tests/support/data'
import { insist, mean, median, percent, percentAbove, printHeader, printRow } from '../table'
import { drawbar, problemOf, solve, type Case } from './drawbar'
import type { BenchOptions } from './gaps'
import { inRunningApp } from './running-app'

const CASE_COUNT = 20
const PLAN = dataPath('chao/plans/ttrp13.json')

/** Closes, one at a time, customers spread evenly over the main tours that a trailer drives. */
function closedYards(): (Case & { closed: string })[] {
  const { routes } = readPlan(readFileSync(PLAN), PLAN)
  const onMainTours = routes.filter(({ trailer }) => trailer).flatMap(({ stops }) => stops)
  return Array.from({ length: CASE_COUNT }, (_, index) => ({
    path: dataPath('chao/ttrp13.dat'),
    closed: onMainTours[Math.floor((index * onMainTours.length) / CASE_COUNT)].id,
  }))
}

function numbersBySite(routes: Route[]): Map<string, number> {
  return new Map(routes.flatMap((route, index) => routeSiteIds(route).map((id) => [id, routeNumber(route, index)])))
}

export async function measureLeastChange(): Promise<void> {
  const before = numbersBySite(readPlan(readFileSync(PLAN), PLAN).routes)
  printHeader('Closed', 'Distance', 'Others moved', 'Seconds')
  const moves: number[] = []
  const times: number[] = []
  for (const yard of closedYards()) {
    const { routes, distance, seconds } = await solve(yard, ['--from', PLAN, '--least-change'])
    const moved = [...numbersBySite(routes)].filter(([id, number]) => id !== yard.closed && before.get(id) !== number)
    moves.push(moved.length)
    times.push(seconds)
    printRow(yard.closed, distance.toFixed(2), moved.length, seconds.toFixed(2))
  }
  const slowest = Math.max(...times)
  console.log(`\nMoved: median ${median(moves)}, most ${Math.max(...moves)}. Slowest: ${slowest.toFixed(2)} s.`)
  insist(median(moves) <= 5 && slowest <= 2, 'least change moved too many or took too long')
}

export async function measureWarmLeastChange(): Promise<void> {
  const from = readPlan(readFileSync(PLAN), PLAN)
  const problems = closedYards().map(problemOf)
  const times: number[] = []
  await inRunningApp(problems[0], async (solveInApp) => {
    for (const problem of problems) {
      times.push((await solveInApp({ problem, settings: DEFAULT_SOLVE_SETTINGS, from, mode: 'least-change' })).seconds)
    }
  })
  console.log(`\nSeconds: ${times.map((seconds) => seconds.toFixed(2)).join(', ')}.`)
  console.log(`Median ${median(times).toFixed(2)} s, slowest ${Math.max(...times).toFixed(2)} s.`)
  insist(Math.max(...times) <= 0.2, 'least change took more than 0.2 s')
}

export async function measureBestReplan({ seconds = 60 }: BenchOptions): Promise<void> {
  printHeader('Closed', 'From the plan, 10 s', `Fresh, ${seconds} s`, 'Above')
  const gaps: number[] = []
  for (const yard of closedYards()) {
    const replanned = await solve(yard, ['--from', PLAN, '--seconds', 10])
    const fresh = await solve(yard, ['--seconds', seconds])
    const gap = percentAbove(replanned.distance, fresh.distance)
    gaps.push(gap)
    printRow(yard.closed, replanned.distance.toFixed(2), fresh.distance.toFixed(2), percent(gap))
  }
  console.log(`\nOn average ${percent(mean(gaps))} above a fresh solve.`)
  insist(mean(gaps) <= 0.5, 'the re-plans are more than 0.5% above')
}

export async function measureAdviser(): Promise<void> {
  const path = dataPath('chao/ttrp02.dat')
  const problem = problemOf({ path })
  const { base, advice, seconds } = await drawbar<AdviceList>(['advise', path])
  const baseReport = evaluatePlan(problem, base)
  printHeader('Open', 'Saving')
  for (const { ids, saving, plan } of advice) {
    const judgeWith = (opened: string[]): ReturnType<typeof evaluatePlan> => {
      const customers = problem.customers.map((each) =>
        opened.includes(each.id) ? { ...each, trailerAccess: true } : each,
      )
      return evaluatePlan({ ...problem, customers }, plan)
    }
    const { valid, cost } = judgeWith(ids)
    printRow(ids.join(', '), saving.toFixed(2))
    insist(
      valid && baseReport.valid && Math.abs(baseReport.cost - cost - saving) < 0.01,
      `${ids}: the saving is not real`,
    )
    insist(
      ids.every((id) => !judgeWith(ids.filter((other) => other !== id)).valid),
      `${ids}: a change is not needed`,
    )
  }
  console.log(`\nBase ${baseReport.cost.toFixed(2)}; ${advice.length} pieces of advice in ${seconds.toFixed(1)} s.`)
  insist(advice.length > 0 && seconds <= 30, 'the adviser found nothing or took too long')
}
