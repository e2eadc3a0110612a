/** The sizes past which roots and angles are refused. */
export const translationLimits = {
  /** The index of a root, which is also the denominator of an exponent. */
  index: 100,
  /** The common denominator of the multiples of π. */
  parts: 360,
  /** The factor of an unknown angle. */
  multiple: 100,
  /** Distinct roots and absolute values, with the cosine and the sine of a part of π. */
  auxiliaries: 64,
  /** The characters of roots in the expanded arguments and inequalities, beyond eight for each character read. */
  text: 5_000_000,
} as const;
