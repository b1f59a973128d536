import type { VehicleSize } from '../../model/roads'
import type { Tags } from '../road-map'
import { ROAD_CLASSES } from './road-classes'
import { readMetres, readTonnes } from './units'

export interface Vehicle extends VehicleSize {
  coupled: boolean
  ferries: boolean
}

export type Direction = 'forward' | 'backward'

/** A local road may be used to reach or leave a stop, but not to drive through. */
export type Passage = 'open' | 'local' | 'closed'

interface Journey {
  vehicle: Vehicle
  /** None at a node. */
  direction?: Direction
  /** The road leads to the stop. */
  delivering: boolean
}

const PLAIN_KEYS =
  /^(highway|route|junction|area|barrier|bollard|locked|tunnel|service|surface|tracktype|impassable|except|foot)$/
/** These take endings such as :hgv, :forward and :conditional. */
const KEY_FAMILIES =
  /^(access|trailer|oneway|restriction|max(weight|weightrating|gcweight|length|height|width|speed))(:|$)/
const VEHICLE_KEY = /^(vehicle|motor_vehicle|motorcar|goods|hgv)(:|$)/

const HEAVY_ABOVE_TONNES = 3.5
const OPEN = ['yes', 'designated', 'permissive', 'official', 'discouraged']
const LOCAL = ['destination', 'delivery', 'customers', 'private', 'permit', 'residents', 'local']
const PASSABLE_BARRIERS =
  /^(no|gate|lift_gate|swing_gate|sliding_gate|sliding_beam|bump_gate|hampshire_gate|cattle_grid|border_control|toll_booth|entrance|sally_port|height_restrictor|arch|kerb|spikes)$/

const LIMITS = [
  ['maxweight', 'tonnes', readTonnes],
  ['maxweightrating', 'tonnes', readTonnes],
  ['maxgcweight', 'tonnes', readTonnes],
  ['maxlength', 'lengthMetres', readMetres],
  ['maxheight', 'heightMetres', readMetres],
  ['maxheight:physical', 'heightMetres', readMetres],
  ['maxwidth', 'widthMetres', readMetres],
  ['maxwidth:physical', 'widthMetres', readMetres],
] as const

export function isRoutingKey(key: string): boolean {
  return [PLAIN_KEYS, KEY_FAMILIES, VEHICLE_KEY].some((keys) => keys.test(key))
}

/** Whether any truck might drive this way. */
export function isRoad(tags: Tags): boolean {
  if (tags.area === 'yes') return false
  if (Object.hasOwn(ROAD_CLASSES, tags.highway ?? '')) return true
  const takesDeliveries = tags.access === 'delivery' || /delivery/.test(tags['access:conditional'] ?? '')
  if (tags.route === 'ferry' || (tags.highway && takesDeliveries)) return true
  // Paths and pedestrian streets take motor vehicles only where a tag says so.
  return Boolean(tags.highway) && Object.keys(tags).some((key) => VEHICLE_KEY.test(key) && tags[key] !== 'no')
}

/** Whether a node may stop or delay a truck. */
export function affectsPassing(tags: Tags): boolean {
  return Boolean(tags.barrier) || tags.highway === 'traffic_signals' || LIMITS.some(([key]) => tags[key])
}

export function roadPassage(tags: Tags, vehicle: Vehicle, direction: Direction): Passage {
  if (tags.impassable === 'yes' || againstOneWay(tags, vehicle, direction)) return 'closed'
  if (tags.route === 'ferry') {
    // A ferry that names those on foot and no vehicle is a passenger ferry.
    const untagged = tags.motorcar ?? (tags.foot ? 'no' : 'yes')
    return vehicle.ferries ? passage(tags, vehicle, untagged, direction) : 'closed'
  }
  if (tags.service === 'emergency_access') return passage(tags, vehicle, 'no', direction)
  if (tags.highway === 'track') {
    const found = passage(tags, vehicle, /^grade[45]/.test(tags.tracktype ?? '') ? 'no' : 'yes', direction)
    return found === 'open' ? 'local' : found
  }
  if (Object.hasOwn(ROAD_CLASSES, tags.highway ?? '')) return passage(tags, vehicle, 'yes', direction)
  // On a footway, access=yes speaks of those on foot.
  return passage({ ...tags, access: tags.access === 'delivery' ? 'delivery' : 'no' }, vehicle, 'no', direction)
}

export function nodePassage(tags: Tags, vehicle: Vehicle): Passage {
  const { barrier } = tags
  if (!barrier || PASSABLE_BARRIERS.test(barrier))
    return passage(tags, vehicle, tags.locked === 'yes' ? 'private' : 'yes')
  if (barrier === 'bollard' && tags.bollard === 'rising') return passage(tags, vehicle, 'delivery')
  return passage(tags, vehicle, 'no')
}

/** What a turn restriction means for this vehicle. */
export function restrictionKind(tags: Tags, vehicle: Vehicle): 'no' | 'only' | undefined {
  const modes = modesOf(vehicle)
  const exempt = tags.except?.split(';').map((mode) => mode.trim())
  // An exception for cars is none for trucks.
  if (exempt?.some((mode) => mode !== 'motorcar' && modes.includes(mode))) return undefined
  const keys = [...modes.map((mode) => `restriction:${mode}`), 'restriction']
  const value = firstValue(tags, keys, { vehicle, delivering: false })
  if (value?.endsWith('_on_red')) return undefined
  return value?.startsWith('no_') ? 'no' : value?.startsWith('only_') ? 'only' : undefined
}

