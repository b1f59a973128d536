import { describe, expect, test } from 'vitest'
import { NO_COSTS, uniformFleet } from '../../../src/model/fleet'
import { buildNetwork } from '../../../src/solver/plus/network'
import { Instance } from '../../../src/solver/plus/search/instance'
import { Parker } from '../../../src/solver/plus/search/parking'
import { PlaceChanger } from '../../../src/solver/plus/search/places'
import { Remover } from '../../../src/solver/plus/search/removal'
import { VehicleChanger } from '../../../src/solver/plus/search/vehicles'
import { WorkingPlan } from '../../../src/solver/plus/search/working-plan'
import { typicalCostOf } from '../../../src/solver/plus/search/working-shift'
import { DEPART, LEAVE, MAIN, RETURN, SOLO, serves, siteOf, step, walkToStops } from '../../../src/solver/plus/walk'
import { Random } from '../../../src/solver/random'
import { customer, park, problemOf } from '../../model/fixtures'

const closed = { trailerAccess: false }
const [TRUCK, PAIR] = [0, 1]

function searchOn(customers, more = {}) {
  const network = buildNetwork({ problem: problemOf(customers, more) })
  const nodes = customers.map((_, node) => [node])
  const instance = new Instance(network, nodes, [], new Set())
  const plan = new WorkingPlan(instance, network.fleet, 0)
  const random = new Random(1)
  const parker = new Parker(plan, random)
  const vehicles = new VehicleChanger(plan, parker, new Remover(plan, parker, random), random)
  const addShift = (rig: number, ...steps: number[]) => {
    const slot = plan.freeSlot()
    const shift = plan.edit(slot)
    shift.setWalk([step(instance.rigs[rig].depot, DEPART), ...steps], instance.rigs[rig])
    shift.refresh()
    for (const each of steps.filter(serves)) plan.assign(siteOf(each), slot)
    return shift
  }
  const stopsOf = ({ walk, length }) => walkToStops(walk.subarray(0, length - 1), (site) => network.sites[site].id)
  return { plan, parker, places: new PlaceChanger(parker, random), vehicles, addShift, stopsOf }
}

const parked = (parking: number, ...members: number[]) => [
  step(parking, MAIN),
  step(parking, LEAVE),
  ...members.map((member) => step(member, SOLO)),
  step(parking, RETURN),
]

test("a subtour's own customer becomes its parking where that is shorter", () => {
  const { parker, addShift, stopsOf } = searchOn([
    customer('aside', 0, 30),
    customer('a', 110, 5, closed),
    customer('yard', 100, 0),
    customer('b', 110, -5, closed),
  ])
  const shift = addShift(PAIR, ...parked(0, 1, 2, 3))
  parker.reroot(shift)
  expect(stopsOf(shift)).toEqual([park('yard', ['b', 'a']), { id: 'aside' }])
  expect(shift.km).toBeCloseTo(100 + 10 + 2 * Math.hypot(10, 5) + Math.hypot(100, 30) + 30)
})

test('a truck alone and a subtour swap their customers', () => {
  const { plan, vehicles, addShift, stopsOf } = searchOn([
    customer('yard', 100, 0),
    customer('near', 5, 5, closed),
    customer('far', 105, 5, closed),
  ])
  const shifts = [addShift(PAIR, ...parked(0, 1)), addShift(TRUCK, step(2, MAIN))]
  vehicles.swapTours(0, 1)
  expect(shifts.map(stopsOf)).toEqual([[park('yard', ['far'])], [{ id: 'near' }]])
  expect([...plan.slotOf]).toEqual([0, 1, 0])
})

describe('a parking place', () => {
  const customers = [customer('a', 100, 21, closed), customer('b', 101, 20, closed), customer('yard', 100, 0)]
  const parkings = [{ id: 'lay-by', name: '', x: 100, y: 20 }]
  const [YARD, LAY_BY] = [2, 4]
  const subtours = (parking: number) => [0, 1].flatMap((member) => parked(parking, member).slice(1))

  test('is taken up by all the subtours that are shorter from it', () => {
    const { places, addShift, stopsOf } = searchOn(customers, { parkings })
    const shift = addShift(PAIR, step(YARD, MAIN), ...subtours(YARD))
    places.shake(shift, Int32Array.of(LAY_BY))
    expect(stopsOf(shift)).toEqual([park('lay-by', ['b'], ['a']), { id: 'yard' }])
  })

  test('is given up by all its subtours at once', () => {
    const { places, addShift, stopsOf } = searchOn(customers, { parkings })
    const shift = addShift(PAIR, step(YARD, MAIN), ...subtours(LAY_BY))
    places.shake(shift, Int32Array.of(LAY_BY))
    expect(stopsOf(shift)).toEqual([park('yard', ['b'], ['a'])])
  })

  test('stays where the trailer can stand nowhere else', () => {
    const { places, addShift, stopsOf } = searchOn(customers, { parkings })
    const shift = addShift(PAIR, ...subtours(LAY_BY))
    places.shake(shift, Int32Array.of(LAY_BY))
    expect(stopsOf(shift)).toEqual([park('lay-by', ['a'], ['b'])])
  })
})

test('a dear truck that stays at the depot does not heat the search', () => {
  const fleet = uniformFleet({ count: null, capacity: [100] })
  const trucks = [1, 8].map((perKm) => ({ ...fleet.trucks[0], id: `at ${perKm}`, costs: { ...NO_COSTS, perKm } }))
  const { plan, addShift } = searchOn([customer('a', 10, 0), customer('b', 20, 0)], { fleet: { ...fleet, trucks } })
  addShift(0, step(0, MAIN))
  expect(typicalCostOf(plan.instance, plan.shifts)).toBe(10)
  addShift(1, step(1, MAIN))
  expect(typicalCostOf(plan.instance, plan.shifts)).toBe(45)
})
