import type { DistanceTables, ProblemDraft } from '../model/problem'
import { createTravel, type Travel } from '../model/travel'
import type { CallContext } from './call'

export type TravelContext = Pick<CallContext, 'services' | 'signal'>

export interface ProblemTravel {
  travel: Travel
  /** The road distances behind `travel`, for a thread that makes its own with `createTravel`. */
  tables?: DistanceTables
  warnings: string[]
}

/** The distances and times of a problem, wherever they come from. */
export async function travelFor(problem: ProblemDraft, _context: TravelContext): Promise<ProblemTravel> {
  return { travel: createTravel(problem), warnings: [] }
}
