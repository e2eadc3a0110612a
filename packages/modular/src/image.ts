/** How the residues of an image are arranged. */
export interface Layout {
  /** The residues come in parts of these lengths. Lifting is fastest if a part's numbers share most of a denominator. */
  readonly lengths: Uint32Array;
  /**
   * Residue i is called `names[indexes[i]]`, for instance after its monomial. Images are then matched by name within
   * each part, and a residue that is zero may be left out. Without labels they are matched by position.
   */
  readonly labels?: { readonly names: readonly string[]; readonly indexes: Uint32Array };
}

/** A result modulo one prime. */
export interface Image<Facts = unknown> {
  /** Anything that all good primes agree on, such as the leading monomials. The vote is on this. */
  readonly signature: string;
  /** Plain data that the signature determines, and that is not lifted: a dimension, say. The result has it too. */
  readonly facts?: Facts;
  /** Each in 0..p−1. */
  readonly residues: Uint32Array | readonly number[];
  /** By default, all residues form one part. */
  readonly layout?: Layout;
}

/** A prime seen to be bad. Type 1: the input has no image. 2: the computation fails. 3: a known invariant is wrong. */
export interface Rejection {
  readonly type: 1 | 2 | 3;
  readonly reason: string;
}

export function isRejection(outcome: object): outcome is Rejection {
  return 'reason' in outcome;
}
