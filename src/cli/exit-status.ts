export const EXIT_STATUS = {
  done: 0,
  internalFault: 1,
  badInput: 2,
  /** A plan was produced, but it leaves customers out or breaks a rule. */
  flawedPlan: 3,
} as const
