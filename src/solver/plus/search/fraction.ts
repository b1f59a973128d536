/**
 * The first value of a field that will hold fractions. After a plain 0, V8 lays the object out anew at the first
 * fraction and drops all the code that it has compiled for it, which a short solve has no time for.
 */
export const FRACTIONAL_ZERO = -0
