import { formatLoad, sumLoads, type Load } from '../../model/load'
import type { Activity, RouteReport, Visit } from '../../model/report'
import { TIME_TOLERANCE } from '../../model/schedule'
import { siteLabel, type Site } from '../../model/site'
import { formatDuration } from '../../model/time'
import { stowOrders, subtourOf, type Stowage } from './loading'

export interface Delivery extends Stowage {
  /** Counts the route's customers from 1, in driving order. */
  stopNumber: number
}

/** One line of a route sheet. */
export interface Step {
  kind: 'leave' | 'serve' | 'unhitch' | 'transfer' | 'hitch' | 'break' | 'pass' | 'finish'
  /** What to do, as the driver reads it. */
  instruction: string
  site: Site
  /** The leg that leads here, on the first step after it. */
  leg?: Visit
  start: number
  end: number
  parked: boolean
  /** On a delivery. */
  delivery?: Delivery
  /** What is delivered or moved over. */
  load?: Load
  /** On a transfer, the orders to move. On any step that a subtour follows, `nextSubtour` lists its orders. */
  moved?: Delivery[]
  nextSubtour?: Delivery[]
}

export function listDeliveries(route: RouteReport): Delivery[] {
  return stowOrders(route).map((stowage, index) => ({ ...stowage, stopNumber: index + 1 }))
}

export function listSteps(route: RouteReport, deliveries: Delivery[], measures: string[]): Step[] {
  const { visits, activities, departure, arrival } = route
  const work = activities.filter(({ kind }) => kind !== 'drive' && kind !== 'wait' && kind !== 'break')
  const deliveryAt = new Map(deliveries.map((delivery) => [delivery.visit, delivery]))
  const depot = visits[0].from
  const steps: Step[] = [
    { kind: 'leave', instruction: 'Leave the depot', site: depot, start: departure, end: departure, parked: false },
  ]

  const describe = (
    { kind }: Activity,
    visit: Visit,
    next: Visit,
  ): Pick<Step, 'kind' | 'instruction'> & Partial<Step> => {
    if (kind === 'unhitch') return { kind, instruction: 'Unhitch the trailer here' }
    if (kind === 'hitch') return { kind, instruction: 'Hitch up' }
    if (kind === 'transfer') {
      const moved = deliveries.filter(({ movedBefore }) => movedBefore === next.subtour)
      const load = sumLoads(
        moved.map(({ onTrailer }) => onTrailer),
        measures.length,
      )
      return { kind, instruction: `Move ${formatLoad(load, measures)} from trailer to truck`, moved, load }
    }
    const delivery = deliveryAt.get(visit)
    return { kind: 'serve', instruction: 'Deliver', delivery, load: delivery?.customer.demand }
  }

  let done = 0
  visits.slice(0, -1).forEach((visit, index) => {
    const { site } = visit
    const next = visits[index + 1]
    const here: Step[] = []
    while (isDoneOn(visit, work[done], here)) {
      const { start, end, parked } = work[done]
      here.push({ site, start, end, parked, ...describe(work[done++], visit, next) })
    }
    if (here.length === 0) {
      const parked = visit.subtour !== null
      const instruction = parked && next.subtour !== visit.subtour ? 'Come back to the trailer' : 'Drive past'
      here.push({ kind: 'pass', instruction, site, start: visit.arrival, end: visit.arrival, parked })
    }
    here[0].leg = visit
    if (next.subtour !== null && next.subtour !== visit.subtour) {
      here[here.length - 1].nextSubtour = deliveries.filter((each) => subtourOf(route, each) === next.subtour)
    }
    steps.push(...here)
  })

  const leg = visits.at(-1)
  steps.push({
    kind: 'finish',
    instruction: 'Back at the depot',
    site: depot,
    leg,
    start: arrival,
    end: arrival,
    parked: false,
  })
  return withRestBreak(steps, activities)
}

/** A site can be visited several times in a row, so the site alone does not tell which visit the work belongs to. */
function isDoneOn(visit: Visit, activity: Activity | undefined, earlier: Step[]): boolean {
  if (activity?.site !== visit.site || activity.start > visit.departure + TIME_TOLERANCE) return false
  return activity.kind !== 'serve' || (visit.served && !earlier.some(({ kind }) => kind === 'serve'))
}

function withRestBreak(steps: Step[], activities: Activity[]): Step[] {
  const rest = activities.find(({ kind }) => kind === 'break')
  if (!rest) return steps
  const { site, start, end, parked } = rest
  const at = steps.findIndex((step) => step.kind !== 'leave' && step.start >= end - TIME_TOLERANCE)
  const { leg } = steps[at]
  const onTheWay = leg?.site === site && leg.arrival > start + TIME_TOLERANCE
  const instruction = `Rest break of ${formatDuration(end - start)} ${onTheWay ? 'on the way to' : 'at'} ${siteLabel(site)}`
  return steps.toSpliced(at, 0, { kind: 'break', instruction, site, start, end, parked })
}
