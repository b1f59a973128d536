import type { Random } from '../../random'
import type { Solution } from '../solution'
import { Harvest, type HarvestedRoute } from './harvest'
import type { Moves } from './moves'
import { Snapshot } from './snapshot'
import { IntList, UNROUTED, type WorkingPlan } from './working-plan'

/** The clock, the temperature and the price of overloads are looked at once in this many iterations. */
const BATCH = 100
const FIRST_OVERLOAD_PRICE = 5
/** The share of iterations that should end with no overload. */
const VALID_SHARE = 0.3
const PRICE_STEP = 1.05
/** A candidate this close to acceptance, in typical legs, is worth polishing. */
const POLISH_REACH = 0.5
const HARVEST_MARGIN = 0.006
const HARVEST_FROM = 0.3
/** Until this share of a run, a customer that stays out presses ever harder to take another's place. */
const PRESSURE_UNTIL = 0.6
const RETRY_NEIGHBOURS = 12

export interface AnnealingSettings {
  iterations: number
  /** The run cools faster if its iterations would take longer than this. */
  seconds: number
  /** Temperatures at the start and the end, in typical legs. */
  heat: [number, number]
  /** Whether the search may pass through overloaded plans, at a price that adapts. */
  mayOverload: boolean
  harvests: boolean
}

export interface AnnealingResult {
  best: Solution
  /** Where the run ended, from which a longer one can go on. */
  last: Solution
  harvest: HarvestedRoute[]
  iterations: number
}

/** Simulated annealing over ruin and recreate. */
export class Annealing {
  private readonly best: Snapshot
  private readonly harvest: Harvest
  private readonly leftOut: IntList
  private readonly pressure: Float64Array
  private temperature = 0.5
  private progress = 0.5
  private routeCount = 0
  private unserved = 0.5
  private overloaded = false
  private bestCost = Infinity
  private bestUnserved = Infinity

  /** Ruin centres are drawn from `focus`. */
  constructor(
    private readonly plan: WorkingPlan,
    private readonly moves: Moves,
    private readonly settings: AnnealingSettings,
    private readonly focus: Int32Array,
    private readonly random: Random,
  ) {
    this.best = new Snapshot(plan)
    this.harvest = new Harvest(plan)
    this.leftOut = new IntList(plan.instance.customerCount)
    this.pressure = new Float64Array(plan.instance.customerCount)
  }

  run(isStopped: () => boolean): AnnealingResult {
    const { plan, settings } = this
    const { typicalCost, leftOutPrice } = plan.instance
    const [hot, cold] = settings.heat
    const started = performance.now()
    this.progress = 0
    this.takeStock(true)
    if (settings.mayOverload) plan.overloadPrice = FIRST_OVERLOAD_PRICE * typicalCost

    let iterations = 0
    for (; !isStopped(); iterations += BATCH) {
      const elapsed = (performance.now() - started) / 1000
      this.progress = Math.max(iterations / settings.iterations, elapsed / settings.seconds)
      if (!(this.progress < 1)) break
      this.temperature = typicalCost * hot * (cold / hot) ** this.progress
      if (this.progress > PRESSURE_UNTIL) this.pressure.fill(0)
      const step = this.runBatch() < VALID_SHARE * BATCH ? PRICE_STEP : 1 / PRICE_STEP
      if (!settings.mayOverload) continue
      plan.overloadPrice = Math.min(leftOutPrice / 100, Math.max(typicalCost / 10, plan.overloadPrice * step))
    }
    const last = this.lastValid()
    return {
      best: this.best.toSolution(),
      last,
      harvest: this.harvest.best(this.bestCost * (1 + HARVEST_MARGIN)),
      iterations,
    }
  }

  /** Returns how many of the iterations ended with no overload. */
  private runBatch(): number {
    let valid = 0
    for (let iteration = 0; iteration < BATCH; iteration++) {
      this.iterate()
      if (!this.overloaded) valid++
    }
    return valid
  }

