import { opposite, type Seed, type Sense } from './hierarchy/climb'
import type { Core } from './hierarchy/core'
import { CoreSearch } from './hierarchy/core-search'
import { ARC_SIZE, COST, OTHER, type ArcLists } from './hierarchy/hierarchy'
import type { Network } from './network'
import type { Stop } from './stop'

const NO_WAY = 2 ** 32 - 1

/** The cost from some seeds to any node, or from any node to them. Each is worked out when it is first asked for. */
export class Spread {
  /** By node: its cost plus one, or 0 until it is asked for. */
  private readonly known: Uint32Array
  private readonly climbed = new Map<number, number>()
  private readonly inCore: Float64Array
  private readonly fromAbove: ArcLists

  constructor(
    private readonly network: Network,
    private readonly core: Core,
    private readonly closed: ReadonlySet<number>,
    seeds: Seed[],
    private readonly sense: Sense,
  ) {
    const label = network.climb.run(seeds, sense, core)
    for (let at = label.coreCount; at < label.nodes.length; at++) this.climbed.set(label.nodes[at], label.cost[at])
    const search = new CoreSearch(core)
    search.run(label, sense)
    this.inCore = search.cost
    this.known = new Uint32Array(core.numberOf.length)
    this.fromAbove = sense === 'forward' ? network.hierarchy.down : network.hierarchy.up
  }

  /** Leaves out a way that never leaves the stop's link. */
  costOf(stop: Stop): number {
    const ends = this.network.seeds(stop, opposite(this.sense), this.closed)
    return ends.reduce((least, { node, cost }) => Math.min(least, cost + this.at(node)), Infinity)
  }

  private at(node: number): number {
    const known = this.known[node]
    if (known) return known === NO_WAY ? Infinity : known - 1
    const number = this.core.numberOf[node]
    let cost = number ? this.inCore[number - 1] : (this.climbed.get(node) ?? Infinity)
    const { first, arcs } = this.fromAbove
    for (let arc = first[node]; !number && arc < first[node + 1]; arc += ARC_SIZE) {
      if (arcs[arc + COST] < cost) cost = Math.min(cost, arcs[arc + COST] + this.at(arcs[arc + OTHER]))
    }
    this.known[node] = Math.min(NO_WAY, cost + 1)
    return cost
  }
}
