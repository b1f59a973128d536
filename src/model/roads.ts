import type { Point } from './site'

export interface VehicleSize {
  tonnes: number
  lengthMetres: number
  heightMetres: number
  widthMetres: number
}

/** A stretch of road that the dispatcher closed. It is found again by position, so it outlives a newer extract. */
export interface RoadClosure {
  id: string
  at: Point
  roadName: string
  closedTo: 'trailers' | 'everyone'
}

export interface RoadSettings {
  /** The engine finds the extract by `id`; `name` is its file name, for people. */
  map: { id: string; name: string }
  solo: VehicleSize
  coupled: VehicleSize
  ferries: boolean
  closures: RoadClosure[]
}

/** The line that a leg follows, from site to site, or undefined for a straight one. */
export type LegLines = (fromId: string, toId: string, coupled: boolean) => Point[] | undefined
