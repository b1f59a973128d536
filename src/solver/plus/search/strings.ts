import type { Random } from '../../random'
import { FRACTIONAL_ZERO } from './fraction'
import type { Instance } from './instance'

/** Small ruins are quicker, and enough unless windows tie the stops down or the routes are long. */
const SMALL_RUIN = { average: 8, longestString: 6, meanGap: 3 }
const LARGE_RUIN = { average: 10, longestString: 10, meanGap: 9.5 }
const LONG_ROUTE = 40
const SPLIT_STRING_RATE = 0.5

/** Draws how many strings of customers a ruin removes and how long they are, after Christiaens and Vanden Berghe's SISR. */
export class Strings {
  /** The last string drawn: of `span` customers in a row, those from `gapStart` up to `gapEnd` stay. */
  span = 0
  gapStart = 0
  gapEnd = 0
  private longest = FRACTIONAL_ZERO
  private meanGap = FRACTIONAL_ZERO

  constructor(
    private readonly instance: Instance,
    private readonly random: Random,
  ) {}

  /** Begins a ruin, and returns its number of strings. */
  begin(routeCount: number): number {
    const { customerCount, hasWindows } = this.instance
    const perRoute = customerCount / Math.max(1, routeCount)
    const { average, longestString, meanGap } = hasWindows || perRoute > LONG_ROUTE ? LARGE_RUIN : SMALL_RUIN
    this.meanGap = meanGap
    this.longest = Math.min(longestString, perRoute)
    return 1 + this.random.below((4 * average) / (1 + this.longest) - 1)
  }

  /** One string among `count` customers. */
  draw(count: number): void {
    const { random } = this
    const removed = 1 + random.below(Math.min(count, this.longest))
    this.takeAll(removed)
    if (removed === 1 || removed >= count || random.next() >= SPLIT_STRING_RATE) return
    const spared = Math.min(count - removed, 1 + ((-this.meanGap * Math.log(1 - random.next())) | 0))
    this.span += spared
    this.gapStart = 1 + random.below(removed - 1)
    this.gapEnd = this.gapStart + spared
  }

  takeAll(count: number): void {
    this.span = this.gapStart = this.gapEnd = count
  }

  removes(place: number): boolean {
    return place < this.gapStart || place >= this.gapEnd
  }
}
