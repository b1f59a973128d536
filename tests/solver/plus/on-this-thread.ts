import { ENGLISH } from '../../../src/messages/words'
import { solveWithFairShares } from '../../../src/solver/plus/fair-shares'
import { evaluatePlan } from '../../../src/model/evaluate'
import { loadWasmHighs } from '../../../src/solver/highs/wasm'
import { Formulation, type PlanningRequest } from '../../../src/solver/plus/formulation'
import { buildNetwork } from '../../../src/solver/plus/network'
import type { Run } from '../../../src/solver/plus/run'
import { costOf } from '../../../src/solver/plus/solution'
import { solvePlus } from '../../../src/solver/plus/solve-plus'
import bundledSearch from '../../../src/solver/plus/task?modulePath'
import { Random } from '../../../src/solver/random'

// Vitest turns each import into a getter, which slows the search severalfold. Coverage cannot see into a bundle, though.
const { Searcher } = await (process.env.DRAWBAR_COVERAGE
  ? import('../../../src/solver/plus/task')
  : import(bundledSearch))
const solveModel = await loadWasmHighs()

type Dials = Pick<Run, 'generations' | 'trips'> & { seconds?: number }

/** The default method without worker threads, so that hundreds of small solves stay quick. */
export async function solveHere(request: PlanningRequest, { seconds = Infinity, ...dials }: Dials = {}) {
  const end = performance.now() + seconds * 1000
  const formulation = new Formulation(request)
  let searcher
  const run: Run = {
    ...dials,
    network: formulation.network,
    threads: {
      count: 1,
      load: (spec) => (searcher = new Searcher(buildNetwork(spec))),
      run: async (task) => searcher.run(task, () => false),
    },
    highs: { backEnd: 'wasm', solve: async (model, options = {}) => solveModel(model, options) },
    seed: 1,
    random: new Random(1),
    secondsLeft: () => (end - performance.now()) / 1000,
    signal: new AbortController().signal,
    report: () => {},
  }
  const fair =
    request.problem.rules.fairShares && request.mode !== 'least-change'
      ? await solveWithFairShares(run, formulation)
      : undefined
  const solution = fair?.solution ?? (await solvePlus(run, formulation, request.mode))
  const plan = formulation.toPlan(solution)
  return {
    plan,
    report: evaluatePlan(request.problem, plan),
    plain: fair?.plain,
    ownCost: costOf(solution),
    warnings: formulation.warnings(plan).map((finding) => ENGLISH.say(finding)),
  }
}
