type Fields = Record<string, unknown>

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Equality of plain data. A field that is undefined counts as absent. */
export function same(first: unknown, second: unknown): boolean {
  if (first === second) return true
  if (Array.isArray(first)) {
    return Array.isArray(second) && first.length === second.length && first.every((item, at) => same(item, second[at]))
  }
  if (!isFields(first) || !isFields(second)) return false
  for (const key in first) if (!same(first[key], second[key])) return false
  for (const key in second) if (first[key] === undefined && second[key] !== undefined) return false
  return true
}

export function areIdentical(first: unknown[], second: unknown[]): boolean {
  return first.length === second.length && first.every((item, at) => item === second[at])
}

export function withoutUndefined<Value extends object>(value: Value): Value {
  const defined = {} as Value
  for (const key in value) if (value[key] !== undefined) defined[key] = value[key]
  return defined
}

/**
 * Makes in `target` the edit that turned `from` into `to`, and leaves the rest of it alone. It goes field by field, and
 * by id through lists. A window is one value.
 */
export function replayEdit<Value>(target: Value, from: Value, to: Value): Value {
  if (target === from) return to
  if (same(from, to)) return target
  if (hasIds(target) && hasIds(from) && hasIds(to)) return replayInList(target, from, to) as Value
  if (!isFields(target) || !isFields(from) || !isFields(to) || 'open' in to) return to
  const edited: Fields = { ...target }
  for (const key of Object.keys({ ...from, ...to })) edited[key] = replayEdit(target[key], from[key], to[key])
  return withoutUndefined(edited) as Value
}

function hasIds(value: unknown): value is { id: string }[] {
  return Array.isArray(value) && value.every((item) => isFields(item) && 'id' in item)
}

function replayInList<Item extends { id: string }>(target: Item[], from: Item[], to: Item[]): Item[] {
  const [inTarget, before, after] = [target, from, to].map((list) => new Map(list.map((item) => [item.id, item])))
  const kept = target.flatMap((item) => {
    const [old, edited] = [before.get(item.id), after.get(item.id)]
    if (!old) return [edited ?? item]
    return edited ? [replayEdit(item, old, edited)] : []
  })
  return [...kept, ...to.filter(({ id }) => !before.has(id) && !inTarget.has(id))]
}
