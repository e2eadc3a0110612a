import { LANES } from '@modlift/f4';
import type { Image, ModularAlgorithm, PrimeContext, Rejection } from '@modlift/modular';
import { type Rational, reduceRational } from '@modlift/number-theory';
import { parseOrdering, type Support } from '@modlift/polynomial';
import { imageOfBasis } from './image';
import { Pipeline, replayStages, type Stage } from './pipeline';
import { computeBasisOrTruncate } from './truncated-route';

/** Generators over Q, as plain data. */
export interface RationalSystem {
  readonly ordering: string;
  readonly support: Support;
  readonly coefficients: readonly Rational[];
  /** The signature of a run with a degree fall is to end in DEGREE_FELL. */
  readonly marksFalls?: boolean;
}

export const DEGREE_FELL = ' after a degree fall';

const DIVIDES_DENOMINATOR: Rejection = { type: 1, reason: 'it divides a denominator of the input' };

function reduceSystem({ coefficients }: RationalSystem, prime: number): Uint32Array | undefined {
  const residues = new Uint32Array(coefficients.length);
  for (let term = 0; term < coefficients.length; term++) {
    const residue = reduceRational(coefficients[term], prime);
    if (residue === undefined) return undefined;
    residues[term] = residue;
  }
  return residues;
}

function basisImage(system: RationalSystem, prime: number, context: PrimeContext, stages?: Stage[]): Image | undefined {
  const { support } = system;
  const residues = reduceSystem(system, prime);
  if (!residues) return undefined;
  const pipeline = new Pipeline({ support, residues }, prime, context, stages);
  computeBasisOrTruncate(pipeline, parseOrdering(system.ordering, support.variableCount));
  const image = imageOfBasis(pipeline);
  return system.marksFalls && pipeline.degreeFell ? { ...image, signature: image.signature + DEGREE_FELL } : image;
}

/** The basis modulo one prime (Idrees, Pfister, Steidel 2011, Algorithm 1, and the trace of Traverso 1989). */
export const basisAlgorithm: ModularAlgorithm<RationalSystem, readonly Stage[]> = {
  name: 'modstd/basis',
  image: (system, prime, context) => basisImage(system, prime, context) ?? DIVIDES_DENOMINATOR,
  shortcut: {
    lanes: LANES,
    takesSingles: true,
    learn(system, prime, context) {
      const plan: Stage[] = [];
      const image = basisImage(system, prime, context, plan);
      return image ? { image, plan } : DIVIDES_DENOMINATOR;
    },
    replay(system, plan, primes, { poll }) {
      const generators = primes.map((prime) => reduceSystem(system, prime));
      const bases = replayStages(plan, primes, generators, poll);
      return bases.map((basis, index) => (generators[index] ? basis : DIVIDES_DENOMINATOR));
    },
  },
};
