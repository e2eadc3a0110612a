import { type F4Options, learn, packedF4, replay, type Trace } from '@modlift/f4';
import type { Ordering, PackedPolynomials, Support } from '@modlift/polynomial';
import { leadingMonomialsOf, startsOf } from '@modlift/polynomial/internal';
import { type LearnedReordering, reorder, replayReordering } from './reordering';

/** One stage of a computation, as a map from residues to residues. Plain data. */
export type Stage =
  | { readonly kind: 'trace'; readonly trace: Trace }
  | { readonly kind: 'selection'; readonly terms: Uint32Array }
  | ({ readonly kind: 'reordering' } & LearnedReordering);

/** Polynomials modulo one prime on their way to a basis. If given a list of stages, it records how for other primes. */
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
    const options = { ...this.options, ...how };
    const learned = this.stages && learn(this, this.prime, ordering, options);
    if (learned) this.stages?.push({ kind: 'trace', trace: learned.trace });
    const basis = learned?.basis ?? packedF4(this, this.prime, ordering, options);
    ({ support: this.support, residues: this.residues } = basis);
    this.degreeFell ||= basis.degreeFell;
  }

  /** Takes the reduced basis of a zero-dimensional ideal to another ordering, by linear algebra. */
  changeOrdering(from: Ordering, to: Ordering): void {
    const reordering = { support: this.support, from: from.name, to: to.name };
    const { support, residues } = reorder(reordering, this.prime, this.residues);
    const terms = residues.map((_, term) => term).filter((term) => residues[term] !== 0);
    const lengths = Uint32Array.from(startsOf(support), (start, index) =>
      residues.subarray(start, start + support.lengths[index]).reduce((count, value) => count + Math.sign(value), 0),
    );
    this.stages?.push({ kind: 'reordering', reordering, leads: leadingMonomialsOf(support), terms });
    this.residues = pick(residues, terms);
    this.support = { ...support, lengths, monomials: pick(support.monomials, terms) };
  }

  /** Keeps the given polynomials, in that order, with all their terms or only the first. */
  select(polynomials: readonly number[], { leadsOnly = false } = {}): void {
    const starts = startsOf(this.support);
    const lengths = Uint32Array.from(polynomials, (index) => (leadsOnly ? 1 : this.support.lengths[index]));
    const terms = new Uint32Array(lengths.reduce((sum, length) => sum + length, 0));
    let at = 0;
    for (const [place, index] of polynomials.entries()) {
      for (let term = 0; term < lengths[place]; term++) terms[at++] = starts[index] + term;
    }
    this.stages?.push({ kind: 'selection', terms });
    this.residues = pick(this.residues, terms);
    this.support = { ...this.support, lengths, monomials: pick(this.support.monomials, terms) };
  }
}

function pick(values: Uint32Array, places: Uint32Array): Uint32Array {
  return places.map((place) => values[place]);
}

function replayStage(
  stage: Stage,
  primes: readonly number[],
  residues: readonly Uint32Array[],
  poll?: () => void,
): (Uint32Array | undefined)[] {
  if (stage.kind === 'trace') return replay(stage.trace, primes, residues, { poll });
  if (stage.kind === 'selection') return residues.map((values) => pick(values, stage.terms));
  return primes.map((prime, index) => {
    poll?.();
    return replayReordering(stage, prime, residues[index]);
  });
}

/** Takes the generators' residues for each prime through recorded stages. Undefined marks a prime that does not fit. */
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
      const outputs = replayStage(stage, fitting, residues, poll).reverse();
      return inputs.map((input) => input && outputs.pop());
    },
    [...generators],
  );
}
