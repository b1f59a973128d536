import { expect, test } from 'vitest'
import { uniformFleet } from '../../../src/model/fleet'
import { between, customer, depotOpen, pair, park, planOf, problemOf } from '../../model/fixtures'
import { solveHere } from './on-this-thread'

/** Only the pair carries both orders, so the lane is served from the yard. The yard can be reached at 08:30. */
const day = (yard = {}, lane = {}) =>
  problemOf(
    [
      customer('yard', 30, 0, { demand: [90], serviceMinutes: 20, ...yard }),
      customer('lane', 40, 0, { demand: [90], trailerAccess: false, ...lane }),
    ],
    {
      ...depotOpen('08:00', '18:00'),
      fleet: uniformFleet({ count: 1, capacity: [100] }, { count: 1, capacity: [100] }),
    },
  )
const from = planOf(pair({ ...park('yard', ['lane']), servedAfter: 1 }))

test.each([
  ['nothing speaks against it', day({ window: between('08:00', '17:00') }), undefined],
  ['the subtour would come too late', day({}, { window: between('08:00', '08:45') }), 1],
  [
    'the truck would be back later',
    day({ window: between('09:00', '17:00') }, { window: between('08:00', '09:35') }),
    1,
  ],
])('a parking customer is served on arrival, or not, when %s', async (_, problem, servedAfter) => {
  const { plan } = await solveHere({ problem, from }, { generations: 1, trips: 1 })
  expect(plan.routes.map(({ stops }) => stops[0].servedAfter)).toEqual([servedAfter])
})
