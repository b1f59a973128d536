import { importTable } from '../../../src/formats/import/import-table'
import { describeFlag } from '../../../src/model/importing'

export function fileOf(content, name = 'list.csv') {
  return { name, bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content }
}

export async function read(content, choices = {}, ordersFor?) {
  const table = await importTable(fileOf(content), choices, ordersFor)
  return { ...table, customers: table.problem.customers, flagged: table.flags.map(describeFlag) }
}

/** A list with sound positions and one more column, or several parted by semicolons. */
export function withColumn(header, cells, choices = {}) {
  const rows = cells.map((cell, at) => `K${at};52.1${at}01;5.1${at}02;${cell}`)
  return read([`id;lat;lon;${header}`, ...rows].join('\n'), choices)
}

/** One seeded piece of damage: a cut, a lost or doubled line, or an awkward word. */
export function damage(text, random) {
  const words = [
    '',
    '-1',
    '1e999',
    'NaN',
    '"',
    ',',
    ';',
    '\n',
    '\0',
    'é',
    '99999999999999999999',
    '0',
    '__proto__',
    'EOF',
    '1.250',
    ' ',
  ]
  const at = random.below(text.length)
  const lines = text.split('\n')
  const line = random.below(lines.length)
  const word = words[random.below(words.length)]
  return [
    text.slice(0, at),
    text.slice(0, at) + word + text.slice(at + random.below(4)),
    text.slice(0, at) + text.slice(at).replace(/[\w.]+/, word),
    lines.toSpliced(line, 1).join('\n'),
    lines.toSpliced(line, 0, lines[line]).join('\n'),
  ][random.below(5)]
}
