import { z } from 'zod'
import type { Fleet } from '../model/fleet'
import { InputError } from '../model/input-error'
import { MAX_LOAD_MEASURES } from '../model/load'
import { checkShape, decodeJsonText, parseJson } from './json'

const load = z.preprocess((value) => [value].flat(), z.array(z.number().positive()).min(1).max(MAX_LOAD_MEASURES))
const cost = z.number().nonnegative().default(0)

// Strict, because a misspelt field would otherwise drop a limit in silence.
const vehicleType = z
  .strictObject({
    id: z.string().min(1).optional(),
    name: z.string().min(1),
    count: z.int().nonnegative().nullable().default(null),
    capacity: load,
    costs: z.strictObject({ perKm: cost, perHour: cost, perUse: cost }).optional(),
  })
  .transform((type) => ({ ...type, id: type.id ?? type.name }))

const coupling = z.strictObject({
  truckType: z.string(),
  trailerType: z.string(),
  allowed: z.boolean().default(true),
  limit: load.optional(),
})

const fleetSchema = z.strictObject({
  trucks: z.array(vehicleType),
  trailers: z.array(vehicleType).default([]),
  couplings: z.array(coupling).default([]),
})

/** A mixed fleet, as JSON that people write by hand. */
export function readFleet(bytes: Uint8Array, fileName: string): Fleet {
  const refusal = `Cannot read the fleet in ${fileName}`
  const fleet = checkShape(fleetSchema, parseJson(decodeJsonText(bytes), refusal), refusal)
  for (const vehicle of ['truck', 'trailer'] as const) {
    const ids = fleet[`${vehicle}s`].map(({ id }) => id)
    const twice = ids.find((id, at) => ids.indexOf(id) !== at)
    if (twice) throw new InputError(`${refusal}: two ${vehicle} types are called "${twice}".`)
    const unknown = fleet.couplings.map((each) => each[`${vehicle}Type`]).find((id) => !ids.includes(id))
    if (unknown !== undefined) {
      throw new InputError(`${refusal}: a coupling names the ${vehicle} type "${unknown}", which is not listed.`)
    }
  }
  return fleet
}
