// Each reader gives undefined for what sets no number, such as "none", "default" or "signals".

const TONNES: Record<string, number> = {
  '': 1,
  t: 1,
  kg: 0.001,
  st: 0.907185,
  ton: 0.907185,
  tons: 0.907185,
  lt: 1.016047,
  lb: 0.00045359237,
  lbs: 0.00045359237,
  cwt: 0.0508023,
}
const METRES: Record<string, number> = { '': 1, m: 1, cm: 0.01, ft: 0.3048, feet: 0.3048 }
const KMH: Record<string, number> = { '': 1, 'km/h': 1, kmh: 1, kph: 1, mph: 1.609344, knots: 1.852 }
const FEET_AND_INCHES = /^(\d+(?:\.\d+)?)\s*(?:'|’|′|ft)\s*(?:(\d+(?:\.\d+)?)\s*(?:"|”|″|''|in)?)?$/
const ZONE_KMH: [RegExp, number][] = [
  [/walk|living_street/, 7],
  [/zone:?20/, 20],
  [/zone:?30/, 30],
  [/urban/, 50],
  [/rural|nsl_single/, 80],
]

/** Of several values with semicolons between them, the lowest holds. */
function lowest(text: string, read: (part: string) => number | undefined): number | undefined {
  const values = text.split(';').map((part) => read(part.trim().toLowerCase()) || Infinity)
  return values.some(Number.isFinite) ? Math.min(...values) : undefined
}

function withUnit(text: string, units: Record<string, number>): number | undefined {
  // A comma before three digits groups thousands, as in "10,000 lbs"; any other is a decimal comma.
  const plain = text.replace(/,(?=\d{3}\s*(lb|kg))/, '').replace(',', '.')
  const [, number, unit] = /^(\d*\.?\d+)\s*([a-z/]*)$/.exec(plain) ?? []
  return Object.hasOwn(units, unit) ? Number(number) * units[unit] : undefined
}

export function readTonnes(text: string): number | undefined {
  return lowest(text, (part) => withUnit(part.replace(/\s*(tonnes?|to)$/, ''), TONNES))
}

export function readMetres(text: string): number | undefined {
  return lowest(text, (part) => {
    const [, feet, inches = 0] = FEET_AND_INCHES.exec(part) ?? []
    return feet ? (Number(feet) * 12 + Number(inches)) * 0.0254 : withUnit(part.replace(/met(er|re)s?$/, ''), METRES)
  })
}

export function readKmh(text: string): number | undefined {
  return lowest(text, (part) => withUnit(part, KMH) ?? ZONE_KMH.find(([zone]) => zone.test(part))?.[1])
}

/** "45", "01:30", "01:30:00" or "PT1H30M". */
export function readMinutes(text: string): number | undefined {
  const [, hours = 0, minutes = 0] =
    /^(?:(\d+):)?(\d+)(?::\d+)?$/.exec(text) ?? /^PT(?:(\d+)H)?(?:(\d+)M)?/.exec(text) ?? []
  return Number(hours) * 60 + Number(minutes) || undefined
}
