import { createWords } from '../../messages/catalogues'
import type { Finding } from '../../messages/finding'
import type { Words } from '../../messages/words'
import type { BasemapTile, TilePlace } from '../../model/basemap'
import { convertDistance, distanceUnitOf, type DistanceUnit } from '../../model/distance-format'
import { evaluatePlan } from '../../model/evaluate'
import { InputError } from '../../model/input-error'
import type { Plan, Route } from '../../model/plan'
import { findReprints, printingTime, type PrintedRoute, type Reprint } from '../../model/printed'
import type { Problem } from '../../model/problem'
import type { SheetSettings } from '../../model/project'
import type { PlanReport, RouteReport, Visit } from '../../model/report'
import type { RouteNote } from '../../model/road-findings'
import { hasSampleMap, type LegLines } from '../../model/roads'
import { chooseHues, routeColour } from '../../model/route-colour'
import type { Point } from '../../model/site'
import { today } from '../../model/today'
import { createTravel, type Travel } from '../../model/travel'
import type { IsoDate, Kilometres } from '../../model/units'
import { listLeftOut, type LeftOutCustomer } from './left-out'
import { stowRoute, type Move, type StowedStop } from './loading/stowage'
import { narrowReport } from './narrow-report'
import { listSteps, type Step } from './steps'

export type TileSource = (place: TilePlace) => BasemapTile

export interface SheetRequest {
  problem: Problem
  plan: Plan
  title?: string
  sheets?: Partial<SheetSettings>
  /** Default: the whole plan, with the dispatcher's summary. */
  routeNumbers?: number[]
  /** Lists the orders that are on no route even with only some routes, since the earlier summary may not have them. */
  listsLeftOut?: boolean
  /** Default: now. */
  printedAt?: string
  /** The earlier sheets that these take the place of, with those of routes that are gone. */
  replaces?: PrintedRoute[]
  travel?: Travel
  legLines?: LegLines
  roadNotes?: RouteNote[]
  tileAt?: TileSource
  /** Default: the catalogues as they ship. */
  wordsFor?: typeof createWords
}

export interface DrawnLeg {
  visit: Visit
  line: Point[]
  /** What the driver should know of its roads, such as a low bridge. */
  notes: RouteNote[]
}

export interface RouteSheet {
  route: Route
  report: RouteReport
  /** All that its truck drives today, itself included. */
  shift: RouteReport[]
  /** The driver's language. */
  words: Words
  colour: string
  stops: StowedStop[]
  moves: Move[]
  steps: Step[]
  legs: DrawnLeg[]
  /** The rules that this route breaks. */
  faults: Finding[]
  /** How it differs from the sheet that it replaces. */
  reprint?: Reprint
}

/** All that any export says about a plan, worked out once so that the formats agree. */
export interface PlanSheets {
  title: string
  date: IsoDate
  printedAt: string
  /** The language of all but the drivers' pages. */
  words: Words
  paper: SheetSettings['paper']
  loadingPages: boolean
  unit: DistanceUnit
  problem: Problem
  /** Its routes and totals are those of the exported routes; its violations are the whole plan's. */
  report: PlanReport
  wholePlan: boolean
  routes: RouteSheet[]
  leftOut: LeftOutCustomer[]
  /** Earlier sheets of routes that the plan no longer has. */
  withdrawn: PrintedRoute[]
  source: Travel['source']
  followsRoads: boolean
  /** Whatever is taken from the map owes OpenStreetMap its credit. The sample's map is invented. */
  isOsmMap: boolean
  tileAt?: TileSource
}

