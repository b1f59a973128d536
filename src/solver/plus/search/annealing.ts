import type { Random } from '../../random'
import type { Solution } from '../solution'
import { FRACTIONAL_ZERO } from './fraction'
import { Harvest, type HarvestedShift, type HarvestedSubtour } from './harvest'
import type { Moves } from './moves'
import { Penalties } from './penalties'
import { Service } from './service'
import { mayScout, Scout } from './sketch/scout'
import { Snapshot } from './snapshot'
import { UNROUTED, type WorkingPlan } from './working-plan'
import { typicalCostOf } from './working-shift'

/** The clock, the temperature and the penalties are looked at once in this many iterations. */
const BATCH = 100
/** A candidate this close to acceptance, in typical legs, is worth polishing. */
const POLISH_REACH = 1.5
const POLISH_REACH_OF_ONE_ROUTE = 2
/** Shifts are harvested from plans this close to the best, after this share of the run. */
const HARVEST_MARGIN = 0.03
const HARVEST_FROM = 0.1
/** Until this share of a run, a customer that stays out presses ever harder to take another's place. */
const PRESSURE_UNTIL = 0.6
/** Changes of vehicles are tried most while it is hot enough for them to be accepted. */
const LEAST_RESTRUCTURING = 0.1
const MOST_RESTRUCTURING = 0.8
/** Beside a scout, these shares of the iterations stay on the plan: of all, and of those that would change vehicles. */
const KEPT_ON_PLAN = 0.01
const RESTRUCTURED_ON_PLAN = 0.3
/** While less than one order of overload keeps a plan from serving more, it is so hot that distance hardly counts. */
const PACKING_HEAT = 5
const PACKING_FROM = 0.2
const RETRY_NEIGHBOURS = 12
const KICK_ATTEMPTS = 300
/** What a kick may cost, in typical legs. */
const KICK_LIMIT = 15

export interface AnnealingSettings {
  iterations: number
  /** The run cools faster if its iterations would take longer than this. */
  seconds: number
  /** Temperatures at the start and the end, in typical legs. */
  heat: [number, number]
  /** Whether the search may pass through overloaded plans. */
  allowsInfeasible: boolean
  /** Whether the run is one stretch of a longer annealing, which goes on from its last plan. */
  continues: boolean
  /** How many changes of vehicles or parking places are forced first. They seldom pay at once, so annealing alone seldom makes them. */
  kicks: number
  harvests: boolean
}

export interface AnnealingResult {
  best: Solution
  last: Solution
  harvest: HarvestedShift[]
  subtours?: HarvestedSubtour[]
}

/** Simulated annealing over ruin and recreate. */
export class Annealing {
  private readonly best: Snapshot
  private readonly harvest: Harvest
  private readonly service: Service
  private readonly pressure: Float64Array
  private temperature = FRACTIONAL_ZERO
  private restructureRate = FRACTIONAL_ZERO
  private progress = FRACTIONAL_ZERO
  private routeCount = 0

