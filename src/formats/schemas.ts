import { z, type ZodType } from 'zod'
import type { Costs, Coupling, Fleet, VehicleType } from '../model/fleet'
import { MAX_LOAD_MEASURES } from '../model/load'
import type { Plan, Route, Stop, Unassigned } from '../model/plan'
import type { DistanceTable, DistanceTables, ProblemDraft, RestBreak, Rules, TravelSettings } from '../model/problem'
import type { Project, Scenario, SheetSettings } from '../model/project'
import type { RoadClosure, RoadSettings, VehicleSize } from '../model/roads'
import type { Customer, Depot, Parking, Point } from '../model/site'
import type { SolveSettings } from '../model/solving'
import type { TimeWindow } from '../model/time'

// These check shape only. Work in progress, such as an id used twice, must be saved and reopened as it stands.

/** A schema drops the fields that it does not list, so the compiler insists on every field of the model's type. */
type Shape<Value> = { [Field in keyof Required<Value>]: ZodType<Value[Field]> }

function record<Value>(shape: Shape<Value>): ZodType<Value> {
  return z.object(shape as z.ZodRawShape) as ZodType<Value>
}

const amount = z.number()
const notNegative = z.number().nonnegative()
const positive = z.number().positive()
const count = z.int().nonnegative()

/** JSON has no Infinity and writes null in its place. */
const limit = z
  .custom<number | null>((value) => value === null || value === Infinity || Number.isFinite(value), 'expected a number')
  .transform((value) => value ?? Infinity)

const loadLimit = z.array(limit).max(MAX_LOAD_MEASURES)
const timeWindow = record<TimeWindow>({ open: amount, close: limit })
const point = { x: amount, y: amount }
const site = {
  ...point,
  id: z.string(),
  name: z.string(),
  address: z.string().optional(),
  notes: z.string().optional(),
}

const customer = record<Customer>({
  ...site,
  demand: z.array(amount).max(MAX_LOAD_MEASURES),
  trailerAccess: z.boolean(),
  forbidsParking: z.boolean().optional(),
  window: timeWindow.optional(),
  serviceMinutes: notNegative.optional(),
  priority: amount.optional(),
  skipped: z.boolean().optional(),
})

const vehicleType = record<VehicleType>({
  id: z.string(),
  name: z.string(),
  count: count.nullable(),
  capacity: loadLimit,
  costs: record<Costs>({ perKm: notNegative, perHour: notNegative, perUse: notNegative }).optional(),
})

const fleet = record<Fleet>({
  trucks: z.array(vehicleType),
  trailers: z.array(vehicleType),
  couplings: z.array(
    record<Coupling>({
      truckType: z.string(),
      trailerType: z.string(),
      allowed: z.boolean(),
      limit: loadLimit.optional(),
    }),
  ),
})

const rules = record<Rules>({
  parkAtDepot: z.boolean(),
  loadTransfer: z.boolean(),
  maxShiftMinutes: limit.optional(),
  restBreak: record<RestBreak>({ minutes: notNegative, window: timeWindow }).optional(),
  unhitchMinutes: notNegative,
  hitchMinutes: notNegative,
  transferMinutes: notNegative,
})

/** A table has millions of cells, so they are checked in one pass and not by a schema each. */
const tableCells = z
  .custom<(number | null)[]>(
    (cells) => Array.isArray(cells) && cells.every((cell) => cell === null || (typeof cell === 'number' && cell >= 0)),
    'expected a list of numbers, none below 0',
  )
  .transform((cells) => (cells.includes(null) ? cells.map((cell) => cell ?? Infinity) : (cells as number[])))

const distanceTable = record<DistanceTable<number[]>>({
  ids: z.array(z.string()),
  km: tableCells,
  minutes: tableCells.optional(),
}).refine(
  ({ ids, km, minutes = km }) => km.length === ids.length ** 2 && minutes.length === km.length,
  'expected one value for every pair of ids',
)

const travel = record<TravelSettings>({
  detourFactor: positive,
  rounded: z.boolean(),
  soloKmh: positive,
  coupledKmh: positive,
  tables: record<DistanceTables<number[]>>({
    solo: distanceTable.optional(),
    coupled: distanceTable.optional(),
  }).optional(),
})

const vehicleSize = record<VehicleSize>({
  tonnes: notNegative,
  lengthMetres: notNegative,
  heightMetres: notNegative,
  widthMetres: notNegative,
})

const roads = record<RoadSettings>({
  map: z.object({ id: z.string(), name: z.string() }),
  solo: vehicleSize,
  coupled: vehicleSize,
  ferries: z.boolean(),
  closures: z.array(
    record<RoadClosure>({
      id: z.string(),
      at: record<Point>(point),
      roadName: z.string(),
      closedTo: z.enum(['trailers', 'everyone']),
    }),
  ),
})

export const problemSchema = record<ProblemDraft>({
  coordinates: z.enum(['geographic', 'planar']),
  measures: z.array(z.string()).min(1).max(MAX_LOAD_MEASURES),
  depot: record<Depot>({ ...site, window: timeWindow.optional() }).nullable(),
  customers: z.array(customer),
  parkings: z.array(record<Parking>(site)),
  fleet,
  rules,
  travel,
  roads: roads.optional(),
})

/** Scripts often write an id as a number, and null for a field that they have no value for. */
const planId = z.union([z.string(), z.number().transform(String)], 'expected an id in quotes')

function omissible<Value>(schema: ZodType<Value>): ZodType<Value | undefined> {
  return z.preprocess((value) => value ?? undefined, schema.optional()).optional()
}

/** A subtour within a subtour breaks a rule but is read, so that the evaluator can name it. */
const DEEPEST_SUBTOUR = 8

function stop(depth: number): ZodType<Stop> {
  const inner = depth < DEEPEST_SUBTOUR ? stop(depth + 1) : z.never('a subtour cannot start inside a subtour')
  return record<Stop>({ id: planId, servedAfter: omissible(amount), subtours: omissible(z.array(z.array(inner))) })
}

const route = record<Route>({
  number: omissible(z.int().positive()),
  trailer: z.boolean(),
  truckType: omissible(z.string()),
  trailerType: omissible(z.string()),
  stops: z.array(stop(0)),
  locked: omissible(z.boolean()),
  lockedCustomers: omissible(z.array(planId)),
})

const unassigned = record<Unassigned>({
  id: planId,
  reason: omissible(z.string()).transform((reason) => reason ?? 'The plan gives no reason.'),
})

export const planSchema = record<Plan>({
  routes: z.array(route),
  unassigned: omissible(z.array(unassigned)).transform((listed) => listed ?? []),
})

export const solveSettingsSchema = record<SolveSettings>({
  method: z.enum(['plus', 'paper']),
  generations: count.optional(),
  trips: z.int().positive().optional(),
  seconds: notNegative.optional(),
  seed: z.int(),
  threads: z.int().positive().optional(),
  highs: z.enum(['auto', 'native', 'wasm']),
})

export const sheetSettingsSchema = z.object({
  distanceUnit: z.enum(['km', 'mi']),
  paper: z.enum(['A4', 'Letter']),
  date: z.iso.date('expected a date such as 2030-01-31').optional(),
} satisfies Shape<SheetSettings>)

export const projectSchema = record<Project>({
  name: z.string(),
  scenarios: z
    .array(record<Scenario>({ id: z.string(), name: z.string(), problem: problemSchema, plan: planSchema.nullable() }))
    .min(1),
  activeScenarioId: z.string(),
  solve: solveSettingsSchema,
  sheets: sheetSettingsSchema,
})
