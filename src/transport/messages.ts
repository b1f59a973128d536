export type Request = { type: 'call'; id: number; name: string; input: unknown } | { type: 'abort'; id: number }

export type Reply =
  | { type: 'progress' | 'result'; id: number; value: unknown }
  | { type: 'error'; id: number; name: string; message: string }

export interface RequestOptions {
  signal?: AbortSignal
  onProgress?: (progress: never) => void
}

/** The most that a page may send in one message. Files travel by token and may be larger. */
export const MAX_MESSAGE_BYTES = 128 * 2 ** 20
