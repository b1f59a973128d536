import type { Random } from '../../random'
import { LEAVE, SOLO, departs, kindOf, serves, siteOf } from '../walk'
import type { PlaceChanger } from './places'
import type { Remover } from './removal'
import type { RouteMover } from './route-mover'
import { Strings } from './strings'
import type { VehicleChanger } from './vehicles'
import { UNROUTED, type WorkingPlan } from './working-plan'
import type { WorkingShift } from './working-shift'

const WHOLE_SHIFT_RATE = 0.005
const LONGEST_WHOLE_SHIFT = 30
const KEEP_SUBTOURS_RATE = 0.7
/** Of the moves that change the vehicles of a shift with subtours, this share hands one to another shift. */
const SWAP_SHARE = 0.4
/** Of the other moves that change vehicles, this share folds a shift and as many unfold a subtour. */
const FOLD_SHARE = 0.2
/** The vehicles of a shift with more steps than this are left alone that much more often. */
const RESTRUCTURED_STEPS = 40
/** On a shift with several subtours, this share of those moves takes up a parking place or gives one up. */
const PLACE_SHARE = 0.15
const ROUTE_MOVE_RATE = 0.2

/** Removes strings of customers that lie near each other. Each main tour and each subtour loses one at most. */
export class Ruiner {
  /** Whether the last ruin took up a parking place or gave one up. */
  changedPlaces = false
  /** The customers of the ruined shifts in serving order, one shift after the other. */
  private readonly inOrder: Int32Array
  private listed = 0
  /** Per slot, where its customers start and end in `inOrder`. */
  private readonly firstOf: Int32Array
  private readonly endOf: Int32Array
  /** Per customer, its place in `inOrder`. */
  private readonly placeOf: Int32Array
  /** Per place in `inOrder`, the number of its tour. */
  private readonly tourAt: Int32Array
  private readonly isRuined: Uint8Array
  private tourCount = 0
  private readonly strings: Strings

  constructor(
    private readonly plan: WorkingPlan,
    private readonly remover: Remover,
    private readonly vehicles: VehicleChanger,
    private readonly places: PlaceChanger,
    private readonly routes: RouteMover | undefined,
    private readonly random: Random,
  ) {
    const { customerCount } = plan.instance
    this.strings = new Strings(plan.instance, random)
    this.inOrder = new Int32Array(customerCount)
    this.placeOf = new Int32Array(customerCount)
    this.tourAt = new Int32Array(customerCount)
    this.isRuined = new Uint8Array(2 * customerCount)
    this.firstOf = new Int32Array(plan.touched.items.length)
    this.endOf = new Int32Array(plan.touched.items.length)
  }

  /** `restructureRate` is the chance of also trying a move that changes the vehicles. */
  ruinAround(centre: number, routeCount: number, restructureRate: number): void {
    const { plan, random } = this
    const { touched } = plan
    const { neighbours, rigs } = plan.instance
    let stringCount = this.strings.begin(routeCount)
    const near = neighbours[centre]
    this.listed = this.tourCount = 0
    this.changedPlaces = false
    for (let rank = 0; rank < near.length && stringCount > 0; rank++) {
      const customer = near[rank]
      const slot = plan.slotOf[customer]
      if (slot === UNROUTED) continue
      if (!plan.isEdited(slot)) this.list(slot, plan.edit(slot))
      else if (this.isRuined[this.tourAt[this.placeOf[customer]]]) continue
      this.loosenString(slot, this.placeOf[customer])
      stringCount--
    }
    this.remover.centre = centre
    for (let index = 0; index < touched.length; index++) {
      const shift = plan.shifts[touched.items[index]]
      this.remover.remove(shift, !shift.hasTrailer || random.next() < KEEP_SUBTOURS_RATE)
    }
    if (touched.length === 0) return
    if (this.routes && random.next() < ROUTE_MOVE_RATE) {
      const other = random.next() < 0.5 ? this.drawRuined() : random.below(plan.shifts.length)
      this.routes.shake(this.drawRuined(), other)
    } else if (rigs.length > 1 && random.next() < restructureRate) this.shakeVehicles(centre)
  }

  private list(slot: number, { walk, length }: WorkingShift): void {
    const { inOrder, placeOf, tourAt, isRuined } = this
    let { listed } = this
    let route = 0
    let innermost = 0
    this.firstOf[slot] = listed
    for (let at = 0; at < length - 1; at++) {
      const walkStep = walk[at]
      if (serves(walkStep)) {
        placeOf[siteOf(walkStep)] = listed
        tourAt[listed] = kindOf(walkStep) === SOLO ? innermost : route
        inOrder[listed++] = siteOf(walkStep)
      } else if (departs(walkStep) || kindOf(walkStep) === LEAVE) {
        innermost = this.tourCount++
        isRuined[innermost] = 0
        if (departs(walkStep)) route = innermost
      }
    }
    this.endOf[slot] = this.listed = listed
  }

  private loosenString(slot: number, through: number): void {
    const { inOrder, random, plan, strings } = this
    const offset = this.firstOf[slot]
    const count = this.endOf[slot] - offset
    const position = through - offset
    if (count <= LONGEST_WHOLE_SHIFT && random.next() < WHOLE_SHIFT_RATE) strings.takeAll(count)
    else strings.draw(count)
    const { span } = strings
    const earliest = Math.max(0, position - span + 1)
    const first = offset + earliest + random.below(Math.min(position, count - span) - earliest + 1)
    for (let place = first; place < first + span; place++) {
      if (!strings.removes(place - first)) continue
      if (plan.slotOf[inOrder[place]] !== UNROUTED) plan.loosen(inOrder[place])
      this.isRuined[this.tourAt[place]] = 1
    }
  }

  private drawRuined(): number {
    const { items, length } = this.plan.touched
    return items[this.random.below(length)]
  }

  private shakeVehicles(centre: number): void {
    const { plan, random } = this
    const lot = random.next()
    const slot = this.drawRuined()
    const other = this.drawRuined()
    const shift = plan.shifts[slot]
    const places = shift.rig.nearPlaces[centre]
    if (shift.subtourCount > 1 && places.length > 0 && random.next() < PLACE_SHARE) {
      this.places.shake(shift, places)
      this.changedPlaces = true
      return this.remover.remove(shift)
    }
    const odds = (RESTRUCTURED_STEPS / shift.length) ** 2
    if (odds < 1 && random.next() > odds) return
    if (shift.subtourCount > 0 && random.next() < SWAP_SHARE) this.vehicles.swapTours(slot, other)
    else if (lot < FOLD_SHARE) this.vehicles.foldInto(slot, other)
    else if (lot < 2 * FOLD_SHARE) this.vehicles.unfold(slot)
    else this.vehicles.change(slot, other === slot ? random.below(plan.shifts.length) : other)
  }
}
