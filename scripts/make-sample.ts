// Writes resources/sample-depot.json. Run: npx tsx scripts/make-sample.ts
// Every name and address is invented. The positions lie inland, in the Irish midlands.
import { writeFile } from 'node:fs/promises'
import { format, resolveConfig } from 'prettier'
import { writeProject } from '../src/formats/project-file'
import { uniformFleet } from '../src/model/fleet'
import { emptyProblem, type ProblemDraft } from '../src/model/problem'
import { newProject } from '../src/model/project'
import type { Customer, Parking, Point } from '../src/model/site'
import { Random } from '../src/solver/random'

interface District {
  town: string
  /** Kilometres east and north of the depot. */
  centre: [number, number]
  radiusKm: number
  /** Customers with a yard for the trailer, and without. */
  yards: number
  lanes: number
  /** What the district orders in all, which decides the kind of route that suits it. */
  kg: number
  parking?: string
}

const DISTRICTS: District[] = [
  { town: 'Kilbrannock', centre: [25, 17], radiusKm: 11, yards: 11, lanes: 0, kg: 15_200 },
  { town: 'Ardmullen', centre: [-17, 22], radiusKm: 10, yards: 8, lanes: 4, kg: 12_000 },
  { town: 'Glenfarrow', centre: [-32, 27], radiusKm: 5, yards: 0, lanes: 5, kg: 3_000, parking: 'Glenfarrow lay-by' },
  { town: 'Rathcorrin', centre: [-22, -15], radiusKm: 10, yards: 6, lanes: 0, kg: 5_700 },
  { town: 'Drumhallow', centre: [-39, -24], radiusKm: 7, yards: 0, lanes: 10, kg: 9_500, parking: 'Drumhallow mart' },
  {
    town: 'Ballyorrin',
    centre: [25, -19],
    radiusKm: 11,
    yards: 9,
    lanes: 8,
    kg: 15_000,
    parking: 'Ballyorrin lorry park',
  },
  { town: 'Castlederrin', centre: [1, 9], radiusKm: 6, yards: 1, lanes: 9, kg: 6_200 },
  { town: 'Clonavarra', centre: [0, -12], radiusKm: 7, yards: 1, lanes: 8, kg: 6_000 },
]

const list = (words: string): string[] => words.split(', ')
const FIRST_WORDS = list(
  'Abbey, Alder, Ashgrove, Beechwood, Birchfield, Blackthorn, Bridge End, Brookside, Castle Hill, Clover, Copper Kettle, ' +
    'Crossroads, Elm Park, Fairgreen, Fernhill, Foxglove, Golden Acre, Greenfield, Harvest, Hawthorn, Hazel, Heather, ' +
    'Heron, Highfield, Holly, Ivy House, Kestrel, Kingfisher, Larch, Linden, Long Meadow, Millrace, Oakwood, Old Forge, ' +
    'Orchard, Riverbank, Rowan, Silver Birch, Stonewall, Sycamore, Three Wells, Westgate, Willow',
)
const YARD_TRADES = list('Supermarket, Cash & Carry, Co-op, Wholesale, Garden Centre, Creamery, Foods, Hotel')
const LANE_TRADES = list('Bakery, Café, Deli, Farm Shop, Inn, Grocer, Bistro, Guesthouse')
const YARD_STREETS = list('Station Road, Quarry Road, Ring Road, Canal Road, Mart Road')
const LANE_STREETS = list('Chapel Lane, Mill Lane, Bridge Street, Market Square, Church Street')
const YARD_NOTES = list('Use the goods entrance at the back, Forklift on site, Report to the gatehouse')
const LANE_NOTES = list('Ring the bell at the side door, Narrow archway: fold the mirrors, Collect the empty crates')
const WINDOWS = [
  [6, 10],
  [7, 11],
  [8, 12],
  [10, 14],
].map(([open, close]) => ({ open: open * 60, close: close * 60 }))

const DEPOT: Point = { x: -7.45, y: 52.95 }
const KM_PER_DEGREE = 111.2
const CLOSEST_KM = 2.2

