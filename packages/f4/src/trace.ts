import type { Support } from '@modlift/polynomial';

/** The matrices of a run of F4 without their coefficients, and without the rows that gave nothing. Plain data. */
export interface Trace {
  /** The support of the basis. */
  readonly support: Support;
  /** @internal */
  readonly steps: readonly Program[];
  /** @internal The number of terms of the generators, and of all polynomials of the run. */
  readonly inputCount: number;
  /** @internal */
  readonly slotCount: number;
  /** @internal Where each polynomial of the basis starts. */
  readonly basisSlots: Uint32Array;
}

/** The words of assembly/linear/program.ts. */
export type Program = Uint32Array;
