import type { Coupling, Fleet, VehicleType } from '../../model/fleet'
import type { Load } from '../../model/load'
import { commitProblem, plan, problem } from '../store'
import { patched } from '../ui/patched'

export type VehicleGroup = 'trucks' | 'trailers'

const WORDS = { trucks: 'Truck', trailers: 'Trailer' }
const TYPE_FIELDS = { trucks: 'truckType', trailers: 'trailerType' } as const

function commitFleet(label: string, patch: Partial<Fleet>): void {
  commitProblem(label, { ...problem.value, fleet: { ...problem.value.fleet, ...patch } })
}

export function firstType(group: VehicleGroup): VehicleType {
  return { id: WORDS[group].toLowerCase(), name: WORDS[group], count: null, capacity: [] }
}

/** A further type starts as a copy of the last, with one vehicle. */
export function addType(group: VehicleGroup): void {
  const types = problem.value.fleet[group]
  const first = firstType(group)
  const taken = new Set([
    ...types.map(({ id }) => id),
    ...(plan.value?.routes ?? []).map((route) => route[TYPE_FIELDS[group]]),
  ])
  let number = types.length + 1
  while (taken.has(`${first.id}-${number}`)) number++
  const added = { ...first, ...types.at(-1), id: `${first.id}-${number}`, name: `${first.name} ${number}`, count: 1 }
  commitFleet(`Add ${added.name}`, { [group]: [...types, added] })
}

/** A type that the fleet lacks is added. */
export function changeType(group: VehicleGroup, type: VehicleType, patch: Partial<VehicleType>): void {
  const types = problem.value.fleet[group]
  const changed = patched(type, patch)
  const known = types.some(({ id }) => id === type.id)
  commitFleet(`Change ${type.name}`, {
    [group]: known ? types.map((each) => (each.id === type.id ? changed : each)) : [...types, changed],
  })
}

export function removeType(group: VehicleGroup, type: VehicleType): void {
  const { fleet } = problem.value
  commitFleet(`Remove ${type.name}`, {
    [group]: fleet[group].filter(({ id }) => id !== type.id),
    couplings: fleet.couplings.filter((coupling) => coupling[TYPE_FIELDS[group]] !== type.id),
  })
}

/** The fleet lists only exceptions, so a pair that is allowed and has no limit is taken off the list. */
export function changeCoupling({ limit = [], ...pair }: Coupling): void {
  const others = problem.value.fleet.couplings.filter(
    ({ truckType, trailerType }) => truckType !== pair.truckType || trailerType !== pair.trailerType,
  )
  const exception = limit.length > 0 ? [{ ...pair, limit }] : pair.allowed ? [] : [pair]
  commitFleet('Change a coupling', { couplings: [...others, ...exception] })
}

export function addMeasure(): void {
  commitProblem('Add a load measure', { ...problem.value, measures: [...problem.value.measures, ''] })
}

export function renameMeasure(measure: number, unit: string): void {
  commitProblem('Rename a load measure', { ...problem.value, measures: problem.value.measures.with(measure, unit) })
}

export function removeMeasure(measure: number): void {
  const { measures, customers, fleet } = problem.value
  const without = (load: Load): Load => load.toSpliced(measure, 1)
  const narrowed = (types: VehicleType[]): VehicleType[] =>
    types.map((type) => ({ ...type, capacity: without(type.capacity) }))
  commitProblem('Remove a load measure', {
    ...problem.value,
    measures: measures.toSpliced(measure, 1),
    customers: customers.map((customer) => ({ ...customer, demand: without(customer.demand) })),
    fleet: {
      trucks: narrowed(fleet.trucks),
      trailers: narrowed(fleet.trailers),
      couplings: fleet.couplings.map((each) => patched(each, { limit: each.limit && without(each.limit) })),
    },
  })
}
