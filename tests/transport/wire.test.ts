import { expect, test } from 'vitest'
import { reactive } from 'vue'
import { decode, encode } from '../../src/transport/wire'

test('typed arrays, Infinity and undefined cross the wire', () => {
  const shared = { id: '007', name: 'Żółć Ελλάδα 🚚' }
  const value = {
    km: Float32Array.of(1.5, Infinity),
    minutes: Float64Array.of(0.1, NaN),
    part: Int32Array.of(1, 2, 3).subarray(1),
    bytes: Uint8Array.of(0, 255),
    numbers: [Infinity, 0.1, -7, 2 ** 40, -(2 ** 40), 1e21],
    missing: undefined,
    empty: null,
    twice: [shared, shared],
    set: new Set(['a']),
    map: new Map([['a', 1]]),
  }
  expect(decode(encode(value))).toStrictEqual(value)
})

test('a reactive value is sent as its plain data', () => {
  expect(decode(encode(reactive({ list: [{ id: 'a' }] })))).toStrictEqual({ list: [{ id: 'a' }] })
})

test('a message holds no more memory than its own bytes', () => {
  const bytes = encode('short')
  expect(bytes.buffer.byteLength).toBe(bytes.length)
})
