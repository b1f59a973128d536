import type { Column, Relaxation } from '../../relaxation'
import type { VehicleCounts } from '../network'
import { serves, siteOf } from '../walk'
import type { Instance, SearchRig } from './instance'
import type { WorkingShift } from './working-shift'

/** A shift in the LP. Its rows are its customers in serving order, and then its vehicles' types. */
export interface ShiftColumn extends Column {
  key: number
  /** Without the return to the depot. */
  walk: number[]
  rig: SearchRig
  customerCount: number
}

/** Keeps the LP's columns: the cheapest shift for each set of customers and rig. */
export class Columns {
  /** Per rig, the rows of its truck's type and its trailer's. */
  private readonly vehicleRows: number[][]
  private readonly byKey = new Map<number, ShiftColumn>()

  constructor(
    instance: Instance,
    fleet: VehicleCounts,
    readonly relaxation: Relaxation<ShiftColumn>,
  ) {
    const firstTruck = instance.customerCount
    const firstTrailer = firstTruck + fleet.trucks.length
    this.vehicleRows = instance.rigs.map(({ truckType, trailerType }) =>
      trailerType < 0 ? [firstTruck + truckType] : [firstTruck + truckType, firstTrailer + trailerType],
    )
  }

  inUse(leastShare: number): ShiftColumn[] {
    return this.relaxation.columns.filter(({ share }) => share > leastShare)
  }

  reducedCost({ walk, length, rig, cost }: WorkingShift): number {
    const { prices } = this.relaxation
    const rows = this.vehicleRows[rig.index]
    for (let at = 1; at < length - 1; at++) if (serves(walk[at])) cost -= prices[siteOf(walk[at])]
    for (let at = 0; at < rows.length; at++) cost -= prices[rows[at]]
    return cost
  }

  /** Returns the column that stands for the shift. Two sets that share a key merely cost the LP one shift. */
  add(shift: WorkingShift): ShiftColumn {
    const { walk, length, rig, cost } = shift
    const key = shift.key()
    const known = this.byKey.get(key)
    if (known && known.cost <= cost + 1e-9) return known

    const steps: number[] = []
    const rows: number[] = []
    for (let at = 0; at < length - 1; at++) {
      steps.push(walk[at])
      if (serves(walk[at])) rows.push(siteOf(walk[at]))
    }
    const customerCount = rows.length
    rows.push(...this.vehicleRows[rig.index])
    const column = { key, walk: steps, rig, customerCount, rows, cost, share: 0 }
    if (known) {
      const { share } = known
      this.relaxation.setShare(known, 0)
      this.relaxation.setShare(Object.assign(known, column), share)
      return known
    }
    this.byKey.set(key, column)
    this.relaxation.columns.push(column)
    return column
  }

  keepOnly(isKept: (column: ShiftColumn) => boolean): void {
    const { relaxation } = this
    relaxation.columns = relaxation.columns.filter((column) => {
      if (isKept(column)) return true
      this.byKey.delete(column.key)
      relaxation.setShare(column, 0)
      return false
    })
  }
}
