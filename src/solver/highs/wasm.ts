import loadHighs from 'highs'
import { highsSettings, toResult, type HighsLimits, type HighsResult, type LinearModel } from './highs'

export type BlockingSolve = (model: LinearModel, limits: HighsLimits) => HighsResult

/** The WebAssembly build. It blocks while it solves, so the engine gives it a thread of its own. */
export async function loadWasmHighs(): Promise<BlockingSolve> {
  const silence = (): void => {}
  const runtime = await loadHighs({ print: silence, printErr: silence })

  return (model, limits) =>
    runtime.withModel((solver): HighsResult => {
      const numCols = model.costs.length
      const numRows = model.rowLower.length
      solver.options.set(highsSettings(model, limits))
      solver.passModel({
        numCols,
        numRows,
        colCost: model.costs,
        colLower: new Float64Array(numCols),
        colUpper: new Float64Array(numCols).fill(runtime.infinity),
        rowLower: model.rowLower,
        rowUpper: model.rowUpper,
        matrix: {
          format: 'csc',
          numCols,
          numRows,
          starts: model.columnStarts,
          indices: model.rows,
          values: model.values,
        },
        integrality: model.integer ? new Int32Array(numCols).fill(runtime.constants.variableType.integer) : undefined,
      })
      if (limits.start) solver.setSolution({ colValue: limits.start })

      // The raw call reports a failed solve as a status, as the native back end does, where `run` would throw.
      if (solver.raw.run().status === runtime.constants.status.error) return { status: 'failed' }
      const { colValue, rowDual } = solver.getSolution()
      return toResult(model, {
        modelStatus: solver.getModelStatus(),
        solutionStatus: Number(solver.info.get('primal_solution_status')),
        values: colValue,
        duals: rowDual,
      })
    })
}
