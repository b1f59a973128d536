import { mkdir, readFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import type { ZodType } from 'zod'
import { writeFileAtomic } from '../engine/files'

/** For the host's own small records, where one that is missing or damaged counts as none. */
export async function readJsonFile<Value>(path: string, schema: ZodType<Value>): Promise<Value | null> {
  try {
    return schema.parse(JSON.parse(await readFile(path, 'utf8')))
  } catch {
    return null
  }
}

export async function writeJsonFile(path: string, value: unknown): Promise<void> {
  await mkdir(dirname(path), { recursive: true })
  await writeFileAtomic(path, JSON.stringify(value))
}
