import { NumberList } from '../number-list'

/** Node positions by id, in 16 bytes a node. Add all, call `sort`, then `find`. */
export class NodeTable {
  readonly x: NumberList<Int32Array>
  readonly y: NumberList<Int32Array>
  private readonly ids: NumberList<Float64Array>
  private lastFound = 0

  constructor(capacity: number) {
    this.ids = new NumberList(Float64Array, capacity)
    this.x = new NumberList(Int32Array, capacity)
    this.y = new NumberList(Int32Array, capacity)
  }

  get size(): number {
    return this.ids.length
  }

  add(id: number, x: number, y: number): void {
    this.ids.push(id)
    this.x.push(x)
    this.y.push(y)
  }

  /** Extracts nearly always come sorted, but the format does not promise it. */
  sort(): void {
    const ids = this.ids.view()
    if (ids.every((id, at) => at === 0 || id >= ids[at - 1])) return
    const order = new Int32Array(ids.length).map((_, at) => at).sort((a, b) => ids[a] - ids[b])
    for (const list of [this.ids, this.x, this.y]) {
      const before = list.view().slice()
      order.forEach((from, to) => (list.values[to] = before[from]))
    }
  }

  /** The node's row, or -1. The nodes of a way tend to have ids close together, so the search spreads from the last. */
  find(id: number): number {
    const { values: ids, length } = this.ids
    let low = this.lastFound
    let high = low
    for (let step = 1; low > 0 && ids[low] > id; step *= 16) [high, low] = [low, Math.max(0, low - step)]
    for (let step = 1; high < length - 1 && ids[high] < id; step *= 16) {
      low = high
      high = Math.min(length - 1, high + step)
    }
    while (low < high) {
      const middle = (low + high) >>> 1
      if (ids[middle] < id) low = middle + 1
      else high = middle
    }
    this.lastFound = low
    return low < length && ids[low] === id ? low : -1
  }
}
