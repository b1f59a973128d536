// Usage: npm run bench -- [SUITE...] [--seeds 1,2,3] [--seconds S] [--only PATTERN] [--hgs EXECUTABLE] [--pyvrp COMMAND]
import { availableParallelism, cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { compareWithHgs, GAP_SUITES, measureGaps, type BenchOptions } from './solver/gaps'
import { measureLimits } from './solver/limits'
import { measureRich, measureSingle, RICH_TARGETS } from './solver/rich'
import { measureQuickButton } from './solver/running-app'
import { measureAdviser, measureBestReplan, measureLeastChange, measureWarmLeastChange } from './solver/what-if'

const SUITES: Record<string, (options: BenchOptions) => Promise<void>> = {
  ...Object.fromEntries(
    Object.entries(GAP_SUITES).map(([name, suite]) => [name, (options: BenchOptions) => measureGaps(suite(), options)]),
  ),
  ...Object.fromEntries(
    Object.keys(RICH_TARGETS).map((kind) => [`rich-${kind}`, (options: BenchOptions) => measureRich(kind, options)]),
  ),
  'chao-quick-warm': measureQuickButton,
  single: (options) => measureSingle(true, options),
  'single-untimed': (options) => measureSingle(false, options),
  x: compareWithHgs,
  limits: measureLimits,
  'least-change': measureLeastChange,
  'least-change-warm': measureWarmLeastChange,
  'best-replan': measureBestReplan,
  adviser: measureAdviser,
}

const word = { type: 'string' } as const
const { values, positionals } = parseArgs({
  options: { seeds: word, seconds: word, only: word, hgs: word, pyvrp: word },
  allowPositionals: true,
})
const names = positionals.length > 0 ? positionals : ['chao', ...(values.hgs ? ['x'] : [])]
const unknown = names.find((name) => !Object.hasOwn(SUITES, name))
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${Object.keys(SUITES).join(', ')}.`)
  process.exit(2)
}

console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.versions.node}`)
for (const name of names) {
  console.log(`\n## ${name}`)
  await SUITES[name]({
    seeds: values.seeds?.split(',').map(Number),
    seconds: values.seconds ? Number(values.seconds) : undefined,
    only: values.only ? new RegExp(values.only) : undefined,
    hgs: values.hgs,
    pyvrp: values.pyvrp,
  })
}
