import type { RouteReport } from '../../model/report'
import { siteLabel, type Point, type Site } from '../../model/site'
import { token } from './canvas-layer'

/** A site and its place on the canvas. */
export type Placed<Kind extends Site = Site> = Point & { site: Kind }

const LONGEST_NAME = 26
/** The buttons at the map's right edge would hide a name. */
const TOOL_COLUMN = 44

/** A name goes to the right of its marker, or else to the left, or is left out where it would cover another. */
export function drawNames(
  context: CanvasRenderingContext2D,
  places: Placed[],
  plates: Point[],
  route?: RouteReport,
): void {
  const order = new Map(route?.visits.filter(({ served }) => served).map(({ site }, index) => [site.id, index + 1]))
  const taken = [...places, ...plates].map(({ x, y }) => ({ left: x - 5, right: x + 5, y, halfHeight: 4 }))
  Object.assign(context, { font: `500 11px ${token('--font')}`, lineWidth: 3, lineJoin: 'round' })
  Object.assign(context, { fillStyle: token('--text'), strokeStyle: token('--map-land') })
  const rightEdge = context.canvas.width / devicePixelRatio - TOOL_COLUMN
  for (const { site, x, y } of places.filter(({ x }) => x > 0 && x < rightEdge)) {
    const label = siteLabel(site)
    const name = label.length > LONGEST_NAME ? `${label.slice(0, LONGEST_NAME - 1)}…` : label
    const number = order.get(site.id)
    const tries = (number ? [`${number}. ${name}`, `${number}.`] : [name]).flatMap((text) => {
      const { width } = context.measureText(text)
      return [x + 12, x - 12 - width].map((left) => ({ text, left, right: left + width, y: y + 3, halfHeight: 6 }))
    })
    const onCanvas = tries.filter(({ left, right }) => left > 0 && right < rightEdge)
    const free = onCanvas.find((box) =>
      taken.every(
        (other) =>
          box.right < other.left ||
          box.left > other.right ||
          Math.abs(box.y - other.y) > box.halfHeight + other.halfHeight,
      ),
    )
    if (!free) continue
    taken.push(free)
    context.strokeText(free.text, free.left, free.y + 4)
    context.fillText(free.text, free.left, free.y + 4)
  }
}