const random = new Random(2)
const pick = <Item>(items: Item[]): Item => items[random.below(items.length)]
const sometimes = <Item>(share: number, items: Item[]): Item | undefined =>
  random.next() < share ? pick(items) : undefined

function toDegrees(east: number, north: number): Point {
  const x = DEPOT.x + east / (KM_PER_DEGREE * Math.cos((DEPOT.y * Math.PI) / 180))
  return { x: Number(x.toFixed(5)), y: Number((DEPOT.y + north / KM_PER_DEGREE).toFixed(5)) }
}

const takenSpots = [[0, 0], ...DISTRICTS.filter(({ parking }) => parking).map(({ centre }) => centre)]

/** Keeps sites apart, so that their markers do not cover each other on the first map that a new user sees. */
function freeSpot({ centre, radiusKm }: District): Point {
  for (;;) {
    const [angle, reach] = [random.next() * 2 * Math.PI, Math.sqrt(random.next()) * radiusKm]
    const [east, north] = [centre[0] + reach * Math.cos(angle), centre[1] + reach * Math.sin(angle)]
    if (takenSpots.some(([x, y]) => Math.hypot(x - east, y - north) < CLOSEST_KM)) continue
    takenSpots.push([east, north])
    return toDegrees(east, north)
  }
}

const takenNames = new Set<string>()

function freeName(trades: string[]): string {
  const name = `${FIRST_WORDS[(takenNames.size * 17) % FIRST_WORDS.length]} ${pick(trades)}`
  if (takenNames.has(name)) return freeName(trades)
  takenNames.add(name)
  return name
}

function customersOf(district: District): Omit<Customer, 'id'>[] {
  const { town, yards, lanes, kg } = district
  const shares = Array.from({ length: yards + lanes }, (_, at) => (at < yards ? 2 : 1) * (0.5 + random.next()))
  const allShares = shares.reduce((sum, share) => sum + share)
  return shares.map((share, at) => {
    const trailerAccess = at < yards
    const demand = Math.round((kg * share) / allShares / 10) * 10
    return {
      name: freeName(trailerAccess ? YARD_TRADES : LANE_TRADES),
      address: `${1 + random.below(60)} ${pick(trailerAccess ? YARD_STREETS : LANE_STREETS)}, ${town}`,
      notes: sometimes(0.25, trailerAccess ? YARD_NOTES : LANE_NOTES),
      ...freeSpot(district),
      demand: [demand],
      trailerAccess,
      window: sometimes(0.25, WINDOWS),
      serviceMinutes: 5 + 5 * Math.round(demand / 700),
    }
  })
}

const customers = DISTRICTS.flatMap(customersOf).map((customer, at) => ({ id: `C${101 + at}`, ...customer }))
const parkings: Parking[] = DISTRICTS.flatMap(({ parking, town, centre }) =>
  parking ? [{ name: parking, address: `Main Road, ${town}`, ...toDegrees(...centre) }] : [],
).map((parking, at) => ({ id: `P${at + 1}`, ...parking }))

const blank = emptyProblem('geographic')
const problem: ProblemDraft = {
  ...blank,
  measures: ['kg'],
  depot: {
    id: 'Depot',
    name: 'Midland Provisions',
    address: 'Unit 4, Castlederrin Business Park',
    ...DEPOT,
    window: { open: 6 * 60, close: 17 * 60 },
  },
  customers,
  parkings,
  fleet: uniformFleet({ count: 7, capacity: [7000] }, { count: 4, capacity: [9000] }),
  rules: { ...blank.rules, maxShiftMinutes: 9 * 60, unhitchMinutes: 10, hitchMinutes: 10, transferMinutes: 15 },
  travel: { ...blank.travel, soloKmh: 55, coupledKmh: 50 },
}

const path = 'resources/sample-depot.json'
const json = new TextDecoder().decode(writeProject(newProject('Sample depot', problem)))
await writeFile(path, await format(json, { ...(await resolveConfig(path)), filepath: path }))
