import { readFile } from 'node:fs/promises'
import { basename } from 'node:path'
import type { Command } from 'commander'
import { readFleet } from '../../formats/fleet-file'
import { NO_COSTS, type Costs, type Fleet, type VehicleType } from '../../model/fleet'
import { InputError } from '../../model/input-error'
import type { Load } from '../../model/load'
import type { ProblemDraft } from '../../model/problem'
import { amount, count, load } from './values'

type Vehicle = 'truck' | 'trailer'

export type FleetOptions = Partial<
  Record<`${Vehicle}s` | `${Vehicle}Cost${Capitalize<keyof Costs>}`, number> &
    Record<`${Vehicle}Capacity` | 'combinedLimit', Load> & { fleet: string }
>

export function addFleetOptions(command: Command): void {
  command.optionsGroup('Fleet:')
  for (const vehicle of ['truck', 'trailer']) {
    command
      .option(`--${vehicle}s <n>`, `number of ${vehicle}s (default: the file's, or unlimited)`, count)
      .option(`--${vehicle}-capacity <q>`, 'one amount per load measure, such as 8000 or 8000,40', load)
      .option(`--${vehicle}-cost-per-km <cost>`, `what a ${vehicle} costs per km`, amount)
      .option(`--${vehicle}-cost-per-hour <cost>`, 'per hour of its route', amount)
      .option(`--${vehicle}-cost-per-use <cost>`, 'for going out at all', amount)
  }
  command
    .option('--combined-limit <q>', 'what truck and trailer may carry together', load)
    .option('--fleet <fleet.json>', 'several truck and trailer types')
}

export async function withFleetOptions(problem: ProblemDraft, options: FleetOptions): Promise<ProblemDraft> {
  const base = options.fleet ? readFleet(await readFile(options.fleet), basename(options.fleet)) : problem.fleet
  const trucks = withTypeOptions(base.trucks, 'truck', options)
  const trailers = withTypeOptions(base.trailers, 'trailer', options)
  const fleet = withCombinedLimit({ trucks, trailers, couplings: base.couplings }, options.combinedLimit)

  const { measures } = problem
  const fromFile = options.fleet ? [...trucks, ...trailers].map(({ capacity }) => capacity) : []
  for (const given of [options.truckCapacity, options.trailerCapacity, options.combinedLimit, ...fromFile]) {
    if (!given || given.length <= measures.length) continue
    throw new InputError(
      `The capacity ${given.join(',')} has ${given.length} amounts, but the demands have ${measures.length}. ` +
        'Write decimals with a point, or name further load columns with --column demand2=HEADER.',
    )
  }
  return { ...problem, fleet }
}

/** The load measures for which some vehicle type was given no capacity. */
export function unlimitedMeasures({ measures, fleet }: ProblemDraft): string[] {
  const given = Math.min(...[...fleet.trucks, ...fleet.trailers].map(({ capacity }) => capacity.length))
  return measures.map((unit, at) => unit || `load measure ${at + 1}`).slice(given)
}

function withTypeOptions(types: VehicleType[], vehicle: Vehicle, options: FleetOptions): VehicleType[] {
  const number = options[`${vehicle}s`]
  const capacity = options[`${vehicle}Capacity`]
  const [perKm, perHour, perUse] = (['Km', 'Hour', 'Use'] as const).map((per) => options[`${vehicle}CostPer${per}`])
  const hasCosts = (perKm ?? perHour ?? perUse) !== undefined
  if (number === undefined && !capacity && !hasCosts) return types
  if (number === 0 && (types.length > 0 || !capacity)) return types.map((type) => ({ ...type, count: 0 }))
  if (types.length > 1 && (number !== undefined || capacity)) {
    throw new InputError(
      `The fleet has ${types.length} ${vehicle} types. Give their counts and capacities with --fleet.`,
    )
  }
  if (types.length === 0 && !capacity) throw new InputError(`Say what a ${vehicle} carries with --${vehicle}-capacity.`)

  const fresh: VehicleType = { id: vehicle, name: vehicle === 'truck' ? 'Truck' : 'Trailer', count: null, capacity: [] }
  return (types.length > 0 ? types : [fresh]).map((type) => {
    const old = type.costs ?? NO_COSTS
    const costs = { perKm: perKm ?? old.perKm, perHour: perHour ?? old.perHour, perUse: perUse ?? old.perUse }
    return { ...type, count: number ?? type.count, capacity: capacity ?? type.capacity, ...(hasCosts && { costs }) }
  })
}

function withCombinedLimit(fleet: Fleet, limit?: Load): Fleet {
  if (!limit) return fleet
  const couplings = fleet.trucks.flatMap(({ id: truckType }) =>
    fleet.trailers.map(({ id: trailerType }) => {
      const known = fleet.couplings.find((each) => each.truckType === truckType && each.trailerType === trailerType)
      return { truckType, trailerType, allowed: known?.allowed ?? true, limit }
    }),
  )
  return { ...fleet, couplings }
}
