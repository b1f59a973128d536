import type { Call } from './call'
import type { calls } from './calls'

type Calls = typeof calls
type Parts<Name extends CallName> =
  Calls[Name] extends Call<infer Input, infer Output, infer Progress>
    ? { input: Input; output: Output; progress: Progress }
    : never

export type CallName = keyof Calls
export type CallInput<Name extends CallName> = Parts<Name>['input']
export type CallOutput<Name extends CallName> = Parts<Name>['output']
export type CallProgress<Name extends CallName> = Parts<Name>['progress']

export interface CallOptions<Name extends CallName> {
  signal?: AbortSignal
  onProgress?: (progress: CallProgress<Name>) => void
}

/** The one API that the app and the command line use. Bad input rejects with an `InputError`. */
export interface Engine {
  call<Name extends CallName>(
    name: Name,
    input: CallInput<Name>,
    options?: CallOptions<Name>,
  ): Promise<CallOutput<Name>>
}
