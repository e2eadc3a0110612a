import { divideExactly, polynomialGcd } from '@modlift/multivariate';
import { lcm, type Rational, rational } from '@modlift/number-theory';
import type { PolynomialRing } from '@modlift/polynomial';
import type { Fraction, Ground, Ideal, Parametric } from '@modlift/primdec/internal';
import type { GenericBranch } from './answer';

export type Branch = GenericBranch<unknown>;

/** What a branch is written with: the names of the unknowns, and how many inverses of denominators come before them. */
export interface Names {
  readonly unknowns: readonly string[];
  readonly auxiliary: number;
}

/** Names for roots that differ from all names in use. */
export function rootNames({ field }: Ideal, { unknowns }: Names, stem: string, count: number): string[] {
  const used = [...unknowns, ...field.ring.variables];
  const numbered = Array.from({ length: used.length + count }, (_, index) => `${stem}${index}`);
  return [...(count === 1 ? [stem] : []), ...numbered].filter((name) => !used.includes(name)).slice(0, count);
}

/** The first `count` variables as polynomials in the others, from a reduced basis in which each is a leading monomial. */
export function valuesIn({ field }: Ideal, relations: readonly Parametric[], count: number): Parametric[] {
  const solved = relations.filter(([{ monomial }]) => monomial.slice(0, count).some(Boolean));
  return solved
    .toSorted((f, g) => f[0].monomial.indexOf(1) - g[0].monomial.indexOf(1))
    .map(([, ...tail]) =>
      tail.map(({ coefficient, monomial }) => ({
        coefficient: field.negate(coefficient),
        monomial: monomial.slice(count),
      })),
    );
}

/** A quotient in lowest terms. Over Q it has coprime integers and a positive denominator, and otherwise a monic one. */
export function lowestTerms(ring: PolynomialRing<unknown>, above: Ground, below: Ground): Fraction {
  const common = polynomialGcd(ring, above, below);
  const [top, bottom] = [above, below].map((f) => divideExactly(ring, f, common) as Ground);
  const [numerator, denominator] = [ring.scale(top, ring.field.invert(bottom[0].coefficient)), ring.monic(bottom)];
  if (ring.field.characteristic > 0) return { numerator, denominator };
  const multiple = [...numerator, ...denominator].reduce(
    (n, term) => lcm(n, (term.coefficient as Rational).denominator),
    1n,
  );
  return {
    numerator: ring.scale(numerator, rational(multiple)),
    denominator: ring.scale(denominator, rational(multiple)),
  };
}
