import { MAX_LOAD_MEASURES } from '../../../../model/load'
import { FRACTIONAL_ZERO } from '../fraction'
import type { Instance } from '../instance'

/** How one rig drives on its main tour, or alone. */
export interface Way {
  km: Float64Array
  kmInto: Float64Array
  /** Per customer, 1 if it may be served so. */
  admits: Uint8Array
  /** Per km, the time at the wheel included. */
  rate: number
}

/** The room that is left in one measure. A load goes into each hold of a chain: the truck's, and then the whole rig's. */
export class Hold {
  room = FRACTIONAL_ZERO
  measure = 0
  perOrder = FRACTIONAL_ZERO
  next: Hold | undefined = undefined
}

/** A link in the ring of a tour. */
export class Visit {
  next: Visit
  previous: Visit
  /** The length of the leg to `next`. */
  leg = FRACTIONAL_ZERO
  hasSubtours = false
  /** Where it was taken from. */
  formerNext: Visit
  formerTour: Tour

  constructor(
    public site: number,
    public tour: Tour,
  ) {
    this.next = this.previous = this.formerNext = this
    this.formerTour = tour
  }
}

/** A main tour or a subtour. */
export class Tour {
  /** Stands for the depot or the parking, and serves nobody. */
  readonly start: Visit
  customerCount = 0
  /** The main tour of its shift, which may be this one. The next three fields count only there. */
  main: Tour
  slot = 0
  /** The customers of the whole shift. */
  served = 0
  fixedCost = FRACTIONAL_ZERO
  /** Of a subtour, where the trailer stands on the main tour. */
  parking: Visit
  /** The number of the last ruin, and of the last insertion, that looked at it. */
  ruinedIn = 0
  scannedIn = 0

  constructor(
    private readonly instance: Instance,
    public way: Way,
    public hold: Hold,
  ) {
    this.main = this
    this.start = this.parking = new Visit(0, this)
  }

  /** Empties the tour for a new one. */
  begin(site: number, way: Way, hold: Hold): void {
    const { start } = this
    start.site = site
    start.next = start.previous = start
    start.leg = 0
    this.way = way
    this.hold = hold
    this.customerCount = this.served = 0
  }

  link(visit: Visit, previous: Visit): void {
    const { next } = previous
    const row = visit.site * this.instance.size
    previous.leg = this.way.kmInto[row + previous.site]
    visit.leg = this.way.km[row + next.site]
    visit.previous = previous
    visit.next = next
    visit.tour = this
    previous.next = next.previous = visit
  }

  add(customer: Visit, previous: Visit): void {
    this.link(customer, previous)
    this.carry(customer.site, 1)
  }

  remove({ site, previous, next }: Visit): void {
    previous.leg = this.way.km[previous.site * this.instance.size + next.site]
    previous.next = next
    next.previous = previous
    this.carry(site, -1)
  }

  /** What a further customer costs wherever it is served: its overload, and the vehicles if it is the first. */
  entryCost(customer: number, overloadPenalty: number): number {
    const { demand } = this.instance
    let overload = 0
    for (let hold: Hold | undefined = this.hold; hold !== undefined; hold = hold.next) {
      const amount = demand[customer * MAX_LOAD_MEASURES + hold.measure]
      const over = amount - hold.room
      if (over > 0) overload += (over < amount ? over : amount) * hold.perOrder
    }
    return (overload > 0 ? overload * overloadPenalty : 0) + (this.main.served === 0 ? this.main.fixedCost : 0)
  }

  private carry(customer: number, sign: number): void {
    const { demand } = this.instance
    this.customerCount += sign
    this.main.served += sign
    for (let hold: Hold | undefined = this.hold; hold !== undefined; hold = hold.next) {
      hold.room -= sign * demand[customer * MAX_LOAD_MEASURES + hold.measure]
    }
  }
}
