import { InputError } from '../model/input-error'
import type { DistanceTables, ProblemDraft } from '../model/problem'
import type { PlanReport } from '../model/report'
import { describeFindings, legKey, legsOf, unpackLine, type LegLines } from '../model/roads'
import { createTravel, type Travel } from '../model/travel'
import type { CallContext } from './call'

export type TravelContext = Pick<CallContext, 'services' | 'signal'>

export interface ProblemTravel {
  travel: Travel
  /** The road distances behind `travel`, for a thread that makes its own with `createTravel`. */
  tables?: DistanceTables
  warnings: string[]
}

/** The distances and times of a problem, wherever they come from. Without its map they are estimates, with a warning. */
export async function travelFor(problem: ProblemDraft, { services, signal }: TravelContext): Promise<ProblemTravel> {
  if (!problem.roads || problem.travel.tables) return { travel: createTravel(problem), warnings: [] }
  const fault = await mapFault(problem, { services, signal })
  if (fault) return { travel: createTravel(problem), warnings: [`${fault} Until then, distances are estimates.`] }

  const { roadDistances } = await import('./roads/distances')
  const { tables, findings, closed } = await roadDistances(problem, { services, signal })
  const lost = problem.roads.closures.filter((_, at) => !closed[at])
  const warnings = [
    ...describeFindings(problem, findings).map(({ text }) => text),
    ...lost.map(({ roadName }) => `The closure of ${roadName || 'an unnamed road'} is on no road of this map.`),
  ]
  return { travel: createTravel(problem, tables), tables, warnings }
}

/** The lines that a plan's legs follow; undefined without a map. */
export async function legLinesFor(
  problem: ProblemDraft,
  report: PlanReport,
  { services, signal }: TravelContext,
): Promise<LegLines | undefined> {
  if (!problem.roads || (await mapFault(problem, { services, signal }))) return undefined
  const legs = legsOf(report)
  const lines = await (await import('./roads/distances')).roadLines(problem, legs, { services, signal })
  const byLeg = new Map(lines.flatMap((line, at) => (line ? [[legKey(legs[at]), unpackLine(line)]] : [])))
  return (fromId, toId, coupled) => byLeg.get(legKey({ fromId, toId, coupled }))
}

async function mapFault(problem: ProblemDraft, context: TravelContext): Promise<string | undefined> {
  try {
    await (await import('./roads/maps')).openProblemMap(problem, context)
    return undefined
  } catch (error) {
    if (error instanceof InputError) return error.message
    throw error
  }
}
