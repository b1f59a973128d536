import { opposite, type Seed, type Sense } from './hierarchy/climb'
import type { Core } from './hierarchy/core'
import { CoreSearch } from './hierarchy/core-search'
import { ARC_SIZE, COST, NONE, OTHER, type ArcLists } from './hierarchy/hierarchy'
import type { Network } from './network'
import type { Stop } from './stop'

const NO_WAY = 2 ** 32 - 1

/** The cost from some seeds to any node, or from any node to them. Each is worked out when it is first asked for. */
export class Spread {
  /** By node: its cost plus one, or 0 until it is asked for. */
  private readonly known: Uint32Array
  private readonly fromAbove: ArcLists

  /** `allOpen` spreads from the same seeds with no road closed. What it has worked out is used where it still holds. */
  constructor(
    private readonly network: Network,
    private readonly core: Core,
    private readonly closed: ReadonlySet<number>,
    seeds: Seed[],
    private readonly sense: Sense,
    private readonly allOpen?: Spread,
  ) {
    const label = network.climb.run(seeds, sense, core)
    const search = new CoreSearch(core)
    search.run(label, sense)
    this.known = new Uint32Array(core.numberOf.length)
    this.fromAbove = sense === 'forward' ? network.hierarchy.down : network.hierarchy.up
    core.nodes.forEach((node, number) => this.note(node, search.cost[number]))
    // From the top down, so that each finds those above it known.
    const climbed = [...label.nodes.keys()].slice(label.coreCount).sort((a, b) => label.nodes[b] - label.nodes[a])
    for (const at of climbed) this.workOut(label.nodes[at], label.cost[at])
  }

  /** Leaves out a way that never leaves the stop's link. */
  costOf(stop: Stop): number {
    const ends = this.network.seeds(stop, opposite(this.sense), this.closed)
    return ends.reduce((least, { node, cost }) => Math.min(least, cost + this.at(node)), Infinity)
  }

  private at(node: number): number {
    const known = this.known[node]
    if (known) return known === NO_WAY ? Infinity : known - 1
    return this.allOpen && this.keepsWayTo(node, this.allOpen) ? this.allOpen.at(node) : this.workOut(node, Infinity)
  }

  /** No closed road lies below the core, so the open way holds if it gets to where it leaves the core at the same cost. */
  private keepsWayTo(node: number, allOpen: Spread): boolean {
    if (allOpen.at(node) === Infinity) return true
    while (node !== NONE && !this.core.numberOf[node]) node = allOpen.nodeAbove(node)
    return node === NONE || this.known[node] === allOpen.known[node]
  }

  /** The node from which the best way comes down to one that is worked out, or `NONE` where it climbs there. */
  private nodeAbove(node: number): number {
    const { first, arcs } = this.fromAbove
    for (let arc = first[node]; arc < first[node + 1]; arc += ARC_SIZE) {
      if (this.known[arcs[arc + OTHER]] + arcs[arc + COST] === this.known[node]) return arcs[arc + OTHER]
    }
    return NONE
  }

  /** `cost` is that of climbing to the node. */
  private workOut(node: number, cost: number): number {
    const { first, arcs } = this.fromAbove
    const { known } = this
    for (let arc = first[node], end = first[node + 1]; arc < end; arc += ARC_SIZE) {
      const above = arcs[arc + OTHER]
      if (known[above] === 0) this.workOut(above, Infinity)
      if (known[above] !== NO_WAY) cost = Math.min(cost, arcs[arc + COST] + known[above] - 1)
    }
    this.note(node, cost)
    return cost
  }

  private note(node: number, cost: number): void {
    this.known[node] = Math.min(NO_WAY, cost + 1)
  }
}
