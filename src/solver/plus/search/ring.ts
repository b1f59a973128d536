import { MAIN, RETURN, kindOf, siteOf, step } from '../walk'
import type { Instance, SearchRig } from './instance'
import type { WorkingShift } from './working-shift'

/** The customers of a tour that is being moved, as a ring that can be opened anywhere towards a parking or the depot. */
export class Ring {
  readonly members: Int32Array
  count = 0
  /** The member at which the last `connectionCost` opened the ring. */
  cheapestCut = 0

  constructor(private readonly instance: Instance) {
    this.members = new Int32Array(instance.customerCount)
  }

  copy({ members, count }: Ring): void {
    for (let member = 0; member < count; member++) this.members[member] = members[member]
    this.count = count
  }

  /** Takes the customers of a shift that drives one plain tour. */
  readTour({ walk, length }: WorkingShift): void {
    this.count = length - 2
    for (let member = 0; member < this.count; member++) this.members[member] = siteOf(walk[member + 1])
  }

  /** Takes the customers of the subtour that starts at step `leave`. */
  readSubtour({ walk }: WorkingShift, leave: number): void {
    let count = 0
    for (; kindOf(walk[leave + 1 + count]) !== RETURN; count++) this.members[count] = siteOf(walk[leave + 1 + count])
    this.count = count
  }

  /** Makes the ring the one tour of a truck alone. */
  driveFromDepot(shift: WorkingShift): void {
    const { members, count } = this
    this.connectionCost(shift.rig, shift.rig.depot)
    for (let at = 0; at < count; at++) shift.walk[at + 1] = step(members[(this.cheapestCut + at) % count], MAIN)
    shift.closeWalk(count + 1)
  }

  /** What opening the ring towards `parking` adds at its cheapest cut. With windows the order is kept. */
  connectionCost({ solo, soloRate }: SearchRig, parking: number): number {
    const { members, count } = this
    const { size, hasWindows } = this.instance
    const row = parking * size
    let cheapest = Infinity
    let before = members[count - 1]
    for (let cut = 0; cut < (hasWindows ? 1 : count); cut++) {
      const first = members[cut]
      const km = solo.km[row + first] + solo.kmInto[row + before] - solo.km[before * size + first]
      if (km < cheapest) {
        cheapest = km
        this.cheapestCut = cut
      }
      before = first
    }
    return cheapest * soloRate
  }

  /** No cut makes the way from and to a parking shorter by more than this, against a round trip to the first member. */
  width({ solo }: SearchRig): number {
    const { members, count } = this
    const { size } = this.instance
    const row = members[0] * size
    let width = 0
    for (let cut = 0, before = members[count - 1]; cut < count; before = members[cut++]) {
      const first = members[cut]
      width = Math.max(width, solo.kmInto[row + first] + solo.km[row + before] + solo.km[before * size + first])
    }
    return width
  }
}
