import { linksByJunction, UNITS_PER_DEGREE, type RoadMap } from '../road-map'
import { linkCosts, type LinkCosts } from './link-costs'
import { nodePassage, type Vehicle } from './passage'
import { FORBIDDEN, TurnRules } from './turn-rules'

const RIGHT_ANGLE_SECONDS = { solo: 6, coupled: 9 }
const STRAIGHT_DEGREES = 25
const SIGNAL_SECONDS = 8
const GATE_SECONDS = 20
const BOARDING_SECONDS = 15 * 60
const TURNING_ROUND_SECONDS = 60
// Weights in choosing the way, not time. Both make their move a last resort.
export const TURNING_ROUND_COST = 20 * 60
const LOCAL_ENTRY_COST = 4 * 3600

/** Arcs in rows: those out of state `s` are `firstArc[s]` up to `firstArc[s + 1]`. */
export interface Arcs {
  firstArc: Int32Array
  target: Int32Array
}

/** Where one vehicle may drive. An arc drives its state's link to the end and turns into the target's link. */
export interface TurnGraph extends Arcs {
  links: LinkCosts
  rules: TurnRules
  /** By arc, for the turn alone. Turning round where no best way ever would costs Infinity. */
  turnCost: Float32Array
  turnSeconds: Float32Array
  /** The links that meet at a junction, each leading away from it. None where a barrier divides them. */
  linksAt(junction: number): number[]
}

export function buildTurnGraph(map: RoadMap, vehicle: Vehicle, closedEdges: number[]): TurnGraph {
  const { network, tagSets } = map
  const { start, junctionTags } = network
  const links = linkCosts(map, vehicle, closedEdges)
  const rules = new TurnRules(map, vehicle)
  const { linkOf, restricted } = rules
  const { first, links: leaving } = linksByJunction(network)
  const bearing = startBearings(map)
  const isFerry = tagSets.map(({ route }) => route === 'ferry')
  const rightAngleSeconds = RIGHT_ANGLE_SECONDS[vehicle.coupled ? 'coupled' : 'solo']
  const junctions = new Array<Junction | undefined>(tagSets.length)
  const junctionAt = (junction: number): Junction =>
    (junctions[junctionTags[junction]] ??= readJunction(tagSets[junctionTags[junction]], vehicle))

  let room = 0
  for (let state = 0; state < linkOf.length; state++) {
    const junction = start[linkOf[state] ^ 1]
    room += first[junction + 1] - first[junction]
  }
  const firstArc = new Int32Array(linkOf.length + 1)
  const target = new Int32Array(room)
  const turnCost = new Float32Array(room)
  const turnSeconds = new Float32Array(room)
  const turningRound = new Int32Array(linkOf.length).fill(-1)
  // Stops can be left in either direction, so turning round helps only to get past a turn restriction.
  const mayTurnRound = restricted.slice()

  let arc = 0
  for (let state = 0; state < linkOf.length; firstArc[++state] = arc) {
    const link = linkOf[state]
    if (links.cost[link] === Infinity) continue
    const junction = start[link ^ 1]
    const { passage, seconds: delay } = junctionAt(junction)
    const isFork = first[junction + 1] - first[junction] > 2
    for (let at = first[junction]; at < first[junction + 1]; at++) {
      const exit = leaving[at]
      if (links.cost[exit] === Infinity || (passage === 'closed' && exit !== (link ^ 1))) continue
      const next = rules.next(state, exit)
      if (next === FORBIDDEN) continue
      if (restricted[state]) mayTurnRound[next] = 1
      if (exit === (link ^ 1)) {
        turningRound[state] = arc
        turnSeconds[arc] = TURNING_ROUND_SECONDS
        turnCost[arc] = Infinity
      } else {
        const degrees = Math.abs(180 - Math.abs(bearing[exit] - bearing[link ^ 1]))
        const turning = isFork && degrees > STRAIGHT_DEGREES ? (rightAngleSeconds * degrees) / 90 : 0
        const boards = isFerry[network.tags[exit >> 1]] && !isFerry[network.tags[link >> 1]]
        const entersLocal = !links.local[link] && (links.local[exit] || passage === 'local')
        turnSeconds[arc] = delay + turning + (boards ? BOARDING_SECONDS : 0)
        turnCost[arc] = turnSeconds[arc] + (entersLocal ? LOCAL_ENTRY_COST : 0)
      }
      target[arc++] = next
    }
  }
  for (let state = 0; state < linkOf.length; state++) {
    if (mayTurnRound[state] && turningRound[state] >= 0) turnCost[turningRound[state]] = TURNING_ROUND_COST
  }

  const linksAt = (junction: number): number[] =>
    junctionAt(junction).passage === 'open' ? [...leaving.subarray(first[junction], first[junction + 1])] : []
  return { firstArc, target, turnCost, turnSeconds, links, rules, linksAt }
}

interface Junction {
  passage: ReturnType<typeof nodePassage>
  seconds: number
}

function readJunction(tags: RoadMap['tagSets'][number], vehicle: Vehicle): Junction {
  const isGate = /gate|border_control|toll_booth|bollard/.test(tags.barrier ?? '')
  const seconds = isGate ? GATE_SECONDS : tags.highway === 'traffic_signals' ? SIGNAL_SECONDS : 0
  return { passage: nodePassage(tags, vehicle), seconds }
}

/** By link: the direction in which it leaves its junction, in degrees. */
function startBearings({ network, shapes: { x, y } }: RoadMap): Float32Array {
  const bearings = new Float32Array(network.start.length)
  for (let link = 0; link < bearings.length; link++) {
    const from = (link & 1 ? network.lastPoint : network.firstPoint)[link >> 1]
    const to = link & 1 ? from - 1 : from + 1
    const east = (x[to] - x[from]) * Math.cos((y[from] / UNITS_PER_DEGREE) * (Math.PI / 180))
    bearings[link] = Math.atan2(east, y[to] - y[from]) * (180 / Math.PI)
  }
  return bearings
}
