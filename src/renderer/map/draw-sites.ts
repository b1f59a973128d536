import type { ProblemDraft } from '../../model/problem'
import type { PlanReport, RouteReport } from '../../model/report'
import type { Customer, Point, Site } from '../../model/site'
import { token, type ToPixel } from './canvas-layer'
import { drawNames, type Placed } from './draw-names'
import { MARKER_BOX, MARKERS, type MarkerKind } from './markers'

export interface SiteScene {
  problem: ProblemDraft
  report?: PlanReport | null
  selectedIds?: ReadonlySet<string>
  selectedRoute?: RouteReport
  /** Marked like the sites where a rule is broken. */
  flaggedIds?: Iterable<string>
}

const NAMED_SITES = 40

export function customerMarker({ trailerAccess }: Customer, leftOut = false): MarkerKind {
  return `${trailerAccess ? 'access' : 'no-access'}${leftOut ? '-left-out' : ''}`
}

export function drawSites(context: CanvasRenderingContext2D, toPixel: ToPixel, scene: SiteScene): void {
  const { problem, report, selectedIds, selectedRoute } = scene
  const [width, height] = [context.canvas.width, context.canvas.height].map((size) => size / devicePixelRatio)
  const inView = <Kind extends Site>(sites: Kind[]): Placed<Kind>[] =>
    sites
      .map((site) => ({ site, ...toPixel(site) }))
      .filter(({ x, y }) => x > -MARKER_BOX && y > -MARKER_BOX && x < width + MARKER_BOX && y < height + MARKER_BOX)
  // Those without access come last, so that no other marker hides them.
  const customers = inView(problem.customers).sort((a, b) => +b.site.trailerAccess - +a.site.trailerAccess)
  const parkings = inView(problem.parkings)
  const depots = inView(problem.depot ? [problem.depot] : [])
  const all: Placed[] = [...depots, ...customers, ...parkings]

  const leftOut = new Set(report?.unassigned.map(({ id }) => id))
  const broken = new Set([...(report?.violations.map(({ siteId }) => siteId) ?? []), ...(scene.flaggedIds ?? [])])
  const routes = selectedRoute ? [selectedRoute] : (report?.routes ?? [])
  const parkedAt = new Set(routes.flatMap(({ subtours }) => subtours.map(({ parking }) => parking.id)))
  const onSelectedRoute = new Set(selectedRoute?.visits.map(({ site }) => site.id))
  const faded = ({ id }: Site): boolean => selectedRoute !== undefined && !onSelectedRoute.has(id)

  // Markers shrink as they crowd, so that a city of ten thousand customers still shows its routes.
  const scale = Math.max(0.4, Math.min(1, (150 / all.length) ** 0.25))
  const small = stamper(context, scale)
  const full = stamper(context, 1)

  for (const at of all) if (selectedIds?.has(at.site.id)) (selectedIds.size > 1 ? small : full)('selected', at)
  for (const at of parkings) {
    context.globalAlpha = faded(at.site) ? 0.4 : 1
    if (!parkedAt.has(at.site.id)) small('parking', at)
  }
  for (const at of customers) {
    context.globalAlpha = at.site.skipped ? 0.22 : faded(at.site) ? 0.45 : 1
    const stamp = onSelectedRoute.has(at.site.id) ? full : small
    stamp(customerMarker(at.site, leftOut.has(at.site.id)), at)
  }
  context.globalAlpha = 1
  for (const at of depots) full('depot', at)
  const plate = selectedRoute || parkedAt.size < 60 ? full : small
  for (const at of parkings) if (parkedAt.has(at.site.id)) plate('parked', at)
  const besideSites = [...depots, ...customers]
    .filter(({ site }) => parkedAt.has(site.id))
    .map(({ x, y }) => ({ x: x + 9, y: y - 10 }))
  for (const at of besideSites) plate('parked', at)
  for (const at of all) if (broken.has(at.site.id)) (broken.size < 60 ? full : small)('broken', at)

  const named = all.filter(({ site }) => (selectedRoute ? !faded(site) : all.length <= NAMED_SITES))
  if (named.length <= 2 * NAMED_SITES) drawNames(context, named, besideSites, selectedRoute)
}

/** Copying a small picture is far quicker than filling a path for each of many thousand markers. */
function stamper(context: CanvasRenderingContext2D, scale: number): (kind: MarkerKind, at: Point) => void {
  const side = 2 * Math.ceil((MARKER_BOX * scale * devicePixelRatio) / 2)
  const pictures = new Map<MarkerKind, OffscreenCanvas>()
  const paint = (kind: MarkerKind): OffscreenCanvas => {
    const picture = new OffscreenCanvas(side, side)
    const pen = picture.getContext('2d')!
    pen.setTransform(scale * devicePixelRatio, 0, 0, scale * devicePixelRatio, side / 2, side / 2)
    for (const { path, fill, stroke, width = 1 } of MARKERS[kind]) {
      Object.assign(pen, { fillStyle: fill && token(fill), strokeStyle: stroke && token(stroke), lineWidth: width })
      if (fill) pen.fill(new Path2D(path))
      if (stroke) pen.stroke(new Path2D(path))
    }
    pictures.set(kind, picture)
    return picture
  }
  const size = side / devicePixelRatio
  const snap = (centre: number): number => Math.round(centre * devicePixelRatio) / devicePixelRatio - size / 2
  return (kind, { x, y }) => context.drawImage(pictures.get(kind) ?? paint(kind), snap(x), snap(y), size, size)
}
