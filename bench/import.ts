// How long importing takes, and how quickly a list over the limits is refused: npx tsx bench/import.ts [ROWS]
import { customerList } from '../src/formats/customer-list'
import { writeCsv } from '../src/formats/export/csv'
import { writeXlsx } from '../src/formats/export/xlsx'
import { importTable } from '../src/formats/import/import-table'
import { InputError } from '../src/model/input-error'
import { emptyProblem, type ProblemDraft } from '../src/model/problem'
import { Random } from '../src/solver/random'

const RUNS = 3

function listOf(count: number): ProblemDraft {
  const random = new Random(1)
  const customers = Array.from({ length: count }, (_, at) => ({
    id: `C${at}`,
    name: `Bäckerei ${at}`,
    address: `Hauptstraße ${1 + random.below(200)}, ${10_000 + random.below(80_000)} Neustadt`,
    x: Number((8 + 2 * random.next()).toFixed(6)),
    y: Number((49 + 2 * random.next()).toFixed(6)),
    demand: [1 + random.below(2000)],
    trailerAccess: random.next() < 0.6,
    window: { open: 360 + 30 * random.below(8), close: 720 + 30 * random.below(12) },
    serviceMinutes: 5 + random.below(20),
  }))
  return { ...emptyProblem('geographic'), measures: ['kg'], customers }
}

async function measure(name: string, bytes: Uint8Array): Promise<void> {
  const seconds: string[] = []
  let outcome = ''
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now()
    try {
      outcome = `${(await importTable({ name, bytes })).problem.customers.length} customers`
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      outcome = `refused: ${error.message}`
    }
    seconds.push(((performance.now() - start) / 1000).toFixed(2))
  }
  console.log(`| ${name} | ${(bytes.length / 2 ** 20).toFixed(1)} | ${seconds.join(', ')} | ${outcome} |`)
}

console.log('| File | MB | Seconds, the first run cold | Outcome |\n| --- | --- | --- | --- |')
for (const count of [Number(process.argv[2] ?? 10_000), 20_001, 40_000]) {
  const table = customerList(listOf(count))
  await measure(`${count}.csv`, writeCsv(table))
  await measure(`${count}.xlsx`, await writeXlsx(table))
}
await measure('large.csv', new Uint8Array(60 * 2 ** 20))
