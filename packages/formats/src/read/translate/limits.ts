/** The sizes past which roots and angles are refused. Each multiplies the degree of the system to be solved. */
export const translationLimits = {
  /** The index of a root, which is also the denominator of an exponent. */
  index: 100,
  /** The common denominator of the multiples of π. */
  parts: 360,
  /** The factor of an unknown angle. */
  multiple: 100,
  /** Distinct roots and absolute values, with the cosine and the sine of a part of π. */
  auxiliaries: 64,
} as const;
