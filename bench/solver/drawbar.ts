import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { readBenchmark } from '../../src/formats/benchmark'
import type { PlanJson } from '../../src/formats/plan-json'
import { evaluatePlan } from '../../src/model/evaluate'
import type { Plan } from '../../src/model/plan'
import type { Problem } from '../../src/model/problem'
import { dataPath } from '../../tests/support/data'
import { insist } from '../table'

const CHECKER = dataPath('../tools/check-plan.mjs')
/** Words to put before Node, such as a loader that lets native HiGHS load on an older system. */
const LAUNCHER = process.env.DRAWBAR_LAUNCHER?.split(' ') ?? []

export const scratch = mkdtempSync(join(tmpdir(), 'drawbar-bench-'))
process.on('exit', () => rmSync(scratch, { recursive: true }))

/** A benchmark file and the rules that it is solved under. */
export interface Case {
  path: string
  fleet?: { trucks: number; trailers: number }
  parkAtDepot?: boolean
  noLoadTransfer?: boolean
  closed?: string
}

export type Solved = PlanJson & {
  solver: { highs: string; routesBuilt: number; firstPlanSeconds: number; peakMemoryMiB: number }
  /** Of the whole process. */
  seconds: number
}

export type Word = string | number

/** Runs the built command line, pressing Ctrl+C after `stopAfter` seconds. */
export async function drawbar<Output>(args: Word[], stopAfter?: number): Promise<Output & { seconds: number }> {
  const started = performance.now()
  const [command, ...words] = [...LAUNCHER, process.execPath, 'bin/drawbar.js', ...args.map(String), '--json']
  const child = spawn(command, words)
  const timer = stopAfter === undefined ? undefined : setTimeout(() => child.kill('SIGINT'), stopAfter * 1000)
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')])
  const seconds = (performance.now() - started) / 1000
  clearTimeout(timer)
  if (!stdout) throw new Error(`${args.join(' ')}: ${stderr}`)
  return { ...JSON.parse(stdout), seconds }
}

export function problemOf({ path, fleet, parkAtDepot = false, noLoadTransfer, closed }: Case): Problem {
  const problem = readBenchmark(readFileSync(path, 'latin1'), path)
  if (fleet) [problem.fleet.trucks[0].count, problem.fleet.trailers[0].count] = [fleet.trucks, fleet.trailers]
  problem.rules = { ...problem.rules, parkAtDepot, loadTransfer: !noLoadTransfer }
  for (const customer of problem.customers) customer.trailerAccess &&= customer.id !== closed
  return problem
}

/** Solves, and has the plan judged afresh by the evaluator and, where it is at hand, by the independent checker. */
export async function solve(instance: Case, options: Word[], stopAfter?: number): Promise<Solved> {
  const { path, fleet, parkAtDepot, noLoadTransfer, closed } = instance
  const rules = [...(parkAtDepot ? ['--park-at-depot'] : []), ...(noLoadTransfer ? ['--no-load-transfer'] : [])]
  const counts = fleet ? ['--trucks', fleet.trucks, '--trailers', fleet.trailers] : []
  const access = closed ? ['--set-access', `${closed}=no`] : []
  const solved = await drawbar<Solved>(['solve', path, ...rules, ...counts, ...access, ...options], stopAfter)
  const { valid, unassigned, distance } = evaluatePlan(problemOf(instance), solved)
  insist(valid && unassigned.length === 0, `${path}: the plan breaks a rule or leaves someone out`)
  if (existsSync(CHECKER)) {
    const { status, stdout } = spawnSync(process.execPath, [CHECKER, path, savePlan(solved), ...rules])
    insist(status === 0, `${path}: ${stdout}`)
  }
  return { ...solved, distance }
}

function savePlan(plan: Plan): string {
  const path = join(scratch, 'plan.json')
  writeFileSync(path, JSON.stringify(plan))
  return path
}

/** The rows of a folder's `reference.csv`. */
export function references(folder: string): Record<string, string>[] {
  const lines = readFileSync(dataPath(folder, 'reference.csv'), 'utf8').trim().split(/\r?\n/)
  const [columns, ...rows] = lines.map((line) => line.split(','))
  return rows.map((row) => Object.fromEntries(columns.map((column, index) => [column, row[index]])))
}
