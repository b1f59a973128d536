import type { Stop } from '../../model/plan'

/**
 * A walk is a route written flat, one step per number: a site and what is done there. A subtour is a LEAVE at its
 * parking, its customers as SOLO steps, and a RETURN. The parking customer's own MAIN step stands before, between or
 * after its subtours, so one form covers every option, and inserting a customer is always inserting between two steps.
 */
export const MAIN = 0
export const RETURN = 1
export const SOLO = 2
export const LEAVE = 3

export function step(site: number, kind: number): number {
  return (site << 2) | kind
}

export function siteOf(walkStep: number): number {
  return walkStep >> 2
}

export function kindOf(walkStep: number): number {
  return walkStep & 3
}

/** MAIN and SOLO steps serve their site. */
export function serves(walkStep: number): boolean {
  return (walkStep & 1) === 0
}

/** The leg after a LEAVE or a SOLO step belongs to a subtour. */
export function leadsIntoSubtour(walkStep: number): boolean {
  return (walkStep & 2) !== 0
}

export function walkToStops(walk: Int32Array, idOf: (site: number) => string): Stop[] {
  const stops: Stop[] = []
  for (const walkStep of walk) {
    const id = idOf(siteOf(walkStep))
    const kind = kindOf(walkStep)
    if (kind !== SOLO && stops.at(-1)?.id !== id) stops.push({ id })
    const stop = stops[stops.length - 1]
    if (kind === MAIN && stop.subtours) stop.servedAfter = stop.subtours.length
    if (kind === LEAVE) (stop.subtours ??= []).push([])
    if (kind === SOLO) stop.subtours?.at(-1)?.push({ id })
  }
  return stops
}
