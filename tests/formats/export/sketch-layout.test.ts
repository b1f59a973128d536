import { expect, test } from 'vitest'
import { Projection, spreadOut } from '../../../src/formats/export/pdf/sketch-layout'

const box = { x: 0, y: 0, width: 500, height: 200 }

test('a tall route is turned, not mirrored', () => {
  const [home, north, east] = [
    { x: 0, y: 0 },
    { x: 0, y: 100 },
    { x: 10, y: 0 },
  ]
  const projection = new Projection([home, north, east], box, false)
  expect(projection.turned).toBe(true)
  expect(projection.place(north).x).toBeGreaterThan(projection.place(home).x)
  expect(projection.place(east).y).toBeGreaterThan(projection.place(home).y)
})

test('a route across the date line keeps its shape', () => {
  const [west, east] = [
    { x: 179.9, y: 0 },
    { x: -179.9, y: 0 },
  ]
  const projection = new Projection([west, east], box, true)
  expect((projection.place(east).x - projection.place(west).x) * projection.distancePerPoint).toBeCloseTo(22.24, 2)
})

test('markers on one spot are spread apart within the frame', () => {
  const places = spreadOut(Array(20).fill({ x: 16, y: 16 }), 14, box)
  places.forEach(({ x, y }, at) => {
    expect(Math.min(x, y)).toBeGreaterThanOrEqual(7)
    for (const other of places.slice(0, at)) expect(Math.hypot(x - other.x, y - other.y)).toBeGreaterThan(13.99)
  })
})
