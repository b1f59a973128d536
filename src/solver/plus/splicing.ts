import { Random } from '../random'
import type { Network } from './network'
import type { CodedShift } from './solution'
import { LEAVE, RETURN, departs, kindOf, leadsOnAlone, serves, siteOf, step } from './walk'

/** Shorter routes are found whole often enough for HiGHS to choose among them. */
const LEAST_CUSTOMERS = 40
const MOST_DONORS = 64
/** A longer stretch than this share of a route would turn it into its donor, and all routes would soon be one. */
const LONGEST_STRETCH = 0.4
const LEAST_GAIN = 1e-9

/** A point of a walk at which the vehicles are together, with what lies behind it. */
interface Halt {
  at: number
  site: number
  km: number
  /** The sum of the customers' keys, which tells sets of them apart. */
  served: number
}

interface Donor {
  shift: CodedShift
  haltsAt: Map<number, Halt[]>
}

/**
 * Where two versions of a long route serve the same customers between the same two halts, one takes the other's stretch
 * if that is shorter: the iterative partial transcription of Möbius et al.
 */
export class Splicer {
  private donors: Donor[] = []
  private readonly keys: Int32Array

  constructor(private readonly network: Network) {
    const random = new Random(network.customerCount)
    this.keys = Int32Array.from(network.sites, () => random.below(2 ** 30))
  }

  add(shifts: CodedShift[]): void {
    const bothWays = shifts.filter(isOneLongRoute).flatMap((shift) => [shift, { ...shift, walk: turned(shift.walk) }])
    for (const shift of bothWays) {
      const haltsAt = new Map<number, Halt[]>()
      for (const halt of this.haltsOf(shift)) haltsAt.set(halt.site, [...(haltsAt.get(halt.site) ?? []), halt])
      this.donors = [{ shift, haltsAt }, ...this.donors.slice(0, MOST_DONORS - 1)]
    }
  }

  /** The shift itself if no donor helps. Otherwise only the walk is new, and it may break rules of time and load. */
  shorten(shift: CodedShift): CodedShift {
    if (!isOneLongRoute(shift)) return shift
    let halts = this.haltsOf(shift)
    for (const donor of this.donors) {
      if (donor.shift.truckType !== shift.truckType || donor.shift.trailerType !== shift.trailerType) continue
      const walk = withShorterStretches(shift.walk, halts, donor)
      if (walk !== shift.walk) halts = this.haltsOf((shift = { ...shift, walk }))
    }
    return shift
  }

  /** The last is the return to the depot, which has no step. */
  private haltsOf({ walk, truckType, trailerType }: CodedShift): Halt[] {
    const { sites, travel, stock } = this.network
    const { id } = stock.trucks[truckType].type
    const halts: Halt[] = [{ at: 0, site: siteOf(walk[0]), km: 0, served: 0 }]
    for (let at = 1, km = 0, served = 0; at <= walk.length; at++) {
      const [before, here] = [walk[at - 1], walk[at % walk.length]]
      km += travel.distance(sites[siteOf(before)], sites[siteOf(here)], trailerType >= 0 && !leadsOnAlone(before), id)
      if (serves(here)) served += this.keys[siteOf(here)]
      if (!leadsOnAlone(here)) halts.push({ at, site: siteOf(here), km, served })
    }
    return halts
  }
}

function isOneLongRoute({ customers, walk }: CodedShift): boolean {
  return customers.length >= LEAST_CUSTOMERS && walk.findLastIndex(departs) === 0 && !leadsOnAlone(walk[0])
}

function withShorterStretches(walk: Int32Array, halts: Halt[], { shift, haltsAt }: Donor): Int32Array {
  // Between two meetings with the same difference in what is served, both walks serve the same.
  const lastMeeting = new Map<number, [Halt, Halt]>()
  const steps: number[] = []
  let copied = 0
  for (const own of halts) {
    for (const other of haltsAt.get(own.site) ?? []) {
      const [ownStart, otherStart] = lastMeeting.get(own.served - other.served) ?? [own, other]
      lastMeeting.set(own.served - other.served, [own, other])
      const endsAlike = (own.at === walk.length) === (other.at === shift.walk.length)
      const fits = endsAlike && ownStart.at + 1 >= copied && other.at > otherStart.at
      const gain = own.km - ownStart.km - (other.km - otherStart.km)
      if (!fits || !(gain > LEAST_GAIN) || own.at - ownStart.at > LONGEST_STRETCH * walk.length) continue
      steps.push(...walk.subarray(copied, ownStart.at + 1), ...shift.walk.subarray(otherStart.at + 1, other.at + 1))
      copied = own.at + 1
    }
  }
  return copied === 0 ? walk : Int32Array.of(...steps, ...walk.subarray(copied))
}

function turned(walk: Int32Array): Int32Array {
  const opposite: Record<number, number> = { [LEAVE]: RETURN, [RETURN]: LEAVE }
  const steps = walk.slice(1).map((each) => step(siteOf(each), opposite[kindOf(each)] ?? kindOf(each)))
  return Int32Array.of(walk[0], ...steps.reverse())
}
