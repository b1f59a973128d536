import { MAX_LOAD_MEASURES } from '../../../model/load'
import type { Random } from '../../random'
import type { Instance } from './instance'
import type { IntList } from './working-plan'

const ACCESS_FIRST_RATE = 0.5

/** Draws the order in which loose customers are put back. */
export class LooseOrder {
  /** Per customer, a key to sort by, smallest first; an order's chance is how often it is listed. */
  private readonly orders: (Float64Array | undefined)[]
  private readonly byRank: Float64Array
  private readonly byAccess: Float64Array | undefined

  constructor(
    instance: Instance,
    private readonly random: Random,
  ) {
    const { demand, collect, perOrder, depotKm, customerCount, windows, hasWindows, rank, trailerAccess } = instance
    const keys = (key: (customer: number) => number): Float64Array =>
      Float64Array.from({ length: customerCount }, (_, customer) => key(customer))
    const amount = (at: number): number => Math.max(demand[at], collect[at])
    const bulk = (customer: number): number =>
      perOrder.reduce((sum, share, measure) => sum + share * amount(customer * MAX_LOAD_MEASURES + measure), 0)
    const largest = keys((customer) => -bulk(customer))
    const nearest = keys((customer) => depotKm[customer])
    const farthest = nearest.map((km) => -km)
    this.orders = [...Array(4).fill(undefined), ...Array(4).fill(largest), farthest, farthest, nearest]
    if (hasWindows) {
      const { open, close } = windows
      const tightest = keys((customer) => close[customer] - open[customer])
      const latest = close.map((minute) => -minute)
      this.orders.push(tightest, tightest, open, latest)
    }
    this.byRank = keys((customer) => -rank[customer])
    this.byAccess = instance.hasTrailers ? keys((customer) => -trailerAccess[customer]) : undefined
  }

  arrange(loose: IntList, someLeftOut: boolean): void {
    const { random, byAccess } = this
    random.shuffle(loose.items, loose.length)
    const order = this.orders[random.below(this.orders.length)]
    if (order) sort(loose, order)
    // Customers with access first rebuild the main tour, from which the others can then be reached.
    if (byAccess && random.next() < ACCESS_FIRST_RATE) sort(loose, byAccess)
    if (someLeftOut && random.next() < 0.5) sort(loose, this.byRank)
  }
}

function sort({ items, length }: IntList, keys: Float64Array): void {
  for (let sorted = 1; sorted < length; sorted++) {
    const customer = items[sorted]
    let at = sorted
    for (; at > 0 && keys[items[at - 1]] > keys[customer]; at--) items[at] = items[at - 1]
    items[at] = customer
  }
}
