import { convertDistance } from '../../model/distance-format'
import { hasCosts } from '../../model/fleet'
import type { Load } from '../../model/load'
import type { Customer, Site } from '../../model/site'
import { subtourOf } from './loading'
import { ROUTE_KINDS, type PlanSheets, type RouteSheet } from './plan-sheets'
import { type Delivery, type Step } from './steps'
import type { Cell, Column, Table } from './table'

interface Field<Row> extends Column {
  cell: (row: Row) => Cell | undefined
}

function tableOf<Row>(name: string, rows: Row[], fields: Field<Row>[]): Table {
  return {
    name,
    columns: fields.map(({ cell, ...column }) => column),
    rows: rows.map((row) => fields.map(({ cell }) => cell(row) ?? null)),
  }
}

function loadFields<Row>({ problem }: PlanSheets, title: string, load: (row: Row) => Load | undefined): Field<Row>[] {
  return problem.measures.map((unit, measure, { length }) => ({
    header: unit ? `${title} (${unit})` : length > 1 ? `${title} ${measure + 1}` : title,
    cell: (row) => load(row)?.[measure],
  }))
}

function distanceField<Row>({ unit }: PlanSheets, km: (row: Row) => number | undefined): Field<Row> {
  return {
    header: `Distance (${unit})`,
    decimals: 2,
    cell: (row) => {
      const distance = km(row)
      return distance === undefined ? null : convertDistance(distance, unit)
    },
  }
}

/** A step of a route, a customer who is left out, or a rule that the plan breaks. */
interface Line {
  instruction: string
  sheet?: RouteSheet
  step?: Step
  site?: Site
  customer?: Customer
  remark?: string
}

/** The whole plan as one flat table, a row for each step. */
export function stepsTable(sheets: PlanSheets): Table {
  const { problem, routes, leftOut, report } = sheets
  const lines: Line[] = [
    ...routes.flatMap((sheet) =>
      sheet.steps.map((step) => {
        const { instruction, site, delivery } = step
        return { instruction, sheet, step, site, customer: delivery?.customer, remark: delivery?.customer.notes }
      }),
    ),
    ...leftOut.map(({ customer, reason }) => ({ instruction: 'Left out', site: customer, customer, remark: reason })),
    ...report.violations.map(({ message }) => ({ instruction: 'Broken rule', remark: message })),
  ]
  const [first, second] = problem.coordinates === 'geographic' ? (['y', 'x'] as const) : (['x', 'y'] as const)
  const axes = problem.coordinates === 'geographic' ? { x: 'Longitude', y: 'Latitude' } : { x: 'X', y: 'Y' }
  return tableOf('Stops', lines, [
    { header: 'Route', cell: ({ sheet }) => sheet?.report.number },
    { header: 'Stop', cell: ({ step }) => step?.delivery?.stopNumber },
    { header: 'Step', cell: ({ instruction }) => instruction },
    { header: 'Id', cell: ({ site }) => site?.id },
    { header: 'Name', cell: ({ site }) => site?.name },
    { header: 'Address', cell: ({ site }) => site?.address },
    { header: 'Window opens', clock: true, cell: ({ customer }) => customer?.window?.open },
    { header: 'Window closes', clock: true, cell: ({ customer }) => customer?.window?.close },
    { header: 'Arrival', clock: true, cell: ({ step }) => step?.leg && Math.round(step.leg.arrival) },
    { header: 'Start', clock: true, cell: ({ step }) => step && Math.round(step.start) },
    { header: 'End', clock: true, cell: ({ step }) => step && Math.round(step.end) },
    distanceField(sheets, ({ step }) => step?.leg?.distance),
    ...loadFields<Line>(sheets, 'Delivery', ({ customer }) => customer?.demand),
    {
      header: 'Trailer',
      cell: ({ sheet, step }) => sheet?.report.rig.trailer && (step?.parked ? 'parked' : 'coupled'),
    },
    { header: 'Subtour', cell: ({ sheet, step }) => sheet && step?.delivery && subtourNumber(sheet, step.delivery) },
    { header: 'Notes', cell: ({ remark }) => remark },
    { header: axes[first], cell: ({ site }) => site?.[first] },
    { header: axes[second], cell: ({ site }) => site?.[second] },
  ])
}

