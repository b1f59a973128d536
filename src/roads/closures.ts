import type { RoadClosure } from '../model/roads'
import type { Driving } from '../model/travel'
import type { RoadFinder, RoadPoint } from './road-finder'

export interface FoundClosures {
  /** By closure: where it lies, if the map has its road. */
  points: (RoadPoint | undefined)[]
  /** In rising order. */
  closedEdges: Record<Driving, number[]>
}

export function findClosures(finder: RoadFinder, closures: RoadClosure[]): FoundClosures {
  const points = closures.map((closure) => finder.findClosure(closure))
  const edgesFor = (coupled: boolean): number[] => {
    const closing = points.filter((_, at) => coupled || closures[at].closedTo === 'everyone')
    return [...new Set(closing.flatMap((point) => (point ? [point.edge] : [])))].sort((a, b) => a - b)
  }
  return { points, closedEdges: { solo: edgesFor(false), coupled: edgesFor(true) } }
}
