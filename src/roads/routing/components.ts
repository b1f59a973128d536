import type { Arcs } from './turn-graph'

/** Numbers the states so that two share a number when each can be reached from the other (Tarjan's algorithm). */
export function strongComponents({ firstArc, target }: Arcs): Int32Array {
  const count = firstArc.length - 1
  const component = new Int32Array(count).fill(-1)
  const order = new Int32Array(count)
  const lowest = new Int32Array(count)
  const nextArc = firstArc.slice()
  const path = new Int32Array(count)
  const waiting = new Int32Array(count)
  let visited = 0
  let waitingCount = 0

  for (let root = 0; root < count; root++) {
    if (order[root]) continue
    path[0] = root
    for (let depth = 0; depth >= 0;) {
      const state = path[depth]
      if (!order[state]) {
        order[state] = lowest[state] = ++visited
        waiting[waitingCount++] = state
      }
      if (nextArc[state] < firstArc[state + 1]) {
        const next = target[nextArc[state]++]
        if (!order[next]) path[++depth] = next
        else if (component[next] < 0) lowest[state] = Math.min(lowest[state], order[next])
        continue
      }
      if (lowest[state] === order[state]) {
        while (component[state] < 0) component[waiting[--waitingCount]] = state
      }
      if (--depth >= 0) lowest[path[depth]] = Math.min(lowest[path[depth]], lowest[state])
    }
  }
  return component
}
