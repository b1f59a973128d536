import type { PooledRoute } from '../../pool'
import type { PricedRig } from '../rigs'
import type { CodedShift } from '../solution'
import { LEAVE, SOLO, kindOf, siteOf } from '../walk'
import { codeShift } from './snapshot'
import type { WorkingPlan } from './working-plan'
import type { WorkingShift } from './working-shift'

const MOST_SHIFTS = 1500
/** From this many on, a shift's subtours are pooled too. */
export const MANY_SUBTOURS = 6
const MOST_SUBTOURS = 2000

/** Its cost is its length. */
export type Subtour = PooledRoute & { parking: number }

export interface HarvestedSubtour {
  subtour: Subtour
  rank: number
}

/** A shift for the pool, ranked by the cost of the best plan that it was seen in. */
export interface HarvestedShift {
  shift: CodedShift
  rank: number
}

interface Find {
  walk: Int32Array
  rig: PricedRig
  truckNumber: number
  cost: number
  rank: number
}

/** Keeps the shifts of the good plans that a search passes through. */
export class Harvest {
  private readonly finds = new Map<number, Find>()
  private readonly subtours = new Map<number, HarvestedSubtour>()
  /** Per slot, the find that its shift is, while that shift is unchanged. */
  private readonly current: (Find | undefined)[]

  constructor(private readonly plan: WorkingPlan) {
    this.current = Array.from(plan.touched.items, () => undefined)
  }

  /** To be called before each commit. */
  forgetEdited(): void {
    const { items, length } = this.plan.touched
    for (let index = 0; index < length; index++) this.current[items[index]] = undefined
  }

  gather(rank: number): void {
    const { shifts } = this.plan
    for (let slot = 0; slot < shifts.length; slot++) {
      if (shifts[slot].isEmpty || shifts[slot].overload > 0) continue
      if (!this.current[slot] && shifts[slot].subtourCount >= MANY_SUBTOURS) this.gatherSubtours(shifts[slot], rank)
      const find = (this.current[slot] ??= this.lookUp(shifts[slot]))
      if (rank < find.rank) find.rank = rank
    }
  }

  best(worstRank: number): HarvestedShift[] {
    return [...this.finds.values()]
      .filter(({ rank }) => rank <= worstRank)
      .sort((a, b) => a.rank - b.rank)
      .slice(0, MOST_SHIFTS)
      .map(({ walk, rig, truckNumber, cost, rank }) => ({
        shift: codeShift(this.plan.instance, walk, rig, truckNumber, cost),
        rank,
      }))
  }

  bestSubtours(worstRank: number): HarvestedSubtour[] {
    const good = [...this.subtours.values()].filter(({ rank }) => rank <= worstRank)
    return good.sort((a, b) => a.rank - b.rank).slice(0, MOST_SUBTOURS)
  }

  private gatherSubtours({ walk, legs, length, rig }: WorkingShift, rank: number): void {
    const { keys, nodes } = this.plan.instance
    for (let leave = 1; leave < length - 1; leave++) {
      if (kindOf(walk[leave]) !== LEAVE) continue
      let key = (keys[siteOf(walk[leave])] >> 1) + rig.truckType
      let cost = legs[leave]
      let end = leave + 1
      for (; kindOf(walk[end]) === SOLO; end++) {
        key = (key + keys[siteOf(walk[end])]) & 0x3fffffff
        cost += legs[end]
      }
      const known = this.subtours.get(key)
      if (known) known.rank = Math.min(known.rank, rank)
      if (known && known.subtour.cost <= cost + 1e-9) continue
      const [parking] = nodes[siteOf(walk[leave])]
      const customers = Int32Array.from([...walk.subarray(leave + 1, end)].flatMap((each) => nodes[siteOf(each)]))
      const subtour = { parking, customers, truckType: rig.truckType, trailerType: -1, cost }
      this.subtours.set(key, { subtour, rank: known?.rank ?? rank })
    }
  }

  /** Two sets that share a key merely cost the pool one shift. */
  private lookUp(shift: WorkingShift): Find {
    const { walk, length, rig, truckNumber, cost } = shift
    const key = shift.key()
    const known = this.finds.get(key)
    if (known && known.cost <= cost + 1e-9) return known
    const find = { walk: walk.slice(0, length - 1), rig, truckNumber, cost, rank: known?.rank ?? Infinity }
    this.finds.set(key, find)
    return find
  }
}
