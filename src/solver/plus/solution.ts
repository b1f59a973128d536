import type { PooledRoute } from '../pool'

/** A finished route as it passes between threads, in the network's numbering. */
export interface CodedRoute extends PooledRoute {
  /** Without the depot at its ends. */
  walk: Int32Array
  /** The number of the truck that locks or a least-change plan tie customers to; 0 for any truck. */
  anchor: number
}

/** Routes and the customers that they leave out: a whole plan, or a part of one. */
export interface Solution {
  routes: CodedRoute[]
  leftOut: number[]
}

const COST_TOLERANCE = 1e-9

export function costOf({ routes }: Solution): number {
  return routes.reduce((sum, { cost }) => sum + cost, 0)
}

export function customersOf({ routes, leftOut }: Solution): number[] {
  return [...routes.flatMap(({ customers }) => [...customers]), ...leftOut]
}

/** Serving customers comes first, by their weights, and cost second. */
export function isBetter(candidate: Solution, incumbent: Solution, weights: Float64Array): boolean {
  const unserved = ({ leftOut }: Solution): number => leftOut.reduce((sum, customer) => sum + weights[customer], 0)
  const difference = unserved(candidate) - unserved(incumbent)
  return difference === 0 ? costOf(candidate) < costOf(incumbent) * (1 - COST_TOLERANCE) : difference < 0
}

export function joinSolutions(parts: Solution[]): Solution {
  return { routes: parts.flatMap(({ routes }) => routes), leftOut: parts.flatMap(({ leftOut }) => leftOut) }
}
