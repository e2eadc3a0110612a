/** The sizes past which input is refused, with the code `limit`. */
export const inputLimits = Object.freeze({
  /** The size of one input. Engines hold no string much longer. */
  bytes: 500_000_000,
  /** The size of LaTeX or a paste from another system. With values in place of names, a paste may be twice as long. */
  pastedBytes: 5_000_000,
  /** The size of an XML record, and of JSON with escapes in its equations. Both are held in several copies. */
  markupBytes: 50_000_000,
  equations: 2_000_000,
  /** The terms of one input as it is written, counted by the signs between them. */
  terms: 20_000_000,
  /** The estimated bytes of one input's polynomials. With the longest text they fit in Node's default heap. */
  memory: 1_500_000_000,
  /** Brackets within brackets. */
  nesting: 500,
  /** The exponent of one variable in one term. */
  exponent: 1_000_000,
  variables: 2_000,
  /** The digits of one number, written out or computed. */
  digits: 1_000_000,
  /** Products of two small terms made to expand one input, beyond eight for each character read. */
  expansion: 3_000_000,
});
