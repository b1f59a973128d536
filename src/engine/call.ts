import type { ZodType } from 'zod'

/** What a host lends the engine. */
export interface EngineServices {
  /** The user's folder for caches and remembered choices. */
  dataDir: string
  /** The path of a file that the user picked. Pages hold such tokens and never a path. */
  pathOf(fileToken: string): string
}

export interface CallContext<Progress = never> {
  services: EngineServices
  /** Stop. A call with a useful partial result returns it; any other rejects. */
  signal: AbortSignal
  report(progress: Progress): void
}

export interface Call<Input, Output, Progress = never> {
  /** Every message from a page passes this before `run` sees it. */
  input: ZodType<Input>
  run(input: Input, context: CallContext<Progress>): Promise<Output>
}
