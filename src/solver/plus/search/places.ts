import type { Random } from '../../random'
import { LEAVE, kindOf, siteOf, step } from '../walk'
import type { Parker } from './parking'
import type { WorkingShift } from './working-shift'

/** The chance that a new place replaces a parking that it took a subtour from. */
const REPLACE_RATE = 0.5
const NONE = -1

/**
 * Takes a parking place onto a main tour or off it, with all the subtours concerned. One subtour at a time cannot do
 * that: the first pays the whole detour to a new place, and only the last saves the detour to an old one.
 */
export class PlaceChanger {
  constructor(
    private readonly parker: Parker,
    private readonly random: Random,
  ) {}

  /** Changes the use of one of these places on an edited shift, whose sums are then stale. */
  shake(shift: WorkingShift, places: Int32Array): void {
    const place = places[this.random.below(places.length)]
    if (firstLeave(shift, place) !== NONE) return this.giveUp(shift, place)
    const rival = this.takeUp(shift, place)
    if (rival !== NONE && this.random.next() < REPLACE_RATE) this.giveUp(shift, rival)
  }

  /** Moves every subtour to `place` that is shorter from there, and returns the former parking of one of them. */
  private takeUp(shift: WorkingShift, place: number): number {
    const { ring } = this.parker
    const { walk, rig } = shift
    let rival = NONE
    for (let leave = 1, moved = 0; leave < shift.length - 1; leave++) {
      const parking = siteOf(walk[leave])
      if (kindOf(walk[leave]) !== LEAVE) continue
      ring.readSubtour(shift, leave)
      if (!(ring.connectionCost(rig, place) < ring.connectionCost(rig, parking))) continue
      shift.cutOut(leave, ring.count + 2)
      if (!this.parker.attachAt(shift, place)) {
        shift.addSubtour(leave - 1, parking, ring.members, 0, ring.count)
        break
      }
      if (this.random.below(++moved) === 0) rival = parking
      leave--
    }
    return rival
  }

  private giveUp(shift: WorkingShift, parking: number): void {
    const { ring } = this.parker
    for (let leave = firstLeave(shift, parking); leave !== NONE; leave = firstLeave(shift, parking)) {
      ring.readSubtour(shift, leave)
      shift.cutOut(leave, ring.count + 2)
      if (!this.parker.attach(shift, parking)) return shift.addSubtour(leave - 1, parking, ring.members, 0, ring.count)
    }
  }
}

function firstLeave({ walk, length }: WorkingShift, parking: number): number {
  for (let at = 1; at < length - 1; at++) if (walk[at] === step(parking, LEAVE)) return at
  return NONE
}
