import { Encoder } from 'cbor-x/index-no-eval'

// CBOR keeps typed arrays and Infinity, and reads through Vue's proxies, which Electron's own cloning refuses.
const cbor = new Encoder({ structuredClone: true, useRecords: false, tagUint8Array: true, copyBuffers: true })

export function encode(message: unknown): Uint8Array<ArrayBuffer> {
  // The encoder gives a view of a large buffer of its own, and cloning a view would send all of that.
  return new Uint8Array(cbor.encode(message))
}

export function decode(bytes: Uint8Array): unknown {
  return cbor.decode(bytes)
}
