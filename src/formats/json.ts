import type { ZodType } from 'zod'
import { InputError } from '../model/input-error'

/** Honours a byte order mark, since Windows PowerShell writes redirected output as UTF-16. */
export function decodeJsonText(bytes: Uint8Array, { fatal = false } = {}): string {
  const mark = (bytes[0] << 8) | bytes[1]
  return new TextDecoder(mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8', { fatal }).decode(bytes)
}

/** `refusal` starts the message of any error, as in "Cannot read plan.json". */
export function parseJson(text: string, refusal: string): unknown {
  const json = text.replace(/^\uFEFF/, '').trimEnd()
  if (json === '') throw new InputError(`${refusal}: the file is empty.`)
  try {
    return JSON.parse(json)
  } catch (error) {
    throw new InputError(`${refusal}: ${syntaxFault(json, (error as Error).message)}.`)
  }
}

function syntaxFault(json: string, message: string): string {
  const position = Number(/at position (\d+)/.exec(message)?.[1])
  if (position >= json.length || message.includes('end of JSON')) return 'the file is cut short'
  if (Number.isNaN(position)) return 'it is not valid JSON'
  const lines = json.slice(0, position).split('\n')
  return `it is not valid JSON at line ${lines.length}, column ${lines[lines.length - 1].length + 1}`
}

export function checkShape<Value>(schema: ZodType<Value>, data: unknown, refusal: string): Value {
  const result = schema.safeParse(data, { reportInput: true })
  if (result.success) return result.data
  const [{ path, message, input }] = result.error.issues
  const place = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('')
  const cause = message.replace(/^Invalid (input|option): /, '').replace(/^\w/, (first) => first.toLowerCase())
  if (place === '') throw new InputError(`${refusal}: ${cause}.`)
  throw new InputError(`${refusal}: ${place.slice(1)} ${input === undefined ? 'is missing' : `is wrong (${cause})`}.`)
}
