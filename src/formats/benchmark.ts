import { uniformFleet, type Fleet } from '../model/fleet'
import { InputError } from '../model/input-error'
import { emptyProblem, MAX_CUSTOMERS, type Problem } from '../model/problem'
import type { Customer } from '../model/site'

interface Line {
  /** "r101.txt, line 7", to start a message with. */
  place: string
  words: string[]
}

const NUMBER = /^[+-]?(\d{1,12}(\.\d*)?|\.\d+)(e[+-]?0*\d)?$/i
const PLAIN_FIELDS = ['id', 'x', 'y', 'demand', 'type']
const TIMED_FIELDS = ['id', 'x', 'y', 'demand', 'open', 'close', 'service', 'type']

/** Also true of a benchmark that is cut short or damaged further down, so that it is refused as one. */
export function looksLikeBenchmark(text: string): boolean {
  if (isVrplib(text)) return true
  const [head, depot, first] = linesOf(text.slice(0, 2000), '').map(({ words }) => words)
  if (!depot || ![...head, ...depot].every((word) => NUMBER.test(word))) return false
  if (![3, 5].includes(head.length) || depot.length < 3) return false
  // A customer list without a header is all numbers too, but no depot without a demand stands on its second line.
  const isDepot = Number(depot[0]) <= 1 && Number(depot[3] ?? 0) === 0
  return isDepot && Number(head[0]) > 0 && (head.length === 5 || first?.length !== 3)
}

/** Reads the three Chao layouts, the layout with time windows, and VRPLIB. */
export function readBenchmark(text: string, fileName: string): Problem {
  const lines = linesOf(text, fileName)
  return isVrplib(text) ? readVrplib(lines, fileName) : readChao(lines, fileName)
}

function isVrplib(text: string): boolean {
  return /^[ \t]*(NODE_COORD_SECTION|EDGE_WEIGHT_TYPE[ \t]*:)/m.test(text.slice(0, 5000))
}

function linesOf(text: string, fileName: string): Line[] {
  return text
    .split(/\r\n|\r|\n/)
    .map((line, at) => ({ place: `${fileName}, line ${at + 1}`, words: line.trim().split(/\s+/) }))
    .filter(({ words }) => /[\p{L}\d]/u.test(words.join('')))
}

function fail(place: string, cause: string): never {
  throw new InputError(`${place}: ${cause}`)
}

function numbersOf({ place, words }: Line, fields?: string[]): number[] {
  if (fields && words.length !== fields.length) {
    fail(place, `expected ${fields.length} values (${fields.join(', ')}) but found ${words.length}.`)
  }
  return words.map((word) =>
    NUMBER.test(word) ? Number(word) : fail(place, `"${word.slice(0, 30)}" is not a number.`),
  )
}

function readChao([head, ...rows]: Line[], fileName: string): Problem {
  if (rows.length === 0) fail(fileName, 'the file holds no depot and no customers.')
  const timed = rows[0].words.length === TIMED_FIELDS.length
  const { fleet, count, depotClose } = readChaoHeader(head, timed)
  if (count !== rows.length - 1) {
    fail(head.place, `it announces ${count} customers, but the file holds ${rows.length - 1}.`)
  }
  const [id, x, y] = numbersOf(rows[0])
  if (y === undefined) fail(rows[0].place, 'the depot needs an id, x and y.')
  const depot = { id: String(id), name: '', x, y, ...(timed && { window: { open: 0, close: depotClose } }) }
  const customers = rows.slice(1).map((row) => readChaoCustomer(row, timed, row === rows.at(-1)))
  assertUniqueIds(rows)
  return { ...emptyProblem('planar'), depot, customers, fleet }
}

function readChaoHeader(head: Line, timed: boolean): { fleet: Fleet; count: number; depotClose: number } {
  const values = numbersOf(head)
  if (values.length !== 5 && (timed || values.length !== 3)) {
    fail(head.place, `expected ${timed ? '5' : '3 or 5'} numbers for the fleet but found ${values.length}.`)
  }
  if (values.some((value) => value < 0)) fail(head.place, 'a capacity or a count is negative.')
  const sized = values.length === 5 && !timed
  const count = values[sized ? 4 : 2]
  assertWithinLimit(count, head.place)
  if (!sized) {
    const [truck, trailer] = values.map((capacity) => ({ count: null, capacity: [capacity] }))
    return { fleet: uniformFleet(truck, trailer), count, depotClose: values[4] }
  }
  // The two layouts with fleet sizes differ only in order, and a capacity is the larger of its pair.
  const [countAt, capacityAt] = values[0] > values[1] ? [1, 0] : [0, 1]
  const [truck, trailer] = [0, 2].map((at) => ({ count: values[at + countAt], capacity: [values[at + capacityAt]] }))
  if (![truck, trailer].every((type) => Number.isSafeInteger(type.count))) {
    fail(head.place, 'the numbers of trucks and trailers must be whole.')
  }
  return { fleet: uniformFleet(truck, trailer), count, depotClose: Infinity }
}

