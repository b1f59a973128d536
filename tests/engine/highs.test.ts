import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { openHighs } from '../../src/engine/highs'
import { InputError } from '../../src/model/input-error'
import type { LinearModel, OpenHighs } from '../../src/solver/highs/highs'
import { PartitionModel } from '../../src/solver/partition-model'
import { randomPartition } from '../support/partitions'

const nativeLoads = await openHighs('native').then(
  () => true,
  () => false,
)

/** Minimise 2x + 3y where x + y ≥ 3.5 and 2x ≤ 3. */
function small(integer: boolean): LinearModel {
  return {
    costs: Float64Array.of(2, 3),
    rowLower: Float64Array.of(3.5, -Infinity),
    rowUpper: Float64Array.of(Infinity, 3),
    columnStarts: Int32Array.of(0, 2, 3),
    rows: Int32Array.of(0, 1, 0),
    values: Float64Array.of(1, 2, 1),
    integer,
  }
}

function partitioning(customerCount: number, routeCount: number, longest: number) {
  const partition = randomPartition(1, customerCount, routeCount, longest)
  const builder = new PartitionModel(partition)
  return { model: builder.over(partition.routes, true), start: builder.start(routeCount, partition.incumbent) }
}

/** It would take hours, so a test that fails to stop it times out. */
const endless = partitioning(150, 3000, 10)
const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 6))
const objective = (model: LinearModel, values: Float64Array) =>
  values.reduce((sum, x, j) => sum + x * model.costs[j], 0)

describe.each(['wasm', 'native'] as const)('HiGHS, %s', (backEnd) => {
  describe.skipIf(backEnd === 'native' && !nativeLoads)('contract', () => {
    let highs: OpenHighs
    beforeAll(async () => {
      highs = await openHighs(backEnd)
    })
    afterAll(() => highs.close())

    it('solves an LP and gives its duals', async () => {
      const { status, values, duals } = await highs.solve(small(false))
      expect([highs.backEnd, status]).toEqual([backEnd, 'optimal'])
      expect([...values!]).toEqual(near(1.5, 2))
      expect([...duals!]).toEqual(near(3, -0.5))
    })

    it('solves a MIP', async () => {
      const { status, values, duals } = await highs.solve(small(true))
      expect([status, duals]).toEqual(['optimal', undefined])
      expect([...values!]).toEqual(near(1, 3))
    })

    it.each([false, true])('finds a model infeasible (integer: %s)', async (integer) => {
      const model = { ...small(integer), rowUpper: Float64Array.of(Infinity, -1) }
      expect(await highs.solve(model)).toEqual({ status: 'infeasible' })
    })

    it('keeps the warm start when it may not search', async () => {
      const { model, start } = partitioning(40, 300, 6)
      const { status, values } = await highs.solve(model, { start, nodes: 0 })
      expect(status).toBe('stopped')
      expect([...values!]).toEqual(near(...start))
    })

    it('gives the same result every time at a node limit', async () => {
      const { model, start } = partitioning(40, 200, 6)
      const first = await highs.solve(model, { start, nodes: 2 })
      expect(first.status).toBe('stopped')
      expect(objective(model, first.values!)).toBeLessThan(objective(model, start))
      expect(await highs.solve(model, { start, nodes: 2 })).toEqual(first)
    })

    it.each([0.2, 0, -1])('stops at a time limit of %s s', async (seconds) => {
      expect((await highs.solve(endless.model, { start: endless.start, seconds })).status).toBe('stopped')
    })

    it('leaves this thread free, stops on the signal, and solves again afterwards', async () => {
      const stopped = await highs.solve(endless.model, { start: endless.start, signal: AbortSignal.timeout(300) })
      expect(stopped.status).toBe('stopped')
      expect((await highs.solve(small(true))).status).toBe('optimal')
    })

    it('does not start when the signal has already fired', async () => {
      expect(await highs.solve(small(true), { signal: AbortSignal.abort() })).toEqual({ status: 'stopped' })
    })

    it('answers overlapping solves each with its own result', async () => {
      const [lp, mip] = await Promise.all([highs.solve(small(false)), highs.solve(small(true))])
      expect([...lp.values!, ...mip.values!]).toEqual(near(1.5, 2, 1, 3))
    })

    it('rejects a malformed model and carries on', async () => {
      await expect(highs.solve({ ...small(false), values: Float64Array.of(1, Infinity, 1) })).rejects.toThrow()
      expect((await highs.solve(small(false))).status).toBe('optimal')
    })

    it('ends running and later solves when it is closed', async () => {
      const other = await openHighs(backEnd)
      const running = other.solve(endless.model)
      await new Promise((resolve) => setTimeout(resolve, 200))
      await other.close()
      expect((await running).status).toBe('stopped')
      expect(await other.solve(small(true))).toEqual({ status: 'stopped' })
    })
  })
})

describe('choosing a back end', () => {
  it('takes the native one wherever it loads', async () => {
    const highs = await openHighs('auto')
    expect(highs.backEnd).toBe(nativeLoads ? 'native' : 'wasm')
    await highs.close()
  })

  it('keeps to it for a large MIP', async () => {
    const highs = await openHighs('auto')
    const { model, start } = partitioning(300, 20, 4)
    expect([(await highs.solve(model, { start })).status, highs.backEnd]).toEqual([
      'optimal',
      nativeLoads ? 'native' : 'wasm',
    ])
    await highs.close()
  })

  it.runIf(process.env.DRAWBAR_EXPECT_NATIVE)('loads the native one where the run requires it', async () => {
    expect((await openHighs('native')).backEnd).toBe('native')
  })

  it.skipIf(nativeLoads)('says why the native one does not load', async () => {
    await expect(openHighs('native')).rejects.toThrow(InputError)
    await expect(openHighs('native')).rejects.toThrow(/does not load on this computer \(.{10,}\)/)
  })
})
