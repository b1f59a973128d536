import assert from 'node:assert/strict'
import type { RouteSheet } from '../../../src/formats/export/plan-sheets'
import { toLoadUnits } from '../../../src/model/load'

/** Loads truck and trailer as the list says and follows the sheet's steps, failing where a driver would be stuck. */
export function replay({ route, report, deliveries, steps }: RouteSheet): void {
  const units = (load: number[]) => report.load.map((_, measure) => toLoadUnits(load[measure] ?? 0))
  const add = (loads: number[][]) => report.load.map((_, at) => loads.reduce((sum, load) => sum + load[at], 0))
  const truck = new Map(deliveries.map(({ customer, onTruck }) => [customer.id, units(onTruck)]))
  const trailer = new Map(deliveries.map(({ customer, onTrailer }) => [customer.id, units(onTrailer)]))
  const demands = new Map(deliveries.map(({ customer }) => [customer.id, units(customer.demand)]))
  const subtours = route.stops.flatMap((stop) => stop.subtours ?? [])

  function assertWithin(name: string, loads: number[][], capacity: number[]) {
    assert(
      loads.flat().every((amount) => amount >= 0),
      `${name} holds a negative amount`,
    )
    assert(
      add(loads).every((amount, at) => amount <= toLoadUnits(capacity[at] ?? Infinity)),
      `${name} is over capacity`,
    )
  }

  let parked = false
  let justMoved = false
  let driven = 0
  for (const step of steps) {
    assertWithin('the truck', [...truck.values()], report.rig.truck.capacity)
    assertWithin('the trailer', [...trailer.values()], report.rig.trailer?.capacity ?? [0, 0, 0])
    assertWithin('the pair', [...truck.values(), ...trailer.values()], report.rig.capacity)
    if (step.kind === 'unhitch' || step.kind === 'hitch') parked = step.kind === 'unhitch'
    if (step.kind === 'transfer') {
      const ids = step.moved.map(({ customer }) => customer.id)
      assert(parked && ids.length > 0, 'a transfer needs a parked trailer and goods')
      assert.deepEqual(units(step.load), add(ids.map((id) => trailer.get(id))))
      for (const id of ids) {
        truck.set(id, add([truck.get(id), trailer.get(id)]))
        trailer.set(id, units([]))
      }
      justMoved = true
    }
    if (step.kind === 'serve') {
      const { id } = step.site
      assert.deepEqual(add([truck.get(id), trailer.get(id)]), demands.get(id), `the order of ${id} is not whole`)
      truck.delete(id)
      trailer.delete(id)
    }
    if (step.nextSubtour) {
      assert(parked, 'a subtour needs a parked trailer')
      assert.equal(justMoved, report.subtours[driven].needsTransfer, 'the transfer is not where the report times it')
      for (const { id } of subtours[driven++])
        assert.deepEqual(truck.get(id), demands.get(id), `${id} is not on the truck`)
      justMoved = false
    }
  }
  assert.deepEqual([driven, truck.size, parked, deliveries.length], [subtours.length, 0, false, report.customerCount])
}
