import { formatDistance } from '../../model/distance-format'
import { formatLoad } from '../../model/load'
import { siteLabel, type Point } from '../../model/site'
import { formatClock } from '../../model/time'
import { planWarning, rigName, type PlanSheets, type RouteSheet } from './plan-sheets'
import type { Step } from './steps'
import { withoutControls } from './text'

const OSM_COPYRIGHT =
  '<copyright author="OpenStreetMap contributors"><license>https://opendatacommons.org/licenses/odbl/</license></copyright>'

/** GPX 1.1: a waypoint for each customer, a route of stops to navigate by and, on roads, a track of the planned line. */
export function writeGpx(sheets: PlanSheets): string {
  const { routes, followsRoads } = sheets
  const faults = sheets.report.violations.map(({ message }) => message).join(' ')
  const description = [sheets.date, planWarning(sheets), faults].filter(Boolean).join('. ')
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<gpx version="1.1" creator="Drawbar" xmlns="http://www.topografix.com/GPX/1/1">',
    `<metadata>${tag('name', sheets.title)}${tag('desc', description)}${followsRoads ? OSM_COPYRIGHT : ''}</metadata>`,
    ...routes.flatMap(waypoints),
    ...routes.flatMap((sheet) => routeElement(sheets, sheet)),
    ...(followsRoads ? routes.flatMap(trackElement) : []),
    '</gpx>\n',
  ].join('\n')
}

function waypoints({ report, deliveries }: RouteSheet): string[] {
  return deliveries.map(({ customer, stopNumber }) => {
    const name = tag('name', `${report.number}.${stopNumber} ${siteLabel(customer)}`)
    return `<wpt ${position(customer)}>${name}${tag('cmt', customer.notes)}${tag('desc', customer.address)}</wpt>`
  })
}

function routeElement({ problem, unit }: PlanSheets, { report, steps, faults }: RouteSheet): string[] {
  const halts: Step[][] = []
  for (const step of steps.filter(({ kind }) => kind !== 'break')) {
    if (step.leg || step.kind === 'leave') halts.push([])
    halts[halts.length - 1].push(step)
  }
  const sentence = ({ instruction, delivery, start }: Step): string =>
    `${formatClock(start)} ${instruction}${delivery ? ` ${formatLoad(delivery.customer.demand, problem.measures)}` : ''}.`
  const summary = [`${rigName(report.rig)}, ${formatDistance(report.distance, unit)}.`, ...faults].join(' ')
  return [
    `<rte>${tag('name', `Route ${report.number}`)}${tag('desc', summary)}<number>${report.number}</number>`,
    ...halts.map((halt) => {
      const [{ site }] = halt
      const details = tag('name', siteLabel(site)) + tag('desc', halt.map(sentence).join(' '))
      return `  <rtept ${position(site)}>${details}</rtept>`
    }),
    '</rte>',
  ]
}

function trackElement({ report, legs }: RouteSheet): string[] {
  const points = legs.flatMap(({ line }) => line).map((point) => `  <trkpt ${position(point)}/>`)
  return [
    `<trk>${tag('name', `Route ${report.number}`)}<number>${report.number}</number><trkseg>`,
    ...points.filter((point, at) => point !== points[at - 1]),
    '</trkseg></trk>',
  ]
}

function position({ x, y }: Point): string {
  return `lat="${y.toFixed(6)}" lon="${x.toFixed(6)}"`
}

function tag(name: string, text: string | undefined): string {
  if (!text) return ''
  const escaped = withoutControls(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
  return `<${name}>${escaped}</${name}>`
}
