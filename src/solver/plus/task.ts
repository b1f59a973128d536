import { Random } from '../random'
import { TRIP_BUILDERS } from '../trips'
import type { Network, VehicleCounts } from './network'
import { Annealing, type AnnealingResult, type AnnealingSettings } from './search/annealing'
import { Arena } from './search/arena'
import { chainCustomers } from './search/chains'
import { Dive } from './search/dive'
import { Instance } from './search/instance'
import { Moves, type StartingShift } from './search/moves'
import { splitTrip } from './search/split'
import { WorkingPlan } from './search/working-plan'
import { costOf, customersOf, type CodedShift, type Solution } from './solution'
import { kindOf, serves, siteOf, step } from './walk'

const FREE_CUSTOMERS = 350
/** Dense tables stop here. A part that chains cannot bring below it stays as it is. */
const MAX_NODES = 2500

/** Where the shifts that a task improves come from. */
export type Origin =
  /** Those of its start. */
  | { kind: 'plan' }
  /** A trip from the builder of this number is cut into routes. */
  | { kind: 'built-trip'; builder: number }
  | { kind: 'given-trip'; trip: number[] }
  /** The start's routes are joined into a trip and cut again, and kept unless that is cheaper. */
  | { kind: 'recut' }
  /** Column generation builds new shifts from those of the start. */
  | { kind: 'dive' }

/** One piece of work for a thread: take shifts or cut a trip, then improve. */
export interface SearchTask extends AnnealingSettings {
  start: Solution
  /** The start keeps every rule, so after Stop it can stand for the result. */
  startIsValid: boolean
  /** The vehicles that this task may use, those on its shifts included. */
  fleet: VehicleCounts
  origin: Origin
  /** Customers that a what-if gives trailer access. */
  opened?: number[]
  /** The search changes only what lies around these customers. */
  focus?: number[]
  freeCustomers?: number
  /** Stop does not end the task before it has run this long. */
  leastSeconds?: number
  seed: number
  stream: number
}

/** Runs tasks on this thread. */
export class Searcher {
  private whole: Instance | undefined
  private readonly arena = new Arena()

  constructor(private readonly network: Network) {}

  run(task: SearchTask, isStopped: () => boolean): AnnealingResult {
    const started = performance.now()
    const random = new Random(task.seed, task.stream)
    const instance = this.instanceFor(task, random)
    if (!instance) return { best: task.start, last: task.start, harvest: [] }

    const nodeOf = new Map(instance.nodes.map(([first], node) => [first, node]))
    const toNodes = (sites: number[]): number[] => sites.flatMap((site) => nodeOf.get(site) ?? [])
    const plan = new WorkingPlan(instance, task.fleet, task.start.shifts.length)
    const moves = new Moves(plan, random)
    const given = task.start.shifts.map((shift) => localShift(instance, shift, nodeOf))
    const everyone = Array.from({ length: instance.customerCount }, (_, node) => node)

    const elapsed = (): number => (performance.now() - started) / 1000
    const { origin } = task
    if (origin.kind === 'plan') moves.start(given)
    else if (origin.kind === 'dive') {
      const dived = new Dive(instance, task.fleet, given, random).run(() => isStopped() || elapsed() > task.seconds)
      moves.start(dived ?? given)
    } else if (origin.kind === 'recut') moves.start(cutAgain(instance, moves, given, task))
    else {
      const trip = origin.kind === 'built-trip' ? buildTrip(instance, origin.builder, random) : toNodes(origin.trip)
      moves.start(cutTrip(instance, moves, given, trip, task.fleet))
    }

    const focus = toNodes(task.focus ?? [])
    // Tasks come in many shapes, and each new one would have the annealing compiled again.
    const { iterations, heat, allowsInfeasible, continues, kicks, harvests } = task
    const seconds = task.seconds - elapsed()
    const settings = { iterations, seconds, heat, allowsInfeasible, continues, kicks, harvests }
    return new Annealing(plan, moves, settings, Int32Array.from(focus.length > 0 ? focus : everyone), random).run(
      () => isStopped() && elapsed() >= (task.leastSeconds ?? 0),
    )
  }

