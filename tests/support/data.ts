import { existsSync } from 'node:fs'
import { resolve } from 'node:path'

const DATA_DIR = resolve(process.env.DRAWBAR_DATA ?? '../shared/data')

/** The public benchmarks and real customer files are not in the repository. Tests on them skip without. */
export const hasData = existsSync(DATA_DIR)

export function dataPath(...parts: string[]): string {
  return resolve(DATA_DIR, ...parts)
}
