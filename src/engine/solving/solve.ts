import { InputError } from '../../model/input-error'
import { findObstacles, leftOutReasons } from '../../model/obstacles'
import { routeSiteIds, type Plan, type Route } from '../../model/plan'
import { activeCustomers, type Problem, type ProblemDraft } from '../../model/problem'
import type { PlanReport } from '../../model/report'
import type { ReplanMode, SolveProgress, SolveResult, SolveSettings } from '../../model/solving'
import type { Travel } from '../../model/travel'
import { assertPlannable } from '../../model/validate'
import { solvePaper } from '../../solver/paper/solve-paper'
import { solveWithFairShares } from '../../solver/plus/fair-shares'
import { Formulation, type PlanningRequest } from '../../solver/plus/formulation'
import type { Solution } from '../../solver/plus/solution'
import { solvePlus } from '../../solver/plus/solve-plus'
import type { CallContext } from '../call'
import { travelFor } from '../travel'
import { judge, throttled } from './judge'
import { Deadline, withSession, type Session } from './session'

export interface SolveRequest {
  problem: ProblemDraft
  settings: SolveSettings
  from?: Plan
  mode?: ReplanMode
  /** The part of `settings.seconds` that the caller has used up already. */
  spentSeconds?: number
}

type Counts = Pick<SolveProgress, 'generation' | 'fraction' | 'routesBuilt' | 'pooledRoutes'>

/** `best` is a new object whenever there is a better plan, which `toPlan` is then asked for. */
type ReportProgress = <Best>(counts: Counts, best: Best, toPlan: (best: Best) => Plan) => void

type Outcome = Pick<SolveResult, 'plan' | 'warnings' | 'withoutFairShares'>

export async function solve(request: SolveRequest, context: CallContext<SolveProgress>): Promise<SolveResult> {
  const { problem, settings, from, mode, spentSeconds = 0 } = request
  assertPlannable(problem)
  if (mode === 'least-change' && !from) throw new InputError({ code: 'solving.needsPlan' })
  const deadline = new Deadline((settings.seconds ?? Infinity) - spentSeconds, context.signal)
  try {
    const { travel, tables, warnings } = await travelFor(problem, context)
    const { reportProgress, reportEnd, latest } = progressReporter(problem, travel, deadline, context)
    const planning = { problem, roadTables: tables, from, mode }
    return await withSession(settings, deadline, async (session) => {
      const outcome = await (settings.method === 'paper'
        ? byPaper(planning, travel, settings, { ...session, signal: deadline.signal }, reportProgress)
        : byPlus(planning, session, reportProgress))
      reportEnd(outcome.plan)
      return {
        ...outcome,
        highs: session.highs.backEnd,
        seconds: deadline.elapsed,
        generations: latest.generation,
        routesBuilt: latest.routesBuilt,
        stopped: context.signal.aborted,
        warnings: [...warnings, ...outcome.warnings],
      }
    })
  } finally {
    deadline.release()
  }
}

async function byPlus(request: PlanningRequest, session: Session, reportProgress: ReportProgress): Promise<Outcome> {
  const formulation = new Formulation(request)
  const toPlan = keepingLast((solution: Solution) => formulation.toPlan(solution))
  const run = session.startRun(formulation.network, ({ best, ...counts }) => reportProgress(counts, best, toPlan))
  const outcomeOf = (solution: Solution): Outcome => {
    const plan = toPlan(solution)
    return { plan, warnings: formulation.warnings(plan) }
  }
  const { problem, mode } = request
  if (!problem.rules.fairShares || mode === 'least-change') return outcomeOf(await solvePlus(run, formulation, mode))
  const { solution, plain } = await solveWithFairShares(run, formulation)
  const { cost, distance, shortestShift, longestShift } = plain
  return { ...outcomeOf(solution), withoutFairShares: { cost, distance, shortestShift, longestShift } }
}

async function byPaper(
  { problem, from, mode }: PlanningRequest,
  travel: Travel,
  settings: SolveSettings,
  { highs, signal }: Session & { signal: AbortSignal },
  reportProgress: ReportProgress,
): Promise<Outcome> {
  const hasLocks = from?.routes.some(({ locked, lockedCustomers }) => locked || lockedCustomers?.length)
  if (hasLocks || mode === 'least-change') {
    throw new InputError({ code: hasLocks ? 'solving.paperLocks' : 'solving.paperLeastChange' })
  }
  const reasonFor = leftOutReasons(findObstacles(problem, travel))
  const toPlan = (routes: Route[]): Plan => {
    const served = new Set(routes.flatMap(routeSiteIds))
    const leftOut = activeCustomers(problem).filter(({ id }) => !served.has(id))
    return { routes, unassigned: leftOut.map(({ id }) => ({ id, reason: reasonFor(id) })) }
  }
  let best: Route[] = []
  await solvePaper(problem, travel, settings, {
    highs,
    signal,
    onProgress: ({ routes, ...counts }) => reportProgress(counts, (best = routes ?? best), toPlan),
  })
  return { plan: toPlan(best), warnings: [] }
}

function progressReporter(
  problem: Problem,
  travel: Travel,
  deadline: Deadline,
  context: CallContext<SolveProgress>,
): { reportProgress: ReportProgress; reportEnd: (plan: Plan) => void; latest: Counts } {
  const latest: Counts = { generation: 0, fraction: 0, routesBuilt: 0, pooledRoutes: 0 }
  const judged = keepingLast((plan: Plan) => judge(problem, plan, travel))
  let sent: { best: unknown; report: PlanReport } | undefined
  const sendFigures = ({ distance, cost, unassigned }: PlanReport, plan?: Plan): void =>
    context.report({
      ...latest,
      seconds: deadline.elapsed,
      fraction: Math.min(1, Math.max(latest.fraction, deadline.elapsed / Math.max(deadline.seconds, 1e-9))),
      bestDistance: distance,
      bestCost: cost,
      leftOut: unassigned.length,
      plan,
    })
  const send = throttled(({ best, makePlan }: { best: unknown; makePlan: () => Plan }) => {
    if (sent && sent.best === best) return sendFigures(sent.report)
    const plan = makePlan()
    sent = { best, report: judged(plan) }
    sendFigures(sent.report, plan)
  })
  const reportProgress: ReportProgress = (counts, best, toPlan) => {
    Object.assign(latest, counts)
    send({ best, makePlan: () => toPlan(best) })
  }
  // The last improvement may fall in a pause between reports, so the result's figures are always sent.
  return { reportProgress, reportEnd: (plan) => sendFigures(judged(plan)), latest }
}

/** The result of a solve is often the plan last reported, and a large one takes long to write out and to judge. */
function keepingLast<Input, Output>(make: (input: Input) => Output): (input: Input) => Output {
  let last: { input: Input; output: Output } | undefined
  return (input) => (last && last.input === input ? last : (last = { input, output: make(input) })).output
}
