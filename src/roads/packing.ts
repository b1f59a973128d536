import { crc32 } from 'node:zlib'

const ARRAY_TYPES = { Uint8Array, Int32Array, Float32Array }
// The checksum of all that follows it, then the length of the JSON.
const HEAD_BYTES = 8

interface ArrayPlace {
  packedArray: keyof typeof ARRAY_TYPES
  offset: number
  length: number
}

const aligned = (bytes: number): number => Math.ceil(bytes / 8) * 8

/** Lays out plain data with typed arrays as one block, which is both a cache file and memory that threads share. */
export function pack(value: unknown): Uint8Array {
  const arrays: [offset: number, bytes: Uint8Array][] = []
  let size = 0
  const json = Buffer.from(
    JSON.stringify(value, (_, item: unknown) => {
      if (!ArrayBuffer.isView(item)) return item
      const { constructor, buffer, byteOffset, byteLength, length } = item as Uint8Array
      const offset = size
      arrays.push([offset, new Uint8Array(buffer, byteOffset, byteLength)])
      size += aligned(byteLength)
      return { packedArray: constructor.name, offset, length }
    }),
  )
  const arraysStart = aligned(HEAD_BYTES + json.length)
  const block = new Uint8Array(new SharedArrayBuffer(arraysStart + size))
  const head = new Uint32Array(block.buffer, 0, 2)
  head[1] = json.length
  block.set(json, HEAD_BYTES)
  for (const [offset, bytes] of arrays) block.set(bytes, arraysStart + offset)
  head[0] = crc32(block.subarray(4))
  return block
}

export function isIntact(block: Uint8Array): boolean {
  return block.length > HEAD_BYTES && new Uint32Array(block.buffer, 0, 1)[0] === crc32(block.subarray(4))
}

/** The arrays of the result are views of the block. */
export function unpack<Value>(block: Uint8Array): Value {
  const jsonBytes = new Uint32Array(block.buffer, 0, 2)[1]
  const arraysStart = aligned(HEAD_BYTES + jsonBytes)
  const json = Buffer.from(block.buffer, HEAD_BYTES, jsonBytes).toString()
  return JSON.parse(json, (_, item: ArrayPlace | null) =>
    item?.packedArray
      ? new ARRAY_TYPES[item.packedArray](block.buffer as ArrayBuffer, arraysStart + item.offset, item.length)
      : item,
  ) as Value
}
