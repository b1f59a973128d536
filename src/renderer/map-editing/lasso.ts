import type { Point } from '../../model/site'

/** By winding number, so that a stroke that overshoots its start or goes round twice leaves no holes. */
export function encloses(outline: Point[], { x, y }: Point): boolean {
  let winding = 0
  outline.forEach((from, index) => {
    const to = outline[(index + 1) % outline.length]
    const side = (to.x - from.x) * (y - from.y) - (x - from.x) * (to.y - from.y)
    if (from.y <= y && to.y > y && side > 0) winding++
    if (from.y > y && to.y <= y && side < 0) winding--
  })
  return winding !== 0
}
