import { randomBytes, timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

/**
 * Keeps other web pages and other users of this computer out. The token is the first part of every path: unlike a
 * cookie, that is never sent to another program's port.
 */
export class Guard {
  readonly token = randomBytes(16).toString('hex')

  /** The path after the token, or null for a request that is refused. */
  admit({ headers: { host, origin }, method, url = '', socket }: IncomingMessage, needsOrigin = false): string | null {
    const ownHosts = ['127.0.0.1', 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host)
    // A foreign Host is how a page would come in through a name of its own that it points at loopback.
    if (!host || !ownHosts.includes(host)) return null
    if ((origin !== undefined || needsOrigin || method !== 'GET') && origin !== `http://${host}`) return null
    const [, token, path] = /^\/([0-9a-f]{32})(\/[^?]*)/.exec(url) ?? []
    return token && timingSafeEqual(Buffer.from(token), Buffer.from(this.token)) ? path : null
  }
}
