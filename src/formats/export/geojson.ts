import { convertDistance } from '../../model/distance-format'
import { OSM_CREDIT } from '../../model/roads'
import { routeColour } from '../../model/route-colour'
import type { Point, Site } from '../../model/site'
import { formatClock } from '../../model/time'
import { rigName, type DrawnLeg, type PlanSheets, type RouteSheet } from './plan-sheets'

type Position = [x: number, y: number]

interface Feature {
  type: 'Feature'
  geometry: { type: 'Point'; coordinates: Position } | { type: 'LineString'; coordinates: Position[] }
  properties: Record<string, unknown>
}

/** Lines for the stretches driven with and without the trailer, and a point for each site that the plan names. */
export function writeGeoJson(sheets: PlanSheets): string {
  const { title, date, problem, report, routes, leftOut } = sheets
  const collection = {
    type: 'FeatureCollection',
    name: title,
    date,
    measures: problem.measures,
    valid: report.valid,
    brokenRules: report.violations.map(({ message }) => message),
    attribution: sheets.followsRoads ? OSM_CREDIT : undefined,
    features: [
      ...routes.flatMap((sheet) => lineFeatures(sheets, sheet)),
      siteFeature(problem.depot, { kind: 'depot' }),
      ...routes.flatMap(stopFeatures),
      ...leftOut.map(({ customer, reason }) =>
        siteFeature(customer, { kind: 'left-out', load: customer.demand, reason }),
      ),
    ],
  }
  return `${JSON.stringify(collection)}\n`
}

function lineFeatures({ unit }: PlanSheets, { report, legs, faults }: RouteSheet): Feature[] {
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
        vehicle: rigName(report.rig),
        coupled,
        distance: Number(convertDistance(km, unit).toFixed(3)),
        unit,
        brokenRules: faults.join(' ') || undefined,
        stroke: routeColour(report.number),
      },
    }
  })
}

function stopFeatures({ report, steps }: RouteSheet): Feature[] {
  const route = report.number
  return steps.flatMap(({ kind, site, delivery, start }) => {
    if (kind === 'unhitch') return siteFeature(site, { kind: 'parking', route, start: formatClock(start) })
    if (!delivery) return []
    return siteFeature(site, {
      kind: 'customer',
      route,
      stop: delivery.stopNumber,
      arrival: formatClock(delivery.visit.arrival),
      start: formatClock(start),
      load: delivery.customer.demand,
      trailerAccess: delivery.customer.trailerAccess,
    })
  })
}

function siteFeature(site: Site, properties: Feature['properties']): Feature {
  const { id, name, address, notes } = site
  return {
    type: 'Feature',
    geometry: { type: 'Point', coordinates: position(site) },
    properties: { ...properties, id, name, address, notes },
  }
}

function position({ x, y }: Point): Position {
  return [Number(x.toFixed(7)), Number(y.toFixed(7))]
}
