import {
  monomialDegree,
  type Ordering,
  type Polynomial,
  type PolynomialRing,
  parseOrdering,
} from '@modlift/polynomial';

/**
 * Tells the polynomials that are units to Singular: those with leading monomial 1 in the script's own variables and
 * ordering. The ring may have others, because of an option.
 */
export function unitTest(
  ring: PolynomialRing<unknown>,
  variables: readonly string[],
  order: string,
): (f: Polynomial<unknown>) => boolean {
  const positions = variables.map((name) => ring.variables.indexOf(name));
  const one = variables.map(() => 0);
  let declared: Ordering | undefined;
  return (f) =>
    f.some(({ monomial }) => monomialDegree(monomial) === 0) &&
    f.every(({ monomial }) => {
      const exponents = positions.map((position) => monomial[position]);
      declared ??= parseOrdering(order, variables.length);
      return declared.compare(exponents, one) <= 0;
    });
}
