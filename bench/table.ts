/** Markdown tables and the sums that go in them. */

export function printRow(...cells: (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`)
}

export function printHeader(...titles: string[]): void {
  console.log()
  printRow(...titles)
  printRow(...titles.map(() => '---'))
}

export function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length
}

export function median(values: number[]): number {
  return values.toSorted((first, second) => first - second)[values.length >> 1]
}

export function percentAbove(value: number, reference: number): number {
  return (value / reference - 1) * 100
}

export function percent(value: number): string {
  return `${value.toFixed(2).replace('-0.00', '0.00')}%`
}

/** A missed target or a broken plan fails the run, after the rest has been measured. */
export function insist(holds: boolean, failure: string): void {
  if (holds) return
  console.log(`MISSED: ${failure}`)
  process.exitCode = 1
}
