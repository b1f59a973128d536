import type { PricedRig, VehicleCounts } from '../network'
import type { Instance } from './instance'
import { WorkingRoute } from './working-route'

export const UNROUTED = -1

/** A list of small numbers that never allocates. */
export class IntList {
  readonly items: Int32Array
  length = 0

  constructor(capacity: number) {
    this.items = new Int32Array(capacity)
  }

  push(item: number): void {
    this.items[this.length++] = item
  }
}

/**
 * The plan under search. Changes are made on copies of the routes that they touch, so that `rollBack` only has to put
 * the originals back. A route keeps its slot; an empty one holds no vehicle unless it is anchored.
 */
export class WorkingPlan {
  readonly routes: WorkingRoute[] = []
  /** Per customer, its route's slot. */
  readonly slotOf: Int32Array
  /** The slots changed since the last commit. */
  readonly touched: IntList
  /** The customers taken out since the last commit that wait to be put back. */
  readonly loose: IntList
  /** Cost per average order of overload. At Infinity, capacity is a hard rule. */
  overloadPrice = Infinity
  /** Cost per vehicle beyond the fleet, of which each type allows one. At Infinity, the fleet is a hard limit. */
  extraVehiclePrice = Infinity

  private readonly originals: WorkingRoute[] = []
  private readonly isTouched: Uint8Array
  private readonly committedSlot: Int32Array
  private readonly moved: IntList
  private readonly isMoved: Uint8Array
  private readonly truckTypeCount: number
  /** Per vehicle type, trucks first. */
  private readonly committedSpare: Float64Array
  private committedExtra = 0

  constructor(
    readonly instance: Instance,
    fleet: VehicleCounts,
    anchorCount: number,
  ) {
    const { customerCount } = instance
    const mostSlots = customerCount + anchorCount + 1
    this.truckTypeCount = fleet.trucks.length
    this.committedSpare = Float64Array.of(...fleet.trucks, ...fleet.trailers)
    this.slotOf = new Int32Array(customerCount).fill(UNROUTED)
    this.committedSlot = this.slotOf.slice()
    this.touched = new IntList(mostSlots)
    this.isTouched = new Uint8Array(mostSlots)
    this.loose = new IntList(customerCount)
    this.moved = new IntList(customerCount)
    this.isMoved = new Uint8Array(customerCount)
  }

  /** The route in `slot`, ready to be changed. Its sums are stale until it is refreshed. */
  edit(slot: number): WorkingRoute {
    if (!this.isTouched[slot]) {
      this.isTouched[slot] = 1
      this.touched.push(slot)
      this.originals[slot].copyWalk(this.routes[slot])
      this.swapWithOriginal(slot)
    }
    return this.routes[slot]
  }

  isEdited(slot: number): boolean {
    return this.isTouched[slot] === 1
  }

  /** The slot of an empty route that holds no vehicle. */
  freeSlot(): number {
    const { routes } = this
    for (let slot = 0; slot < routes.length; slot++) if (!holdsVehicle(routes[slot])) return slot
    this.originals.push(new WorkingRoute(this.instance))
    return routes.push(new WorkingRoute(this.instance)) - 1
  }

  assign(customer: number, slot: number): void {
    this.slotOf[customer] = slot
    if (this.isMoved[customer]) return
    this.isMoved[customer] = 1
    this.moved.push(customer)
  }

  /** Marks a customer as taken out; `Remover.sweep` then takes it off its route's walk. */
  loosen(customer: number): void {
    this.assign(customer, UNROUTED)
    this.loose.push(customer)
  }

  /** What it costs beyond its rates to give the route in `slot` this rig: nothing, if the fleet has it to spare. */
  hirePrice({ truckType, trailerType }: PricedRig, slot: number): number {
    const trucks = this.spare(truckType, slot)
    const trailers = trailerType < 0 ? 1 : this.spare(this.truckTypeCount + trailerType, slot)
    if (trucks < 0 || trailers < 0) return Infinity
    return (trucks > 0 ? 0 : this.extraVehiclePrice) + (trailers > 0 ? 0 : this.extraVehiclePrice)
  }

