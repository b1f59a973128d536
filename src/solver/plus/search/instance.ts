import { MAX_LOAD_MEASURES, toLoadUnits } from '../../../model/load'
import { mayServe } from '../../../model/needs'
import type { Problem, Rules } from '../../../model/problem'
import { Random } from '../../random'
import type { FairShare, Network } from '../network'
import type { PricedRig } from '../rigs'
import { Arena } from './arena'
import { LegTables, NO_WAY, type Legs } from './legs'
import { closeness, nearestNodes } from './neighbours'
import { Windows } from './windows'

const MAX_NEIGHBOURS = 100
const TYPICAL_NEIGHBOUR = 5
const PLACES_PER_CUSTOMER = 2

/** A rig, and the instance as it meets it. */
export interface SearchRig extends PricedRig {
  index: number
  depot: number
  /** What a leg between near customers costs it. */
  typicalCost: number
  solo: Legs
  /** The legs of its main tour. */
  main: Legs
  /** Both ways of driving share one table, in which no detour is a shortcut. */
  metric: boolean
  /** Per customer, 1 if it may be served on the main tour. */
  onMain: Uint8Array
  /** Per customer, 1 if the truck alone may serve it. */
  alone: Uint8Array
  /** Per customer, the parking places worth trying for it; the depot is one where that is allowed. */
  nearPlaces: Int32Array[]
}

/**
 * The dense, typed form of the customers that one search works on: the whole of a small problem, or a part of a large
 * one. Its nodes are numbered customers first, then the depots, then the parking places.
 */
export class Instance {
  /** The network's sites that each node stands for: one, or a chain of customers that stay together. */
  readonly nodes: number[][]
  readonly size: number
  readonly customerCount: number
  readonly firstPlace: number
  readonly rigs: SearchRig[]
  readonly rules: Rules
  readonly maxShiftMinutes: number
  readonly fairShare: FairShare | undefined
  /** Those of the first truck, to tell near from far. */
  readonly legs: Legs

  // The rules that the problem uses. The search skips the work for all others.
  readonly timed: boolean
  readonly hasTrailers: boolean
  readonly hasWindows: boolean
  readonly hasCollections: boolean
  readonly hasReloads: boolean
  readonly hasReadyTimes: boolean
  readonly hasNeeds: boolean
  readonly hasPreassignments: boolean

  readonly measureCount: number
  /** At `node * MAX_LOAD_MEASURES + measure`. */
  readonly demand: Float64Array
  readonly collect: Float64Array
  /** Turns an overload in each measure into a number of average orders. */
  readonly perOrder = new Float64Array(MAX_LOAD_MEASURES)
  readonly trailerAccess: Uint8Array
  readonly canPark: Uint8Array
  readonly windows: Windows
  readonly readyAt: Float64Array
  readonly service: Float64Array
  readonly rank: Int32Array
  readonly rankCount: number
  readonly weight: Float64Array
  readonly truckNumber: Int32Array
  readonly reassignPenalty: Float64Array
  /** Summed over a shift, these tell sets of customers apart. */
  readonly keys: Int32Array

  /** Per customer, itself and then the others, nearest first. */
  readonly neighbours: Int32Array[]
  /** Per customer, the distance to the nearest depot. */
  readonly depotKm: Float64Array
  /** The length of a leg between near customers. */
  readonly typicalKm: number
  /** The dearest rig's cost of a leg between near customers: the yardstick for penalties. */
  readonly typicalCost: number
  /** Per unit of weight; more than any plan could save by leaving a customer out. */
  readonly leftOutPrice: number
  /** The most that changing a shift's rig can save in costs per use. */
  readonly fixedCostSpread: number