  private instanceFor(task: SearchTask, random: Random): Instance | undefined {
    const { network } = this
    const { start, opened = [], focus = [], freeCustomers = FREE_CUSTOMERS } = task
    const customers = customersOf(start)
    if (customers.length === 0) return undefined
    const centre = focus.at(0) ?? start.leftOut.at(0) ?? customers[random.below(customers.length)]
    const chains = chainCustomers(network, start, centre, freeCustomers)
    if (chains.length > MAX_NODES) return undefined
    const sites = start.shifts.flatMap(({ walk }) => [...walk].map(siteOf))
    const places = [...new Set(sites.filter((site) => site >= network.firstPlace))]

    if (chains.length === network.customerCount && opened.length === 0 && customers.length <= freeCustomers) {
      const whole = (this.whole ??= new Instance(network, chains, [], new Set()))
      if (places.every((place) => whole.nodes.some(([site]) => site === place))) return whole
    }
    this.arena.recycle()
    return new Instance(network, chains, places, new Set(opened), this.arena)
  }
}

/** Of a chain, only the first customer has a node; the others follow it. */
function localShift({ rigs }: Instance, shift: CodedShift, nodeOf: Map<number, number>): StartingShift {
  const steps = [...shift.walk].flatMap((walkStep) => {
    const node = nodeOf.get(siteOf(walkStep))
    return node === undefined ? [] : step(node, kindOf(walkStep))
  })
  const rig = rigs.find(
    ({ truckType, trailerType }) => truckType === shift.truckType && trailerType === shift.trailerType,
  )
  if (!rig) throw new Error('A shift names a rig that the fleet does not have.')
  return { walk: Int32Array.from(steps), rig, truckNumber: shift.truckNumber }
}

function buildTrip({ customerCount, legs, size }: Instance, builder: number, random: Random): number[] {
  const build = TRIP_BUILDERS[builder % TRIP_BUILDERS.length]
  return [...build(customerCount, (from, to) => legs.km[from * size + to], random)]
}

/** Customers preassigned to a truck are kept out of the cut: they are inserted afterwards, into their numbered shifts. */
function cutTrip(
  instance: Instance,
  moves: Moves,
  given: StartingShift[],
  trip: number[],
  fleet: VehicleCounts,
): StartingShift[] {
  const numbered = given
    .filter(({ truckNumber }) => truckNumber > 0)
    .map((shift) => ({ ...shift, walk: shift.walk.subarray(0, 1) }))
  const free = trip.filter((customer) => instance.truckNumber[customer] === 0)
  const oneRoute = fleet.trucks.reduce((sum, count) => sum + count) === 1
  const { pieces } = splitTrip(instance, moves.shaper, moves.spareRigs(), free, oneRoute)
  const fullestFirst = pieces.sort((a, b) => b.walk.length - a.walk.length)
  return [...numbered, ...fullestFirst.map((piece) => ({ ...piece, truckNumber: 0 }))]
}

function cutAgain(
  instance: Instance,
  moves: Moves,
  given: StartingShift[],
  { start, fleet }: SearchTask,
): StartingShift[] {
  if (instance.hasReloads || given.some(({ truckNumber }) => truckNumber > 0)) return given
  const trip = given.flatMap(({ walk }) => [...walk].filter(serves).map(siteOf))
  const { pieces, cost } = splitTrip(instance, moves.shaper, moves.spareRigs(), trip)
  const within = (counts: number[], part: 'truckType' | 'trailerType'): boolean =>
    counts.every((count, type) => pieces.filter(({ rig }) => rig[part] === type).length <= count)
  const usable =
    cost < costOf(start) - 1e-6 && within(fleet.trucks, 'truckType') && within(fleet.trailers, 'trailerType')
  return usable ? pieces.map((piece) => ({ ...piece, truckNumber: 0 })) : given
}
