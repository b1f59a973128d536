import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { activeScenario } from '../../src/model/project'
import { connect, sampleProject, testServer } from '../support/page-client'
import { enginePid } from '../support/processes'

function usage(pid: number) {
  const field = (name: string) =>
    Number(new RegExp(`${name}:\\s+(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1])
  return { threads: field('Threads'), megabytes: field('VmRSS') / 1024 }
}

test.runIf(process.platform === 'linux')(
  'two hundred solves in a row, some stopped, leak no threads and no memory',
  async () => {
    const server = await testServer()
    const { call } = await connect(server.url)
    const whole = activeScenario(sampleProject()).problem
    const problem = { ...whole, customers: whole.customers.slice(0, 20) }
    const engine = enginePid(server.pid)!
    const samples = []

    for (let turn = 0; turn < 200; turn++) {
      const stop = new AbortController()
      const stopped = turn % 3 === 1
      const length = stopped ? { seconds: 600 } : { generations: 1, trips: 2 }
      const settings = { method: 'plus', seed: turn, highs: 'auto', threads: 2, ...length }
      const onProgress = () => stopped && stop.abort()
      const result = await call('solve', { problem, settings }, { signal: stop.signal, onProgress })
      expect(result.stopped).toBe(stopped)
      expect(result.plan.routes.length).toBeGreaterThan(0)
      samples.push(usage(engine))
    }

    // The low-water marks, since threads wind down and memory is collected a little after a solve.
    const least = (from: number, key: string) => Math.min(...samples.slice(from, from + 10).map((each) => each[key]))
    expect(enginePid(server.pid)).toBe(engine)
    await expect.poll(() => usage(engine).threads).toBeLessThanOrEqual(least(10, 'threads'))
    // The warm threads grow while their code is optimised, which is over by the first mark.
    // A hundred solves lie between the marks, so this allows less than 0.6 MB for each.
    expect(least(190, 'megabytes') - least(90, 'megabytes')).toBeLessThan(60)
  },
  300_000,
)
