import type { Point } from '../../../model/site'
import type { Box } from './paper'

const KM_PER_DEGREE = 111.195
const INSET = 16
const WORTH_TURNING = 1.8
const RINGS_TRIED = 8

/** Fits positions into a box on the page, at one scale in both directions. */
export class Projection {
  /** In km, or in a planar problem's units. */
  readonly distancePerPoint: number
  /** North is to the right, because a long route from north to south would be far smaller upright. */
  readonly turned: boolean
  private readonly origin: Point
  private readonly centre: Point

  constructor(
    points: Point[],
    private readonly box: Box,
    private readonly geographic: boolean,
  ) {
    this.origin = points[0]
    let [west, east, south, north] = [0, 0, 0, 0]
    for (const { x, y } of points.map((point) => this.flatten(point))) {
      ;[west, east, south, north] = [Math.min(west, x), Math.max(east, x), Math.min(south, y), Math.max(north, y)]
    }
    this.centre = { x: (west + east) / 2, y: (south + north) / 2 }
    const scaleFor = (across: number, down: number): number =>
      Math.max(across / (box.width - 2 * INSET), down / (box.height - 2 * INSET))
    const [upright, onItsSide] = [scaleFor(east - west, north - south), scaleFor(north - south, east - west)]
    this.turned = upright > WORTH_TURNING * onItsSide
    this.distancePerPoint = (this.turned ? onItsSide : upright) || 0.01
  }

  place(point: Point): Point {
    const { box, centre, distancePerPoint, turned } = this
    const { x, y } = this.flatten(point)
    const [east, north] = [(x - centre.x) / distancePerPoint, (y - centre.y) / distancePerPoint]
    return {
      x: box.x + box.width / 2 + (turned ? north : east),
      y: box.y + box.height / 2 + (turned ? east : -north),
    }
  }

  private flatten(point: Point): Point {
    const [x, y] = [point.x - this.origin.x, point.y - this.origin.y]
    if (!this.geographic) return { x, y }
    const degreesEast = x - 360 * Math.round(x / 360)
    return { x: degreesEast * KM_PER_DEGREE * Math.cos((this.origin.y * Math.PI) / 180), y: y * KM_PER_DEGREE }
  }
}

/** Moves each marker that would cover another to the nearest free place. One that stays is given back as it came. */
export function spreadOut(anchors: Point[], gap: number, box: Box): Point[] {
  const taken: Point[] = []
  const isFree = ({ x, y }: Point): boolean =>
    Math.abs(x - box.x - box.width / 2) <= (box.width - gap) / 2 &&
    Math.abs(y - box.y - box.height / 2) <= (box.height - gap) / 2 &&
    taken.every((other) => (other.x - x) ** 2 + (other.y - y) ** 2 >= gap * gap)
  const claim = (place: Point | undefined): Point | undefined => {
    if (place) taken.push(place)
    return place
  }
  const nearestFree = (anchor: Point): Point | undefined => {
    for (let ring = 1; ring <= RINGS_TRIED; ring++) {
      const reach = gap * (0.45 + 0.6 * ring)
      for (let step = 0; step < 8 * ring; step++) {
        const angle = (2 * Math.PI * step) / (8 * ring)
        const place = { x: anchor.x + reach * Math.cos(angle), y: anchor.y - reach * Math.sin(angle) }
        if (isFree(place)) return place
      }
    }
    return undefined
  }
  // Those that can stay claim their places first, so that no moved marker pushes them aside.
  const staying = anchors.map((anchor) => claim(isFree(anchor) ? anchor : undefined))
  return anchors.map((anchor, at) => staying[at] ?? claim(nearestFree(anchor)) ?? anchor)
}
