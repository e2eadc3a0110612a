import { LANES } from '@modlift/f4';
import type { GroundField, LazyPolynomials } from '@modlift/modstd';
import { type Run, reconstruct } from '@modlift/modular';
import { type NumberField, type Polynomial, type PolynomialRing, packSupport } from '@modlift/polynomial';
import { basisAlgorithm, DEGREE_FELL } from './basis-algorithm';
import { liftedPolynomials } from './image';
import { PrimeSieve } from './prime-sieve';
import type { AlgebraicNumber } from './system';

type Verification = Parameters<GroundField<AlgebraicNumber>['liftBasis']>[3];

/** The fewest primes whose linear factors leave at most an eighth of the lanes empty. */
function primesInBatch(degree: number): number {
  let count = 1;
  while (count * degree < (7 / 8) * LANES * Math.ceil((count * degree) / LANES)) count++;
  return count;
}

/** The basis over Q(α) from its images (Boku, Decker, Fieker, Steenpass 2015, Algorithm 2), for α of degree 2 or more. */
export async function liftBasis(
  ring: PolynomialRing<AlgebraicNumber>,
  generators: readonly Polynomial<AlgebraicNumber>[],
  run: Run,
  verification?: Verification,
): Promise<LazyPolynomials<AlgebraicNumber>> {
  const { minimalPolynomial } = ring.field as NumberField;
  const degree = minimalPolynomial.length - 1;
  const sieve = new PrimeSieve(minimalPolynomial);
  const input = {
    ordering: ring.ordering.name,
    support: packSupport(generators, ring.variables.length),
    coefficients: generators.flatMap((f) => f.map((term) => term.coefficient)),
    minimalPolynomial,
    marksFalls: verification !== undefined,
  };
  const lifted = await reconstruct(
    {
      algorithm: basisAlgorithm(primesInBatch(degree)),
      input,
      drawPrime: (random) => sieve.draw(random),
      verify:
        verification &&
        ((found) => verification(liftedPolynomials(ring, degree, found), found.signature.endsWith(DEGREE_FELL))),
    },
    run,
  );
  return liftedPolynomials(ring, degree, lifted);
}
