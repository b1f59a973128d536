import type { Random } from '../../random'
import type { Inserter } from './insertion'
import type { LooseOrder } from './loose-order'
import type { ShiftOpener } from './opening'
import type { WorkingPlan } from './working-plan'

const NEW_SHIFT_RATE = 0.01

/** Puts the loose customers back one by one, in an order drawn by lot. */
export class Recreator {
  constructor(
    private readonly plan: WorkingPlan,
    private readonly order: LooseOrder,
    private readonly inserter: Inserter,
    private readonly opener: ShiftOpener,
    private readonly random: Random,
  ) {}

  /** Gives up, and returns false, once the insertions have cost more than `budget`. */
  recreate(budget: number, someLeftOut: boolean): boolean {
    const { plan, random, inserter } = this
    const { items, length } = plan.loose
    this.order.arrange(plan.loose, someLeftOut)
    let spent = 0
    for (let index = 0; index < length; index++) {
      const customer = items[index]
      let cost = index === 0 && random.next() < NEW_SHIFT_RATE ? this.opener.open(customer, Infinity) : Infinity
      if (cost === Infinity) cost = inserter.insert(customer, budget - spent)
      if (budget < Infinity) spent += cost
      if (spent > budget) return false
    }
    return true
  }
}
