import { opposite, type Label, type Measure, type Seed, type Sense } from './hierarchy/climb'
import { buildCore, LISTED, type Core } from './hierarchy/core'
import { CoreSearch } from './hierarchy/core-search'
import { Guides, type Guide } from './hierarchy/guide'
import { NONE, unpackArc } from './hierarchy/hierarchy'
import type { Network } from './network'
import { Spread } from './spread'
import type { Stop } from './stop'

/** Two for each site of the largest problem, and some to spare. */
const MOST_LABELS = 12_000

/** The links of a way, and where it starts on the first and ends on the last. */
export interface Way {
  links: number[]
  from: number
  to: number
}

/** A label, and the box around its nodes below the core. Labels whose boxes lie apart can meet only in the core. */
interface StopLabel extends Label {
  box: [west: number, south: number, east: number, north: number]
  edges: number[]
}

/** The best ways of one vehicle while some roads are closed. */
export class WayFinder {
  readonly closed: ReadonlySet<number>
  private readonly core: Core
  private readonly search: CoreSearch
  private readonly labels = { forward: new Map<string, StopLabel>(), backward: new Map<string, StopLabel>() }
  /** By node: its place plus one in the label that is being matched against the others. */
  private readonly placeOf: Int32Array
  /** Only closures make the core so large that guides pay. */
  private readonly guides: Record<Sense, Guides> | undefined
  /** Where the last two labels met, as a place in the second. */
  private meeting = NONE

  constructor(
    readonly network: Network,
    readonly closedEdges: number[],
    /** The same vehicle's, with no road closed. */
    readonly allOpen?: WayFinder,
  ) {
    this.closed = new Set(closedEdges)
    this.core = buildCore(network.map, network.graph, network.hierarchy, closedEdges)
    this.search = new CoreSearch(this.core)
    if (closedEdges.length > 0)
      this.guides = { forward: new Guides(this.search, 'forward'), backward: new Guides(this.search, 'backward') }
    this.placeOf = new Int32Array(network.hierarchy.stateOf.length)
  }

  spread(seeds: Seed[], sense: Sense, allOpen?: Spread): Spread {
    return new Spread(this.network, this.core, this.closed, seeds, sense, allOpen)
  }

  /** As `spread`, and quicker for stops whose labels are known. */
  costs(seeds: Seed[], stops: Stop[], sense: Sense): Float64Array {
    const labels = this.facing(stops, sense)
    const own = this.network.climb.run(seeds, sense, this.core)
    return this.searchFrom(own, sense, () => Float64Array.from(labels, (label) => this.meet(own, label, true).cost))
  }

  /** From one stop to each of the others, or from each of them to it: cost, kilometres and minutes, in turn. */
  measure(stop: Stop, others: Stop[], sense: Sense): Float32Array {
    const { network, closed } = this
    const own = this.label(stop, sense)
    const figures = new Float32Array(3 * others.length)
    const labels = this.facing(others, sense)
    const bestWay = (at: number): Measure => {
      const best = this.meet(own, labels[at], overlap(own.box, labels[at].box))
      if (!own.edges.some((edge) => labels[at].edges.includes(edge))) return best
      const short =
        sense === 'forward' ? network.shortWay(stop, others[at], closed) : network.shortWay(others[at], stop, closed)
      return short && short.cost <= best.cost ? short : best
    }
    const guides = this.guides?.[sense]
    const guide = guides?.find(labels)
    let done = 0
    const isDone = (settled: number): boolean => {
      for (; done < others.length; done++) {
        const { cost, decimetres, tenths } = bestWay(done)
        if (cost + (guide?.margin(labels[done]) ?? 0) > settled) return false
        figures[3 * done] = cost
        figures[3 * done + 1] = decimetres / 10_000
        figures[3 * done + 2] = tenths / 600
      }
      return true
    }
    this.searchFrom(own, sense, () => isDone(Infinity), isDone, guide)
    if (!guide) guides?.add(labels.map((label, at) => ({ label, cost: Math.round(figures[3 * at]) })))
    return figures
  }

