import type { Random } from '@modlift/number-theory';
import type { RationalVector } from './lifting/rational-vector';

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
export interface Image {
  /** Anything that all good primes agree on, such as the leading monomials. The vote is on this. */
  readonly signature: string;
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

export interface PrimeContext {
  /** Fixed by the run's seed and the prime. */
  readonly random: Random;
  /** Call it now and then during long work. It throws when the result is no longer wanted. */
  readonly poll: () => void;
}

/** What to compute at one prime. `Input` and `Plan` are plain data, since they may go to other threads. */
export interface ModularAlgorithm<Input, Plan = never> {
  /** Unique among the algorithms that a worker serves. */
  readonly name: string;
  /** The result modulo a prime, from scratch. */
  image(input: Input, prime: number, context: PrimeContext): Image | Rejection;
  /** A faster way to further images. The scheme does not trust it: tests use `image`. */
  readonly shortcut?: {
    /** Like `image`, with a plan for other primes. */
    learn(input: Input, prime: number, context: PrimeContext): { image: Image; plan: Plan } | Rejection;
    /** For each prime, residues in the layout of the learned image, or undefined if the plan does not fit. */
    replay(
      input: Input,
      plan: Plan,
      primes: readonly number[],
      context: PrimeContext,
    ): (Uint32Array | Rejection | undefined)[];
    /** Primes are replayed in multiples of this number. */
    readonly lanes?: number;
    /** A prime may also come alone, because that costs far less than `lanes` of them. */
    readonly takesSingles?: boolean;
  };
}

/** A result over Q. */
export interface Candidate {
  readonly signature: string;
  /** Each part has the names of a test image, in its order, and then those that only other images had. */
  readonly layout: Layout;
  readonly parts: readonly RationalVector[];
  /** The primes whose images it reduces to. */
  readonly primes: readonly number[];
}

export interface ModularProblem<Input, Plan = never> {
  readonly algorithm: ModularAlgorithm<Input, Plan>;
  readonly input: Input;
  /** @internal What a store knows the problem by, if the input has a part that no image depends on. */
  readonly identity?: unknown;
  /** Decides whether a candidate that passed the test is the true result. If not, more primes are drawn. */
  verify?(candidate: Candidate): boolean | Promise<boolean>;
  /** Draws a random prime below 2^31. By default it has 28 bits. */
  drawPrime?(random: Random): number;
}

export function isRejection(outcome: object): outcome is Rejection {
  return 'reason' in outcome;
}
