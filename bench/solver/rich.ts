import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { basename } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { withRounding, type Rounding } from '../../src/cli/options/rounding'
import { evaluatePlan } from '../../src/model/evaluate'
import type { Plan } from '../../src/model/plan'
import type { Problem } from '../../src/model/problem'
import { dataPath } from '../../tests/support/data'
import { insist, mean, percent, percentAbove, printHeader, printRow } from '../table'
import { drawbar, problemOf, references, type Solved, type Word } from './drawbar'
import type { BenchOptions } from './gaps'

interface Verdict {
  cost: number
  faults: string[]
}

interface Checker {
  readRich(path: string, rounding: string): unknown
  checkRich(instance: unknown, plan: Plan): Verdict
  readSingle(path: string): unknown
  checkSingle(instance: unknown, plan: Plan): Verdict
}

/** The highest mean gap in percent, or the highest share of PyVRP's gap. */
export const RICH_TARGETS: Record<string, { gap: number } | { share: number }> = {
  reloads: { gap: 0.6 },
  depots: { gap: 1 },
  'allowed-vehicles': { gap: 0.8 },
  pickups: { gap: 0.4 },
  windows: { share: 0.4 },
  'mixed-fleet': { share: 0.4 },
}

const CHECKER = dataPath('../tools/rich-checker.mjs')
const SINGLE_GAP = 0.1
const SINGLE_UNTIMED_SECONDS = 30
/** PyVRP does not always return. */
const PEER_GRACE_SECONDS = 30

export async function measureRich(kind: string, options: BenchOptions): Promise<void> {
  const { seconds = 30, seeds = [1], only = /./, pyvrp } = options
  printHeader('Instance', 'Reference', `Cost, seeds ${seeds}`, 'Gap', 'PyVRP')
  const gaps: number[] = []
  const compared: { ours: number; theirs: number }[] = []
  for (const row of references('rich').filter(({ file }) => file.startsWith(`${kind}/`) && only.test(file))) {
    const path = dataPath('rich', row.file)
    const rounding = row.rounding as Rounding
    const costs: number[] = []
    for (const seed of seeds)
      costs.push((await solveAndJudge(path, ['--seconds', seconds, '--seed', seed], rounding)).cost)
    const ours = percentAbove(mean(costs), Number(row.reference))
    const theirs = pyvrp ? percentAbove(await runPyvrp(pyvrp, path, rounding, seconds), Number(row.reference)) : NaN
    gaps.push(ours)
    if (Number.isFinite(theirs)) compared.push({ ours, theirs })
    const peer = Number.isFinite(theirs) ? percent(theirs) : pyvrp ? 'no plan' : ''
    printRow(basename(path), row.reference, costs.map((cost) => cost.toFixed(2)).join(', '), percent(ours), peer)
  }
  console.log(`\nWith ${seconds} s each: mean gap ${percent(mean(gaps))}.`)
  const target = RICH_TARGETS[kind]
  if ('gap' in target) insist(mean(gaps) <= target.gap, `the mean gap is above ${target.gap}%`)
  if (compared.length === 0) return
  const [ours, theirs] = [mean(compared.map((each) => each.ours)), mean(compared.map((each) => each.theirs))]
  console.log(`Where PyVRP gave a plan: ${percent(ours)} against its ${percent(theirs)}.`)
  if ('share' in target) insist(ours <= target.share * theirs, `the mean gap is above ${target.share} of PyVRP's`)
}

/** Without `timed`, each solve runs its default generations. */
export async function measureSingle(timed: boolean, options: BenchOptions): Promise<void> {
  const { seconds = 10, seeds = [1], only = /./ } = options
  printHeader('Instance', 'Reference', `Distance, seeds ${seeds}`, 'Gap', 'Seconds')
  const gaps: number[] = []
  for (const { file, reference } of references('single').filter((row) => only.test(row.file))) {
    const runs = []
    const limit = timed ? ['--seconds', seconds] : []
    for (const seed of seeds) runs.push(await solveAndJudge(dataPath('single', file), [...limit, '--seed', seed]))
    const gap = percentAbove(mean(runs.map(({ cost }) => cost)), Number(reference))
    const longest = Math.max(...runs.map((run) => run.seconds))
    gaps.push(gap)
    printRow(file, reference, runs.map(({ cost }) => cost.toFixed(2)).join(', '), percent(gap), longest.toFixed(1))
    insist(timed || longest <= SINGLE_UNTIMED_SECONDS, `${file}: it took more than ${SINGLE_UNTIMED_SECONDS} s`)
  }
  console.log(`\nMean gap ${percent(mean(gaps))}.`)
  insist(!timed || mean(gaps) <= SINGLE_GAP, `the mean gap is above ${SINGLE_GAP}%`)
}

/** Has the plan judged by the evaluator and, where it is at hand, by the independent checker. */
async function solveAndJudge(
  path: string,
  words: Word[],
  rounding?: Rounding,
): Promise<{ cost: number; seconds: number }> {
  const solved = await drawbar<Solved>(['solve', path, ...words, ...(rounding ? ['--rounding', rounding] : [])])
  const { valid, unassigned, cost } = evaluatePlan(withRounding(problemOf({ path }), rounding) as Problem, solved)
  insist(valid && unassigned.length === 0, `${path}: the plan breaks a rule or leaves someone out`)
  if (existsSync(CHECKER)) {
    const checker = (await import(pathToFileURL(CHECKER).href)) as Checker
    const verdict = rounding
      ? checker.checkRich(checker.readRich(path, rounding), solved)
      : checker.checkSingle(checker.readSingle(path), solved)
    insist(verdict.faults.length === 0, `${path}: ${verdict.faults.slice(0, 3).join('; ')}`)
    insist(Math.abs(verdict.cost - cost) <= 1e-6 * cost, `${path}: the checker's cost is ${verdict.cost}`)
  }
  return { cost, seconds: solved.seconds }
}

/** PyVRP uses one core, so it gets two seeds at once and keeps the better. Infinity where neither gives a plan. */
async function runPyvrp(command: string, path: string, rounding: Rounding, seconds: number): Promise<number> {
  const [executable, ...words] = command.split(' ')
  // It computes in whole numbers, so unrounded legs are given to it in thousandths.
  const way = rounding === 'none' ? 'exact' : rounding
  const hasCosts = problemOf({ path }).fleet.trucks.some(({ costs }) => costs)
  const scale = { round: 1, dimacs: 10, exact: 1000 }[way] * (hasCosts ? 100 : 1)
  const costs = [1, 2].map(async (seed) => {
    const args = [...words, path, '--seed', `${seed}`, '--max_runtime', `${seconds}`, '--round_func', way]
    const limit = { timeout: (seconds + PEER_GRACE_SECONDS) * 1000, killSignal: 'SIGKILL' } as const
    const { stdout } = await promisify(execFile)(executable, args, limit).catch((error: Error) => {
      console.error(`PyVRP failed: ${error.message.trim().split('\n').at(-1)}`)
      return { stdout: '' }
    })
    // Its table has a row of instance, Y for feasible, and objective. That is 0 for a file whose customers it cannot read.
    return (Number(/\sY\s+([\d.]+)\s/.exec(stdout)?.[1]) || Infinity) / scale
  })
  return Math.min(...(await Promise.all(costs)))
}
