import { z } from 'zod'
import { InputError } from '../model/input-error'
import type { Project } from '../model/project'
import { PROJECT_FORMAT, PROJECT_VERSION, projectBytes } from '../model/project-format'
import { checkShape, decodeJsonText, parseJson } from './json'
import { projectSchema } from './schemas'

const headerSchema = z.object({ format: z.literal(PROJECT_FORMAT), version: z.int().positive() })
const fileSchema = z.object({ project: projectSchema })

/** Also true of a damaged project, so that it is refused as one and not read as a table. */
export function looksLikeProject(bytes: Uint8Array): boolean {
  const text = decodeJsonText(bytes.subarray(0, 256))
  return /^\s*\{/.test(text) && /"format"\s*:\s*"drawbar-project"|"project"\s*:\s*\{/.test(text)
}

export function readProject(bytes: Uint8Array, fileName: string): Project {
  const refusal = `Cannot open ${fileName}`
  if (bytes.length === 0) throw new InputError(`${refusal}: the file is empty.`)
  if (!looksLikeProject(bytes))
    throw new InputError(`${refusal}: it is not a Drawbar project, or its start is damaged.`)

  const damaged = `${fileName} is damaged`
  const data = parseJson(decodeIntact(bytes, damaged), damaged)
  const { version } = checkShape(headerSchema, data, damaged)
  if (version > PROJECT_VERSION) {
    const formats = `format ${version}; this one reads up to ${PROJECT_VERSION}`
    throw new InputError(`${refusal}: it was saved by a newer Drawbar (${formats}). Update Drawbar to open it.`)
  }
  return checkShape(fileSchema, data, damaged).project
}

function decodeIntact(bytes: Uint8Array, damaged: string): string {
  try {
    return decodeJsonText(bytes, { fatal: true })
  } catch {
    throw new InputError(`${damaged}: it holds bytes that are not text.`)
  }
}

/** Checks the project first, so that a good file is never replaced by one that would not open. */
export function writeProject(project: Project): Uint8Array {
  const checked = checkShape(fileSchema, { project }, 'Cannot save the project')
  return projectBytes(checked.project)
}
