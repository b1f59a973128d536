import { opposite, type Label, type Sense } from './climb'
import type { CoreSearch } from './core-search'

const MOST_GUIDES = 16
/** A search takes a guide that has this share of its goals. */
const LEAST_COVERAGE = 0.75

interface Goal {
  label: Label
  /** From the start of the search that the guide is made from. */
  cost: number
}

/**
 * Potentials for A*, made from one finished search. The ways that a closure changes all passed the same road, so other
 * searches to the same goals find them at nearly the same costs plus a constant, and need only look near those ways.
 * For any other search the potentials are no help, but its result is still exact.
 */
export class Guide {
  /** By number in the core: the least, over the goals, of the cost to it and its head start on the dearest goal. */
  readonly potentials: Float64Array
  private readonly goals: Set<Label>

  constructor(search: CoreSearch, goals: Goal[], sense: Sense) {
    const dearest = goals.reduce((most, { cost }) => Math.max(most, cost), 0)
    const seeds = new Map<number, number>()
    for (const { label, cost } of goals) {
      for (let at = 0; at < label.coreCount; at++) {
        const node = label.nodes[at]
        seeds.set(node, Math.min(seeds.get(node) ?? Infinity, label.cost[at] + dearest - cost))
      }
    }
    const unmeasured = new Int32Array(seeds.size)
    const [nodes, cost] = [Int32Array.from(seeds.keys()), Float64Array.from(seeds.values())]
    const label = { nodes, coreCount: seeds.size, cost, decimetres: unmeasured, tenths: unmeasured }
    search.run(label, opposite(sense))
    const highest = search.cost.reduce((most, each) => (each < Infinity ? Math.max(most, each) : most), 0)
    this.potentials = search.cost.map((each) => Math.min(each, highest))
    this.goals = new Set(goals.map((goal) => goal.label))
  }

  /** The share of these labels that are among its goals. */
  coverage(labels: Label[]): number {
    return labels.filter((label) => this.goals.has(label)).length / labels.length
  }

  /** How far past the cost of a way to this label a guided search must have come, before that way is known to be best. */
  margin({ nodes, cost, coreCount }: Label): number {
    let margin = -Infinity
    for (let at = 0; at < coreCount; at++) margin = Math.max(margin, this.potentials[nodes[at]] - cost[at])
    return margin
  }
}

/** The latest guides for the searches in one sense. */
export class Guides {
  private readonly known: Guide[] = []

  constructor(
    private readonly search: CoreSearch,
    private readonly sense: Sense,
  ) {}

  find(goals: Label[]): Guide | undefined {
    const coverages = this.known.map((guide) => guide.coverage(goals))
    const best = Math.max(...coverages)
    return best >= LEAST_COVERAGE ? this.known[coverages.lastIndexOf(best)] : undefined
  }

  add(goals: Goal[]): void {
    const reached = goals.filter(({ cost }) => cost < Infinity)
    if (reached.length > 0 && this.known.push(new Guide(this.search, reached, this.sense)) > MOST_GUIDES)
      this.known.shift()
  }
}
