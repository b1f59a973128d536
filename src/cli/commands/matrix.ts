import { once } from 'node:events'
import type { Command } from 'commander'
import { InputError } from '../../model/input-error'
import { activeSites } from '../../model/problem'
import { describeFindings } from '../../model/roads'
import { createTravel } from '../../model/travel'
import { engine } from '../engine'
import { addProblemOptions, loadProblem, type ProblemOptions } from '../problem-options'
import { warn } from '../terminal'

export function addMatrixCommand(program: Command): void {
  const command = program
    .command('matrix')
    .description('print the road distance and time from every site to every other, as CSV')
    .argument('<file>', 'a customer table or a project')
    .option('--coupled', 'for the truck with its trailer, rather than the truck alone')
  addProblemOptions(command).action(printMatrix)
}

async function printMatrix(file: string, options: ProblemOptions & { coupled?: boolean }): Promise<void> {
  const { problem, warnings } = await loadProblem(file, options, engine)
  if (!problem.roads) throw new InputError('matrix needs a map. Add --roads MAP.osm.pbf.')
  const { coupled = false } = options
  const { tables, findings } = await engine.call('roadTables', { problem, only: coupled ? 'coupled' : 'solo' })
  warn([...warnings, ...describeFindings(problem, findings).map(({ text }) => text)])

  const { default: Papa } = await import('papaparse')
  const travel = createTravel({ ...problem, travel: { ...problem.travel, tables: undefined } }, tables)
  const sites = activeSites(problem)
  const cells = sites.map(({ id }) => Papa.unparse([[id]], { escapeFormulae: true }))
  process.stdout.write('from,to,km,minutes\n')
  for (const [row, from] of sites.entries()) {
    const lines = sites.map((to, column) => {
      if (column === row) return ''
      const km = travel.distance(from, to, coupled)
      const figures = km === Infinity ? 'inf,inf' : `${km.toFixed(3)},${travel.minutes(from, to, coupled).toFixed(2)}`
      return `${cells[row]},${cells[column]},${figures}\n`
    })
    // A reader such as `head` may have closed the pipe, which ends the output and is no fault.
    const flowing =
      process.stdout.write(lines.join('')) ||
      (await once(process.stdout, 'drain').then(
        () => true,
        () => false,
      ))
    if (!flowing || process.stdout.destroyed) return
  }
}
