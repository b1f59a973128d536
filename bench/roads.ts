// Usage: npm run build && npx tsx bench/roads.ts [--valhalla FOLDER] [--only accuracy,import,matrix,large]
// FOLDER is one outside this project in which @valhallajs/valhallajs is installed.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { parseArgs } from 'node:util'
import { writeProject } from '../src/formats/project-file'
import { emptyProblem } from '../src/model/problem'
import { newProject } from '../src/model/project'
import { roadSettings, type Area } from '../src/model/roads'
import type { Site } from '../src/model/site'
import { pointAt, WORLD } from '../src/roads/area'
import { importExtract } from '../src/roads/import/import-extract'
import { PbfFile } from '../src/roads/import/pbf-file'
import type { RoadMap } from '../src/roads/road-map'
import { Router } from '../src/roads/router'
import { Random } from '../src/solver/random'
import { dataPath } from '../tests/support/data'
import { compareWithReference } from './roads/accuracy'
import { generateExtracts } from './roads/generate-extract'
import { timeValhalla } from './roads/valhalla'

const { values: options } = parseArgs({ options: { valhalla: { type: 'string' }, only: { type: 'string' } } })
const scratch = mkdtempSync(join(tmpdir(), 'drawbar-bench-'))
const RHEIN_NECKAR = dataPath('roads', 'rhein-neckar-roads-2016.osm.pbf')
// On Linux a process inherits maxRSS from its parent, so there the peak comes from its status file.
const REPORT_MEMORY = `data:text/javascript,${encodeURIComponent(`
  import { readFileSync } from 'node:fs'
  const peak = () => /VmHWM:\\s*(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]
  process.on('exit', () => console.error(process.platform === 'linux' ? peak() : process.resourceUsage().maxRSS))
`)}`

const percent = (share: number): string => `${(100 * share).toFixed(2)}%`

function accuracy(): void {
  const { distance, time, pairs } = compareWithReference(dataPath())
  console.log(`${pairs.length} pairs against Valhalla's stored routes`)
  console.log(
    `Distance differs by ${percent(distance.median)} (median), ${percent(distance.ninetieth)} (90th percentile)`,
  )
  console.log(`Time differs by ${percent(time.median)} (median), ${percent(time.ninetieth)} (90th percentile)`)
  console.table(
    pairs.slice(0, 5).map(({ from, to, km, referenceKm }) => ({ from, to, km: +km.toFixed(3), referenceKm })),
  )
}

/** The whole command, from the start of the process, with sites spread over all of the extract. */
function timeImport(extract: string, { west, south, east, north }: Area): Record<string, unknown> {
  const home = mkdtempSync(join(scratch, 'home-'))
  const customers = Array.from({ length: 25 }, (_, at) => ({
    id: String(at),
    name: '',
    x: west + ((at % 5) / 4) * (east - west),
    y: south + (Math.floor(at / 5) / 4) * (north - south),
    demand: [1],
    trailerAccess: true,
  }))
  const project = join(home, 'sites.drawbar')
  writeFileSync(project, writeProject(newProject('Sites', { ...emptyProblem('geographic'), customers })))
  const run = (command: string): { seconds: number; mebibytes: number } => {
    const started = performance.now()
    const args = ['--import', REPORT_MEMORY, 'bin/drawbar.js', command, project, '--roads', extract]
    const { status, stderr } = spawnSync(process.execPath, args, {
      env: { ...process.env, DRAWBAR_HOME: home },
      encoding: 'utf8',
    })
    if (status !== 0) throw new Error(stderr)
    return { seconds: (performance.now() - started) / 1000, mebibytes: Number(stderr.trim().split('\n').at(-1)) / 1024 }
  }
  const [first, second, matrix] = [run('inspect'), run('inspect'), run('matrix')]
  const megabytes = statSync(extract).size / 1e6
  return {
    extract: basename(extract),
    MB: +megabytes.toFixed(1),
    'import s': +first.seconds.toFixed(2),
    's per 100 MB': +((100 * first.seconds) / megabytes).toFixed(1),
    'peak MiB': Math.round(first.mebibytes),
    'cached s': +second.seconds.toFixed(2),
    '25 × 25 matrix s': +matrix.seconds.toFixed(2),
    'its MiB': Math.round(matrix.mebibytes),
  }
}

function imports(): void {
  const extracts = [dataPath('roads', 'liechtenstein-2024.osm.pbf'), RHEIN_NECKAR]
  console.table(
    extracts.map((extract) => {
      const file = new PbfFile(extract, extract)
      file.close()
      return timeImport(extract, file.bounds!)
    }),
  )
}

function large(): void {
  const files = [50, 100, 200].map((size) => ({ path: join(scratch, `generated-${size}.osm.pbf`), bytes: size * 1e6 }))
  console.table(generateExtracts(files).map((area, at) => timeImport(files[at].path, area)))
}

/** Beside residential streets, all over the map. */
function randomSites({ network, shapes, tagSets }: RoadMap, count: number): Site[] {
  const random = new Random(count)
  const sites: Site[] = []
  while (sites.length < count) {
    const edge = random.below(network.metres.length)
    if (tagSets[network.tags[edge]].highway !== 'residential') continue
    const [from, to] = [0, 1].map((step) => pointAt(shapes, network.firstPoint[edge] + step))
    sites.push({ id: String(sites.length), name: '', x: (from.x + to.x) / 2 + 5e-5, y: (from.y + to.y) / 2 })
  }
  return sites
}

/** Each time starts from the imported map, and includes building both vehicles' graphs and snapping. */
async function matrix(): Promise<void> {
  const map = importExtract(RHEIN_NECKAR, 'Rhein-Neckar', WORLD, () => {}).map!
  const rows = [100, 1000].flatMap((count) =>
    (['solo', 'coupled'] as const).map((vehicle) => {
      const task = { sites: randomSites(map, count), hasDepot: true, settings: roadSettings({ id: '', name: '' }) }
      const started = performance.now()
      const { km } = new Router(map, task).distances([vehicle]).tables[vehicle]!
      const seconds = +((performance.now() - started) / 1000).toFixed(2)
      return {
        sites: count,
        vehicle,
        seconds,
        'pairs with a way': percent(km.filter(Number.isFinite).length / km.length),
      }
    }),
  )
  console.table(rows)
  if (!options.valhalla) return
  const times = await timeValhalla(options.valhalla, RHEIN_NECKAR, randomSites(map, 100), scratch)
  for (const [algorithm, seconds] of Object.entries(times)) {
    console.log(
      `Valhalla, ${algorithm}, 100 sites: ${seconds.toFixed(2)} s; ours is ${percent(rows[0].seconds / seconds)} of it`,
    )
  }
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`)
try {
  // The matrix comes first, so that its first figure includes compiling the router.
  for (const [name, part] of Object.entries({ matrix, accuracy, import: imports, large })) {
    if (options.only && !options.only.split(',').includes(name)) continue
    console.log(`\n${name}`)
    await part()
  }
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
