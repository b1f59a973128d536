import type { WorkingPlan } from './working-plan'

/** Starting penalties, in typical legs. */
const FIRST_OVERLOAD_PRICE = 1.5
const FIRST_VEHICLE_PRICE = 2
const LOWEST_PRICE = 0.1
/** The share of iterations that should end with no overload. */
const VALID_SHARE = 0.3
const OVERLOAD_STEP = 1.05
/** The least that a plan's whole overload costs, in typical legs, while only that keeps it from serving more. */
const PACKING_COST = 50
const VEHICLE_RISE = 1.08
const VEHICLE_FALL = 1.03
/** After this share of a run, an extra vehicle only gets dearer. */
const VEHICLE_OFFER_UNTIL = 0.7

/**
 * Lets the search pass through overloads and use an extra vehicle, at penalties that rise while it does and fall while it
 * does not. On a tight fleet that is the only short way from one good plan to another.
 */
export class Penalties {
  private perOrder: number

  constructor(private readonly plan: WorkingPlan) {
    plan.overloadPenalty = this.perOrder = FIRST_OVERLOAD_PRICE * plan.instance.typicalCost
  }

  offerVehicles(): void {
    const { plan } = this
    if (plan.extraVehiclePenalty === Infinity)
      plan.extraVehiclePenalty = FIRST_VEHICLE_PRICE * plan.instance.typicalCost
  }

  /** `packingOverload` is that of a plan which serves more than any valid one so far, and else 0. */
  adapt(validShare: number, progress: number, packingOverload: number): void {
    const { plan } = this
    this.perOrder = this.bounded(this.perOrder * (validShare < VALID_SHARE ? OVERLOAD_STEP : 1 / OVERLOAD_STEP))
    const forPacking = packingOverload > 0 ? (PACKING_COST * plan.instance.typicalCost) / packingOverload : 0
    plan.overloadPenalty = this.bounded(Math.max(this.perOrder, forPacking))
    if (plan.extraVehiclePenalty === Infinity) return
    const rises = plan.extraVehicles() > 0 || progress > VEHICLE_OFFER_UNTIL
    plan.extraVehiclePenalty = this.bounded(plan.extraVehiclePenalty * (rises ? VEHICLE_RISE : 1 / VEHICLE_FALL))
  }

  /** Always far below the price of leaving a customer out. */
  private bounded(price: number): number {
    const { typicalCost, leftOutPrice } = this.plan.instance
    return Math.min(leftOutPrice / 100, Math.max(LOWEST_PRICE * typicalCost, price))
  }
}
