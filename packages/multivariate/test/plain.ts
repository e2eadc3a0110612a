// Plain code, as the oracle for the fast.
import { divideMonomials, monomialDivides, type Polynomial, type PolynomialRing, type Term } from '@modlift/polynomial';

/** f/g, or undefined if g does not divide f. */
export function plainQuotient<T>(
  ring: PolynomialRing<T>,
  f: Polynomial<T>,
  g: Polynomial<T>,
): Polynomial<T> | undefined {
  const quotient: Term<T>[] = [];
  for (let rest = f; rest.length > 0; ) {
    if (!monomialDivides(g[0].monomial, rest[0].monomial)) return undefined;
    const coefficient = ring.field.divide(rest[0].coefficient, g[0].coefficient);
    const monomial = divideMonomials(rest[0].monomial, g[0].monomial);
    quotient.push({ coefficient, monomial });
    rest = ring.subtract(rest, ring.scale(g, coefficient, monomial));
  }
  return quotient;
}

function degreeIn<T>(f: Polynomial<T>, variable: number): number {
  return f.reduce((most, { monomial }) => Math.max(most, monomial[variable]), -1);
}

function coefficientOf<T>(f: Polynomial<T>, variable: number, power: number): Polynomial<T> {
  return f
    .filter(({ monomial }) => monomial[variable] === power)
    .map(({ coefficient, monomial }) => ({ coefficient, monomial: monomial.with(variable, 0) }));
}

/** The monic gcd, by primitive remainder sequences. */
export function plainGcd<T>(ring: PolynomialRing<T>, f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> {
  if (f.length === 0 || g.length === 0) return ring.monic(f.length === 0 ? g : f);
  const one = ring.constant(ring.field.one);
  if ([f, g].some((h) => h.length === 1 && !h[0].monomial.some(Boolean))) return one;
  const variable = ring.variables.findIndex((_, index) => degreeIn(f, index) > 0 || degreeIn(g, index) > 0);
  const content = (h: Polynomial<T>): Polynomial<T> =>
    Array.from({ length: degreeIn(h, variable) + 1 }, (_, power) => coefficientOf(h, variable, power)).reduce(
      (a, b) => plainGcd(ring, a, b),
      [],
    );
  const primitive = (h: Polynomial<T>): Polynomial<T> =>
    h.length ? ring.monic(plainQuotient(ring, h, content(h)) ?? []) : h;
  let [a, b] = [primitive(f), primitive(g)];
  while (b.length > 0) {
    const degree = degreeIn(b, variable);
    for (let top = degreeIn(a, variable); top >= degree; top = degreeIn(a, variable)) {
      const shifted = ring.scale(b, ring.field.one, one[0].monomial.with(variable, top - degree));
      a = ring.subtract(
        ring.multiply(a, coefficientOf(b, variable, degree)),
        ring.multiply(shifted, coefficientOf(a, variable, top)),
      );
    }
    [a, b] = [b, primitive(a)];
  }
  return ring.monic(ring.multiply(a, plainGcd(ring, content(f), content(g))));
}
