import { onScopeDispose, ref, shallowRef, type Ref, type ShallowRef } from 'vue'
import { messageOf } from '../store'

export interface Latest<Result> {
  /** The last that succeeded; it stays while the next is read, or fails. */
  result: ShallowRef<Result | undefined>
  error: Ref<string | undefined>
  busy: Ref<boolean>
  refresh(): Promise<void>
}

/** Reads again on request, and heeds only the newest answer. */
export function useLatest<Result>(read: () => Promise<Result>): Latest<Result> {
  const result = shallowRef<Result>()
  const error = ref<string>()
  const busy = ref(false)
  let newest = 0
  onScopeDispose(() => newest++)

  async function refresh(): Promise<void> {
    const turn = ++newest
    busy.value = true
    const outcome = await read().then(
      (value) => ({ value, message: undefined }),
      (fault: unknown) => ({ value: result.value, message: messageOf(fault) }),
    )
    if (turn !== newest) return
    result.value = outcome.value
    error.value = outcome.message
    busy.value = false
  }
  return { result, error, busy, refresh }
}
