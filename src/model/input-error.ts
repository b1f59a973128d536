/** A fault in what the user gave us. Its message names the place, the cause and, where there is one, the remedy. */
export class InputError extends Error {
  override readonly name = 'InputError'
}
