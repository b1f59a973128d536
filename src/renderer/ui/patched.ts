/** A copy with changes. A field that was emptied is left out, so that the value is the same after saving and opening. */
export function patched<Value extends object>(value: Value, patch: Partial<Value>): Value {
  return Object.fromEntries(Object.entries({ ...value, ...patch }).filter(([, field]) => field !== undefined)) as Value
}
