import type { ProblemDraft } from '../model/problem'
import type { Customer, Site } from '../model/site'
import type { Cell, Column, Table } from './export/table'

type Entry = Site & Partial<Customer> & { kind: string }

function yesNo(value: boolean | undefined): Cell {
  return value === undefined ? null : value ? 'yes' : 'no'
}

/** The depot, the customers and the parking places, under headers that the importer reads back without a question. */
export function customerList({ depot, customers, parkings, measures, coordinates }: ProblemDraft): Table {
  const entries: Entry[] = [
    ...(depot ? [{ ...depot, kind: 'depot' }] : []),
    ...customers.map((customer) => ({ forbidsParking: false, skipped: false, ...customer, kind: 'customer' })),
    ...parkings.map((parking) => ({ ...parking, kind: 'parking' })),
  ]
  const column = (
    header: string,
    value: (entry: Entry) => Cell | undefined,
    clock?: true,
  ): Column & { value: typeof value } => ({ header, value, clock })
  const columns = [
    column('id', ({ id }) => id),
    column('type', ({ kind }) => kind),
    column('name', ({ name }) => name),
    column('address', ({ address }) => address),
    ...(coordinates === 'geographic'
      ? [column('lat', ({ y }) => y), column('lon', ({ x }) => x)]
      : [column('x (plane)', ({ x }) => x), column('y (plane)', ({ y }) => y)]),
    ...measures.map((unit, at) =>
      column(`demand${at ? ` ${at + 1}` : ''}${unit && ` (${unit})`}`, ({ demand }) => demand && (demand[at] ?? 0)),
    ),
    column('trailer_access', ({ trailerAccess }) => yesNo(trailerAccess)),
    column('no_parking', ({ forbidsParking }) => yesNo(forbidsParking)),
    column('open', ({ window }) => window?.open, true),
    column('close', ({ window }) => window?.close, true),
    column('service_min', ({ serviceMinutes }) => serviceMinutes),
    column('priority', ({ priority }) => priority),
    column('no_order', ({ skipped }) => yesNo(skipped)),
    column('notes', ({ notes }) => notes),
  ]
  return { name: 'Customers', columns, rows: entries.map((entry) => columns.map(({ value }) => value(entry) ?? null)) }
}
