import { findNonzeroRemainder } from '@modlift/modstd';
import { primeDomainOf } from '@modlift/modstd/internal';
import type { Run } from '@modlift/modular';
import { lcm, rational } from '@modlift/number-theory';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import type { Ideal } from './charts';

/** A multiple without denominators. */
export function integerMultiple<T>(ring: PolynomialRing<T>, f: Polynomial<T>): Polynomial<T> {
  const scalars = primeDomainOf(ring.field).restrict(ring);
  if (scalars.primeField !== 'Q') return f;
  const common = scalars.down(f).reduce((multiple, { coefficient }) => lcm(multiple, coefficient.denominator), 1n);
  return ring.scale(f, ring.field.fromRational(rational(common)));
}

/** Generators of the product of two ideals. The generators are integer multiples, which need no gcds. */
export function products<T>(ring: PolynomialRing<T>, a: Ideal<T>, b: Ideal<T>): Polynomial<T>[] {
  const [left, right] = [a, b].map((ideal) => ideal.map((f) => integerMultiple(ring, f)));
  return left.flatMap((f) => right.map((g) => ring.multiply(f, g)));
}

/** Whether exact division leaves no remainder. True is a proof, whether or not the divisors are a Gröbner basis. */
export async function liesIn<T>(
  ring: PolynomialRing<T>,
  dividends: Ideal<T>,
  basis: Ideal<T>,
  run: Run,
): Promise<boolean> {
  return (await findNonzeroRemainder(ring, { basis, dividends }, run)) === undefined;
}
