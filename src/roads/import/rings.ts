/** Joins ways end to end, in either direction, into rings of node ids. One that the extract cuts off stays open. */
export function joinRings(ways: number[][]): number[][] {
  const unused = new Set(ways.filter((way) => way.length > 1))
  const byEnd = new Map<number, number[][]>()
  for (const way of unused) {
    for (const end of [way[0], way.at(-1)!]) byEnd.set(end, [...(byEnd.get(end) ?? []).slice(-7), way])
  }

  const extend = (ring: number[]): number[] => {
    while (ring[0] !== ring.at(-1)) {
      const end = ring.at(-1)!
      const next = byEnd.get(end)?.find((way) => unused.has(way))
      if (!next) break
      unused.delete(next)
      for (const id of (next[0] === end ? next : next.toReversed()).slice(1)) ring.push(id)
    }
    return ring
  }

  const rings: number[][] = []
  for (const way of unused) {
    unused.delete(way)
    rings.push(extend(extend([...way]).reverse()))
  }
  return rings
}

/** Turns the ring between two points round, where needed, so that outlines run anticlockwise and holes clockwise. */
export function windRing(x: Int32Array, y: Int32Array, first: number, end: number, hole: boolean): void {
  let area = 0
  for (let point = first + 1; point < end - 1; point++) {
    area += (x[point] - x[first]) * (y[point + 1] - y[first]) - (x[point + 1] - x[first]) * (y[point] - y[first])
  }
  if (area < 0 === hole) return
  x.subarray(first, end).reverse()
  y.subarray(first, end).reverse()
}
