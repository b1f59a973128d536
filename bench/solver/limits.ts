import { basename } from 'node:path'
import { dataPath } from '../../tests/support/data'
import { insist, printHeader, printRow } from '../table'
import { solve } from './drawbar'

/** Each file, and within how many seconds its first plan is due. */
const SIZES: [path: string, firstPlanDue: number][] = [
  ['chao/ttrp15.dat', 1],
  ['cvrp/X-n303-k21.vrp', 5],
  ['cvrp/Leuven1.vrp', 5],
  ['cvrp/Ghent1.vrp', Infinity],
]

/** How promptly the whole process ends at its time limit and after Ctrl+C, with each HiGHS that loads. */
export async function measureLimits(): Promise<void> {
  printHeader('Instance', 'HiGHS', 'First plan', '--seconds 1', '--seconds 4', 'After Stop')
  for (const highs of ['wasm', 'native']) {
    for (const [file, firstPlanDue] of SIZES) {
      const instance = { path: dataPath(file) }
      const run = (seconds: number, stopAfter?: number): ReturnType<typeof solve> =>
        solve(instance, ['--seconds', seconds, '--highs', highs], stopAfter)
      const short = await run(1).catch((error: Error) => {
        if (!error.message.includes('Native HiGHS does not load')) throw error
      })
      if (!short) return console.log('\nNative HiGHS does not load here.')
      const longer = await run(4)
      // Late in a solve, when HiGHS is at work at every size.
      const afterStop = (await run(6, 4.8)).seconds - 4.8
      const { firstPlanSeconds } = longer.solver
      const figures = [firstPlanSeconds, short.seconds, longer.seconds, afterStop].map(
        (value) => `${value.toFixed(2)} s`,
      )
      printRow(basename(file), highs, ...figures)
      insist(firstPlanSeconds <= firstPlanDue, `${file}: the first plan was late`)
      insist(short.seconds <= 2.05 && longer.seconds <= 5.2, `${file}: it ran over its time`)
      insist(afterStop <= 1, `${file}: it was slow to stop`)
    }
  }
}
