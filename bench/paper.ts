// The paper's method with its default settings, through the built command line.
// Usage: npx tsx bench/paper.ts [table | instances] [FILE...]
import { routeSiteIds } from '../src/model/plan'
import { dataPath } from '../tests/support/data'
import { references, solve, type Solved, type Word } from './solver/drawbar'
import { insist, mean, median, percent, percentAbove, printHeader, printRow } from './table'

const SEEDS = [1, 2, 3, 4, 5]
const HIGHEST_MEDIAN = 600

/** Routes built and best distance on instance 1: Table 1 of Pérez-Rodríguez and Urbán-Rivero, 2025. */
const TABLE_1 = [
  [1396, 625.853],
  [4197, 592.273],
  [7056, 581.493],
  [9807, 579.903],
  [12560, 573.213],
  [14015, 566.056],
]

function solveByPaper(file: string, ...options: Word[]): Promise<Solved> {
  return solve({ path: dataPath('chao-lin', file) }, ['--method', 'paper', ...options])
}

async function compareWithTable1(): Promise<void> {
  const file = 'TTRP_01.txt'
  const compare = async (generations: number, trips: number, paper: number[]): Promise<number[]> => {
    const runs: Solved[] = []
    for (const seed of SEEDS)
      runs.push(await solveByPaper(file, '--seed', seed, '--generations', generations, '--trips', trips))
    const distances = runs.map(({ distance }) => distance)
    const routes = median(runs.map(({ solver }) => solver.routesBuilt))
    const above = percent(percentAbove(median(distances), paper[1]))
    printRow(generations, trips, routes, median(distances).toFixed(3), ...paper, above)
    return distances
  }

  const routesPerTrip = (await solveByPaper(file, '--generations', 0, '--trips', 50)).solver.routesBuilt / 50
  printHeader('Generations', 'Trips', 'Routes built', 'Median distance', 'Table 1 routes', 'Table 1 distance', 'Above')
  for (const row of TABLE_1) await compare(0, Math.round(row[0] / routesPerTrip), row)
  const last = TABLE_1[TABLE_1.length - 1]
  await compare(5, 50, last)
  const distances = await compare(25, 50, last)
  const seeds = distances.map((distance) => distance.toFixed(3)).join(', ')
  console.log(
    `\nDefault settings, seeds 1 to 5: ${seeds}. The median is ${(median(distances) - last[1]).toFixed(3)} above ${last[1]}.`,
  )
  insist(median(distances) <= HIGHEST_MEDIAN, `the median is above ${HIGHEST_MEDIAN}`)
}

async function solveInstances(only: string[]): Promise<void> {
  printHeader('Instance', 'Customers', 'Distance', 'Reference', 'Gap', 'Seconds', 'MiB', 'HiGHS')
  const gaps: number[] = []
  for (const { file, unlimited_fleet: reference } of references('chao-lin')) {
    if (only.length > 0 && !only.includes(file)) continue
    const { routes, distance, seconds, solver } = await solveByPaper(file)
    const customers = routes.flatMap(routeSiteIds).length
    const gap = percentAbove(distance, Number(reference))
    gaps.push(gap)
    printRow(
      file,
      customers,
      distance.toFixed(2),
      reference,
      percent(gap),
      seconds.toFixed(1),
      solver.peakMemoryMiB,
      solver.highs,
    )
    insist(seconds <= (customers <= 50 ? 30 : 180), `${file} took too long`)
  }
  console.log(`\nMean gap: ${percent(mean(gaps))}`)
}

const [part, ...files] = process.argv.slice(2)
if (part !== 'instances') await compareWithTable1()
if (part !== 'table') await solveInstances(files)
