/** Null is an empty cell. */
export type Cell = string | number | null

export interface Column {
  header: string
  /** Numbers are shown with this many decimals. Default: as many as they have. */
  decimals?: number
  /** Numbers are minutes from midnight, shown as a time of day. */
  clock?: boolean
  /** Texts are days as YYYY-MM-DD, which a workbook holds as dates. */
  date?: boolean
}

/** What the CSV and XLSX writers write. Text stays text in both, whatever it looks like. */
export interface Table {
  /** Names the worksheet. */
  name: string
  columns: Column[]
  rows: Cell[][]
}
