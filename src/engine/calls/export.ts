import { z } from 'zod'
import type { Table } from '../../formats/export/table'
import type { Call } from '../call'

const tableSchema = z.object({
  name: z.string(),
  columns: z.array(
    z.object({ header: z.string(), decimals: z.int().min(0).max(15).optional(), clock: z.boolean().optional() }),
  ),
  rows: z.array(z.array(z.union([z.string(), z.number(), z.literal(Infinity), z.null()]))),
})

const exportTable: Call<{ table: Table; format: 'csv' | 'xlsx' }, Uint8Array> = {
  input: z.object({ table: tableSchema, format: z.enum(['csv', 'xlsx']) }),
  async run({ table, format }) {
    if (format === 'csv') return (await import('../../formats/export/csv')).writeCsv(table)
    return (await import('../../formats/export/xlsx')).writeXlsx(table)
  },
}

export const exportCalls = { exportTable }
