import { expect, test } from 'vitest'
import { carryOver } from '../../../src/formats/import/carry-over'
import { uniformFleet } from '../../../src/model/fleet'
import { read } from './support'

const SAVED =
  'id,lat,lon,kg,trailer\nDepot,52.101,5.101,0,yes\n007,52.201,5.201,10,no\nB,52.301,5.301,20,yes\nC,52.401,5.401,30,yes'

test('orders keep positions and access, and show who is new and who has none', async () => {
  const saved = (await read(SAVED)).problem
  const orders = 'Customer no,Weight (t),lat,lon\n7,0.1,,\nb,0.2,,\nB,0.05,,\nN,0.3,52.5,5.5\nU,0.4,,\nTotal,1.05,,'
  const { customers, orders: changes, flagged } = await read(orders, {}, saved)
  expect(customers).toEqual([
    { ...saved.customers[0], demand: [100] },
    { ...saved.customers[1], demand: [250] },
    { ...saved.customers[2], skipped: true },
    { id: 'N', name: '', x: 5.5, y: 52.5, demand: [300], trailerAccess: true },
  ])
  expect(changes).toEqual({ updated: 2, added: ['N'], unplaced: ['U'], withoutOrder: ['C'] })
  expect(flagged.join('\n')).toMatch(/added up[^]*new customer[^]*no position[^]*totals/)
})

test('orders need no header, and bring back a customer that had none', async () => {
  const monday = (await read('007,5\nB,6', {}, (await read(SAVED)).problem)).problem
  const { customers } = await read('B,8\nC,9', {}, monday)
  expect(customers.map(({ skipped, demand }) => (skipped ? null : demand[0]))).toEqual([null, 8, 9])
})

test('orders in a unit that cannot be converted are not applied', async () => {
  const { questions } = await read('id,pallets\nB,2', {}, (await read(SAVED)).problem)
  expect(questions[0].text).toContain('in pallets, but the saved customers are in kg')
})

test('a new list keeps the fleet in its own unit, and the depot only nearby', async () => {
  const old = { ...(await read(SAVED)).problem, fleet: uniformFleet({ count: 2, capacity: [8000] }) }
  const near = carryOver((await read('id,lat,lon,tonnes\nX,52.151,5.151,1')).problem, old).problem
  expect([near.fleet.trucks[0].capacity, near.depot]).toEqual([[8], old.depot])
  const far = carryOver((await read('id,lat,lon,pallets\nX,48.151,2.151,1')).problem, old).problem
  expect([far.fleet.trucks, far.depot]).toEqual([[], null])
})

test('a load measure that the kept fleet lacks is named', async () => {
  const old = { ...(await read(SAVED)).problem, fleet: uniformFleet({ count: 2, capacity: [8000] }) }
  const { notes } = carryOver((await read('id,lat,lon,kg,pallets\nX,52.151,5.151,100,1')).problem, old)
  expect(notes).toContainEqual({ text: 'The fleet has no limit in pallets. Enter its capacities.' })
})

test('an order whose id and name belong to two customers is given to neither', async () => {
  const saved = (await read('name,lat,lon,kg\nMill,52.101,5.101,1\nFarm,52.201,5.201,2\nShop,52.301,5.301,3')).problem
  const { customers, flagged } = await read('Nr;Kunde;kg\n1;Farm;50\n3;Shop;60', {}, saved)
  expect(customers.map(({ skipped, demand }) => (skipped ? null : demand[0]))).toEqual([null, null, 60])
  expect(flagged).toEqual([expect.stringContaining('Its id is that of Mill (1), but its name is that of Farm (2).')])
})
