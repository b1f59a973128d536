import type { Table } from './table'

export const TABLE_FORMATS = ['csv', 'xlsx'] as const
export type TableFormat = (typeof TABLE_FORMATS)[number]

/** Loads only the writer that is asked for. */
export async function writeTable(table: Table, format: TableFormat): Promise<Uint8Array> {
  return format === 'csv' ? (await import('./csv')).writeCsv(table) : (await import('./xlsx')).writeXlsx(table)
}