export function planSheets(request: SheetRequest): PlanSheets {
  const { problem, plan, sheets = {}, routeNumbers, travel = createTravel(problem), wordsFor = createWords } = request
  const whole = evaluatePlan(problem, plan, travel)
  const chosen = chooseRoutes(whole, routeNumbers)
  const report = routeNumbers ? narrowReport(whole, chosen) : whole
  const words = wordsFor(sheets.language ?? 'en')
  const hues = chooseHues(whole.routes)
  const { due, gone } = findReprints(request.replaces ?? [], whole.routes)

  let followsRoads = false
  const lineOf = (visit: Visit, truckType: string): Point[] => {
    const road = request.legLines?.(visit.from.id, visit.site.id, visit.coupled, truckType)
    if (!road || road.length < 2) return [visit.from, visit.site]
    followsRoads = true
    return road
  }
  const routes = chosen.map((index): RouteSheet => {
    const route = whole.routes[index]
    const { stops, moves } = stowRoute(route)
    const notes = request.roadNotes?.filter(({ routeNumber }) => routeNumber === route.number) ?? []
    const own = sheets.driverLanguages?.find(({ driver }) => driver === route.driver)
    return {
      route: plan.routes[index],
      report: route,
      shift: whole.shifts[route.shiftIndex].routeIndexes.map((at) => whole.routes[at]),
      words: own ? wordsFor(own.language) : words,
      colour: routeColour(route.number, false, hues),
      stops,
      moves,
      steps: listSteps(route, stops, moves, problem.measures),
      legs: route.visits.map((visit, at) => ({
        visit,
        line: lineOf(visit, route.rig.truck.id),
        notes: notes.filter(({ legIndex }) => legIndex === at),
      })),
      faults: whole.violations.filter(({ routeIndex }) => routeIndex === index).map(({ finding }) => finding),
      reprint: due.find(({ number }) => number === route.number),
    }
  })

  return {
    title: request.title?.trim() || words.t('sheet.defaultTitle'),
    date: sheets.date ?? problem.date ?? today(),
    printedAt: request.printedAt ?? printingTime(),
    words,
    paper: sheets.paper ?? 'A4',
    loadingPages: sheets.loadingPages ?? true,
    unit: distanceUnitOf(problem, sheets.distanceUnit ?? 'km'),
    problem,
    report,
    wholePlan: !routeNumbers,
    routes,
    leftOut: listLeftOut(problem, request.listsLeftOut ? whole : report),
    withdrawn: gone,
    source: travel.source,
    followsRoads,
    isOsmMap: !hasSampleMap(problem),
    tileAt: request.tileAt,
  }
}

function chooseRoutes({ routes }: PlanReport, wanted?: number[]): number[] {
  const numbers = routes.map(({ number }) => number)
  const missing = wanted?.find((number) => !numbers.includes(number))
  if (missing !== undefined) {
    const code = numbers.length > 0 ? 'export.noSuchRoute' : 'export.noRoutes'
    throw new InputError({ code, number: missing, numbers: numbers.join(', ') })
  }
  return numbers.flatMap((number, index) => (!wanted || wanted.includes(number) ? [index] : []))
}

/** The truck comes to this stop without a trailer. */
export function isSolo({ report }: RouteSheet, { subtour }: StowedStop): boolean {
  return !report.rig.trailer || subtour !== null
}

/** What the driver should know of the roads that lead to a step. */
export function roadNotesBefore({ legs }: RouteSheet, { leg }: Step, words: Words): string[] {
  const notes = legs.find(({ visit }) => visit === leg)?.notes ?? []
  return [...new Set(notes.map(({ cause }) => words.say(cause)))]
}

export function distanceText(km: Kilometres, unit: DistanceUnit, words: Words): string {
  return words.t('sheet.distance', { distance: convertDistance(km, unit), unit })
}

/** Marks the sheets of a plan that breaks a rule. Undefined for a valid plan. */
export function planWarning({ report }: PlanSheets, words: Words): string | undefined {
  const count = report.violations.length
  return count === 0 ? undefined : words.t('sheet.planBreaks', { count })
}

/** Each truck's routes together, in the order in which it drives them. */
export function byShift(routes: RouteSheet[]): RouteSheet[] {
  return routes.toSorted((a, b) => a.report.shiftIndex - b.report.shiftIndex)
}
