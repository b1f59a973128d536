import type { Engine } from '../../engine/api'
import type { Ask } from '../../hosting/host-call'
import { InputError } from '../../model/input-error'
import { Caller } from '../../transport/caller'
import { MAX_MESSAGE_BYTES, type Reply } from '../../transport/messages'
import { decode, encode } from '../../transport/wire'

export interface Connection<Calls> extends Engine {
  ask: Ask<Calls>
  receive(bytes: Uint8Array): void
  failAll(error: Error): void
}

/** Typed calls over a pipe of bytes. Both hosts send the very same bytes. */
export function createConnection<Calls>(send: (bytes: Uint8Array<ArrayBuffer>) => void): Connection<Calls> {
  const caller = new Caller((request) => {
    const bytes = encode(request)
    if (bytes.length > MAX_MESSAGE_BYTES) {
      throw new InputError(`That is too much data at once: the limit is ${MAX_MESSAGE_BYTES / 2 ** 20} MB.`)
    }
    send(bytes)
  })
  return {
    call: (name, input, options) => caller.call(`engine:${name}`, input, options) as never,
    ask: (name, input, options) => caller.call(`host:${name}`, input, options) as never,
    receive: (bytes) => caller.receive(decode(bytes) as Reply),
    failAll: (error) => caller.failAll(error),
  }
}
