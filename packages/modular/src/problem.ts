import type { Random } from '@modlift/number-theory';
import type { Teamwork } from './executor';
import type { Image, Layout, Rejection } from './image';
import type { RationalVector } from './lifting/rational-vector';
import type { Run } from './run';

export interface PrimeContext {
  /** Fixed by the run's seed and the prime. */
  readonly random: Random;
  /** To be called now and then during long work. Throws when the result is no longer wanted. */
  readonly poll: () => void;
}

/** What to compute at one prime. `Input` and `Plan` are plain data, since they may go to other threads. */
export interface ModularAlgorithm<Input, Plan = never, Facts = unknown> {
  /** Unique among the algorithms that a worker serves. */
  readonly name: string;
  /** @internal How idle workers can share the work at one prime. */
  readonly teamwork?: Teamwork;
  /** The result modulo a prime, from scratch. */
  image(input: Input, prime: number, context: PrimeContext): Image<Facts> | Rejection;
  /** A faster way to further images. The scheme does not trust a shortcut: tests use `image`. */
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
    /** @internal False for a plan whose primes cost no less together than alone. */
    usesLanes?(plan: Plan): boolean;
  };
}

/** A result over Q. */
export interface Candidate<Facts = unknown> {
  readonly signature: string;
  /** The facts of the test image. */
  readonly facts?: Facts;
  /** Each part has the names of a test image, in its order, and then those that only other images had. */
  readonly layout: Layout;
  readonly parts: readonly RationalVector[];
  /** The primes whose images the candidate reduces to. */
  readonly primes: readonly number[];
}

export interface ModularProblem<Input, Plan = never, Facts = unknown> {
  readonly algorithm: ModularAlgorithm<Input, Plan, Facts>;
  readonly input: Input;
  /** @internal What a store knows the problem by, in place of its algorithm's name and its input. */
  readonly identity?: readonly [name: string, input: unknown];
  /**
   * @internal Shares out the work for one prime among the workers, and gives the input with its outcome added.
   * The first prime and the tests use this. Other primes keep the workers busy by their number.
   */
  shareOut?(prime: number, run: Run): Promise<Input>;
  /** Decides whether a candidate that passed the test is the true result. If not, more primes are drawn. */
  verify?(candidate: Candidate<Facts>): boolean | Promise<boolean>;
  /** Draws a random prime below 2^31. By default a prime has 28 bits. */
  drawPrime?(random: Random): number;
}