  /** `opened` are customers that a what-if gives trailer access. */
  constructor(
    network: Network,
    chains: number[][],
    usedPlaces: number[],
    opened: ReadonlySet<number>,
    readonly arena = new Arena(),
  ) {
    const { problem, rigs } = network
    this.hasTrailers = rigs.some(({ trailerType }) => trailerType >= 0)
    const depots = sitesBetween(network.customerCount, network.firstPlace)
    const places = this.hasTrailers ? choosePlaces(network, chains, usedPlaces) : []
    const nodes = (this.nodes = [...chains, ...[...depots, ...places].map((site) => [site])])
    const size = (this.size = nodes.length)
    const count = (this.customerCount = chains.length)
    this.firstPlace = count + depots.length
    this.rules = problem.rules
    this.maxShiftMinutes = network.day.maxShiftMinutes
    this.fairShare = network.fairShare
    this.timed = network.timed
    this.measureCount = problem.measures.length

    const tables = new LegTables(network, nodes, arena)
    const legs = (this.legs = tables.of(rigs[0].truck.id, false))
    this.neighbours = chains.map((_, node) => nearestNodes(legs, size, node, [0, count], MAX_NEIGHBOURS))
    this.depotKm = Float64Array.from(chains, (_, node) =>
      Math.min(...depots.map((_, depot) => closeness(legs, size, node, count + depot))),
    )
    const { typicalKm, farthestKm } = this.measureSpread()
    this.typicalKm = typicalKm
    this.typicalCost = typicalKm * Math.max(...rigs.map((rig) => costPerKm(rig, problem)))
    const dearestDay = (rig: PricedRig): number =>
      rig.fixedCost + farthestKm * costPerKm(rig, problem) + rig.minuteRate * 1440
    this.leftOutPrice = 1e4 * Math.max(this.typicalCost, ...rigs.map(dearestDay))
    const fixedCosts = rigs.map(({ fixedCost }) => fixedCost)
    this.fixedCostSpread = Math.max(...fixedCosts) - Math.min(...fixedCosts)

    this.demand = new Float64Array(size * MAX_LOAD_MEASURES)
    this.collect = new Float64Array(size * MAX_LOAD_MEASURES)
    this.trailerAccess = new Uint8Array(size).fill(1)
    this.canPark = new Uint8Array(size)
    this.windows = new Windows(network, nodes)
    this.readyAt = new Float64Array(size).fill(-Infinity)
    this.service = new Float64Array(size)
    this.rank = new Int32Array(size)
    this.weight = new Float64Array(size)
    this.truckNumber = new Int32Array(size)
    this.reassignPenalty = new Float64Array(size)
    chains.forEach((chain, node) => chain.forEach((customer) => this.addCustomer(network, node, customer, opened)))
    this.rankCount = 1 + Math.max(...this.rank)
    this.rigs = this.fitRigs(network, tables, typicalKm)

    this.hasWindows = this.windows.close.some(Number.isFinite)
    this.hasCollections = this.collect.some((amount) => amount > 0)
    this.hasReloads = rigs.some(({ maxRoutes }) => maxRoutes > 1)
    this.hasReadyTimes = this.readyAt.some(Number.isFinite)
    this.hasNeeds = this.rigs.some(({ alone }) => alone.includes(0))
    this.hasPreassignments = this.truckNumber.some((truckNumber) => truckNumber > 0)
    for (let measure = 0; measure < this.measureCount; measure++) {
      const total = (amounts: Float64Array): number =>
        chains.reduce((sum, _, node) => sum + amounts[node * MAX_LOAD_MEASURES + measure], 0)
      this.perOrder[measure] = count / Math.max(1, total(this.demand), total(this.collect))
    }
    const random = new Random(size)
    this.keys = Int32Array.from(nodes, () => random.below(2 ** 30))
  }

  private addCustomer(network: Network, node: number, index: number, opened: ReadonlySet<number>): void {
    const customer = network.problem.customers[index]
    for (let measure = 0; measure < this.measureCount; measure++) {
      this.demand[node * MAX_LOAD_MEASURES + measure] += toLoadUnits(customer.demand[measure] ?? 0)
      this.collect[node * MAX_LOAD_MEASURES + measure] += toLoadUnits(customer.collect?.[measure] ?? 0)
    }
    if (!customer.trailerAccess && !opened.has(index)) this.trailerAccess[node] = 0
    this.canPark[node] = this.nodes[node].length === 1 && !customer.forbidsParking ? this.trailerAccess[node] : 0
    this.readyAt[node] = Math.max(this.readyAt[node], customer.readyAt ?? -Infinity)
    this.service[node] += customer.serviceMinutes ?? 0
    this.rank[node] = Math.max(this.rank[node], network.ranks[index])
    this.weight[node] += network.weights[index]
    const preassignment = network.preassignments?.get(customer.id)
    if (preassignment) {
      this.truckNumber[node] = preassignment.truckNumber
      this.reassignPenalty[node] += preassignment.price * this.typicalCost
    }
  }