  /** How many vehicles the plan uses beyond the fleet. */
  extraVehicles(): number {
    let extra = 0
    for (let type = 0; type < this.committedSpare.length; type++) extra += Math.max(0, -this.spare(type, UNROUTED))
    return extra
  }

  pricedCost({ cost, overload }: WorkingRoute): number {
    return overload > 0 ? cost + overload * this.overloadPrice : cost
  }

  /** Gives an edited route the walk and rig of `trial`, if those cost less than its own plus `allowance`. */
  adoptIfCheaper(route: WorkingRoute, trial: WorkingRoute, allowance = -1e-9): void {
    trial.refresh()
    if (!(this.pricedCost(trial) < this.pricedCost(route) + allowance)) return
    route.copyWalk(trial)
    route.refresh()
  }

  /** How much dearer the routes are than at the last commit. */
  costChange(): number {
    const moreVehicles = this.extraVehicles() - this.committedExtra
    let change = moreVehicles === 0 ? 0 : moreVehicles * this.extraVehiclePrice
    for (let index = 0; index < this.touched.length; index++) {
      const slot = this.touched.items[index]
      change += this.pricedCost(this.routes[slot]) - this.pricedCost(this.originals[slot])
    }
    return change
  }

  /** How much more of `values` the unrouted customers add up to than at the last commit. */
  unroutedChange(values: Float64Array): number {
    let change = 0
    for (let index = 0; index < this.moved.length; index++) {
      const customer = this.moved.items[index]
      if (this.slotOf[customer] === UNROUTED) change += values[customer]
      if (this.committedSlot[customer] === UNROUTED) change -= values[customer]
    }
    return change
  }

  /** Whether a route was opened, emptied or given another rig since the last commit. */
  changesVehicles(): boolean {
    for (let index = 0; index < this.touched.length; index++) {
      const slot = this.touched.items[index]
      const { rig, isEmpty } = this.originals[slot]
      if (this.routes[slot].isEmpty !== isEmpty || (!isEmpty && this.routes[slot].rig !== rig)) return true
    }
    return false
  }

  commit(): void {
    this.committedExtra = this.extraVehicles()
    for (let type = 0; type < this.committedSpare.length; type++) this.committedSpare[type] = this.spare(type, UNROUTED)
    this.settle(this.slotOf, this.committedSlot)
  }

  rollBack(): void {
    for (let index = 0; index < this.touched.length; index++) this.swapWithOriginal(this.touched.items[index])
    this.settle(this.committedSlot, this.slotOf)
  }

  /** What the route in `freedSlot` holds counts as spare. */
  private spare(type: number, freedSlot: number): number {
    let spare = this.committedSpare[type]
    if (spare === Infinity) return spare
    for (let index = 0; index < this.touched.length; index++) {
      const slot = this.touched.items[index]
      spare += this.holds(this.originals[slot], type) - this.holds(this.routes[slot], type)
    }
    return freedSlot === UNROUTED ? spare : spare + this.holds(this.routes[freedSlot], type)
  }

  private holds(route: WorkingRoute, type: number): number {
    const { truckType, trailerType } = route.rig
    const matches = type < this.truckTypeCount ? truckType === type : trailerType === type - this.truckTypeCount
    return matches && holdsVehicle(route) ? 1 : 0
  }

  private settle(kept: Int32Array, replaced: Int32Array): void {
    for (let index = 0; index < this.moved.length; index++) {
      const customer = this.moved.items[index]
      replaced[customer] = kept[customer]
      this.isMoved[customer] = 0
    }
    for (let index = 0; index < this.touched.length; index++) this.isTouched[this.touched.items[index]] = 0
    this.moved.length = this.touched.length = this.loose.length = 0
  }

  private swapWithOriginal(slot: number): void {
    const route = this.routes[slot]
    this.routes[slot] = this.originals[slot]
    this.originals[slot] = route
  }
}

export function holdsVehicle(route: WorkingRoute): boolean {
  return !route.isEmpty || route.anchor > 0
}
