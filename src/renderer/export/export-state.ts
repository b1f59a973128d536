import { ref } from 'vue'
import type { CallInput } from '../../engine/api'

export type Format = CallInput<'exportPlan'>['format']

/** What the dialog was opened for, or null while it is closed. */
export const purpose = ref<'export' | 'print' | null>(null)

/** Kept between exports, since a dispatcher tends to want the same one each day. */
export const lastFormat = ref<Format>('pdf')

/** Joins the parts into a name that Windows, macOS and Linux all accept. */
export function fileName(parts: string[], format: Format): string {
  const safe = (part: string): string => [...part.replace(/[\p{Cc}<>:"/\\|?*\s]+/gu, ' ').trim()].slice(0, 40).join('')
  return `${parts
    .map(safe)
    .filter(Boolean)
    .join(' ')
    .replace(/^[. ]+/, '')}.${format}`
}
