import { basisIn } from '@modlift/domains/internal';
import { Run, type RunOptions } from '@modlift/modular';
import {
  dimensionAndDegree,
  type HilbertSeries,
  hilbertSeries,
  InputError,
  type Polynomial,
  type PolynomialRing,
} from '@modlift/polynomial';
import { type Certified, following } from './certified';
import { reordered } from './rings';

export interface Hilbert extends Certified {
  readonly series: HilbertSeries;
  /** The Krull dimension: −1 for the unit ideal. */
  readonly dimension: number;
  /** In dimension 0, the number of solutions with multiplicity. The weights play no part in it. */
  readonly degree: bigint;
}

/**
 * The Hilbert series, dimension and degree of the quotient by an ideal. The series is that of the associated graded
 * ring: by degree in a global ordering, and by order of vanishing at the origin in a local one, where the degree is
 * the multiplicity. For a homogeneous ideal both are the usual series.
 * @throws InputError for a mixed ordering or bad weights, and what `groebnerBasis` throws.
 */
export async function hilbert<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: RunOptions = {},
  weights: readonly number[] = ring.variables.map(() => 1),
): Promise<Hilbert> {
  const { kind, name, variableCount } = ring.ordering;
  if (kind === 'mixed') {
    throw new InputError('unsupported', `a Hilbert series needs a global or a local ordering, and ${name} is mixed`);
  }
  if (weights.length !== variableCount || !weights.every((w) => Number.isInteger(w) && w > 0 && w < 2 ** 30)) {
    throw new InputError('option', `expected ${variableCount} positive integers as weights, got [${weights}]`);
  }
  const run = Run.of(options);
  const side = kind === 'global' ? 'p' : 's';
  const plain = await basisIn(reordered(ring, `d${side}`), generators, run);
  const weighted = weights.every((weight) => weight === 1)
    ? plain
    : await basisIn(reordered(ring, `w${side}(${weights})`), generators, run);
  return {
    series: hilbertSeries(weighted.leadingMonomials, variableCount, weights),
    ...dimensionAndDegree(plain.leadingMonomials, variableCount),
    ...following(run, plain, weighted),
  };
}
