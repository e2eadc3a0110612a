import type { Polynomial, PolynomialRing, RationalFunction } from '@modlift/polynomial';
import type { PollOptions } from '@modlift/univariate';
import { divideExactly } from './exact-division';
import { flattening } from './parameters';
import { type CommonDivisor, sparseGcd } from './sparse-gcd';

/**
 * The monic gcd over Q, Q(α), a finite field or a field of rational functions. That of 0 and 0 is 0. It is proved.
 * @throws InputError for another field, or if the degrees in two variables of the gcd have a product past 2^24.
 */
export function polynomialGcd<T>(
  ring: PolynomialRing<T>,
  f: Polynomial<T>,
  g: Polynomial<T>,
  { poll = () => {} }: PollOptions = {},
): Polynomial<T> {
  if (f.length === 0 || g.length === 0) return ring.monic(f.length === 0 ? g : f);
  if (!ring.field.parameters) return ring.monic(sparseGcd(ring, [f, g], poll).gcd);
  type Fraction = RationalFunction<unknown>;
  const { ring: flat, flatten, restore } = flattening(ring as PolynomialRing<Fraction>, poll);
  const [a, b] = [f, g].map((h) => flatten(h as Polynomial<Fraction>));
  return ring.monic(restore(sparseGcd(flat, [a, b], poll).gcd) as Polynomial<T>);
}

/** The monic gcd, with f and g divided by it. For 0 and 0, all three are 0. */
export function gcdWithCofactors<T>(
  ring: PolynomialRing<T>,
  f: Polynomial<T>,
  g: Polynomial<T>,
  { poll = () => {} }: PollOptions = {},
): CommonDivisor<T> {
  const { field } = ring;
  if (f.length === 0 || g.length === 0 || field.parameters) {
    const gcd = polynomialGcd(ring, f, g, { poll });
    const over = (h: Polynomial<T>): Polynomial<T> =>
      h.length === 0 ? h : (divideExactly(ring, h, gcd, { poll }) as Polynomial<T>);
    return { gcd, cofactors: [over(f), over(g)] };
  }
  const found = sparseGcd(ring, [f, g], poll);
  const leading = found.gcd[0].coefficient;
  if (field.equals(leading, field.one)) return found;
  const [first, second] = found.cofactors;
  return { gcd: ring.monic(found.gcd), cofactors: [ring.scale(first, leading), ring.scale(second, leading)] };
}
