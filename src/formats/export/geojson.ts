import { convertDistance } from '../../model/distance-format'
import { orderNumbers } from '../../model/order'
import { depotsOf } from '../../model/problem'
import { OSM_CREDIT } from '../../model/roads'
import { placeId, type Point, type Site, type UnplacedCustomer } from '../../model/site'
import { carries } from './loading/stowage'
import type { DrawnLeg, PlanSheets, RouteSheet } from './plan-sheets'
import { typesText } from './vehicle-text'

type Position = [x: number, y: number]

interface Feature {
  type: 'Feature'
  geometry: { type: 'Point'; coordinates: Position } | { type: 'LineString'; coordinates: Position[] } | null
  properties: Record<string, unknown>
}

/** Lines for the stretches driven with and without the trailer, and a point for each site that the plan names. */
export function writeGeoJson(sheets: PlanSheets): string {
  const { title, date, problem, report, routes, leftOut, words } = sheets
  const collection = {
    type: 'FeatureCollection',
    name: title,
    date,
    measures: problem.measures,
    valid: report.valid,
    brokenRules: report.violations.map(({ finding }) => words.say(finding)),
    attribution: sheets.followsRoads && sheets.isOsmMap ? OSM_CREDIT : undefined,
    features: [
      ...routes.flatMap((sheet) => lineFeatures(sheets, sheet)),
      ...depotsOf(problem).map((depot) => siteFeature(depot, { kind: 'depot' })),
      ...routes.flatMap((sheet) => stopFeatures(sheets, sheet)),
      ...leftOut.map(({ customer, reason }) =>
        siteFeature(customer, { kind: 'left-out', ...goodsOf(customer), reason: words.say(reason) }),
      ),
    ],
  }
  return `${JSON.stringify(collection)}\n`
}

function lineFeatures({ unit, words }: PlanSheets, { report, legs, faults, colour }: RouteSheet): Feature[] {
  const stretches: DrawnLeg[][] = []
  legs.forEach((leg, at) => {
    if (at === 0 || leg.visit.subtour !== legs[at - 1].visit.subtour) stretches.push([])
    stretches[stretches.length - 1].push(leg)
  })
  return stretches.map((stretch) => {
    const { coupled, subtour } = stretch[0].visit
    const points = stretch.flatMap(({ line }, at) => (at === 0 ? line : line.slice(1)))
    const km = stretch.reduce((sum, { visit }) => sum + visit.distance, 0)
    return {
      type: 'Feature',
      geometry: { type: 'LineString', coordinates: points.map(position) },
      properties: {
        kind: subtour === null ? 'main-tour' : 'subtour',
        route: report.number,
        subtour: subtour === null ? undefined : subtour + 1,
        vehicle: typesText(report.rig, words),
        plate: report.plate,
        driver: report.driver,
        coupled,
        distance: Number(convertDistance(km, unit).toFixed(3)),
        unit,
        brokenRules: faults.map(words.say).join(' ') || undefined,
        stroke: colour,
      },
    }
  })
}

function stopFeatures({ words }: PlanSheets, { report, steps }: RouteSheet): Feature[] {
  const route = report.number
  return steps.flatMap(({ kind, site, stop, start }) => {
    if (kind === 'unhitch') return siteFeature(site, { kind: 'parking', route, start: words.clock(start) })
    if (!stop) return []
    return siteFeature(site, {
      kind: 'customer',
      route,
      stop: stop.number,
      arrival: words.clock(stop.visit.arrival),
      start: words.clock(start),
      ...goodsOf(stop.customer),
      trailerAccess: stop.customer.trailerAccess,
    })
  })
}

function goodsOf({ demand, collect, orders }: UnplacedCustomer): Feature['properties'] {
  const numbers = orderNumbers(orders)
  return {
    load: demand,
    collect: carries(collect) ? collect : undefined,
    orders: numbers.length > 0 ? numbers : undefined,
  }
}

/** A customer without a position has no geometry, which GeoJSON allows. */
function siteFeature(site: Omit<Site, keyof Point> & Partial<Point>, properties: Feature['properties']): Feature {
  const { name, address, notes, x, y } = site
  return {
    type: 'Feature',
    geometry: x === undefined || y === undefined ? null : { type: 'Point', coordinates: position({ x, y }) },
    properties: { ...properties, id: placeId(site), name, address, notes },
  }
}

function position({ x, y }: Point): Position {
  return [Number(x.toFixed(7)), Number(y.toFixed(7))]
}
