import { LEAVE, MAIN, RETURN, SOLO, kindOf, siteOf, step } from '../../walk'
import { FRACTIONAL_ZERO } from '../fraction'
import type { Instance } from '../instance'
import { IntList, type WorkingPlan } from '../working-plan'
import { Hold, Tour, Visit, type Way } from './tours'

/** What one slot of the plan is drawn with. The lists are longer than what is in use, so that nothing is allocated. */
interface Parts {
  subtours: Tour[]
  subtourCount: number
  holds: Hold[]
  holdCount: number
  places: Visit[]
  isStale: boolean
}

/**
 * A light copy of a plan that serves everyone, each shift on one route. Its tours are rings, and it knows only
 * distances, loads and who may go where.
 */
export class Sketch {
  /** Per customer. */
  readonly visits: Visit[]
  /** Per slot. */
  readonly mainTours: Tour[] = []
  /** The tour of the customers that are taken out. */
  readonly nowhere: Tour
  /** Since it last caught up with the plan. */
  costChange = FRACTIONAL_ZERO
  private readonly instance: Instance
  private readonly parts: Parts[] = []
  private readonly stale: IntList
  /** Per rig. */
  private readonly mainWays: Way[]
  private readonly soloWays: Way[]

  constructor(private readonly plan: WorkingPlan) {
    const instance = (this.instance = plan.instance)
    const { rigs, typicalKm } = instance
    this.mainWays = rigs.map(({ main, onMain, typicalCost }) => wayOf(main, onMain, typicalCost / typicalKm))
    this.soloWays = rigs.map(({ solo, alone, typicalCost, soloRate, mainRate }) =>
      wayOf(solo, alone, typicalCost / typicalKm - mainRate + soloRate),
    )
    this.nowhere = this.newTour()
    this.visits = []
    for (let customer = 0; customer < instance.customerCount; customer++) {
      this.visits.push(new Visit(customer, this.nowhere))
    }
    this.stale = new IntList(plan.touched.items.length)
    for (let slot = 0; slot < plan.shifts.length; slot++) this.forget(slot)
  }

  forgetEdited(): void {
    const { items, length } = this.plan.touched
    for (let index = 0; index < length; index++) this.forget(items[index])
  }

  catchUp(): void {
    const { stale } = this
    this.costChange = 0
    while (stale.length > 0) this.read(stale.items[--stale.length])
  }

  /** Gives a slot of the plan the walk that the sketch shows for it. */
  write(slot: number): void {
    const shift = this.plan.edit(slot)
    const { walk } = shift
    const { start } = this.mainTours[slot]
    const { subtours, subtourCount } = this.parts[slot]
    let steps = 1
    for (let stop = start.next; stop !== start; stop = stop.next) {
      if (stop.site < this.visits.length) walk[steps++] = step(stop.site, MAIN)
      for (let index = 0; stop.hasSubtours && index < subtourCount; index++) {
        const { parking, start: first, customerCount } = subtours[index]
        if (parking !== stop || customerCount === 0) continue
        walk[steps++] = step(stop.site, LEAVE)
        for (let visit = first.next; visit !== first; visit = visit.next) walk[steps++] = step(visit.site, SOLO)
        walk[steps++] = step(stop.site, RETURN)
      }
    }
    shift.closeWalk(steps)
    shift.refresh()
  }

  private forget(slot: number): void {
    while (this.parts.length <= slot) {
      const main = this.newTour()
      main.slot = this.mainTours.push(main) - 1
      this.parts.push({ subtours: [], subtourCount: 0, holds: [], holdCount: 0, places: [], isStale: false })
    }
    if (!this.parts[slot].isStale) this.stale.push(slot)
    this.parts[slot].isStale = true
  }

  private read(slot: number): void {
    const { visits } = this
    const { walk, length, rig, hasTrailer } = this.plan.shifts[slot]
    const parts = this.parts[slot]
    const main = this.mainTours[slot]
    parts.isStale = false
    parts.subtourCount = parts.holdCount = 0
    main.begin(rig.depot, this.mainWays[rig.index], this.chainHolds(parts, rig.capacity, undefined))
    main.fixedCost = rig.fixedCost
    const sharesTruck = hasTrailer && !this.instance.rules.loadTransfer
    const truck = sharesTruck ? this.chainHolds(parts, rig.truckCapacity, main.hold) : undefined
    let subtour = main
    let placeCount = 0
    for (let at = 1; at < length - 1; at++) {
      const site = siteOf(walk[at])
      const kind = kindOf(walk[at])
      const last = main.start.previous
      if (kind === SOLO) subtour.add(visits[site], subtour.start.previous)
      else if (last.site === site && last !== main.start) {
        // Still the same stop.
      } else if (site < visits.length) main.add(visits[site], last)
      else {
        const place = (parts.places[placeCount++] ??= new Visit(site, main))
        place.site = site
        main.link(place, last)
      }
      if (kind === SOLO) visits[site].hasSubtours = false
      else if (main.start.previous !== last) main.start.previous.hasSubtours = false
      if (kind !== LEAVE) continue
      subtour = parts.subtours[parts.subtourCount++] ??= this.newTour()
      subtour.begin(site, this.soloWays[rig.index], truck ?? this.chainHolds(parts, rig.truckCapacity, main.hold))
      subtour.main = main
      subtour.parking = main.start.previous
      subtour.parking.hasSubtours = true
    }
  }

  /** One empty hold for each measure, and after them `outer`. */
  private chainHolds(parts: Parts, capacity: Float64Array, outer: Hold | undefined, measure = 0): Hold {
    const { measureCount, perOrder } = this.instance
    const hold = (parts.holds[parts.holdCount++] ??= new Hold())
    hold.room = capacity[measure]
    hold.measure = measure
    hold.perOrder = perOrder[measure]
    hold.next = measure + 1 < measureCount ? this.chainHolds(parts, capacity, outer, measure + 1) : outer
    return hold
  }

  private newTour(): Tour {
    return new Tour(this.instance, this.mainWays[0], new Hold())
  }
}

function wayOf({ km, kmInto }: Pick<Way, 'km' | 'kmInto'>, admits: Uint8Array, rate: number): Way {
  return { km, kmInto, admits, rate }
}