  private fitRigs(
    { rigs, problem, sites, travel, customerCount }: Network,
    tables: LegTables,
    typicalKm: number,
  ): SearchRig[] {
    const { size, legs, trailerAccess } = this
    const chains = this.nodes.slice(0, this.customerCount)
    const places = chains.map((_, node) => nearestNodes(legs, size, node, [this.firstPlace, size], PLACES_PER_CUSTOMER))
    return rigs.map((rig, index): SearchRig => {
      const { truck, trailer, depotIndex } = rig
      const depot = this.customerCount + depotIndex
      const depotId = sites[customerCount + depotIndex].id
      const admitted = (atDoor: PricedRig['trailer']): Uint8Array =>
        Uint8Array.from(chains, (chain, node) => {
          const customers = chain.map((customer) => problem.customers[customer])
          const suits = customers.every((each) => (each.depot ?? depotId) === depotId && mayServe(each, truck, atDoor))
          return suits && (!atDoor || trailerAccess[node]) ? 1 : 0
        })
      const solo = tables.withSurcharge(tables.of(truck.id, false), typicalKm)
      const main = tables.withSurcharge(tables.of(truck.id, trailer !== null), typicalKm)
      const metric = !trailer || (main.km === solo.km && travel.source !== 'table')
      const parksAtDepot = trailer && problem.rules.parkAtDepot
      const nearPlaces = parksAtDepot ? places.map((near) => Int32Array.of(...near, depot)) : places
      const typicalCost = typicalKm * costPerKm(rig, problem)
      const [onMain, alone] = [admitted(trailer), admitted(null)]
      // The spread comes last. V8 gives each object that starts with one a shape of its own, which slows every loop.
      return { index, depot, typicalCost, solo, main, metric, onMain, alone, nearPlaces, ...rig }
    })
  }

  private measureSpread(): { typicalKm: number; farthestKm: number } {
    const singles = this.neighbours.filter(([customer]) => this.nodes[customer].length === 1)
    const reachable = (kmOf: (near: Int32Array) => number): number[] => singles.map(kmOf).filter((km) => km < NO_WAY)
    const mean = (values: number[]): number => values.reduce((sum, km) => sum + km, 0) / Math.max(1, values.length)
    const toNeighbour = reachable((near) =>
      closeness(this.legs, this.size, near[0], near[Math.min(TYPICAL_NEIGHBOUR, near.length - 1)]),
    )
    const toDepot = reachable(([customer]) => this.depotKm[customer])
    const typicalKm = Math.max(mean(toNeighbour), mean(toDepot) / 200) || 1
    return { typicalKm, farthestKm: Math.max(typicalKm, ...toDepot) }
  }
}

function costPerKm({ mainRate, minuteRate }: PricedRig, { travel }: Problem): number {
  return mainRate + (minuteRate * 60) / travel.soloKmh
}

function sitesBetween(first: number, end: number): number[] {
  return Array.from({ length: end - first }, (_, index) => first + index)
}

function choosePlaces({ sites, firstPlace, travel }: Network, chains: number[][], usedPlaces: number[]): number[] {
  const all = sitesBetween(firstPlace, sites.length)
  if (all.length <= chains.length / 4 + PLACES_PER_CUSTOMER) return all
  const chosen = new Set(usedPlaces)
  for (const [customer] of chains) {
    const distances = all.map((place) => Math.min(NO_WAY, travel.distance(sites[place], sites[customer], false)))
    for (let taken = 0; taken < PLACES_PER_CUSTOMER; taken++) {
      const nearest = distances.reduce((best, km, at) => (km < distances[best] ? at : best), 0)
      chosen.add(all[nearest])
      distances[nearest] = Infinity
    }
  }
  return [...chosen]
}
