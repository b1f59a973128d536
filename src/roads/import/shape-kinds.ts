import type { ShapeKind } from '../../model/basemap'
import type { Tags } from '../road-map'

/** Each entry is a key, its values, and what they are drawn as. The first match wins. */
type KindTable = [key: string, values: string, kind: ShapeKind][]

const LINES: KindTable = [
  ['highway', 'motorway trunk', 'motorway'],
  ['highway', 'primary', 'primary'],
  ['highway', 'secondary motorway_link trunk_link primary_link', 'secondary'],
  ['highway', 'tertiary secondary_link tertiary_link', 'tertiary'],
  ['highway', 'unclassified residential living_street road', 'street'],
  ['highway', 'service pedestrian busway', 'service'],
  ['highway', 'track', 'track'],
  ['highway', 'footway cycleway path', 'path'],
  ['route', 'ferry', 'ferry'],
  ['railway', 'rail narrow_gauge', 'rail'],
  ['waterway', 'river canal', 'river'],
  ['waterway', 'stream', 'stream'],
  ['natural', 'coastline', 'coast'],
]

const AREAS: KindTable = [
  ['natural', 'water', 'water'],
  ['waterway', 'riverbank dock', 'water'],
  ['landuse', 'reservoir basin', 'water'],
  ['natural', 'wood', 'forest'],
  ['landuse', 'forest', 'forest'],
  ['landuse', 'residential', 'town'],
  ['landuse', 'industrial commercial retail railway quarry', 'industry'],
  ['landuse', 'grass cemetery recreation_ground allotments village_green', 'grass'],
  ['leisure', 'park pitch golf_course', 'grass'],
  ['landuse', 'farmland meadow orchard vineyard', 'farmland'],
  ['natural', 'grassland heath scrub wetland', 'farmland'],
]

const PLACES: KindTable = [
  ['place', 'city', 'cityName'],
  ['place', 'town', 'townName'],
  ['place', 'village', 'villageName'],
  ['place', 'suburb quarter', 'suburbName'],
  ['place', 'hamlet neighbourhood', 'hamletName'],
]

function classifier(table: KindTable): (tags: Tags) => ShapeKind | undefined {
  const rows = table.map(([key, values, kind]) => ({ key, values: new Set<unknown>(values.split(' ')), kind }))
  return (tags) => rows.find(({ key, values }) => values.has(tags[key]))?.kind
}

export const lineKind = classifier(LINES)
export const areaKind = classifier(AREAS)
export const placeKind = classifier(PLACES)

export const DRAWING_KEYS = new Set(['name', 'ref', ...[...LINES, ...AREAS, ...PLACES].map(([key]) => key)])
