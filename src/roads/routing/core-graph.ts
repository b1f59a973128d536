import { NumberList } from '../number-list'
import type { Network } from '../road-map'
import type { Arcs, TurnGraph } from './turn-graph'

const NONE = -1

/**
 * The part of a turn graph that a search between given stops needs: no dead ends without a stop, and one arc for each
 * run of states that offer no choice. Its nodes are numbered in the order of a walk, so that neighbours share cache lines.
 */
export interface CoreGraph extends Arcs {
  /** By arc, from the start of its node's link to the start of its target's. */
  cost: Float32Array
  seconds: Float32Array
  metres: Float32Array
  /** By arc: the node that it leaves. */
  source: Int32Array
  /** By state of the turn graph; -1 for one that was left out. */
  nodeOf: Int32Array
  /** The links that an arc drives, beginning with that of the node it leaves. */
  linksOf(arc: number): number[]
}

export function buildCore(graph: TurnGraph, network: Network, stopStates: number[]): CoreGraph {
  const { firstArc, target, turnCost, turnSeconds, links } = graph
  const { linkOf } = graph.rules
  const leadsToStop = statesLeadingTo(graph, stopStates)
  const isUseful = (arc: number): boolean => turnCost[arc] < Infinity && leadsToStop[target[arc]] === 1

  const onlyArc = new Int32Array(linkOf.length).fill(NONE)
  for (let state = 0; state < linkOf.length; state++) {
    let choices = 0
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      if (isUseful(arc)) onlyArc[state] = choices++ === 0 ? arc : NONE
    }
  }
  for (const state of stopStates) onlyArc[state] = NONE

  const nodeOf = new Int32Array(linkOf.length).fill(NONE)
  const states = new NumberList(Int32Array, linkOf.length)
  const nodeFor = (state: number): number => {
    if (nodeOf[state] === NONE) {
      nodeOf[state] = states.length
      states.push(state)
    }
    return nodeOf[state]
  }
  const [coreFirstArc, source, coreTarget, firstState] = [1, 2, 3, 4].map(
    () => new NumberList(Int32Array, target.length),
  )
  const [cost, seconds, metres] = [1, 2, 3].map(() => new NumberList(Float32Array, target.length))

  let node = 0
  for (const stopState of stopStates) {
    for (nodeFor(stopState); node < states.length; node++) {
      const origin = states.values[node]
      coreFirstArc.push(coreTarget.length)
      for (let first = firstArc[origin]; first < firstArc[origin + 1]; first++) {
        if (!isUseful(first)) continue
        let state = origin
        let runCost = 0
        let runSeconds = 0
        let runMetres = 0
        for (let arc = first; arc !== NONE; state = target[arc], arc = onlyArc[state]) {
          runCost += links.cost[linkOf[state]] + turnCost[arc]
          runSeconds += links.seconds[linkOf[state]] + turnSeconds[arc]
          runMetres += network.metres[linkOf[state] >> 1]
        }
        source.push(node)
        coreTarget.push(nodeFor(state))
        firstState.push(target[first])
        cost.push(runCost)
        seconds.push(runSeconds)
        metres.push(runMetres)
      }
    }
  }
  coreFirstArc.push(coreTarget.length)

  return {
    firstArc: coreFirstArc.view(),
    target: coreTarget.view(),
    cost: cost.view(),
    seconds: seconds.view(),
    metres: metres.view(),
    source: source.view(),
    nodeOf,
    linksOf(arc) {
      const driven = [linkOf[states.values[source.values[arc]]]]
      for (let state = firstState.values[arc]; onlyArc[state] !== NONE; state = target[onlyArc[state]]) {
        driven.push(linkOf[state])
      }
      return driven
    },
  }
}

/** Marks the states from which one of `goals` can be reached, by walking the arcs backwards. */
function statesLeadingTo({ firstArc, target, turnCost }: TurnGraph, goals: number[]): Uint8Array {
  const count = firstArc.length - 1
  const lastInto = new Int32Array(count).fill(NONE)
  const previousInto = new Int32Array(target.length)
  const origin = new Int32Array(target.length)
  for (let state = 0; state < count; state++) {
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      if (turnCost[arc] === Infinity) continue
      origin[arc] = state
      previousInto[arc] = lastInto[target[arc]]
      lastInto[target[arc]] = arc
    }
  }
  const marked = new Uint8Array(count)
  const waiting = [...goals]
  for (const goal of goals) marked[goal] = 1
  while (waiting.length > 0) {
    for (let arc = lastInto[waiting.pop()!]; arc !== NONE; arc = previousInto[arc]) {
      if (!marked[origin[arc]]) waiting.push(origin[arc])
      marked[origin[arc]] = 1
    }
  }
  return marked
}
