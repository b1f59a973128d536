import { createWriteStream } from 'node:fs'
import { rm } from 'node:fs/promises'
import type { IncomingMessage } from 'node:http'
import { dirname } from 'node:path'
import { finished } from 'node:stream/promises'
import { explainFileError } from '../../engine/files'
import { scratchPath } from '../../hosting/scratch'

export const MAX_UPLOAD_BYTES = 4 * 2 ** 30

/** Streams a file from the page to disk, so that a large map extract never sits in memory. Gives its path. */
export async function receiveUpload(request: IncomingMessage, name: string): Promise<string> {
  let path: string | undefined
  try {
    path = scratchPath(name)
    // Unlike `pipeline`, this leaves the connection open to say why a write failed.
    await Promise.all([finished(request), finished(request.pipe(createWriteStream(path)))])
    return path
  } catch (error) {
    request.resume()
    if (path) await rm(dirname(path), { recursive: true, force: true })
    throw explainFileError(error, 'take in', name)
  }
}
