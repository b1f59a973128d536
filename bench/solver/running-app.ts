// What the running app meets: solves through its server, after an earlier one has started and warmed the threads.
import { basename } from 'node:path'
import type { SolveRequest } from '../../src/engine/solving/solve'
import { evaluatePlan } from '../../src/model/evaluate'
import type { Problem } from '../../src/model/problem'
import { DEFAULT_SOLVE_SETTINGS, EFFORT_SECONDS } from '../../src/model/solving'
import { connect } from '../../tests/support/connect'
import { serve } from '../../tests/support/serve'
import { insist, mean, percent, percentAbove, printHeader, printRow } from '../table'
import { problemOf, scratch } from './drawbar'
import { GAP_SUITES, type BenchOptions } from './gaps'

type SolveInApp = (request: SolveRequest & { problem: Problem }) => Promise<{ distance: number; seconds: number }>

const QUICK = { ...DEFAULT_SOLVE_SETTINGS, seconds: EFFORT_SECONDS.quick }

export async function inRunningApp(solvedBefore: Problem, work: (solve: SolveInApp) => Promise<void>): Promise<void> {
  const server = await serve({ home: scratch })
  try {
    const { call } = await connect(server.url)
    const solve: SolveInApp = async (request) => {
      const started = performance.now()
      const { plan } = await call('solve', request)
      const seconds = (performance.now() - started) / 1000
      const { valid, unassigned, distance } = evaluatePlan(request.problem, plan)
      insist(valid && unassigned.length === 0, 'a plan breaks a rule or leaves someone out')
      return { distance, seconds }
    }
    await solve({ problem: solvedBefore, settings: QUICK })
    await work(solve)
  } finally {
    await server.stop()
  }
}

/** The suite `chao-quick`, as the button Quick solves it. */
export async function measureQuickButton(options: BenchOptions): Promise<void> {
  const suite = GAP_SUITES['chao-quick']()
  const { seeds = suite.seeds, only = /./ } = options
  const cases = suite.cases.filter(({ path }) => only.test(basename(path)))
  printHeader('Instance', 'Reference', `Distance, seeds ${seeds}`, 'Gap', 'Seconds')
  const gaps: number[] = []
  await inRunningApp(problemOf(cases[0]), async (solve) => {
    for (const instance of cases) {
      const problem = problemOf(instance)
      const runs = []
      for (const seed of seeds) runs.push(await solve({ problem, settings: { ...QUICK, seed } }))
      const own = runs.map(({ distance }) => percentAbove(distance, instance.reference))
      gaps.push(...own)
      const distances = runs.map(({ distance }) => distance.toFixed(2)).join(', ')
      const slowest = Math.max(...runs.map(({ seconds }) => seconds))
      printRow(basename(instance.path), instance.reference, distances, percent(mean(own)), slowest.toFixed(1))
    }
  })
  console.log(`\nMean gap ${mean(gaps).toFixed(3)}%, worst run ${percent(Math.max(...gaps))}.`)
  insist(mean(gaps) <= suite.targets[0], `the mean gap is above ${suite.targets[0]}%`)
}
