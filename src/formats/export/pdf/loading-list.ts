import type { VehicleType } from '../../../model/fleet'
import { fits, formatAmount, sumLoads, type Load } from '../../../model/load'
import { siteReference } from '../../../model/site'
import { subtourOf } from '../loading'
import type { PlanSheets, RouteSheet } from '../plan-sheets'
import { type Delivery } from '../steps'
import { bold, drawHeading, loadLines, muted } from './blocks'
import { Grid, type GridColumn, type GridRow } from './grid'
import { DANGER, INK, SHADE, type Paper } from './paper'

/** A list that does not fit under the stops starts a page, so that the loaders can be handed sheets of their own. */
const MOST_OF_A_PAGE = 620

export function carries(load: Load): boolean {
  return load.some((amount) => amount > 0)
}

export function drawLoadingList(paper: Paper, { problem }: PlanSheets, { report, deliveries }: RouteSheet): void {
  const { measures } = problem
  const { truck, trailer } = report.rig
  const amountWidth = measures.length > 1 ? 115 : 80
  const trailerColumns: GridColumn[] = [
    { title: 'On the trailer', width: amountWidth, align: 'right' },
    { title: '', width: 8 },
    { title: 'Remark', width: measures.length > 1 ? 100 : 110 },
  ]
  const columns: GridColumn[] = [
    { title: '', width: 18 },
    { title: 'Stop', width: 30, align: 'center' },
    { title: 'Customer' },
    { title: 'On the truck', width: amountWidth, align: 'right' },
    ...(trailer ? trailerColumns : []),
  ]

  const amounts = (load: Load): string => loadLines(load, measures).join(', ')
  const orderRow = (delivery: Delivery): GridRow => {
    const { stopNumber, customer, onTruck, onTrailer } = delivery
    const truckCell = [(carries(onTruck) || !carries(onTrailer)) && amounts(onTruck)]
    const remarks = remarksOn(delivery, subtourOf(report, delivery)).map(muted)
    const trailerCells = trailer ? [[carries(onTrailer) && amounts(onTrailer)], [], remarks] : []
    return {
      cells: [[], [bold(String(stopNumber))], [siteReference(customer)], truckCell, ...trailerCells],
      decorate: ({ x, y }) =>
        paper.pdf
          .rect(x + 5, y + 5, 8, 8)
          .lineWidth(0.6)
          .stroke(INK),
    }
  }
  const totalCell = ({ capacity }: VehicleType, loads: Load[]): GridRow['cells'][number] => {
    const total = sumLoads(loads, measures.length)
    const limits = capacity.flatMap((limit, at) =>
      limit < Infinity && at < measures.length ? formatAmount(limit, measures[at]) : [],
    )
    return [
      bold(amounts(total)),
      limits.length > 0 && muted(`of ${limits.join(', ')}`),
      !fits(total, capacity) && { text: 'Over capacity', bold: true, colour: DANGER },
    ]
  }
  const totalRow: GridRow = {
    cells: [
      [],
      [],
      [bold('Total')],
      totalCell(
        truck,
        deliveries.map(({ onTruck }) => onTruck),
      ),
      ...(trailer
        ? [
            totalCell(
              trailer,
              deliveries.map(({ onTrailer }) => onTrailer),
            ),
          ]
        : []),
    ],
    decorate: ({ x, y, width, height }) => paper.pdf.rect(x, y, width, height).fill(SHADE),
  }

  const grid = new Grid(paper, columns, [...deliveries.toReversed().map(orderRow), totalRow])
  const following = Math.min(grid.height(), MOST_OF_A_PAGE)
  drawHeading(
    paper,
    'Loading list',
    following,
    'The last stop comes first, so that each order is at the door when it is due.',
  )
  grid.draw()
}

function remarksOn({ onTruck, onTrailer, movedBefore }: Delivery, subtour: number | null): string[] {
  const remarks = carries(onTruck) && carries(onTrailer) ? ['Split this order'] : []
  if (movedBefore !== null) remarks.push('Move to the truck later')
  else if (subtour !== null) remarks.push('Must ride on the truck')
  return remarks
}
