import type { Command } from 'commander'
import { planJson, type PlanJson } from '../../formats/plan-json'
import { formatDistance, type DistanceUnit } from '../../model/distance-format'
import { setAccess } from '../../model/edits/sites'
import { evaluatePlan } from '../../model/evaluate'
import { hasCosts } from '../../model/fleet'
import type { Plan } from '../../model/plan'
import { activeCustomers } from '../../model/problem'
import { indexSites } from '../../model/site-index'
import type { Advice, AdviceList } from '../../model/solving'
import { countOf } from '../../model/wording'
import { engine } from '../engine'
import { openJob, spentSeconds, type Job } from '../job'
import { integer, positive, positiveCount } from '../options/values'
import { distanceUnit, unitsOption, type OutputOptions } from '../outputs'
import { nameOf, statusOf, verdictLines } from '../plan-text'
import { addProblemOptions, type ProblemOptions } from '../problem-options'
import { printJson, printLines, runStoppable, warn } from '../terminal'

interface AdviseOptions extends ProblemOptions, Pick<OutputOptions, 'units'> {
  from?: string
  seconds?: number
  seed?: number
  threads?: number
  json?: true
}

/** Even when reading the file used up the time, there is a base plan to print. */
const LEAST_SECONDS = 0.01

export function addAdviseCommand(program: Command): void {
  const command = program
    .command('advise')
    .description('rank the customers without trailer access by what opening them would save')
    .argument('<file>', 'a customer table, benchmark file or project')
    .option('--from <plan.json>', "start from this plan and keep its locks (default: a project's own plan)")
    .option('--seconds <s>', 'a limit on the wall time (default: 20)', positive)
    .option('--seed <n>', 'of the random numbers', integer)
    .option('--threads <n>', 'search threads (default: one per core)', positiveCount)
    .option('--json', 'print the base plan, and each saving with its plan, as JSON')
    .addOption(unitsOption())
  addProblemOptions(command)
  command.action(advise)
}

async function advise(file: string, options: AdviseOptions): Promise<void> {
  const job = await openJob(file, options.from, options)
  const { problem, travel, plan: from } = job
  const { seed, threads } = options
  const seconds = options.seconds && Math.max(LEAST_SECONDS, options.seconds - spentSeconds(job))
  const { base, advice, warnings } = await runStoppable((signal, showProgress) => {
    const onProgress = ({ fraction, advice }: AdviceList): void =>
      showProgress(`${Math.round(fraction * 100)}%: ${countOf(advice.length, 'saving')} found`)
    return engine.call('advise', { problem, from, seconds, seed, threads }, { signal, onProgress })
  })
  warn(warnings)

  const report = evaluatePlan(problem, base, travel)
  const unit = distanceUnit(job, options)
  if (options.json) {
    printJson({
      base: planJson(problem, base, report),
      advice: advice.map(({ ids, saving, plan }) => ({ ids, saving, plan: planWithAccess(job, ids, plan) })),
    })
  } else {
    printLines([
      'The base plan',
      ...verdictLines(problem, report, unit),
      '',
      ...adviceLines(job, advice, report.cost, unit),
    ])
  }
  process.exitCode = statusOf(report)
}

function planWithAccess({ problem, travel }: Job, ids: string[], plan: Plan): PlanJson {
  const opened = { ...problem, customers: setAccess(problem, ids, true).customers }
  return planJson(opened, plan, evaluatePlan(opened, plan, travel))
}

function adviceLines({ problem }: Job, advice: Advice[], baseCost: number, unit: DistanceUnit): string[] {
  if (activeCustomers(problem).every(({ trailerAccess }) => trailerAccess))
    return ['Every customer has trailer access already.']
  if (advice.length === 0) return ['No saving was found from giving a customer trailer access.']
  const sites = indexSites(problem)
  const priced = hasCosts(problem.fleet)
  return [
    `Trailer access would save${priced ? ', in cost' : ''} (each by itself; the savings do not add up):`,
    ...advice.map(({ ids, saving }) => {
      const amount = priced ? saving.toFixed(2) : formatDistance(saving, unit)
      const share = `${((100 * saving) / baseCost).toFixed(1)}%`
      return `${amount.padStart(14)} ${share.padStart(6)}  ${ids.map((id) => nameOf(sites, id)).join(', ')}`
    }),
  ]
}
