import { setImmediate as yieldToEvents } from 'node:timers/promises'
import { CoverSearch } from './cover-search'
import type { LinearModel } from './highs/highs'
import type { Random } from './random'

/** The whole model is searched with ever more of the gap, so that the cheapest solutions are met first. */
const GAP_SHARES = [0.2, 0.35, 0.5, 0.7, 1]
/** Shares of the work: for the whole model, and for one region of it. Above `USUAL_WORK`, only more regions pay. */
const WHOLE_WORK = 0.35
const REGION_WORK = 0.05
/** In entries of columns read, which take about a tenth of a second. */
export const USUAL_WORK = 1.2e7
const FIRST_REGION_SIZE = 5
/** The chance that a region passes over a column which would draw it on. */
const SKIP_RATE = 0.7

export interface CoverEffort {
  work: number
  random: Random
}

export interface Cover {
  columns: number[]
  /** No solution of the model is cheaper. */
  isOptimal: boolean
}

/**
 * Improves a solution of a set-partitioning model, guided by the duals of its LP. Where `work` is too little to search
 * the whole model, a few neighbouring columns at a time are chosen afresh.
 */
export async function improveCover(
  model: LinearModel,
  duals: Float64Array,
  start: number[],
  { work, random }: CoverEffort,
  isOver: () => boolean,
): Promise<Cover> {
  const search = new CoverSearch(model, duals)
  const gap = search.excessOf(start)
  const usual = Math.min(work, USUAL_WORK)
  let best = start
  for (const share of GAP_SHARES) {
    const { columns, isExhaustive } = search.complete([], share * gap, WHOLE_WORK * usual - search.work)
    best = columns ?? best
    if (!isExhaustive) break
    if (columns || share === 1) return { columns: best, isOptimal: true }
  }

  for (let size = FIRST_REGION_SIZE; search.work < work && !isOver();) {
    const kept = outsideRegion(model, search, best, size, random)
    const { columns, isExhaustive } = search.complete(kept, search.excessOf(best), REGION_WORK * usual)
    best = columns ?? best
    if (isExhaustive && kept.length === 0) return { columns: best, isOptimal: true }
    size = Math.max(2, size + (isExhaustive ? 1 : -2))
    // This thread also hands the searches their tasks, and hears Stop.
    await yieldToEvents()
  }
  return { columns: best, isOptimal: false }
}

/** A region starts at a customer drawn by lot, and grows by the solution's columns that cheap other ones join to it. */
function outsideRegion(
  { columnStarts, rows }: LinearModel,
  { cheapestFirst, customerCount }: CoverSearch,
  solution: number[],
  size: number,
  random: Random,
): number[] {
  const entriesOf = (column: number): Int32Array => rows.subarray(columnStarts[column], columnStarts[column + 1])
  const servedBy = new Int32Array(customerCount)
  for (const column of solution) for (const row of entriesOf(column)) if (row < customerCount) servedBy[row] = column
  const region = new Set([servedBy[random.below(customerCount)]])
  for (let index = 0; index < cheapestFirst.length && region.size < size; index++) {
    if (random.next() < SKIP_RATE) continue
    const joined = entriesOf(cheapestFirst[index])
      .filter((row) => row < customerCount)
      .map((customer) => servedBy[customer])
    if (joined.some((column) => region.has(column))) for (const column of joined) region.add(column)
  }
  return solution.filter((column) => !region.has(column))
}
