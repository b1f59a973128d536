import { loadFact } from '../../messages/facts'
import { siteLabel, type Point } from '../../model/site'
import { carries } from './loading/stowage'
import { distanceText, planWarning, type PlanSheets, type RouteSheet } from './plan-sheets'
import { addressOf, notesOf, stoppingPoint } from './site-text'
import type { Step } from './steps'
import { withoutControls } from './text'
import { vehiclesText } from './vehicle-text'

const OSM_COPYRIGHT =
  '<copyright author="OpenStreetMap contributors"><license>https://opendatacommons.org/licenses/odbl/</license></copyright>'

/** GPX 1.1: a waypoint for each customer, a route of stops to navigate by and, on roads, a track of the planned line. */
export function writeGpx(sheets: PlanSheets): string {
  const { routes, followsRoads, words } = sheets
  const faults = sheets.report.violations.map(({ finding }) => words.say(finding)).join(' ')
  const description = [sheets.date, planWarning(sheets, words), faults].filter(Boolean).join('. ')
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<gpx version="1.1" creator="Drawbar" xmlns="http://www.topografix.com/GPX/1/1">',
    `<metadata>${tag('name', sheets.title)}${tag('desc', description)}${followsRoads && sheets.isOsmMap ? OSM_COPYRIGHT : ''}</metadata>`,
    ...routes.flatMap(waypoints),
    ...routes.flatMap((sheet) => routeElement(sheets, sheet)),
    ...(followsRoads ? routes.flatMap(trackElement) : []),
    '</gpx>\n',
  ].join('\n')
}

function waypoints({ report, stops, words }: RouteSheet): string[] {
  return stops.map(({ customer, number }) => {
    const name = tag('name', `${report.number}.${number} ${siteLabel(customer)}`)
    const details = tag('cmt', notesOf(customer, words).join('\n')) + tag('desc', addressOf(customer, words))
    return `<wpt ${position(stoppingPoint(customer))}>${name}${details}</wpt>`
  })
}

function routeElement({ problem, unit }: PlanSheets, { report, steps, legs, faults, words }: RouteSheet): string[] {
  const halts: Step[][] = []
  for (const step of steps.filter(({ kind }) => kind !== 'break' && kind !== 'reload')) {
    if (step.leg || step.kind === 'leave') halts.push([])
    halts[halts.length - 1].push(step)
  }
  const sentence = ({ instruction, stop, start }: Step): string => {
    if (!stop) return words.t('gpx.step', { start, instruction })
    const [deliver, collect] = [stop.customer.demand, stop.customer.collect ?? []].map((load) =>
      loadFact(load, problem.measures),
    )
    const collecting = carries(stop.customer.demand) ? 'gpx.deliverAndCollect' : 'gpx.collect'
    return words.t(stop.collected ? collecting : 'gpx.deliver', { start, deliver, collect })
  }
  const figures = [vehiclesText(report, words), report.driver, distanceText(report.distance, unit, words)].filter(
    Boolean,
  )
  const roadNotes = new Set(legs.flatMap(({ notes }) => notes.map(({ cause }) => words.say(cause))))
  const summary = [`${figures.join(', ')}.`, ...faults.map(words.say), ...roadNotes].join(' ')
  return [
    `<rte>${tag('name', words.t('common.route', { number: report.number }))}${tag('desc', summary)}<number>${report.number}</number>`,
    ...halts.map((halt) => {
      const [{ site }] = halt
      const details = tag('name', siteLabel(site)) + tag('desc', halt.map(sentence).join(' '))
      return `  <rtept ${position(stoppingPoint(site))}>${details}</rtept>`
    }),
    '</rte>',
  ]
}

function trackElement({ report, legs, words }: RouteSheet): string[] {
  const points = legs.flatMap(({ line }) => line).map((point) => `  <trkpt ${position(point)}/>`)
  return [
    `<trk>${tag('name', words.t('common.route', { number: report.number }))}<number>${report.number}</number><trkseg>`,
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
