import type { Load } from './load'
import type { TimeWindow } from './time'

/** In a geographic problem `x` is the longitude and `y` the latitude, in degrees. */
export interface Point {
  x: number
  y: number
}

/** Ids are unique across the depot, the customers and the parking places. */
export interface Site extends Point {
  id: string
  /** Empty when the site has none; show `siteLabel`. */
  name: string
  address?: string
  notes?: string
}

export interface Depot extends Site {
  /** Routes leave and return within these hours. */
  window?: TimeWindow
}

export interface Customer extends Site {
  demand: Load
  trailerAccess: boolean
  /** Admits the trailer, but it may not be left there. */
  forbidsParking?: boolean
  /** Service starts within it. */
  window?: TimeWindow
  serviceMinutes?: number
  /** When not everything fits, higher numbers are served first. Default 0. */
  priority?: number
  /** Stays in the list but has no order today: it is neither served nor left out. */
  skipped?: boolean
}

/** A place to leave the trailer that is not a customer. Any number of routes may use it. */
export type Parking = Site

export function siteLabel(site: Site): string {
  return site.name || site.id
}

/** Names a site in a message: "Miller's Farm (C17)", or "C17". */
export function siteReference(site: Site): string {
  return site.name && site.name !== site.id ? `${site.name} (${site.id})` : site.id
}

/** Drops what only a customer or a parking place has. */
export function asDepot({ id, name, x, y, address, notes }: Site, window: Depot['window']): Depot {
  return { id, name, x, y, ...(address && { address }), ...(notes && { notes }), ...(window && { window }) }
}
