import type { Network } from '../network'
import type { Arena } from './arena'

/** Stands for a leg with no way, so that differences of lengths stay numbers. */
export const NO_WAY = 1e12

/** Dense tables for one way of driving. The leg from `a` to `b` is at `a * size + b`. */
export interface Legs {
  km: Float64Array
  /** `km` transposed, so that the legs into one site lie side by side too. */
  kmInto: Float64Array
  /** Empty when no rule or cost depends on the clock. */
  minutes: Float64Array
  minutesInto: Float64Array
}

/** Measures the legs between nodes once for each size of truck and way of driving. */
export class LegTables {
  private readonly measured = new Map<string, Legs>()
  private readonly surcharged = new Map<Legs, Legs>()

  /** Each node is a chain of the network's sites, mostly of one. A leg into a chain includes driving along it. */
  constructor(
    private readonly network: Network,
    private readonly nodes: number[][],
    private readonly arena: Arena,
  ) {}

  of(truckType: string, coupled: boolean): Legs {
    const key = `${this.network.travel.sizeClass(truckType)} ${coupled}`
    const legs = this.measured.get(key) ?? this.measure(truckType, coupled)
    this.measured.set(key, legs)
    return legs
  }

  /** Makes each leg that the earlier plan did not drive `surcharge` longer, which keeps stops in their order. */
  withSurcharge(legs: Legs, surcharge: number): Legs {
    const { nodes } = this
    const { sites, familiarLegs } = this.network
    const known = familiarLegs ? this.surcharged.get(legs) : legs
    if (known) return known
    const size = nodes.length
    const km = legs.km.slice()
    nodes.forEach((chain, from) => {
      const familiar = familiarLegs?.get(sites[chain[chain.length - 1]].id)
      for (let to = 0; to < size; to++) {
        if (to !== from && !familiar?.has(sites[nodes[to][0]].id)) km[from * size + to] += surcharge
      }
    })
    const dearer = { km, kmInto: this.transpose(km), minutes: legs.minutes, minutesInto: legs.minutesInto }
    this.surcharged.set(legs, dearer)
    return dearer
  }

  private measure(truckType: string, coupled: boolean): Legs {
    const km = this.table('distance', truckType, coupled)
    const minutes = this.network.timed ? this.table('minutes', truckType, coupled) : new Float64Array()
    const solo = coupled ? this.of(truckType, false) : undefined
    const minutesInto = this.network.timed ? this.transpose(minutes) : minutes
    if (solo && km.every((length, leg) => length === solo.km[leg]))
      return { km: solo.km, kmInto: solo.kmInto, minutes, minutesInto }
    return { km, kmInto: this.transpose(km), minutes, minutesInto }
  }

  private table(quantity: 'distance' | 'minutes', truckType: string, coupled: boolean): Float64Array {
    const { nodes } = this
    const { travel, sites } = this.network
    const size = nodes.length
    const measure = travel[quantity]
    const entries = nodes.map((chain) => sites[chain[0]])
    const inner = nodes.map((chain) =>
      chain.slice(1).reduce((sum, site, at) => sum + measure(sites[chain[at]], sites[site], coupled, truckType), 0),
    )
    const values = this.arena.floats(size * size)
    nodes.forEach((chain, from) => {
      const exit = sites[chain[chain.length - 1]]
      for (let to = 0; to < size; to++) {
        if (to === from) continue
        values[from * size + to] = Math.min(NO_WAY, measure(exit, entries[to], coupled, truckType) + inner[to])
      }
    })
    return values
  }

  /** A symmetric table is its own. */
  private transpose(table: Float64Array): Float64Array {
    const size = this.nodes.length
    let symmetric = true
    for (let from = 0; from < size && symmetric; from++) {
      for (let to = 0; to < from; to++) symmetric &&= table[from * size + to] === table[to * size + from]
    }
    if (symmetric) return table
    const transposed = this.arena.floats(table.length)
    for (let from = 0; from < size; from++) {
      for (let to = 0; to < size; to++) transposed[to * size + from] = table[from * size + to]
    }
    return transposed
  }
}
