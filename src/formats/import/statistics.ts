export function shareOf<Item>(items: readonly Item[], test: (item: Item) => unknown): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length
}

export function quantile(values: number[], share: number): number {
  return Float64Array.from(values).sort()[Math.floor(share * (values.length - 1))]
}

/** Each distinct item with its count, in order of first appearance. */
export function tally<Item>(items: Iterable<Item>): Map<Item, number> {
  const counts = new Map<Item, number>()
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1)
  return counts
}

/** The first of the items with the highest score. */
export function bestBy<Item>(items: Iterable<Item>, score: (item: Item) => number): Item | undefined {
  let best: { item: Item; score: number } | undefined
  for (const item of items) {
    const scored = { item, score: score(item) }
    if (!best || scored.score > best.score) best = scored
  }
  return best?.item
}

export function commonest<Item>(items: Iterable<Item>): Item | undefined {
  return bestBy(tally(items), ([, count]) => count)?.[0]
}