  way(from: Stop, to: Stop): Way | undefined {
    const { network, closed, core, search } = this
    const { climb, hierarchy, graph } = network
    const [starts, ends] = [network.seeds(from, 'forward', closed), network.seeds(to, 'backward', closed)]
    const goal = this.label(to, 'backward')
    const own = climb.run(starts, 'forward', core)
    const short = network.shortWay(from, to, closed)
    const isDone = (settled: number): boolean => this.meet(own, goal, true).cost <= settled
    const { cost } = this.searchFrom(own, 'forward', () => this.meet(own, goal, true), isDone)
    if (short && short.cost <= cost)
      return { links: [graph.linkOf[short.from.state]], from: short.from.fraction, to: short.to.fraction }
    if (cost === Infinity) return undefined

    // Each step is a node and the middle of the arc that leads to it.
    const top = this.meeting < goal.coreCount ? core.nodes[goal.nodes[this.meeting]] : goal.nodes[this.meeting]
    const steps: { node: number; middle: number }[] = []
    let entry = top
    for (
      let number = core.numberOf[top] - 1;
      number >= 0 && search.parent[number] !== NONE;
      number = search.parent[number]
    ) {
      steps.push({ node: entry, middle: core.list[core.forward.listedAt[search.arc[number]] + LISTED.middle] })
      entry = core.nodes[search.parent[number]]
    }
    steps.push(...climb.trail(entry))
    steps.reverse()
    climb.run(ends, 'backward', core)
    climb
      .trail(top)
      .forEach(({ middle }, at, trail) => void (trail[at + 1] && steps.push({ node: trail[at + 1].node, middle })))

    const nodes = [steps[0].node]
    for (const { node, middle } of steps.slice(1)) unpackArc(hierarchy, nodes.at(-1)!, middle, node, nodes)
    const [start, end] = [cheapestAt(starts, nodes[0]), cheapestAt(ends, nodes.at(-1)!)]
    const states = [start.position.state, ...nodes.map((node) => hierarchy.stateOf[node])]
    return {
      links: states.map((state) => graph.linkOf[state]),
      from: start.position.fraction,
      to: end.position.fraction,
    }
  }

  /** While `use` runs, `meet` may be asked about `own`. */
  private searchFrom<Result>(
    own: Label,
    sense: Sense,
    use: () => Result,
    isDone?: (settled: number) => boolean,
    guide?: Guide,
  ): Result {
    for (let at = own.coreCount; at < own.nodes.length; at++) this.placeOf[own.nodes[at]] = at + 1
    this.search.run(own, sense, isDone, guide?.potentials)
    const result = use()
    for (let at = own.coreCount; at < own.nodes.length; at++) this.placeOf[own.nodes[at]] = 0
    return result
  }

  private meet(own: Label, other: Label, mayMeetBelow: boolean): Measure {
    const { search, placeOf } = this
    const { nodes, cost, coreCount } = other
    let [least, best] = [Infinity, NONE]
    for (let at = 0; at < coreCount; at++) {
      const sum = search.cost[nodes[at]] + cost[at]
      if (sum < least) [least, best] = [sum, at]
    }
    for (let at = coreCount; mayMeetBelow && at < nodes.length && cost[at] < least; at++) {
      const place = placeOf[nodes[at]]
      if (place && own.cost[place - 1] + cost[at] < least) [least, best] = [own.cost[place - 1] + cost[at], at]
    }
    this.meeting = best
    if (best === NONE) return { cost: Infinity, decimetres: Infinity, tenths: Infinity }
    const side = best < coreCount ? search : own
    const place = best < coreCount ? nodes[best] : placeOf[nodes[best]] - 1
    return {
      cost: least,
      decimetres: side.decimetres[place] + other.decimetres[best],
      tenths: side.tenths[place] + other.tenths[best],
    }
  }

  /** The labels by which a search in this sense meets the stops. */
  private facing(stops: Stop[], sense: Sense): StopLabel[] {
    return stops.map((stop) => this.label(stop, opposite(sense)))
  }

  private label(stop: Stop, sense: Sense): StopLabel {
    const labels = this.labels[sense]
    const known = labels.get(stop.key)
    if (known) return known
    const { network } = this
    const label = network.climb.run(network.seeds(stop, sense, this.closed), sense, this.core)
    const { shapes, network: edges } = network.map
    const box: StopLabel['box'] = [Infinity, Infinity, -Infinity, -Infinity]
    for (let at = label.coreCount; at < label.nodes.length; at++) {
      const point = edges.firstPoint[network.graph.linkOf[network.hierarchy.stateOf[label.nodes[at]]] >> 1]
      box[0] = Math.min(box[0], shapes.x[point])
      box[1] = Math.min(box[1], shapes.y[point])
      box[2] = Math.max(box[2], shapes.x[point])
      box[3] = Math.max(box[3], shapes.y[point])
    }
    if (labels.size >= MOST_LABELS / 2) labels.clear()
    const made = { ...label, box, edges: [...new Set(stop.departures.map((position) => network.edgeOf(position)))] }
    labels.set(stop.key, made)
    return made
  }
}

function overlap(first: StopLabel['box'], second: StopLabel['box']): boolean {
  return first[0] <= second[2] && second[0] <= first[2] && first[1] <= second[3] && second[1] <= first[3]
}

function cheapestAt<Each extends Seed>(seeds: Each[], node: number): Each {
  return seeds.filter((seed) => seed.node === node).reduce((best, seed) => (seed.cost < best.cost ? seed : best))
}
