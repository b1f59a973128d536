import type { Random } from './random'

/** The share of the step that the method of multipliers would take. A full step swings, since sweeps are inexact. */
const MULTIPLIER_STEP = 0.3

export interface Column {
  cost: number
  /** The rows in which it has a 1. */
  rows: number[]
  /** How much of it the solution takes. */
  share: number
}

/**
 * The LP of set partitioning, solved roughly by coordinate descent on its augmented Lagrangian. HiGHS would be exact,
 * but a dive changes the LP hundreds of times, and this follows each change within a millisecond.
 */
export class Relaxation<Held extends Column> {
  columns: Held[] = []
  /** Per row, its dual: the multiplier, plus `stiffness` for each unit that the row lacks. */
  readonly prices: Float64Array
  private readonly multipliers: Float64Array
  private readonly slacks: Float64Array

  /** Each row asks for its `demand`, and what it lacks of that costs its `slackPrice`. `duals` are a first guess. */
  constructor(
    demands: number[],
    private readonly slackPrices: number[],
    duals: Float64Array,
    private readonly stiffness: number,
    private readonly random: Random,
  ) {
    this.multipliers = duals.slice()
    this.prices = duals.map((dual, row) => dual + stiffness * demands[row])
    this.slacks = new Float64Array(demands.length)
  }

  reducedCost({ cost, rows }: Column): number {
    const { prices } = this
    for (let at = 0; at < rows.length; at++) cost -= prices[rows[at]]
    return cost
  }

  setShare(column: Column, share: number): void {
    const { prices } = this
    const { rows } = column
    const fall = (share - column.share) * this.stiffness
    for (let at = 0; at < rows.length; at++) prices[rows[at]] -= fall
    column.share = share
  }

  /** Lowers the demands by a column that is chosen for good. */
  settle({ rows }: Column): void {
    for (const row of rows) this.prices[row] -= this.stiffness
  }

  /** Sweeps once over all columns, and then repeatedly over those in use or with a reduced cost below `margin`. */
  improve(sweeps: number, margin: number): void {
    const active = this.columns.filter((column) => this.descend(column) < margin || column.share > 0)
    for (let sweep = 0; sweep < sweeps; sweep++) {
      this.random.shuffle(active)
      for (let index = 0; index < active.length; index++) this.descend(active[index])
      this.moveMultipliers()
    }
  }

  /** Gives the column its best share while all others keep theirs. Returns the reduced cost that it had. */
  private descend(column: Column): number {
    const reducedCost = this.reducedCost(column)
    if (reducedCost < 0 || column.share > 0) {
      this.setShare(column, Math.max(0, column.share - reducedCost / (this.stiffness * column.rows.length)))
    }
    return reducedCost
  }

  private moveMultipliers(): void {
    const { prices, multipliers, slacks, slackPrices, stiffness } = this
    for (let row = 0; row < prices.length; row++) {
      const slack = Math.max(0, slacks[row] + (prices[row] - slackPrices[row]) / stiffness)
      const price = prices[row] - stiffness * (slack - slacks[row])
      const move = MULTIPLIER_STEP * (price - multipliers[row])
      slacks[row] = slack
      multipliers[row] += move
      prices[row] = price + move
    }
  }
}
