import { fromLoadUnits, toLoadUnits, type Load } from '../../model/load'
import type { RouteReport, Visit } from '../../model/report'
import type { Customer } from '../../model/site'

/** Where one order rides when the route leaves the depot. An order that is split has a part on each vehicle. */
export interface Stowage {
  visit: Visit
  customer: Customer
  onTruck: Load
  onTrailer: Load
  /** The subtour before which the part on the trailer is moved to the truck. Null where nothing is moved. */
  movedBefore: number | null
}

/** Amounts in whole load units, one per measure. */
type Units = number[]

/** The transfers cut a route into stages: stage 0 starts at the depot, and each transfer starts the next. */
interface Order {
  visit: Visit
  units: Units
  stage: number
  onSubtour: boolean
}

/** What is free at the start of each stage on the truck, beside that stage's subtours, and on the trailer at the depot. */
interface Room {
  truck: Units[]
  trailer: Units
}

/** The part of each order that starts on the truck. */
type TruckParts = Map<Order, Units>

const SEARCH_STEPS = 20_000
const SPLITS_TRIED = 6

/**
 * Stows a route's orders, given back in delivery order. The truck holds each subtour's goods when it leaves, goods
 * move only from trailer to truck, and only where the report plans a transfer. Orders stay whole where a way is found.
 */
export function stowOrders(route: RouteReport): Stowage[] {
  const orders = listOrders(route)
  const transfers = route.subtours.flatMap(({ needsTransfer }, index) => (needsTransfer ? [index] : []))
  const free = route.rig.trailer ? orders.filter(({ onSubtour, stage }) => !onSubtour || stage > 0) : []
  const parts = placeOrders(free, () => emptyRoom(route, orders, transfers.length + 1))
  return orders.map((order) => {
    const onTruck = parts.get(order) ?? order.units
    const onTrailer = order.units.map((units, measure) => units - onTruck[measure])
    const moved = order.onSubtour && onTrailer.some((units) => units > 0)
    return {
      visit: order.visit,
      customer: order.visit.site as Customer,
      onTruck: onTruck.map(fromLoadUnits),
      onTrailer: onTrailer.map(fromLoadUnits),
      movedBefore: moved ? transfers[order.stage - 1] : null,
    }
  })
}

/** The index of the subtour that makes this visit, or null on the main tour, to which its parking stop belongs. */
export function subtourOf({ subtours }: RouteReport, { visit }: { visit: Visit }): number | null {
  return visit.subtour !== null && subtours[visit.subtour].parking !== visit.site ? visit.subtour : null
}

function listOrders(route: RouteReport): Order[] {
  const { visits, subtours, load } = route
  const orders: Order[] = []
  let stage = 0
  let lastSubtour = -1
  for (const visit of visits) {
    const subtour = subtourOf(route, { visit })
    if (visit.subtour !== null && visit.subtour > lastSubtour) {
      lastSubtour = visit.subtour
      if (subtours[lastSubtour].needsTransfer) stage++
    }
    if (!visit.served) continue
    const units = load.map((_, measure) => toLoadUnits((visit.site as Customer).demand[measure] ?? 0))
    orders.push({ visit, units, stage, onSubtour: subtour !== null })
  }
  return orders
}

function emptyRoom({ rig, load }: RouteReport, orders: Order[], stages: number): Room {
  const capacity = (limits: Load = []): Units => load.map((_, measure) => toLoadUnits(limits[measure] ?? Infinity))
  const truck = Array.from({ length: stages }, () => capacity(rig.truck.capacity))
  for (const { units, stage, onSubtour } of orders) if (onSubtour) take(truck[stage], units, 1)
  return { truck, trailer: capacity(rig.trailer?.capacity) }
}

function take(room: Units, units: Units, sign: 1 | -1): void {
  units.forEach((amount, measure) => (room[measure] -= sign * amount))
}

/** An order that starts on the truck takes room there in every stage until it is delivered, or counted as due. */
function truckRoomsOf({ stage, onSubtour }: Order, room: Room): Units[] {
  return room.truck.slice(0, onSubtour ? stage : stage + 1)
}

function leastRoom(rooms: Units[], measure: number): number {
  return Math.min(...rooms.map((room) => room[measure]))
}

