/** A small, fast, seeded generator (sfc32), so that a seed always gives the same plan. */
export class Random {
  private readonly state = new Int32Array(4)

  /** Streams of one seed are independent of each other. */
  constructor(seed: number, stream = 0) {
    this.state.set([seed % 2 ** 32, stream, Math.floor(seed / 2 ** 32) ^ 0x9e3779b9, 1])
    for (let round = 0; round < 15; round++) this.next()
  }

  /** From 0 up to but not including 1. */
  next(): number {
    const { state } = this
    const sum = (state[0] + state[1] + state[3]++) | 0
    state[0] = state[1] ^ (state[1] >>> 9)
    state[1] = state[2] + (state[2] << 3)
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + sum
    return (sum >>> 2) / 0x40000000
  }

  /** A whole number from 0 up to but not including `bound`. */
  below(bound: number): number {
    return (this.next() * bound) | 0
  }

  shuffle(items: Int32Array | unknown[], count = items.length): void {
    for (let last = count - 1; last > 0; last--) {
      const other = this.below(last + 1)
      const kept = items[last]
      items[last] = items[other]
      items[other] = kept
    }
  }
}
