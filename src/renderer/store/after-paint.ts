import { onScopeDispose, ReactiveEffect, shallowRef, type Ref } from 'vue'

const PAINTING_MS = 100

/** Like `computed`, for a costly figure of minor interest: it follows a change once that has been painted. */
export function computedAfterPaint<Value>(compute: () => Value): Readonly<Ref<Value>> {
  const effect = new ReactiveEffect(compute)
  const value = shallowRef(effect.run())
  let isDue = false
  const catchUp = (): void => {
    if (isDue) value.value = effect.run()
    isDue = false
  }
  effect.scheduler = () => {
    if (!isDue) setTimeout(catchUp, PAINTING_MS)
    isDue = true
  }
  onScopeDispose(() => {
    isDue = false
    effect.stop()
  })
  return value
}