  private overload = FRACTIONAL_ZERO
  private bestCost = Infinity
  private scout: Scout | undefined = undefined
  private scoutingRate = FRACTIONAL_ZERO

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
    this.service = new Service(plan)
    this.pressure = new Float64Array(plan.instance.customerCount)
  }

  run(isStopped: () => boolean): AnnealingResult {
    const { plan, settings } = this
    const [hot, cold] = settings.heat
    const started = performance.now()
    this.takeStock(true)
    const penalties = settings.allowsInfeasible ? new Penalties(plan) : undefined
    if (this.mayHireExtra()) penalties?.offerVehicles()
    for (let kick = 0; kick < settings.kicks && plan.instance.rigs.length > 1; kick++) this.kick()
    // A single long route ends up no shorter with a scout, which leaves fewer iterations for its parkings.
    if (settings.iterations > 0 && this.routeCount > 1 && mayScout(plan.instance)) {
      this.scout = new Scout(plan, this.moves.order, this.random)
    }

    for (let iterations = 0; !isStopped(); iterations += BATCH) {
      const elapsed = (performance.now() - started) / 1000
      if (iterations >= settings.iterations || elapsed >= settings.seconds) break
      this.progress = Math.max(iterations / settings.iterations, elapsed / settings.seconds)
      const heat = this.isPacking() ? PACKING_HEAT : hot * (cold / hot) ** this.progress
      this.temperature = typicalCostOf(plan.instance, plan.shifts) * heat
      this.shareOutIterations(heat)
      if (this.progress > PRESSURE_UNTIL) this.pressure.fill(0)
      const validShare = this.runBatch() / BATCH
      penalties?.adapt(validShare, this.progress, this.isPacking() ? this.overload : 0)
      if (this.mayHireExtra()) penalties?.offerVehicles()
    }
    const last = settings.continues ? this.lastValid() : undefined
    const best = this.best.toSolution()
    const worstRank = this.bestCost * (1 + HARVEST_MARGIN)
    return {
      best,
      last: last ?? best,
      harvest: this.harvest.best(worstRank),
      subtours: this.harvest.bestSubtours(worstRank),
    }
  }

  private shareOutIterations(heat: number): void {
    const restructuring = Math.min(MOST_RESTRUCTURING, LEAST_RESTRUCTURING + 2 * heat)
    const onPlan = KEPT_ON_PLAN + (this.plan.instance.rigs.length > 1 ? RESTRUCTURED_ON_PLAN * restructuring : 0)
    // A sketch shows only a plan that serves everyone.
    this.scoutingRate = this.scout && this.service.leftOut.length === 0 ? this.scout.trust * (1 - onPlan) : 0
    this.restructureRate = Math.min(MOST_RESTRUCTURING, restructuring / (1 - this.scoutingRate))
  }

  /** An extra vehicle would take those who are left out, and so hide the need to make room for them. */
  private mayHireExtra(): boolean {
    return !this.settings.continues && this.service.leftOut.length === 0 && this.overload === 0
  }

  private isPacking(): boolean {
    return this.overload > 0 && this.overload < 1 && this.progress > PACKING_FROM && this.service.lossSinceBest() < 0
  }

  /** Returns how many of the iterations ended with no overload. */
  private runBatch(): number {
    let valid = 0
    for (let iteration = 0; iteration < BATCH; iteration++) {
      this.iterate()
      if (this.overload === 0) valid++
    }
    return valid
  }

  private iterate(): void {
    const { random, scout } = this
    const threshold = -this.temperature * Math.log(1 - random.next())
    if (!scout || random.next() >= this.scoutingRate) this.iterateOnPlan(threshold)
    else if (scout.improve(this.drawCentre(), this.routeCount, threshold)) this.accept(false)
  }

  private iterateOnPlan(threshold: number): void {
    const { plan, moves } = this
    const { typicalCost, leftOutPrice, rigs, fixedCostSpread } = plan.instance
    const legs = this.routeCount === 1 ? POLISH_REACH_OF_ONE_ROUTE : POLISH_REACH
    const reach = rigs.length > 1 ? threshold + legs * typicalCost + fixedCostSpread : threshold
    const someLeftOut = this.service.leftOut.length > 0
    if (someLeftOut) this.ruinForLeftOut()
    else moves.ruiner.ruinAround(this.drawCentre(), this.routeCount, this.restructureRate)
    if (!moves.recreator.recreate(someLeftOut ? Infinity : reach - plan.costChange(), someLeftOut)) {
      return plan.rollBack()
    }

    const service = someLeftOut ? leftOutPrice * this.service.lossSinceCommit() + this.pressureChange() : 0
    let change = service + plan.costChange()
    if (change < reach && Math.abs(change) > 1e-9) {
      moves.polish()
      change = service + plan.costChange()
    }
    if (!(change < threshold)) return plan.rollBack()
    this.scout?.forgetEdited()
    this.accept(someLeftOut)
  }

  private accept(recountLeftOut: boolean): void {
    this.harvest.forgetEdited()
    this.plan.commit()
    this.takeStock(recountLeftOut)
  }

  private pressureChange(): number {
    const { plan, pressure } = this
    const { items, length } = plan.moved
    let change = 0
    for (let index = 0; index < length; index++) change += plan.unroutedChangeOf(items[index]) * pressure[items[index]]
    return change
  }

  private kick(): void {
    const { plan, moves } = this
    const limit = KICK_LIMIT * plan.instance.typicalCost
    for (let attempt = 0; attempt < KICK_ATTEMPTS; attempt++) {
      moves.ruiner.ruinAround(this.drawCentre(), this.routeCount, 1)
      if (
        moves.recreator.recreate(limit - plan.costChange(), false) &&
        (moves.ruiner.changedPlaces || plan.changesVehicles())
      ) {
        plan.commit()
        return this.takeStock(true)
      }
      plan.rollBack()
    }
  }

  private drawCentre(): number {
    return this.focus[this.random.below(this.focus.length)]
  }

  /** Ruins as usual, half the time around a left-out customer, and gives those nearby another try. */
  private ruinForLeftOut(): void {
    const { plan, random } = this
    const { leftOut } = this.service
    const waiting = leftOut.items[random.below(leftOut.length)]
    const centre = random.next() < 0.5 ? waiting : this.drawCentre()
    const near = plan.instance.neighbours[centre]
    if (this.progress < PRESSURE_UNTIL) this.pressure[waiting] += this.temperature / 10
    plan.loose.push(waiting)
    for (let rank = 0; rank < Math.min(near.length, RETRY_NEIGHBOURS); rank++) {
      if (plan.slotOf[near[rank]] === UNROUTED && near[rank] !== waiting) plan.loose.push(near[rank])
    }
    this.moves.ruiner.ruinAround(centre, this.routeCount, this.restructureRate)
  }

  private takeStock(recountLeftOut: boolean): void {
    const { plan } = this
    if (recountLeftOut) this.service.recount()
    const extraVehicles = plan.extraVehicles()
    let cost = extraVehicles > 0 ? extraVehicles * plan.extraVehiclePenalty : 0
    this.routeCount = 0
    let overload = 0
    for (const shift of plan.shifts) {
      cost += plan.pricedCost(shift)
      if (!shift.isEmpty) this.routeCount += shift.routeCount
      overload += shift.overload
    }
    this.overload = overload
    const loss = this.service.lossSinceBest()
    if (loss > 0) return
    const better = loss < 0 || cost < this.bestCost - 1e-9
    if (better && this.overload === 0 && extraVehicles === 0) {
      this.bestCost = cost
      this.service.noteBest()
      this.best.take()
    }
    if (!this.settings.harvests) return
    const worstRank = this.bestCost * (1 + HARVEST_MARGIN)
    if (cost < worstRank && this.progress > HARVEST_FROM) this.harvest.gather(cost)
    // A plan that nearly serves more has well-filled shifts, which HiGHS may fit together whatever they cost.
    else if (this.isPacking()) this.harvest.gather(worstRank)
  }

  /** The current plan once a rising penalty has removed its overloads, if that is quick. */
  private lastValid(): Solution | undefined {
    for (let iteration = 1; iteration <= 20 * BATCH && this.overload > 0; iteration++) {
      if (iteration % BATCH === 0) this.plan.overloadPenalty *= 1.3
      this.iterate()
    }
    if (this.overload > 0 || this.service.lossSinceBest() > 0) return undefined
    const last = new Snapshot(this.plan)
    last.take()
    return last.toSolution()
  }
}
