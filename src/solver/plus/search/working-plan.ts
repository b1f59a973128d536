import type { VehicleCounts } from '../network'
import type { PricedRig } from '../rigs'
import { serves, siteOf } from '../walk'
import type { Instance } from './instance'
import { WorkingShift } from './working-shift'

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
 * The plan under search. Changes are made on copies of the shifts that they touch, so that `rollBack` only has to put
 * the originals back. A shift keeps its slot; an empty one holds no vehicle unless it is numbered.
 */
export class WorkingPlan {
  readonly shifts: WorkingShift[] = []
  /** Per customer, its shift's slot. */
  readonly slotOf: Int32Array
  /** The slots changed since the last commit. */
  readonly touched: IntList
  /** The customers taken out since the last commit that wait to be put back. */
  readonly loose: IntList
  /** The customers given another slot, or none, since the last commit. */
  readonly moved: IntList
  /** Cost per average order of overload. At Infinity, capacity is a hard rule. */
  overloadPenalty = Infinity
  /** Cost per vehicle beyond the fleet, of which each type allows one. At Infinity, the fleet is a hard limit. */
  extraVehiclePenalty = Infinity

  private readonly originals: WorkingShift[] = []
  private readonly isTouched: Uint8Array
  private readonly committedSlot: Int32Array

  readonly isMoved: Uint8Array
  private readonly truckTypeCount: number
  /** Per vehicle type, trucks first. */
  private readonly committedSpare: Float64Array
  private committedExtra = 0

  constructor(
    readonly instance: Instance,
    fleet: VehicleCounts,
    numberedCount: number,
  ) {
    const { customerCount } = instance
    const mostSlots = customerCount + numberedCount + 1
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

  /** The shift in `slot`, ready to be changed. Its sums are stale until it is refreshed. */
  edit(slot: number): WorkingShift {
    if (!this.isTouched[slot]) {
      this.isTouched[slot] = 1
      this.touched.push(slot)
      this.originals[slot].copyWalk(this.shifts[slot])
      this.swapWithOriginal(slot)
    }
    return this.shifts[slot]
  }

  isEdited(slot: number): boolean {
    return this.isTouched[slot] === 1
  }

  /** The slot of an empty shift that holds no vehicle. */
  freeSlot(): number {
    const { shifts } = this
    for (let slot = 0; slot < shifts.length; slot++) if (!holdsVehicle(shifts[slot])) return slot
    this.originals.push(new WorkingShift(this.instance))
    return shifts.push(new WorkingShift(this.instance)) - 1
  }

  assign(customer: number, slot: number): void {
    this.slotOf[customer] = slot
    if (this.isMoved[customer]) return
    this.isMoved[customer] = 1
    this.moved.push(customer)
  }

  /** Marks a customer as taken out; `Remover.sweep` then takes it off its shift's walk. */
  loosen(customer: number): void {
    this.assign(customer, UNROUTED)
    this.loose.push(customer)
  }

  /** What it costs beyond its rates to give the shift in `slot` this rig: nothing, if the fleet has it to spare. */
  hirePrice({ truckType, trailerType }: PricedRig, slot: number): number {
    const trucks = this.spare(truckType, slot)
    const trailers = trailerType < 0 ? 1 : this.spare(this.truckTypeCount + trailerType, slot)
    if (trucks < 0 || trailers < 0) return Infinity
    return (trucks > 0 ? 0 : this.extraVehiclePenalty) + (trailers > 0 ? 0 : this.extraVehiclePenalty)
  }

  /** How many vehicles the plan uses beyond the fleet. */
  extraVehicles(): number {
    let extra = 0
    for (let type = 0; type < this.committedSpare.length; type++) extra += Math.max(0, -this.spare(type, UNROUTED))
    return extra
  }

  pricedCost({ cost, overload }: WorkingShift): number {
    return overload > 0 ? cost + overload * this.overloadPenalty : cost
  }

  /** Gives an edited shift the walk and rig of `trial`, if those cost less than its own plus `allowance`. */
  adoptIfCheaper(shift: WorkingShift, trial: WorkingShift, allowance = -1e-9): void {
    trial.refresh()
    if (!(this.pricedCost(trial) < this.pricedCost(shift) + allowance)) return
    shift.copyWalk(trial)
    shift.refresh()
  }

  /** Gives a slot the walk of `trial`, and that walk's customers the slot. */
  replace(slot: number, trial: WorkingShift): void {
    const shift = this.edit(slot)
    const { walk, length } = trial
    shift.copyWalk(trial)
    shift.refresh()
    for (let at = 1; at < length - 1; at++) if (serves(walk[at])) this.assign(siteOf(walk[at]), slot)
  }

  /** How much dearer the shifts are than at the last commit. */
  costChange(): number {
    const moreVehicles = this.extraVehicles() - this.committedExtra
    let change = moreVehicles === 0 ? 0 : moreVehicles * this.extraVehiclePenalty
    for (let index = 0; index < this.touched.length; index++) {
      const slot = this.touched.items[index]
      change += this.pricedCost(this.shifts[slot]) - this.pricedCost(this.originals[slot])
    }
    return change
  }

  /** 1 for a customer that has lost its shift since the last commit, -1 for one that has found one, else 0. */
  unroutedChangeOf(customer: number): number {
    return Number(this.slotOf[customer] === UNROUTED) - Number(this.committedSlot[customer] === UNROUTED)
  }

  /** Whether a shift was opened, emptied or given another rig since the last commit. */
  changesVehicles(): boolean {
    for (let index = 0; index < this.touched.length; index++) {
      const slot = this.touched.items[index]
      const { rig, isEmpty } = this.originals[slot]
      if (this.shifts[slot].isEmpty !== isEmpty || (!isEmpty && this.shifts[slot].rig !== rig)) return true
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

  /** What the shift in `freedSlot` holds counts as spare. */
  private spare(type: number, freedSlot: number): number {
    let spare = this.committedSpare[type]
    if (spare === Infinity) return spare
    for (let index = 0; index < this.touched.length; index++) {
      const slot = this.touched.items[index]
      spare += this.holds(this.originals[slot], type) - this.holds(this.shifts[slot], type)
    }
    return freedSlot === UNROUTED ? spare : spare + this.holds(this.shifts[freedSlot], type)
  }

  private holds(shift: WorkingShift, type: number): number {
    const { truckType, trailerType } = shift.rig
    const matches = type < this.truckTypeCount ? truckType === type : trailerType === type - this.truckTypeCount
    return matches && holdsVehicle(shift) ? 1 : 0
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
    const shift = this.shifts[slot]
    this.shifts[slot] = this.originals[slot]
    this.originals[slot] = shift
  }
}

export function holdsVehicle(shift: WorkingShift): boolean {
  return !shift.isEmpty || shift.truckNumber > 0
}
