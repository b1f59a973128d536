import { InputError } from '../../model/input-error'

/** Each is also its file's extension. */
export const EXPORT_FORMATS = ['pdf', 'xlsx', 'csv', 'gpx', 'geojson', 'json'] as const

export type ExportFormat = (typeof EXPORT_FORMATS)[number]

export function exportFormatOf(fileName: string): ExportFormat {
  const format = EXPORT_FORMATS.find((extension) => fileName.toLowerCase().endsWith(`.${extension}`))
  if (format) return format
  const extensions = EXPORT_FORMATS.map((extension) => `.${extension}`).join(', ')
  throw new InputError(`Cannot tell which format to write from the name ${fileName}. End it in one of ${extensions}.`)
}
