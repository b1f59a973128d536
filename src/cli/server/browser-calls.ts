import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { mkdir } from 'node:fs/promises'
import { join } from 'node:path'
import { z } from 'zod'
import type { FileTokens } from '../../hosting/file-tokens'
import { hostCall, namedBytesSchema } from '../../hosting/host-call'
import { projectFileName, projectsDir } from '../../hosting/project-paths'
import { safeFileName } from '../../hosting/scratch'

const PRINTS_KEPT = 5

export type BrowserCalls = ReturnType<typeof browserCalls>

/** What stands in for native dialogs in browser mode. `prints` maps the path of a URL to a PDF. */
export function browserCalls(files: FileTokens, prints: Map<string, Uint8Array>) {
  return {
    /** The page gives a name only; the folder is fixed. */
    placeProject: hostCall(z.string(), async (name) => {
      await mkdir(projectsDir(), { recursive: true })
      const path = join(projectsDir(), projectFileName(name))
      return { file: files.grant(path), exists: existsSync(path) }
    }),

    holdPdf: hostCall(namedBytesSchema, ({ name, bytes }) => {
      const path = `/print/${randomUUID()}/${encodeURIComponent(safeFileName(name))}`
      prints.set(path, bytes)
      for (const old of [...prints.keys()].slice(0, -PRINTS_KEPT)) prints.delete(old)
      return `.${path}`
    }),
  }
}
