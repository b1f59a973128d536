import { NumberList } from '../number-list'
import type { Label, Sense } from './climb'
import { LISTED, type Core } from './core'
import { NONE } from './hierarchy'

const BUCKET_COST = 8192
const LAST_BUCKET = 2 ** 15
const NODES_BETWEEN_CHECKS = 256

/**
 * Dijkstra's algorithm on the core, from the entries of a label, with buckets of nearly equal cost in place of a heap.
 * A node that improves after its turn is queued again, so the result is exact. All arrays go by the core's numbers.
 */
export class CoreSearch {
  readonly cost: Float64Array
  /** Known once the node has had its turn. */
  readonly decimetres: Int32Array
  readonly tenths: Int32Array
  /** The node before, or `NONE` at an entry; and the arc from there. */
  readonly parent: Int32Array
  readonly arc: Int32Array
  /** By node. An entry in any other bucket is out of date. */
  private readonly waitsIn: Int32Array
  private readonly lastEntry = new Int32Array(LAST_BUCKET + 1)
  /** In pairs: a node, and the entry before it in its bucket. */
  private readonly entries = new NumberList(Int32Array)
  private potentials: Float64Array | undefined
  private highestBucket = LAST_BUCKET

  constructor(private readonly core: Core) {
    const count = core.nodes.length
    this.cost = new Float64Array(count)
    this.decimetres = new Int32Array(count)
    this.tenths = new Int32Array(count)
    this.parent = new Int32Array(count)
    this.arc = new Int32Array(count)
    this.waitsIn = new Int32Array(count)
  }

  /** `isDone` is asked now and then, with the cost up to which all is known. There a node's potential counts as cost. */
  run(label: Label, sense: Sense, isDone?: (settled: number) => boolean, potentials?: Float64Array): void {
    this.potentials = potentials
    this.cost.fill(Infinity)
    this.waitsIn.fill(NONE)
    this.lastEntry.fill(NONE, 0, this.highestBucket + 1)
    this.entries.length = this.highestBucket = 0
    for (let at = 0; at < label.coreCount; at++) {
      const node = label.nodes[at]
      this.decimetres[node] = label.decimetres[at]
      this.tenths[node] = label.tenths[at]
      this.reach(node, label.cost[at], NONE, NONE)
    }
    for (let bucket = 0, unchecked = 0; bucket <= this.highestBucket; bucket++) {
      if (this.lastEntry[bucket] === NONE) continue
      if (unchecked >= NODES_BETWEEN_CHECKS) {
        if (isDone?.(bucket * BUCKET_COST - 1)) return
        unchecked = 0
      }
      unchecked += this.empty(bucket, sense)
    }
  }

  /** Gives how many nodes had their turn. */
  private empty(bucket: number, sense: Sense): number {
    const { cost, decimetres, tenths, parent, lastEntry, waitsIn } = this
    const { list } = this.core
    const { first, other, cost: arcCost, listedAt } = this.core[sense]
    let turns = 0
    while (lastEntry[bucket] !== NONE) {
      const node = this.entries.values[lastEntry[bucket]]
      lastEntry[bucket] = this.entries.values[lastEntry[bucket] + 1]
      if (waitsIn[node] !== bucket) continue
      waitsIn[node] = NONE
      turns++
      if (parent[node] !== NONE) {
        const listed = listedAt[this.arc[node]]
        decimetres[node] = decimetres[parent[node]] + list[listed + LISTED.decimetres]
        tenths[node] = tenths[parent[node]] + list[listed + LISTED.tenths]
      }
      const here = cost[node]
      for (let arc = first[node], end = first[node + 1]; arc < end; arc++) {
        const there = here + arcCost[arc]
        if (there < cost[other[arc]]) this.reach(other[arc], there, node, arc)
      }
    }
    return turns
  }

  private reach(node: number, cost: number, parent: number, arc: number): void {
    this.cost[node] = cost
    this.parent[node] = parent
    this.arc[node] = arc
    const key = this.potentials ? cost + this.potentials[node] : cost
    const bucket = Math.min(LAST_BUCKET, key / BUCKET_COST) | 0
    if (this.waitsIn[node] === bucket) return
    this.entries.push(node)
    this.entries.push(this.lastEntry[bucket])
    this.lastEntry[bucket] = this.entries.length - 2
    this.waitsIn[node] = bucket
    if (bucket > this.highestBucket) this.highestBucket = bucket
  }
}
