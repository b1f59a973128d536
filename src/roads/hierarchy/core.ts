import { METRES_PER_DEGREE } from '../area'
import { UNITS_PER_DEGREE, type RoadMap } from '../road-map'
import type { TurnGraph } from '../routing/turn-graph'
import {
  ARC_SIZE,
  arcDecimetres,
  arcTenths,
  COST,
  MIDDLE,
  NONE,
  OTHER,
  type ArcLists,
  type Hierarchy,
} from './hierarchy'

/** Arcs in rows, between the core's own numbers. */
export interface CoreArcs {
  first: Int32Array
  other: Int32Array
  cost: Int32Array
  /** Where the arc starts in the core's `list`. */
  listedAt: Int32Array
}

/** The fields of an arc in a core's `list`. */
export const LISTED = { from: 0, to: 1, cost: 2, decimetres: 3, tenths: 4, middle: 5, size: 6 } as const

/**
 * The nodes that are searched plainly: the hierarchy's own core, and every node whose contraction may have relied on a
 * road that is now closed. So a closure needs no new preparation.
 */
export interface Core {
  /** In rising order; a node's place here is its number in the core. */
  nodes: Int32Array
  /** By node: its number in the core plus one, or 0. */
  numberOf: Int32Array
  list: Int32Array
  forward: CoreArcs
  backward: CoreArcs
}

/** Covers rounding, and the flat earth of the test for distance. */
const REACH_MARGIN = { share: 1.05, metres: 20 }

/** The nodes within reach of each edge that was closed last. Finding them takes a pass over the whole map. */
const reachedBy = new WeakMap<Hierarchy, Map<number, number[]>>()

export function buildCore(map: RoadMap, graph: TurnGraph, hierarchy: Hierarchy, closedEdges: number[]): Core {
  const { up, down, stateOf, firstOfCore } = hierarchy
  const numberOf = new Int32Array(stateOf.length)
  const members: number[] = []
  const include = (node: number): void => {
    if (!numberOf[node]) numberOf[node] = members.push(node)
  }
  for (let node = firstOfCore; node < stateOf.length; node++) include(node)
  const known = reachedBy.get(hierarchy)
  const near = new Map(closedEdges.map((edge) => [edge, known?.get(edge) ?? nodesNear(map, graph, hierarchy, edge)]))
  if (near.size > 0) reachedBy.set(hierarchy, near)
  for (const nodes of near.values()) nodes.forEach(include)
  // All above a node must follow it, so that no way has to leave the core upwards.
  for (let at = 0; at < members.length; at++) {
    for (const { first, arcs } of [up, down]) {
      for (let arc = first[members[at]]; arc < first[members[at] + 1]; arc += ARC_SIZE) include(arcs[arc + OTHER])
    }
  }
  const nodes = Int32Array.from(members).sort()
  nodes.forEach((node, number) => (numberOf[node] = number + 1))

  const closed = new Set(closedEdges)
  const list = listArcs(hierarchy, nodes, numberOf, (node) => closed.has(graph.linkOf[stateOf[node]] >> 1))
  return {
    nodes,
    numberOf,
    list,
    forward: inRows(list, nodes.length, LISTED.from),
    backward: inRows(list, nodes.length, LISTED.to),
  }
}

function nodesNear(
  { shapes: { x, y }, network: { firstPoint, lastPoint } }: RoadMap,
  { linkOf }: TurnGraph,
  { reach, nodeOf }: Hierarchy,
  edge: number,
): number[] {
  const unitsPerMetre = UNITS_PER_DEGREE / METRES_PER_DEGREE
  const [edgeX, edgeY] = [x[firstPoint[edge]], y[firstPoint[edge]]]
  const narrowing = Math.cos((edgeY / UNITS_PER_DEGREE) * (Math.PI / 180))
  const { share, metres } = REACH_MARGIN
  const nodes: number[] = []
  for (let state = 0; state < reach.length; state++) {
    const link = linkOf[state]
    const point = link & 1 ? lastPoint[link >> 1] : firstPoint[link >> 1]
    const radius = (reach[state] * share + metres) * unitsPerMetre
    const north = y[point] - edgeY
    if (north > radius || north < -radius) continue
    const east = (x[point] - edgeX) * narrowing
    if (north * north + east * east <= radius * radius) nodes.push(nodeOf[state])
  }
  return nodes
}

function listArcs(
  { up, down }: Hierarchy,
  nodes: Int32Array,
  numberOf: Int32Array,
  isClosed: (node: number) => boolean,
): Int32Array {
  const countOf = ({ first }: ArcLists): number =>
    nodes.reduce((sum, node) => sum + (first[node + 1] - first[node]) / ARC_SIZE, 0)
  const list = new Int32Array(LISTED.size * (countOf(up) + countOf(down)))
  // Middles lie all over the map, and one bit for each node stays in the processor's cache.
  const inCore = new Uint8Array((numberOf.length >> 3) + 1)
  for (const node of nodes) inCore[node >> 3] |= 1 << (node & 7)
  let length = 0
  for (const lists of [up, down]) {
    const { first, arcs } = lists
    const ownEnd = lists === up ? LISTED.from : LISTED.to
    for (let number = 0; number < nodes.length; number++) {
      const node = nodes[number]
      for (let arc = first[node], end = first[node + 1]; arc < end; arc += ARC_SIZE) {
        const middle = arcs[arc + MIDDLE]
        // A shortcut over a node of the core is left out: its halves are there, unless they are closed.
        if (
          middle === NONE
            ? isClosed(lists === up ? node : arcs[arc + OTHER])
            : inCore[middle >> 3] & (1 << (middle & 7))
        )
          continue
        list[length + ownEnd] = number
        list[length + 1 - ownEnd] = numberOf[arcs[arc + OTHER]] - 1
        list[length + LISTED.cost] = arcs[arc + COST]
        list[length + LISTED.decimetres] = arcDecimetres(lists, arc)
        list[length + LISTED.tenths] = arcTenths(lists, arc)
        list[length + LISTED.middle] = middle
        length += LISTED.size
      }
    }
  }
  return list.subarray(0, length)
}

/** `end` says which of its two ends an arc is listed at. */
function inRows(list: Int32Array, nodeCount: number, end: 0 | 1): CoreArcs {
  const first = new Int32Array(nodeCount + 1)
  for (let at = 0; at < list.length; at += LISTED.size) first[list[at + end]]++
  for (let node = 1; node <= nodeCount; node++) first[node] += first[node - 1]
  const [other, cost, listedAt] = [1, 2, 3].map(() => new Int32Array(list.length / LISTED.size))
  for (let at = 0; at < list.length; at += LISTED.size) {
    const arc = --first[list[at + end]]
    other[arc] = list[at + 1 - end]
    cost[arc] = list[at + LISTED.cost]
    listedAt[arc] = at
  }
  return { first, other, cost, listedAt }
}
