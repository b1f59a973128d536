import type { CoreGraph } from './core-graph'

/** A place on the link of a core node, with the way there from the link's start. */
export interface Position {
  node: number
  link: number
  fraction: number
  cost: number
  seconds: number
  metres: number
}

const NONE = -1
const BUCKET_COST = 2
const LAST_BUCKET = 2 ** 17

/**
 * Dijkstra's algorithm on a core graph, with buckets of nearly equal cost in place of a heap. A node that improves
 * after its turn is queued again, so the result is exact. Ways lead to the start of a node's link.
 */
export class Search {
  readonly cost: Float64Array
  /** Valid for a node once it has been measured. */
  readonly seconds: Float32Array
  readonly metres: Float32Array
  private readonly measured: Uint8Array
  /** The last arc of the best way. `NONE` where that is its first step, which `firstSteps` holds. */
  private readonly via: Int32Array
  /** By node. An entry in any other bucket is out of date. */
  private readonly waitsIn: Int32Array
  private readonly lastEntry = new Int32Array(LAST_BUCKET + 1)
  /** In pairs: a node, and the entry before it in its bucket. */
  private entries: Int32Array
  private entriesEnd = 0
  private highestBucket = LAST_BUCKET
  private readonly firstSteps = new Map<number, { origin: Position; arc: number }>()

  constructor(private readonly core: CoreGraph) {
    const count = core.firstArc.length - 1
    this.cost = new Float64Array(count)
    this.seconds = new Float32Array(count)
    this.metres = new Float32Array(count)
    this.measured = new Uint8Array(count)
    this.via = new Int32Array(count)
    this.waitsIn = new Int32Array(count)
    this.entries = new Int32Array(2 * core.target.length + 2)
  }

  /** Ends when the best way to each goal is known. A goal is reached at any of its positions. */
  run(origins: Position[], goals: Position[][]): void {
    this.start(origins)
    let settled = 0
    for (let bucket = 0; bucket <= this.highestBucket && settled < goals.length; bucket++) {
      if (this.lastEntry[bucket] === NONE) continue
      this.empty(bucket)
      while (settled < goals.length && this.isWithin(goals[settled], (bucket + 1) * BUCKET_COST)) settled++
    }
  }

  /** Adds up the time and length of the way to a node. Left out of the search, they cost it no memory traffic. */
  measure(goal: number): void {
    const { core, via, measured, seconds, metres } = this
    const unmeasured: number[] = []
    let node = goal
    for (; !measured[node] && via[node] !== NONE; node = core.source[via[node]]) unmeasured.push(node)
    if (!measured[node]) {
      const { origin, arc } = this.firstSteps.get(node)!
      seconds[node] = core.seconds[arc] - origin.seconds
      metres[node] = core.metres[arc] - origin.metres
      measured[node] = 1
    }
    for (let at = unmeasured.length - 1; at >= 0; node = unmeasured[at--]) {
      const next = unmeasured[at]
      seconds[next] = seconds[node] + core.seconds[via[next]]
      metres[next] = metres[node] + core.metres[via[next]]
      measured[next] = 1
    }
  }

  /** The arcs of the way to a node, and the origin that it starts from. */
  wayTo(goal: number): { origin: Position; arcs: number[] } {
    const arcs: number[] = []
    let node = goal
    for (; this.via[node] !== NONE; node = this.core.source[this.via[node]]) arcs.push(this.via[node])
    const { origin, arc } = this.firstSteps.get(node)!
    return { origin, arcs: [arc, ...arcs.reverse()] }
  }

  private start(origins: Position[]): void {
    const { core, cost } = this
    cost.fill(Infinity)
    this.measured.fill(0)
    this.waitsIn.fill(NONE)
    this.lastEntry.fill(NONE, 0, this.highestBucket + 1)
    this.entriesEnd = this.highestBucket = 0
    this.firstSteps.clear()
    for (const origin of origins) {
      for (let arc = core.firstArc[origin.node]; arc < core.firstArc[origin.node + 1]; arc++) {
        const [next, there] = [core.target[arc], Math.max(0, core.cost[arc] - origin.cost)]
        if (there >= cost[next]) continue
        this.firstSteps.set(next, { origin, arc })
        this.reach(next, there, NONE)
      }
    }
  }

  private isWithin(goal: Position[], bound: number): boolean {
    for (const { node, cost } of goal) if (this.cost[node] + cost < bound) return true
    return false
  }

  private empty(bucket: number): void {
    const { lastEntry, waitsIn, cost } = this
    const { firstArc, target, cost: arcCost } = this.core
    while (lastEntry[bucket] !== NONE) {
      const node = this.entries[lastEntry[bucket]]
      lastEntry[bucket] = this.entries[lastEntry[bucket] + 1]
      if (waitsIn[node] !== bucket) continue
      waitsIn[node] = NONE
      const here = cost[node]
      for (let arc = firstArc[node], end = firstArc[node + 1]; arc < end; arc++) {
        const there = here + arcCost[arc]
        if (there < cost[target[arc]]) this.reach(target[arc], there, arc)
      }
    }
  }

  private reach(node: number, cost: number, arc: number): void {
    this.cost[node] = cost
    this.via[node] = arc
    const bucket = Math.min(LAST_BUCKET, cost / BUCKET_COST) | 0
    if (this.waitsIn[node] === bucket) return
    if (this.entriesEnd === this.entries.length) this.growEntries()
    this.entries[this.entriesEnd] = node
    this.entries[this.entriesEnd + 1] = this.lastEntry[bucket]
    this.lastEntry[bucket] = this.entriesEnd
    this.entriesEnd += 2
    this.waitsIn[node] = bucket
    if (bucket > this.highestBucket) this.highestBucket = bucket
  }

  private growEntries(): void {
    const larger = new Int32Array(2 * this.entries.length)
    larger.set(this.entries)
    this.entries = larger
  }
}