  private iterate(): void {
    const { plan, moves, random } = this
    const { typicalCost, leftOutPrice, weight, rigs } = plan.instance
    const threshold = -this.temperature * Math.log(1 - random.next())
    const reach = rigs.length > 1 ? threshold + POLISH_REACH * typicalCost : threshold
    const someLeftOut = this.leftOut.length > 0

    if (someLeftOut) this.ruinForLeftOut()
    else moves.ruiner.ruinAround(this.focus[random.below(this.focus.length)], this.routeCount)
    // A vehicle that is traded in afterwards may repay any insertion.
    const budget = someLeftOut ? Infinity : reach + plan.instance.fixedCostSpread - plan.costChange()
    if (!moves.recreator.recreate(budget, someLeftOut)) return plan.rollBack()

    const service = someLeftOut ? leftOutPrice * plan.unroutedChange(weight) + plan.unroutedChange(this.pressure) : 0
    let change = service + plan.costChange()
    if (change < reach + plan.instance.fixedCostSpread && Math.abs(change) > 1e-9) {
      moves.polish()
      change = service + plan.costChange()
    }
    if (!(change < threshold)) return plan.rollBack()
    this.harvest.forgetEdited()
    plan.commit()
    this.takeStock(someLeftOut)
  }

  /** Ruins as usual, half the time around a left-out customer, and gives those nearby another try. */
  private ruinForLeftOut(): void {
    const { plan, random, leftOut } = this
    const waiting = leftOut.items[random.below(leftOut.length)]
    const centre = random.next() < 0.5 ? waiting : this.focus[random.below(this.focus.length)]
    const near = plan.instance.neighbours[centre]
    if (this.progress < PRESSURE_UNTIL) this.pressure[waiting] += this.temperature / 10
    plan.loose.push(waiting)
    for (let rank = 0; rank < Math.min(near.length, RETRY_NEIGHBOURS); rank++) {
      if (plan.slotOf[near[rank]] === UNROUTED && near[rank] !== waiting) plan.loose.push(near[rank])
    }
    this.moves.ruiner.ruinAround(centre, this.routeCount)
  }

  private takeStock(recountLeftOut: boolean): void {
    const { plan } = this
    if (recountLeftOut) this.recountLeftOut()
    let cost = 0
    this.routeCount = 0
    this.overloaded = false
    for (const route of plan.routes) {
      cost += plan.pricedCost(route)
      if (!route.isEmpty) this.routeCount++
      if (route.overload > 0) this.overloaded = true
    }
    if (this.unserved > this.bestUnserved) return
    if (!this.overloaded && (this.unserved < this.bestUnserved || cost < this.bestCost - 1e-9)) {
      this.bestCost = cost
      this.bestUnserved = this.unserved
      this.best.take()
    }
    if (this.settings.harvests && this.progress > HARVEST_FROM && cost < this.bestCost * (1 + HARVEST_MARGIN)) {
      this.harvest.gather(cost)
    }
  }

  private recountLeftOut(): void {
    const { slotOf, instance } = this.plan
    this.leftOut.length = this.unserved = 0
    for (let customer = 0; customer < slotOf.length; customer++) {
      if (slotOf[customer] !== UNROUTED) continue
      this.leftOut.push(customer)
      this.unserved += instance.weight[customer]
    }
  }

  /** Prices the current plan out of its overloads; failing that, the best plan stands in. */
  private lastValid(): Solution {
    for (let iteration = 1; iteration <= 20 * BATCH && this.overloaded; iteration++) {
      if (iteration % BATCH === 0) this.plan.overloadPrice *= 1.3
      this.iterate()
    }
    if (this.overloaded || this.unserved > this.bestUnserved) return this.best.toSolution()
    const last = new Snapshot(this.plan)
    last.take()
    return last.toSolution()
  }
}
