import type { Network } from '../network'

/** Stands for a leg with no way, so that differences of lengths stay numbers. */
export const NO_WAY = 1e12

/** Dense tables for one way of driving. The leg from `a` to `b` is at `a * size + b`. */
export interface Legs {
  km: Float64Array
  /** `km` transposed, so that the legs into one site lie side by side too. */
  kmInto: Float64Array
  /** Empty when no rule or cost depends on the clock. */
  minutes: Float64Array
}

/** Each node is a chain of the network's sites, mostly of one. A leg into a chain includes driving along it. */
export function measureLegs(network: Network, nodes: number[][], coupled: boolean): Legs {
  const { travel, sites, timed } = network
  const size = nodes.length
  const entries = nodes.map((chain) => sites[chain[0]])
  const table = (quantity: 'distance' | 'minutes'): Float64Array => {
    const measure = travel[quantity]
    const inner = nodes.map((chain) =>
      chain.reduce((sum, site, at) => (at === 0 ? 0 : sum + measure(sites[chain[at - 1]], sites[site], coupled)), 0),
    )
    const values = new Float64Array(size * size)
    nodes.forEach((chain, from) => {
      const exit = sites[chain[chain.length - 1]]
      for (let to = 0; to < size; to++) {
        if (to !== from) values[from * size + to] = Math.min(NO_WAY, measure(exit, entries[to], coupled) + inner[to])
      }
    })
    return values
  }
  return withTranspose(table('distance'), size, timed ? table('minutes') : new Float64Array())
}

/** Makes each leg that the earlier plan did not drive `surcharge` longer, which keeps stops in their order. */
export function surchargeNewLegs(network: Network, nodes: number[][], legs: Legs, surcharge: number): Legs {
  const { sites, familiarLegs } = network
  const size = nodes.length
  const km = legs.km.slice()
  nodes.forEach((chain, from) => {
    const familiar = familiarLegs?.get(sites[chain[chain.length - 1]].id)
    for (let to = 0; to < size; to++) {
      if (to !== from && !familiar?.has(sites[nodes[to][0]].id)) km[from * size + to] += surcharge
    }
  })
  return withTranspose(km, size, legs.minutes)
}

function withTranspose(km: Float64Array, size: number, minutes: Float64Array): Legs {
  const kmInto = new Float64Array(km.length)
  let symmetric = true
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++) {
      kmInto[to * size + from] = km[from * size + to]
      symmetric &&= km[from * size + to] === km[to * size + from]
    }
  }
  return { km, kmInto: symmetric ? km : kmInto, minutes }
}
