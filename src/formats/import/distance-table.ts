import type { DistanceChoices, Remark, TimeUnit } from '../../model/importing'
import { InputError } from '../../model/input-error'
import { activeSites, allSites, type DistanceTable, type ProblemDraft } from '../../model/problem'
import { siteReference, type Site } from '../../model/site'
import { greatCircleKm } from '../../model/travel'
import { isBlank, quoted, textOf, type Cell } from './cells'
import { findLegs, type Legs, type Quantity } from './distance-layout'
import { columnMark, readAmount } from './numbers'
import { findSheet, readSource, type SourceFile } from './source'
import { quantile } from './statistics'
import { readClock } from './times'
import { convert, unitNamed } from './units'

export interface DistanceImport {
  table: DistanceTable<number[]>
  notes: Remark[]
  /** The layout and the units in force. */
  settled: Omit<DistanceChoices, 'driving'>
  sheets: string[]
}

const MOST_SITES = 2500
const NO_WAY = /^(inf|infinity|∞|x|no way|no route|unreachable)$/i

/** Reads the distances, the times or both between a problem's sites. Times alone join the distances that it has. */
export async function importDistances(
  file: SourceFile,
  problem: ProblemDraft,
  choices: DistanceChoices,
): Promise<DistanceImport> {
  const sites = allSites(problem)
  if (sites.length > MOST_SITES)
    throw new InputError(`A distance table can serve up to 2,500 sites; there are ${sites.length}.`)
  const source = await readSource(file, choices)
  const sheets = choices.sheet ? [findSheet(source, choices.sheet)] : source.sheets
  const notes: Remark[] = []
  const found = findLegs(sheets, sites, choices, file.name, notes)
  const settled: DistanceImport['settled'] = { holds: found.distances ? 'distances' : 'times' }
  const needed = new Set(activeSites(problem))

  const read = (quantity: Quantity): Float64Array | undefined => {
    const legs = found[quantity]
    if (!legs) return undefined
    const values = readValues(legs, sites, choices)
    if (choices.symmetric) mirror(values, sites.length)
    assertComplete(values, sites, needed, `${legs.place} has no ${quantity === 'times' ? 'time' : 'distance'}`)
    const unit =
      quantity === 'times'
        ? (settled.timeUnit = timeUnit(legs, values, sites, problem, choices))
        : (settled.distanceUnit = distanceUnit(legs, values, sites, problem, choices))
    const isStated = legs.unit ?? (quantity === 'times' ? choices.timeUnit : choices.distanceUnit)
    if (!isStated && problem.coordinates === 'geographic') {
      notes.push({
        text: `Read the ${quantity} in ${legs.place} as ${unit}.`,
        option: quantity === 'times' ? '--table-time-unit seconds|minutes|hours' : '--distance-unit km|m|mi',
      })
    }
    const target = unitNamed(quantity === 'times' ? 'minutes' : 'km')
    return values.map((value) => (Number.isFinite(value) ? (convert(value, unitNamed(unit), target) ?? value) : value))
  }
  const km = read('distances') ?? savedDistances(problem, sites, choices, needed, file.name)
  const minutes = read('times')

  // A customer with no order today stays in the table where it can, for the days that it has one.
  const kept = sites.flatMap((site, at) => (needed.has(site) ? [at] : []))
  const gaps = (from: number, to: number): boolean =>
    [km, minutes ?? km].some((values) =>
      Number.isNaN(values[from * sites.length + to] + values[to * sites.length + from]),
    )
  sites.forEach((site, at) => {
    if (!needed.has(site) && !kept.some((other) => gaps(at, other))) kept.push(at)
  })
  const cut = (values: Float64Array, other = values): number[] =>
    kept.flatMap((from) =>
      kept.map((to) => (other[from * sites.length + to] === Infinity ? Infinity : values[from * sites.length + to])),
    )
  return {
    table: { ids: kept.map((at) => sites[at].id), km: cut(km, minutes), ...(minutes && { minutes: cut(minutes, km) }) },
    notes,
    settled,
    sheets: source.sheets.map(({ name }) => name).filter(Boolean),
  }
}

