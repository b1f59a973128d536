import { z, type ZodType } from 'zod'
import { validated } from '../engine/validated'
import type { AnswerContext } from '../transport/answerer'

/** Something that a page asks of its host, as opposed to the engine. */
export interface HostCall<Input, Output, Progress> {
  (input: unknown, context: AnswerContext<Progress>): Promise<Output>
  /** For the page's types only. */
  readonly input?: Input
}

export function hostCall<Input, Output, Progress = never>(
  schema: ZodType<Input>,
  run: (input: Input, context: AnswerContext<Progress>) => Output | Promise<Output>,
): HostCall<Input, Output, Progress> {
  return async (input, context) => run(validated(schema, input), context)
}

export const namedBytesSchema = z.object({
  name: z.string(),
  bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
})

export type HostCalls = Record<string, (input: unknown, context: AnswerContext) => Promise<unknown>>

/** A table of host calls as the page sees it. */
export type Ask<Calls> = <Name extends keyof Calls & string>(
  name: Name,
  input: Calls[Name] extends HostCall<infer Input, unknown, never> ? Input : never,
  options?: {
    signal?: AbortSignal
    onProgress?: Calls[Name] extends HostCall<unknown, unknown, infer Progress> ? (progress: Progress) => void : never
  },
) => Promise<Calls[Name] extends HostCall<unknown, infer Output, never> ? Output : never>