/** The value of a key such as maxspeed, in its most specific form that applies. */
export function valueFor(tags: Tags, key: string, journey: Journey): string | undefined {
  if (!Object.keys(tags).some((each) => each.startsWith(`${key}:`))) return tags[key]
  const forms = [...(journey.vehicle.coupled ? ['hgv:trailer', 'trailer'] : []), ...modesOf(journey.vehicle)]
  const exceptions = journey.delivering ? ['delivery', 'destination'] : []
  const keys = [...exceptions, ...forms.filter((form) => form !== 'motorcar')].map((form) => `${key}:${form}`)
  return firstValue(tags, [...keys, key], journey)
}

/** From the most specific to the most general. */
function modesOf({ tonnes }: Vehicle): string[] {
  return [...(tonnes > HEAVY_ABOVE_TONNES ? ['hgv'] : []), 'goods', 'motorcar', 'motor_vehicle', 'vehicle']
}

function passage(tags: Tags, vehicle: Vehicle, untagged: string, direction?: Direction): Passage {
  const allows = (delivering: boolean): boolean => {
    const journey = { vehicle, direction, delivering }
    return hasAccess(tags, untagged, journey) && fits(tags, journey)
  }
  return allows(false) ? 'open' : allows(true) ? 'local' : 'closed'
}

function hasAccess(tags: Tags, untagged: string, journey: Journey): boolean {
  const grants = (value: string): boolean =>
    value.split(/\s*[;,]\s*/).some((part) => OPEN.includes(part) || (journey.delivering && LOCAL.includes(part)))
  const valueOf = (...keys: string[]): string | undefined => firstValue(tags, keys, journey)
  const { coupled, tonnes } = journey.vehicle
  const heavy = tonnes > HEAVY_ABOVE_TONNES
  const forPair = coupled && heavy ? valueOf('hgv:trailer') : undefined
  if (forPair) return grants(forPair)
  if (coupled && !grants(valueOf('trailer') ?? 'yes')) return false
  const forTruck = valueOf(heavy ? 'hgv' : 'goods')
  if (forTruck) return grants(forTruck)
  // A ban on cars or vans is meant for trucks too, but leave for them is no leave for trucks.
  return (
    grants(valueOf('goods', 'motorcar') ?? 'yes') && grants(valueOf('motor_vehicle', 'vehicle', 'access') ?? untagged)
  )
}

function fits(tags: Tags, journey: Journey): boolean {
  if (!Object.keys(tags).some((key) => key.startsWith('max') && !key.startsWith('maxspeed'))) return true
  return LIMITS.every(
    ([key, measure, read]) => journey.vehicle[measure] <= (read(valueFor(tags, key, journey) ?? '') ?? Infinity) + 1e-9,
  )
}

function againstOneWay(tags: Tags, vehicle: Vehicle, direction: Direction): boolean {
  const implied = tags.highway === 'motorway' || tags.junction === 'roundabout' || tags.junction === 'circular'
  const value = valueFor(tags, 'oneway', { vehicle, delivering: false }) ?? (implied ? 'yes' : 'no')
  // A reversible road changes its direction by the hour, so no plan can rely on it.
  if (value === 'reversible') return true
  return (direction === 'forward' ? ['-1', 'reverse'] : ['yes', 'true', '1']).includes(value)
}

/** For each key in turn, a direction beats no direction, and a condition that holds beats the plain value. */
function firstValue(tags: Tags, keys: string[], journey: Journey): string | undefined {
  const qualified = Object.keys(tags).some((key) => /:(forward|backward|conditional)$/.test(key))
  for (const key of keys) {
    for (const form of qualified && journey.direction ? [`${key}:${journey.direction}`, key] : [key]) {
      const value = (qualified ? conditionalValue(tags[`${form}:conditional`], journey) : undefined) ?? tags[form]
      if (value && value !== 'unknown') return value
    }
  }
  return undefined
}

/** Reads "no @ (weight>7.5); yes @ delivery", where the last rule that holds wins. */
function conditionalValue(text: string | undefined, journey: Journey): string | undefined {
  if (!text) return undefined
  const rules = [...text.slice(0, 255).matchAll(/([^;@]+)@\s*(?:\(([^)]*)\)|([^;]*))/g)]
  const holding = rules.findLast(([, value, bracketed, bare]) =>
    (bracketed ?? bare).split(/\s+and\s+/i).every(
      // Hours are not read. A road with hours for deliveries counts as open to them.
      (term) => holds(term.trim(), journey) ?? (journey.delivering && /delivery|destination/.test(value)),
    ),
  )
  return holding?.[1].trim()
}

function holds(term: string, { vehicle, delivering }: Journey): boolean | undefined {
  if (/^(destination|delivery)\b/.test(term)) return delivering
  if (term === 'trailer') return vehicle.coupled
  const [, quantity, comparison, amount] = /^(\w+)\s*([<>]=?)\s*(.+)$/.exec(term) ?? []
  const [, measure, read] = LIMITS.find(([key]) => key === `max${quantity}`) ?? []
  const bound = read?.(amount)
  if (!measure || bound === undefined) return undefined
  if (vehicle[measure] === bound) return comparison.endsWith('=')
  return vehicle[measure] > bound === comparison.startsWith('>')
}