/** Row-major over the sites, with NaN for a pair that is not given. */
function readValues(legs: Legs, sites: Site[], choices: DistanceChoices): Float64Array {
  const count = sites.length
  const values = new Float64Array(count * count).fill(NaN)
  const sample: Cell[] = []
  legs.forEach((_from, _to, cell) => sample.length < 20_000 && sample.push(cell))
  const { mark: likely, doubtful } = columnMark(sample, legs.fileMark)
  const mark = choices.decimal ?? likely
  if (!mark) {
    throw new InputError(
      `${legs.place}: ${quoted(doubtful)} may have a decimal mark or a thousands separator. Choose the decimal mark (--decimal point|comma).`,
    )
  }
  legs.forEach((from, to, cell, row) => {
    if (isBlank(cell) || from === to) return
    const fail = (cause: string): never => {
      throw new InputError(
        `${legs.place}, row ${row}: ${quoted(cell)} from ${siteReference(sites[from])} to ${siteReference(sites[to])} ${cause}.`,
      )
    }
    const amount = readAmount(cell, mark)
    if (amount?.unit) legs.unit ??= amount.unit
    const clock = !amount && legs.quantity === 'times' ? readClock(textOf(cell)) : undefined
    if (clock !== undefined) legs.unit ??= unitNamed('minutes')
    const given = amount ?? (clock === undefined ? undefined : { value: clock, unit: unitNamed('minutes') })
    const value = given ? convert(given.value, given.unit, legs.unit) : NO_WAY.test(textOf(cell)) ? Infinity : undefined
    if (
      value === undefined ||
      (given?.unit && given.unit.dimension !== (legs.quantity === 'times' ? 'time' : 'length'))
    ) {
      return fail(`is not a ${legs.quantity === 'times' ? 'time' : 'distance'}`)
    }
    if (value < 0) fail('is negative. Write "inf" where there is no way')
    const earlier = values[from * count + to]
    if (!Number.isNaN(earlier) && earlier !== value) fail(`differs from the ${earlier} that an earlier row gives`)
    values[from * count + to] = value
  })
  for (let at = 0; at < count; at++) values[at * count + at] = 0
  return values
}

function mirror(values: Float64Array, count: number): void {
  values.forEach((value, at) => {
    if (Number.isNaN(value)) values[at] = values[(at % count) * count + Math.floor(at / count)]
  })
}

function assertComplete(values: Float64Array, sites: Site[], needed: Set<Site>, lack: string): void {
  let first: [Site, Site] | undefined
  let missing = 0
  let canMirror = true
  sites.forEach((from, row) =>
    sites.forEach((to, column) => {
      if (!Number.isNaN(values[row * sites.length + column]) || !needed.has(from) || !needed.has(to)) return
      first ??= [from, to]
      missing++
      canMirror &&= !Number.isNaN(values[column * sites.length + row])
    }),
  )
  if (!first) return
  const more = missing > 1 ? ` ${missing} pairs are missing in all.` : ''
  const remedy = canMirror
    ? 'Add what is missing, or let the way back count for both directions (--symmetric).'
    : 'Add what is missing; write "inf" where there is no way.'
  throw new InputError(`${lack} from ${siteReference(first[0])} to ${siteReference(first[1])}.${more} ${remedy}`)
}

function savedDistances(
  problem: ProblemDraft,
  sites: Site[],
  { driving }: DistanceChoices,
  needed: Set<Site>,
  fileName: string,
): Float64Array {
  const { tables } = problem.travel
  const saved = tables?.[driving] ?? tables?.solo ?? tables?.coupled
  if (!saved) throw new InputError(`${fileName} holds times only. Import the distances first.`)
  const positions = sites.map(({ id }) => saved.ids.indexOf(id))
  const km = Float64Array.from(
    positions.flatMap((from) =>
      positions.map((to) => (from < 0 || to < 0 ? NaN : saved.km[from * saved.ids.length + to])),
    ),
  )
  assertComplete(km, sites, needed, 'The distance table has no distance')
  return km
}

/** The typical value per km of straight line, which tells metres from km and seconds from minutes. */
function perStraightKm(values: Float64Array, sites: Site[], { coordinates }: ProblemDraft): number {
  const some = coordinates === 'geographic' ? sites.slice(0, 40) : []
  const ratios = some.flatMap((from, row) =>
    some.map((to, column) => values[row * sites.length + column] / greatCircleKm(from, to)),
  )
  return quantile(ratios.filter(Number.isFinite), 0.5) ?? 1
}

function distanceUnit(
  legs: Legs,
  values: Float64Array,
  sites: Site[],
  problem: ProblemDraft,
  choices: DistanceChoices,
): NonNullable<DistanceChoices['distanceUnit']> {
  const stated = choices.distanceUnit ?? (legs.unit?.symbol as DistanceChoices['distanceUnit'])
  return stated ?? (perStraightKm(values, sites, problem) > 300 ? 'm' : 'km')
}

function timeUnit(
  legs: Legs,
  values: Float64Array,
  sites: Site[],
  problem: ProblemDraft,
  choices: DistanceChoices,
): TimeUnit {
  const pace = perStraightKm(values, sites, problem)
  return (
    choices.timeUnit ??
    (legs.unit?.symbol as TimeUnit | undefined) ??
    (pace > 25 ? 'seconds' : pace < 0.15 ? 'hours' : 'minutes')
  )
}