function readChaoCustomer(row: Line, timed: boolean, isLast: boolean): Customer {
  // One published file ends before its last customer's type, which then counts as 0.
  const untyped = isLast && !timed && row.words.length === PLAIN_FIELDS.length - 1
  const [id, x, y, demand, ...rest] = numbersOf(row, untyped ? undefined : timed ? TIMED_FIELDS : PLAIN_FIELDS)
  const type = rest.at(-1) ?? 0
  if (demand < 0) fail(row.place, `customer ${id} has a negative demand (${demand}).`)
  if (type !== 0 && type !== 1) fail(row.place, `customer ${id} has type ${type}; expected 0, or 1 for truck only.`)
  const customer = { id: String(id), name: '', x, y, demand: [demand], trailerAccess: type === 0 }
  if (!timed) return customer
  const [open, close, serviceMinutes] = rest
  if (open < 0 || serviceMinutes < 0) fail(row.place, `customer ${id} has a negative time.`)
  if (close < open) fail(row.place, `the window of customer ${id} closes at ${close}, before it opens at ${open}.`)
  return { ...customer, window: { open, close }, serviceMinutes }
}

function assertWithinLimit(count: number, place: string): void {
  if (count > MAX_CUSTOMERS) fail(place, `${count} customers are above the limit of 20,000.`)
}

function assertUniqueIds(rows: Line[]): void {
  const seen = new Set<number>()
  for (const { place, words } of rows) {
    if (seen.has(Number(words[0]))) fail(place, `the id ${words[0]} is used twice.`)
    seen.add(Number(words[0]))
  }
}

/** A key that is not listed may state a rule, which must not be dropped in silence. */
const VRPLIB_KEYS = new Set([
  ...['NAME', 'COMMENT', 'TYPE', 'DIMENSION', 'CAPACITY', 'VEHICLES', 'EDGE_WEIGHT_TYPE', 'NODE_COORD_TYPE'],
  ...['DISPLAY_DATA_TYPE', 'NODE_COORD_SECTION', 'DEMAND_SECTION', 'DEPOT_SECTION', 'EOF'],
])

/** Each key with its lines: the value beside it, or the rows of its section. */
function vrplibParts(lines: Line[]): Map<string, Line[]> {
  const parts = new Map<string, Line[]>()
  let section: Line[] | undefined
  for (const line of lines) {
    const [, key, value] = /^([A-Z_]+) ?:? ?(.*)/i.exec(line.words.join(' ')) ?? []
    if (!key) {
      if (!section) fail(line.place, 'these numbers belong to no section.')
      section.push(line)
      continue
    }
    const name = key.toUpperCase()
    if (name === 'EOF') break
    if (!VRPLIB_KEYS.has(name)) fail(line.place, `${name.slice(0, 30)} is not supported; only plain CVRP files are.`)
    if (parts.has(name) && name !== 'COMMENT') fail(line.place, `${name} is given twice.`)
    section = name.endsWith('_SECTION') ? [] : undefined
    parts.set(name, section ?? [{ place: line.place, words: [value] }])
  }
  return parts
}

function readVrplib(lines: Line[], fileName: string): Problem {
  const parts = vrplibParts(lines)
  const part = (key: string): Line[] => parts.get(key) ?? fail(fileName, `${key} is missing.`)
  const amount = (key: string): number => {
    const [value] = numbersOf(part(key)[0])
    return value >= 0 ? value : fail(part(key)[0].place, `${key} is negative.`)
  }
  for (const [key, supported] of Object.entries({ EDGE_WEIGHT_TYPE: 'EUC_2D', TYPE: 'CVRP' })) {
    const [line] = parts.get(key) ?? []
    if (line && line.words[0].toUpperCase() !== supported) fail(line.place, `only ${key} ${supported} is supported.`)
  }
  const [nodes, demandRows] = ['NODE_COORD_SECTION', 'DEMAND_SECTION'].map(part)
  const dimension = parts.has('DIMENSION') ? amount('DIMENSION') : nodes.length
  assertWithinLimit(dimension - 1, fileName)
  if (nodes.length !== dimension || demandRows.length !== dimension) {
    fail(fileName, `expected ${dimension} nodes but found ${nodes.length} positions and ${demandRows.length} demands.`)
  }
  const demands = new Map(demandRows.map((row) => numbersOf(row, ['id', 'demand']) as [number, number]))
  const sites = nodes.map((row): Customer => {
    const [id, x, y] = numbersOf(row, ['id', 'x', 'y'])
    const demand = demands.get(id) ?? fail(row.place, `node ${id} has no demand.`)
    if (demand < 0) fail(row.place, `node ${id} has a negative demand (${demand}).`)
    return { id: String(id), name: '', x, y, demand: [demand], trailerAccess: true }
  })
  assertUniqueIds(nodes)

  const depotIds = (parts.get('DEPOT_SECTION') ?? []).flatMap((row) => numbersOf(row)).filter((id) => id !== -1)
  if (depotIds.length > 1) fail(fileName, `it has ${depotIds.length} depots; a problem has one.`)
  const depot = depotIds.length ? sites.find(({ id }) => id === String(depotIds[0])) : sites.at(0)
  if (!depot) fail(fileName, 'the depot is not among the nodes.')
  const count = parts.has('VEHICLES') ? amount('VEHICLES') : null
  if (!Number.isSafeInteger(count ?? 0)) fail(fileName, 'VEHICLES must be a whole number.')

  const problem = emptyProblem('planar')
  return {
    ...problem,
    depot: { id: depot.id, name: '', x: depot.x, y: depot.y },
    customers: sites.filter((site) => site !== depot),
    fleet: uniformFleet({ count, capacity: [amount('CAPACITY')] }),
    travel: { ...problem.travel, rounded: true },
  }
}
