/** Everything that a front end can ask of the engine. */
export const calls = {}