function placeOrders(orders: Order[], emptyRoom: () => Room): TruckParts {
  // The truck is offered the subtours' goods first, to save moving them, then the last deliveries, so that the
  // trailer is the one that runs empty.
  const byPreference = [
    ...orders.filter(({ onSubtour }) => onSubtour),
    ...orders.filter(({ onSubtour }) => !onSubtour).reverse(),
  ]
  const { trailer } = emptyRoom()
  const bulk = ({ units }: Order): number =>
    Math.max(...units.map((amount, measure) => amount / (trailer[measure] + 1)))
  const largestFirst = orders.toSorted((a, b) => bulk(b) - bulk(a))

  let parts = searchPlaces(byPreference, emptyRoom()) ?? searchPlaces(largestFirst, emptyRoom())
  for (const split of largestFirst.slice(0, SPLITS_TRIED)) {
    const others = largestFirst.filter((order) => order !== split)
    parts ??= searchPlaces(others, emptyRoom(), split)
  }
  return parts ?? fillByMeasure(orders, emptyRoom())
}

/** Backtracks over truck or trailer for each whole order, leaving room for the two parts of `split`. */
function searchPlaces(orders: Order[], room: Room, split?: Order): TruckParts | undefined {
  const [UNPLACED, TRUCK, TRAILER] = [0, 1, 2]
  const places = orders.map(() => UNPLACED)
  const roomsAt = (at: number): Units[] => (places[at] === TRUCK ? truckRoomsOf(orders[at], room) : [room.trailer])
  let at = 0
  for (let step = 0; at >= 0 && step < SEARCH_STEPS + 2 * orders.length; step++) {
    if (at === orders.length) {
      const splitPart = split && evenSplit(split, room)
      if (!split || splitPart) {
        const parts: TruckParts = new Map(split && splitPart ? [[split, splitPart]] : [])
        orders.forEach((order, index) =>
          parts.set(
            order,
            order.units.map((units) => (places[index] === TRUCK ? units : 0)),
          ),
        )
        return parts
      }
      at--
      continue
    }
    const { units } = orders[at]
    if (places[at] !== UNPLACED) for (const each of roomsAt(at)) take(each, units, -1)
    if (places[at] === TRAILER) {
      places[at--] = UNPLACED
      continue
    }
    places[at]++
    const rooms = roomsAt(at)
    for (const each of rooms) take(each, units, 1)
    if (rooms.every((each) => each.every((left) => left >= 0))) at++
  }
  return undefined
}

/** The truck's part of an order that is divided in the same proportion in every measure, in round amounts. */
function evenSplit(order: Order, room: Room): Units | undefined {
  const { units } = order
  const least = units.map((amount, measure) => Math.max(0, amount - room.trailer[measure]))
  const most = units.map((amount, measure) => Math.min(amount, leastRoom(truckRoomsOf(order, room), measure)))
  const smallestShare = Math.max(...units.map((amount, measure) => (amount > 0 ? least[measure] / amount : 0)))
  const largestShare = Math.min(...units.map((amount, measure) => (amount > 0 ? most[measure] / amount : 1)))
  if (smallestShare > largestShare || least.some((amount, measure) => amount > most[measure])) return undefined
  return units.map((amount, measure) => {
    let grain = toLoadUnits(1)
    while (amount % grain !== 0) grain /= 10
    const round = Math.round((amount * largestShare) / grain) * grain
    return Math.min(most[measure], Math.max(least[measure], round))
  })
}

/**
 * Always succeeds for a route within its capacities: in each measure, what the trailer cannot hold goes on the truck,
 * taken from the orders that are due first. It may split an order unevenly between the measures.
 */
function fillByMeasure(orders: Order[], room: Room): TruckParts {
  for (const { units } of orders) take(room.trailer, units, 1)
  const dueFirst = orders.toSorted((a, b) => a.stage - b.stage || Number(b.onSubtour) - Number(a.onSubtour))
  return new Map(
    dueFirst.map((order) => {
      const rooms = truckRoomsOf(order, room)
      const part = order.units.map((amount, measure) =>
        Math.max(0, Math.min(amount, -room.trailer[measure], leastRoom(rooms, measure))),
      )
      for (const each of rooms) take(each, part, 1)
      take(room.trailer, part, -1)
      return [order, part]
    }),
  )
}