function subtourNumber({ report }: RouteSheet, delivery: Delivery): number | null {
  const index = subtourOf(report, delivery)
  return index === null ? null : index + 1
}

function routesTable(sheets: PlanSheets): Table {
  const cost: Field<RouteSheet> = { header: 'Cost', decimals: 2, cell: ({ report }) => report.cost }
  return tableOf('Routes', sheets.routes, [
    { header: 'Route', cell: ({ report }) => report.number },
    { header: 'Date', date: true, cell: () => sheets.date },
    { header: 'Kind', cell: ({ report }) => ROUTE_KINDS[report.kind] },
    { header: 'Truck', cell: ({ report }) => report.rig.truck.name },
    { header: 'Trailer', cell: ({ report }) => report.rig.trailer?.name },
    { header: 'Customers', cell: ({ report }) => report.customerCount },
    { header: 'Subtours', cell: ({ report }) => report.subtours.length },
    ...loadFields<RouteSheet>(sheets, 'Load', ({ report }) => report.load),
    ...loadFields<RouteSheet>(sheets, 'Capacity', ({ report }) => report.rig.capacity),
    distanceField(sheets, ({ report }) => report.distance),
    { header: 'Leaves', clock: true, cell: ({ report }) => Math.round(report.departure) },
    { header: 'Back', clock: true, cell: ({ report }) => Math.round(report.arrival) },
    { header: 'Hours', decimals: 2, cell: ({ report }) => report.minutes / 60 },
    ...(hasCosts(sheets.problem.fleet) ? [cost] : []),
    { header: 'Broken rules', cell: ({ faults }) => faults.join(' ') },
  ])
}

function loadingTable(sheets: PlanSheets): Table {
  const rows = sheets.routes.flatMap((sheet) => sheet.deliveries.map((delivery) => ({ sheet, ...delivery })))
  type Row = (typeof rows)[number]
  return tableOf('Loading', rows, [
    { header: 'Route', cell: ({ sheet }) => sheet.report.number },
    { header: 'Stop', cell: ({ stopNumber }) => stopNumber },
    { header: 'Id', cell: ({ customer }) => customer.id },
    { header: 'Name', cell: ({ customer }) => customer.name },
    ...loadFields<Row>(sheets, 'On the truck', ({ onTruck }) => onTruck),
    ...loadFields<Row>(sheets, 'On the trailer', ({ onTrailer }) => onTrailer),
    { header: 'Subtour', cell: (row) => subtourNumber(row.sheet, row) },
    {
      header: 'Move to the truck before subtour',
      cell: ({ movedBefore }) => (movedBefore === null ? null : movedBefore + 1),
    },
  ])
}

/** The worksheets of a workbook. Broken rules come first, so that the workbook opens on them. */
export function workbookTables(sheets: PlanSheets): Table[] {
  type LeftOut = PlanSheets['leftOut'][number]
  const faults = tableOf('Broken rules', sheets.report.violations, [
    { header: 'Broken rule', cell: ({ message }) => message },
  ])
  const leftOut = tableOf('Left out', sheets.leftOut, [
    { header: 'Id', cell: ({ customer }) => customer.id },
    { header: 'Name', cell: ({ customer }) => customer.name },
    ...loadFields<LeftOut>(sheets, 'Order', ({ customer }) => customer.demand),
    { header: 'Reason', cell: ({ reason }) => reason },
  ])
  const unlessEmpty = (table: Table): Table[] => (table.rows.length > 0 ? [table] : [])
  return [
    ...unlessEmpty(faults),
    routesTable(sheets),
    stepsTable(sheets),
    loadingTable(sheets),
    ...unlessEmpty(leftOut),
  ]
}
