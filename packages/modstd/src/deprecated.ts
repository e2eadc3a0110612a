// Released exports that the context has outdated, as adapters to it.
import type { F4Options } from '@modlift/f4';
import type { ModularAlgorithm } from '@modlift/modular';
import { isRejection } from '@modlift/modular/internal';
import type { Rational } from '@modlift/number-theory';
import type { Ordering, PackedPolynomials, Support } from '@modlift/polynomial';
import { type BasisParameters, standardBasis } from './basis-algorithm';
import { type Computation, finish } from './context/computation';
import { Context, type Step } from './context/context';
import { replayOf, type Stage } from './context/stage';
import type { System } from './domains/domain';
import { atPrimes, DIVIDES_DENOMINATOR, reduceAll } from './domains/rationals';
import { type Route, untruncatedBasis } from './routes/any-ordering';

function stagesOf(steps: readonly Step[]): Stage[] {
  return steps.filter((step) => 'support' in step);
}

/**
 * Polynomials modulo one prime on their way to a basis. Given a list of stages, a pipeline records how for other primes.
 * @deprecated Use `learn` and `replay` of `@modlift/f4`.
 */
export class Pipeline implements PackedPolynomials {
  support: Support;
  residues: Uint32Array;
  /** Whether a reduction has lowered a degree in any run of F4 so far. */
  degreeFell = false;

  constructor(
    generators: PackedPolynomials,
    private readonly prime: number,
    private readonly options: F4Options,
    private readonly stages?: Stage[],
  ) {
    this.support = generators.support;
    this.residues = generators.residues;
  }

  /** A copy on which to try steps. Its `poll` is called along with this one's. */
  fork({ records = false, poll = (): void => {} } = {}): Pipeline {
    const both = (): void => {
      this.options.poll?.();
      poll();
    };
    return new Pipeline(this, this.prime, { ...this.options, poll: both }, records ? this.stages && [] : undefined);
  }

  /** Takes over the steps of a fork that records. */
  adopt(fork: Pipeline): void {
    ({ support: this.support, residues: this.residues } = fork);
    this.degreeFell ||= fork.degreeFell;
    this.stages?.push(...(fork.stages ?? []));
  }

  /** Replaces the polynomials by their reduced Gröbner basis. */
  groebner(ordering: Ordering, how: Pick<F4Options, 'isBasis' | 'truncation' | 'series'> = {}): void {
    this.take((at) => at.f4(this, ordering, { ...this.options, ...how }));
  }

  /** Takes the reduced basis of a zero-dimensional ideal to another ordering, by linear algebra. */
  changeOrdering(from: Ordering, to: Ordering): void {
    this.take((at) => at.changeOrdering(this, from, to));
  }

  /** Keeps the given polynomials, in that order, with all their terms or only the first. */
  select(polynomials: readonly number[], { leadsOnly = false } = {}): void {
    this.take((at) => at.select(this, () => polynomials, { leadsOnly }));
  }

  private take(step: (at: Context) => Route): void {
    const record: Step[] = [];
    const at = new Context(this.prime, { record: this.stages && record });
    ({ support: this.support, residues: this.residues } = finish(step(at)));
    this.degreeFell ||= at.degreeFell;
    this.stages?.push(...stagesOf(record));
  }
}

/**
 * Takes the generators' residues for each prime through recorded stages. Undefined marks a prime that does not fit.
 * @deprecated Use `replay` of `@modlift/f4`.
 */
export function replayStages(
  stages: readonly Stage[],
  primes: readonly number[],
  generators: readonly (Uint32Array | undefined)[],
  poll?: () => void,
): (Uint32Array | undefined)[] {
  return stages.reduce(
    (inputs: (Uint32Array | undefined)[], stage) => {
      const fitting = primes.filter((_, index) => inputs[index]);
      const residues = inputs.filter((input) => input !== undefined);
      const outputs = replayOf(stage, poll)(fitting, residues).reverse();
      return inputs.map((input) => input && outputs.pop());
    },
    [...generators],
  );
}

/** @deprecated What `computeBasis` works on. */
export type Steps = Pick<Pipeline, 'support' | 'residues' | 'groebner' | 'changeOrdering' | 'select'>;

/** A context that leaves each step to an object of the caller's. */
class StepsContext extends Context {
  override readonly hasRivals: boolean = false;

  constructor(private readonly steps: Steps) {
    super(0);
  }

  override f4(generators: PackedPolynomials, ordering: Ordering, how?: F4Options): Route {
    return this.take(generators, () => this.steps.groebner(ordering, how));
  }

  override changeOrdering(basis: PackedPolynomials, from: Ordering, to: Ordering): Route {
    return this.take(basis, () => this.steps.changeOrdering(from, to));
  }

  override select(all: PackedPolynomials, choose: () => readonly number[], options?: { leadsOnly?: boolean }): Route {
    return this.take(all, () => this.steps.select(choose(), options));
  }

  // biome-ignore lint/correctness/useYield: the caller's steps share no lanes
  private *take({ support }: PackedPolynomials, step: () => void): Computation<PackedPolynomials> {
    this.steps.support = support;
    step();
    return { support: this.steps.support, residues: this.steps.residues };
  }
}

/**
 * Takes nonzero generators to their basis in any ordering: monic, by increasing leading monomial, and reduced if it is global.
 * @deprecated Use `modStd` over a prime field.
 */
export function computeBasis(pipeline: Steps, ordering: Ordering): void {
  const generators = { support: pipeline.support, residues: pipeline.residues };
  pipeline.support = finish(untruncatedBasis(new StepsContext(pipeline), generators, ordering)).support;
}

const { name, image, shortcut } = atPrimes(standardBasis);

/**
 * The basis over Q modulo one prime, for `reconstruct`.
 * @deprecated Use `modStd`.
 */
export const basisAlgorithm: ModularAlgorithm<BasisParameters & System<Rational>, readonly Stage[]> = {
  name,
  image,
  shortcut: {
    lanes: shortcut.lanes,
    takesSingles: true,
    learn(system, prime, context) {
      const learned = shortcut.learn(system, prime, context);
      return isRejection(learned) ? learned : { image: learned.image, plan: stagesOf(learned.plan.steps) };
    },
    replay(system, plan, primes, { poll }) {
      const generators = primes.map((prime) => reduceAll(system.coefficients, prime));
      const bases = replayStages(plan, primes, generators, poll);
      return bases.map((basis, index) => (generators[index] ? basis : DIVIDES_DENOMINATOR));
    },
  },
};
