import { fc } from '@fast-check/vitest';
import { buchberger } from '@modlift/buchberger';
import { createRandom } from '@modlift/number-theory';
import { PolynomialRing, packPolynomials, primeField } from '@modlift/polynomial';
import { Quotient } from '../src';

/** Tiny fields, and both sides of each change in the kernel's limbs. */
export const primes = [2, 3, 5, 16381, 32003, 134217757, 268435399, 268435459, 1073741789, 1073741827, 2147483647];

export function quotientOf(ring, basis) {
  const { support, residues } = packPolynomials(basis, ring.variables.length);
  return { quotient: new Quotient(support, ring.ordering), image: { prime: ring.field.characteristic, residues } };
}

/**
 * Pure powers with random lower terms, so the dimension is zero. Sparse tails give ideals far from shape position,
 * and a grading by the degree modulo `period` gives them a symmetry. Each prime gets the same integers.
 */
export function system({ prime, degrees, density, period, seed }) {
  const random = createRandom(seed);
  const ring = new PolynomialRing(primeField(prime), ['x', 'y', 'z']);
  const generators = degrees.map((degree, i) => {
    const terms = [{ coefficient: 1, monomial: [0, 0, 0].with(i, degree) }];
    for (let a = 0; a < degree; a++) {
      for (let b = 0; a + b < degree; b++) {
        for (let c = 0; a + b + c < degree; c++) {
          if ((degree - a - b - c) % period !== 0 || random.uint32() % 100 >= density) continue;
          terms.push({ coefficient: random.uint32() % prime, monomial: [a, b, c] });
        }
      }
    }
    return ring.fromTerms(terms);
  });
  return { ring, generators };
}

export function basisIn(ordering, { ring: { field, variables }, generators }) {
  const ring = new PolynomialRing(field, variables, ordering);
  return {
    ring,
    basis: buchberger(
      ring,
      generators.map((f) => ring.fromTerms(f)),
    ),
  };
}

export const systems = (maximumDegree) =>
  fc.record({
    prime: fc.constantFrom(...primes),
    degrees: fc.array(fc.constantFrom(...Array.from({ length: maximumDegree }, (_, i) => maximumDegree - i)), {
      minLength: 3,
      maxLength: 3,
    }),
    density: fc.constantFrom(10, 30, 100),
    period: fc.constantFrom(1, 1, 2, 3),
    seed: fc.nat(),
  });
