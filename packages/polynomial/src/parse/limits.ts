/** The sizes past which input is refused, with the code `limit`. */
export const inputLimits = Object.freeze({
  /** Of one input. Engines hold no string much longer. */
  bytes: 500_000_000,
  /** Brackets within brackets. */
  nesting: 500,
  /** Of one variable in one term. */
  exponent: 1_000_000,
  variables: 2_000,
  /** Of one number, written out or computed. */
  digits: 1_000_000,
  /** Products of two small terms made to expand one input, beyond eight for each character read. */
  expansion: 3_000_000,
});
