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

export const AT_ORIGIN = -1

/** Dijkstra's algorithm on a core graph. The arrays are by node, and tell the best way to the start of its link. */
export class Search {
  readonly cost: Float64Array
  readonly seconds: Float32Array
  readonly metres: Float32Array
  readonly viaArc: Int32Array
  /** The node before; for the first step, `AT_ORIGIN` minus the index of the origin that it left. */
  readonly previous: Int32Array
  private readonly goalOf: Int32Array
  // A binary heap that may hold a node more than once; the stale entries are passed over.
  private readonly heapCost: Float64Array
  private readonly heapNode: Int32Array
  private heapSize = 0

  constructor(private readonly core: CoreGraph) {
    const count = core.firstArc.length - 1
    this.cost = new Float64Array(count)
    this.seconds = new Float32Array(count)
    this.metres = new Float32Array(count)
    this.viaArc = new Int32Array(count)
    this.previous = new Int32Array(count)
    this.goalOf = new Int32Array(count)
    this.heapCost = new Float64Array(2 * core.target.length + 2)
    this.heapNode = new Int32Array(2 * core.target.length + 2)
  }

  /** Ends when the best way to each goal is known. A goal is reached at any of its positions. */
  run(origins: Position[], goals: Position[][]): void {
    const { firstArc, target, cost: arcCost, seconds: arcSeconds, metres: arcMetres } = this.core
    const { cost, seconds, metres, viaArc, previous, goalOf, heapCost, heapNode } = this
    cost.fill(Infinity)
    this.heapSize = 0
    origins.forEach((origin, index) => {
      for (let arc = firstArc[origin.node]; arc < firstArc[origin.node + 1]; arc++) {
        const next = target[arc]
        if (arcCost[arc] - origin.cost >= cost[next]) continue
        cost[next] = arcCost[arc] - origin.cost
        seconds[next] = arcSeconds[arc] - origin.seconds
        metres[next] = arcMetres[arc] - origin.metres
        viaArc[next] = arc
        previous[next] = AT_ORIGIN - index
        this.push(next, cost[next])
      }
    })

    // Once a node of every goal is settled, nothing dearer than the dearest of those goals can improve any of them.
    let unreached = goals.length
    let enough = 0
    const reached = new Uint8Array(goals.length)
    const goalsAt: { goal: number; rest: number }[][] = []
    goals.forEach((positions, goal) => {
      for (const { node, cost: rest } of positions) {
        goalOf[node] ||= goalsAt.push([])
        goalsAt[goalOf[node] - 1].push({ goal, rest })
      }
    })

    while (this.heapSize > 0) {
      const node = heapNode[1]
      const here = heapCost[1]
      if (unreached === 0 && here > enough) break
      this.pop()
      if (here > cost[node]) continue
      if (goalOf[node]) {
        for (const { goal, rest } of goalsAt[goalOf[node] - 1]) {
          if (reached[goal]) continue
          reached[goal] = 1
          unreached--
          enough = Math.max(enough, here + rest)
        }
      }
      for (let arc = firstArc[node], end = firstArc[node + 1]; arc < end; arc++) {
        const next = target[arc]
        const there = here + arcCost[arc]
        if (there >= cost[next]) continue
        cost[next] = there
        seconds[next] = seconds[node] + arcSeconds[arc]
        metres[next] = metres[node] + arcMetres[arc]
        viaArc[next] = arc
        previous[next] = node
        this.push(next, there)
      }
    }
    for (const positions of goals) for (const { node } of positions) goalOf[node] = 0
  }

  private push(node: number, cost: number): void {
    const { heapCost, heapNode } = this
    let at = ++this.heapSize
    for (; at > 1 && heapCost[at >> 1] > cost; at >>= 1) {
      heapCost[at] = heapCost[at >> 1]
      heapNode[at] = heapNode[at >> 1]
    }
    heapCost[at] = cost
    heapNode[at] = node
  }

  private pop(): void {
    const { heapCost, heapNode } = this
    const size = --this.heapSize
    const cost = heapCost[size + 1]
    let at = 1
    for (let child = 2; child <= size; at = child, child *= 2) {
      child += +(heapCost[child + 1] < heapCost[child])
      if (heapCost[child] >= cost) break
      heapCost[at] = heapCost[child]
      heapNode[at] = heapNode[child]
    }
    heapCost[at] = cost
    heapNode[at] = heapNode[size + 1]
  }
}
