import L from 'leaflet'
import type { RouteReport, Visit } from '../../model/report'
import type { LegLines } from '../../model/roads'
import { routeColour } from '../../model/route-colour'
import type { Point } from '../../model/site'
import { isDark } from '../store'
import { token, type ToPixel } from './canvas-layer'

export interface RouteScene {
  routes: RouteReport[]
  legLines?: LegLines
  parkings: Point[]
  selectedNumber: number | null
}

const CROWDED_ROUTES = 40
const ARROW_LEG_PIXELS = 44
const LEAST_ROOM_PIXELS = 11
const ENOUGH_ROOM_PIXELS = 22
const HIT_PIXELS = 6

function legPixels({ from, site, coupled }: Visit, toPixel: ToPixel, legLines?: LegLines): Point[] {
  return (legLines?.(from.id, site.id, coupled) ?? [from, site]).map(toPixel)
}

/**
 * Coupled legs are thick and solid, solo legs thin and dashed. A route that breaks a rule has a red glow, and a
 * selected route lies on top of the faded rest.
 */
export function drawRoutes(context: CanvasRenderingContext2D, toPixel: ToPixel, scene: RouteScene): void {
  const crowded = scene.routes.length > CROWDED_ROUTES
  const selected = scene.routes.find(({ number }) => number === scene.selectedNumber)
  const [width, height] = [context.canvas.width, context.canvas.height].map((size) => size / devicePixelRatio)
  const outOfView = (line: Point[]): boolean =>
    line.every(({ x }) => x < 0) ||
    line.every(({ y }) => y < 0) ||
    line.every(({ x }) => x > width) ||
    line.every(({ y }) => y > height)

  const linesOf = (legs: Visit[]): Point[][] =>
    legs.map((leg) => legPixels(leg, toPixel, scene.legLines)).filter((line) => !outOfView(line))
  const stroke = (lines: Point[][]): void => {
    context.beginPath()
    for (const line of lines) line.forEach(({ x, y }, index) => (index ? context.lineTo(x, y) : context.moveTo(x, y)))
    context.stroke()
  }
  const drawRoute = (route: RouteReport, weight: number, withArrows: boolean): void => {
    context.strokeStyle = context.fillStyle = routeColour(route.number, isDark.value)
    for (const coupled of [true, false]) {
      const lines = linesOf(route.visits.filter((visit) => visit.coupled === coupled))
      context.lineWidth = coupled ? 3.25 * weight : Math.max(1, 1.6 * weight)
      context.setLineDash(coupled ? [] : [5, 4])
      stroke(lines)
      if (withArrows) for (const line of lines) drawArrow(context, line, coupled ? 7 : 5)
    }
  }

  context.lineJoin = 'round'
  const broken = scene.routes.filter(({ violations }) => violations.length > 0)
  if (broken.length <= CROWDED_ROUTES) {
    Object.assign(context, { strokeStyle: token('--danger'), lineWidth: 11, globalAlpha: 0.2 })
    for (const { visits } of broken) stroke(linesOf(visits))
  }
  context.globalAlpha = selected ? 0.25 : 0.92
  for (const route of scene.routes) if (route !== selected) drawRoute(route, crowded ? 0.6 : 1, false)
  context.globalAlpha = 1
  if (selected) drawRoute(selected, 1.2, true)
  if (!crowded && !selected) drawNumbers(context, toPixel, scene)
}

/** Halfway along a line, with the direction there; undefined when the line is too short to carry a sign. */
function halfway(line: Point[], leastPixels: number): (Point & { angle: number }) | undefined {
  const pieces = line.slice(1).map((to, index) => Math.hypot(to.x - line[index].x, to.y - line[index].y))
  const length = pieces.reduce((sum, piece) => sum + piece, 0)
  if (length <= leastPixels) return undefined
  let remaining = length / 2
  let index = 0
  while (remaining > pieces[index]) remaining -= pieces[index++]
  const from = line[index]
  const angle = Math.atan2(line[index + 1].y - from.y, line[index + 1].x - from.x)
  return { x: from.x + Math.cos(angle) * remaining, y: from.y + Math.sin(angle) * remaining, angle }
}

function drawArrow(context: CanvasRenderingContext2D, line: Point[], size: number): void {
  const at = halfway(line, ARROW_LEG_PIXELS)
  if (!at) return
  context.beginPath()
  for (const turn of [0, 2.35, -2.35]) {
    context.lineTo(at.x + Math.cos(at.angle + turn) * size * 1.2, at.y + Math.sin(at.angle + turn) * size * 1.2)
  }
  context.fill()
}

/** Colours repeat in a large plan, so each route also carries its number, on the long leg with most room around it. */
function drawNumbers(
  context: CanvasRenderingContext2D,
  toPixel: ToPixel,
  { routes, legLines, parkings }: RouteScene,
): void {
  const taken = [...parkings, ...routes.flatMap(({ visits }) => visits.map(({ site }) => site))].map(toPixel)
  const room = ({ x, y }: Point): number =>
    taken.reduce((least, other) => Math.min(least, Math.hypot(other.x - x, other.y - y)), ENOUGH_ROOM_PIXELS)
  context.setLineDash([])
  Object.assign(context, { font: `600 11px ${token('--font')}`, textAlign: 'center', lineWidth: 1.5 })
  for (const { number, visits } of routes) {
    // Legs to and from the depot run close to those of other routes, so they come last.
    const inner = visits.slice(1, -1).sort((a, b) => b.distance - a.distance)
    const legs = [...inner.slice(0, 4), visits[0], visits[visits.length - 1]]
    const places = legs.flatMap((leg) => halfway(legPixels(leg, toPixel, legLines), 0) ?? [])
    const [at] = places.map((place) => ({ ...place, room: room(place) })).sort((a, b) => b.room - a.room)
    if (!at || at.room < LEAST_ROOM_PIXELS) continue
    taken.push(at)
    Object.assign(context, { strokeStyle: routeColour(number, isDark.value), fillStyle: token('--surface') })
    context.beginPath()
    context.roundRect(at.x - 10, at.y - 8, 20, 16, 8)
    context.fill()
    context.stroke()
    context.fillStyle = token('--text')
    context.fillText(String(number), at.x, at.y + 4)
  }
}

/** The route with a leg under this pixel. */
export function routeAt(pixel: L.Point, toPixel: ToPixel, { routes, legLines }: RouteScene): RouteReport | undefined {
  let nearest: RouteReport | undefined
  let least = HIT_PIXELS
  for (const route of routes) {
    for (const visit of route.visits) {
      const line = legPixels(visit, toPixel, legLines).map(({ x, y }) => L.point(x, y))
      for (let index = 1; index < line.length; index++) {
        const distance = L.LineUtil.pointToSegmentDistance(pixel, line[index - 1], line[index])
        if (distance < least) [nearest, least] = [route, distance]
      }
    }
  }
  return nearest
}
