import type { Core } from './core'
import { Heap } from './heap'
import { ARC_SIZE, arcDecimetres, arcTenths, COST, MIDDLE, NONE, OTHER, type Hierarchy } from './hierarchy'

/** Forward is away from the seeds, and backward is towards them. */
export type Sense = 'forward' | 'backward'

export function opposite(sense: Sense): Sense {
  return sense === 'forward' ? 'backward' : 'forward'
}

export interface Measure {
  cost: number
  decimetres: number
  tenths: number
}

/** A node where a search starts, and the way between it and the stop. */
export interface Seed extends Measure {
  node: number
}

/** The nodes that best ways may climb to from a stop. Those of the core come first, by their numbers in it. */
export interface Label {
  nodes: Int32Array
  coreCount: number
  cost: Float64Array
  decimetres: Int32Array
  tenths: Int32Array
}

/** The upward search of a hierarchy, as far as its core. */
export class Climb {
  /** By node: its place in the lists below plus one, during and after the last climb. */
  private readonly placeOf: Int32Array
  private readonly heap = new Heap()
  private readonly nodes: number[] = []
  private readonly cost: number[] = []
  private readonly decimetres: number[] = []
  private readonly tenths: number[] = []
  private readonly parent: number[] = []
  private readonly middle: number[] = []

  constructor(private readonly hierarchy: Hierarchy) {
    this.placeOf = new Int32Array(hierarchy.stateOf.length)
  }

  run(seeds: Seed[], sense: Sense, core: Core): Label {
    const { placeOf, heap, nodes, cost, decimetres, tenths } = this
    const { up, down } = this.hierarchy
    const [onward, fromAbove] = sense === 'forward' ? [up, down] : [down, up]
    for (const node of nodes) placeOf[node] = 0
    nodes.length = 0
    for (const seed of seeds) this.reach(seed.node, seed.cost, seed.decimetres, seed.tenths, NONE, NONE)
    const [entries, below]: number[][] = [[], []]
    while (heap.size > 0) {
      const here = heap.leastCost
      const place = heap.pop()
      if (here > cost[place]) continue
      const node = nodes[place]
      if (core.numberOf[node]) {
        if (!this.isStalledInCore(core, core.numberOf[node] - 1, sense, here)) entries.push(place)
        continue
      }
      // A node that is cheaper to get to from above lies on no best way upwards ("stall on demand").
      let stalled = false
      for (let arc = fromAbove.first[node], end = fromAbove.first[node + 1]; arc < end && !stalled; arc += ARC_SIZE) {
        const other = placeOf[fromAbove.arcs[arc + OTHER]]
        stalled = other > 0 && cost[other - 1] + fromAbove.arcs[arc + COST] < here
      }
      if (stalled) continue
      below.push(place)
      for (let arc = onward.first[node], end = onward.first[node + 1]; arc < end; arc += ARC_SIZE) {
        const next = onward.arcs[arc + OTHER]
        const there = here + onward.arcs[arc + COST]
        if (placeOf[next] && cost[placeOf[next] - 1] <= there) continue
        const length = decimetres[place] + arcDecimetres(onward, arc)
        this.reach(next, there, length, tenths[place] + arcTenths(onward, arc), place, onward.arcs[arc + MIDDLE])
      }
    }
    return this.label([...entries, ...below], entries.length, core)
  }

  /** From a node of the last climb back to its seed: each node, and the middle of the arc that follows it in the list. */
  trail(node: number): { node: number; middle: number }[] {
    const steps = []
    for (let place = this.placeOf[node] - 1; place !== NONE; place = this.parent[place]) {
      steps.push({ node: this.nodes[place], middle: this.middle[place] })
    }
    return steps
  }

  private isStalledInCore(core: Core, number: number, sense: Sense, here: number): boolean {
    const { first, other, cost } = sense === 'forward' ? core.backward : core.forward
    for (let arc = first[number]; arc < first[number + 1]; arc++) {
      const place = this.placeOf[core.nodes[other[arc]]]
      if (place > 0 && this.cost[place - 1] + cost[arc] < here) return true
    }
    return false
  }

  private reach(node: number, cost: number, decimetres: number, tenths: number, parent: number, middle: number): void {
    if (!this.placeOf[node]) this.placeOf[node] = this.nodes.push(node)
    else if (this.cost[this.placeOf[node] - 1] <= cost) return
    const place = this.placeOf[node] - 1
    this.cost[place] = cost
    this.decimetres[place] = decimetres
    this.tenths[place] = tenths
    this.parent[place] = parent
    this.middle[place] = middle
    this.heap.push(place, cost)
  }

  private label(places: number[], coreCount: number, core: Core): Label {
    const [nodes, decimetres, tenths] = [1, 2, 3].map(() => new Int32Array(places.length))
    const cost = new Float64Array(places.length)
    for (let at = 0; at < places.length; at++) {
      const place = places[at]
      nodes[at] = at < coreCount ? core.numberOf[this.nodes[place]] - 1 : this.nodes[place]
      cost[at] = this.cost[place]
      decimetres[at] = this.decimetres[place]
      tenths[at] = this.tenths[place]
    }
    return { nodes, coreCount, cost, decimetres, tenths }
  }
}
