import { shallowRef } from 'vue'
import { describeFindings } from '../../model/roads'
import { roadFindings } from './evaluation'
import { problem } from './project'

export interface Notice {
  text: string
  tone: 'info' | 'success' | 'warning' | 'error'
  action?: { label: string; run: () => unknown }
}

const MAX_NOTICES = 4
const FADE_MS = 7000

export const notices = shallowRef<Notice[]>([])

/** Good news fades; warnings, errors and offers stay until they are dismissed. */
export function notify(text: string, options: Partial<Omit<Notice, 'text'>> = {}): Notice {
  const notice: Notice = { text, tone: options.tone ?? 'info', action: options.action }
  notices.value = [...notices.value.filter((other) => other.text !== text), notice].slice(-MAX_NOTICES)
  if (!notice.action && ['info', 'success'].includes(notice.tone)) setTimeout(() => dismiss(notice), FADE_MS)
  return notice
}

/** As one notice, since many would push each other off the screen. What the Roads panel lists is not said again. */
export function notifyWarnings(warnings: string[]): void {
  const listed = new Set(describeFindings(problem.value, roadFindings.value).map(({ text }) => text))
  const news = warnings.filter((text) => !listed.has(text))
  if (news.length > 0) notify(news.join('\n'), { tone: 'warning' })
}

export function notifyError(error: unknown): void {
  // A fault of the program itself also goes to the log, with its stack.
  if (error instanceof TypeError || error instanceof RangeError || error instanceof ReferenceError) reportError(error)
  notify(messageOf(error), { tone: 'error' })
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

export function dismiss(notice: Notice): void {
  notices.value = notices.value.filter((other) => other !== notice)
}
