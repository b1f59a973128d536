import type { Highs } from '../highs/highs'
import type { Random } from '../random'
import type { Network, NetworkSpec } from './network'
import type { AnnealingResult } from './search/annealing'
import type { Solution } from './solution'
import type { SearchTask } from './task'

/** The threads that run tasks. After Stop, tasks return at once with what they have. */
export interface SearchThreads {
  readonly count: number
  load(spec: NetworkSpec): void
  run(task: SearchTask): Promise<AnnealingResult>
}

export interface SearchProgress {
  best: Solution
  generation: number
  fraction: number
  routesBuilt: number
  pooledRoutes: number
}

/** One solve, as every stage of it sees it. */
export interface Run {
  network: Network
  threads: SearchThreads
  highs: Highs
  seed: number
  random: Random
  /** The dials, where the user set them. */
  generations?: number
  trips?: number
  /** Infinity without a time limit; nothing then depends on the clock or on the number of threads. */
  secondsLeft(): number
  /** Stop, or the time limit. */
  signal: AbortSignal
  report(progress: SearchProgress): void
}

export type TaskOutline = Pick<SearchTask, 'start'> & Partial<SearchTask>

/** Runs a task with its own stream of the run's seed. By default it only builds a valid plan from its start. */
export function search(run: Run, outline: TaskOutline): Promise<AnnealingResult> {
  return run.threads.run({
    fleet: run.network.fleet,
    origin: { kind: 'plan' },
    startIsValid: true,
    iterations: 0,
    seconds: Infinity,
    heat: [1e-3, 1e-3],
    allowsInfeasible: false,
    harvests: false,
    continues: false,
    kicks: 0,
    seed: run.seed,
    stream: run.random.below(2 ** 30),
    ...outline,
  })
}

/** How many tasks are planned to run at once. Without a time limit, that must not depend on the machine. */
export function lanesOf(run: Run): number {
  return run.secondsLeft() < Infinity ? run.threads.count : 2
}

/** Whether it is worth starting more work. */
export function hasTime(run: Run): boolean {
  return !run.signal.aborted && run.secondsLeft() > 0.02
}

/** Yields results in the order of their tasks, whichever thread is first, so that a seed always gives the same plan. */
export async function* inOrder<Result>(searches: Promise<Result>[]): AsyncGenerator<Result> {
  // One fault fails them all, and only the first is awaited.
  for (const running of searches) running.catch(() => {})
  for (const running of searches) yield await running
}

/** The same run, ending once this share of its remaining time has passed. */
export function withShareOfTime(run: Run, share: number): Run {
  const reserved = run.secondsLeft() < Infinity ? run.secondsLeft() * (1 - share) : 0
  return { ...run, secondsLeft: () => run.secondsLeft() - reserved }
}
