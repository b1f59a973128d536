import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { afterEach, expect, it, vi } from 'vitest'
import { IdleWorkers } from '../../src/engine/idle-workers'

const started: Worker[] = []
const start = () => {
  const worker = new Worker('setInterval(() => {}, 1000)', { eval: true })
  started.push(worker)
  return worker
}

afterEach(async () => {
  vi.useRealTimers()
  await Promise.all(started.splice(0).map((worker) => worker.terminate()))
})

it('lends a returned thread again, to one borrower', () => {
  const workers = new IdleWorkers(start)
  const first = workers.borrow()
  workers.giveBack(first)
  expect(workers.borrow()).toBe(first)
  expect(workers.borrow()).not.toBe(first)
})

it('does not lend a thread that ended while it waited', async () => {
  const workers = new IdleWorkers(start)
  const first = workers.borrow()
  workers.giveBack(first)
  await first.terminate()
  expect(workers.borrow()).not.toBe(first)
})

it('ends a thread after ten idle minutes, but not one that is lent again', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  const workers = new IdleWorkers(start)
  const [lent, idle] = [workers.borrow(), workers.borrow()]
  const endLent = vi.spyOn(lent, 'terminate')
  workers.giveBack(lent)
  workers.giveBack(idle)
  expect(workers.borrow()).toBe(lent)
  vi.advanceTimersByTime(10 * 60 * 1000)
  await once(idle, 'exit')
  expect(endLent).not.toHaveBeenCalled()
})
