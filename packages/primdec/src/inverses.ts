import { type Polynomial, PolynomialRing, totalDegree } from '@modlift/polynomial';
import { type Branch, branchOf, scaleOf } from './lifting/branch';

/** The system with a new variable u, and the equation u·d = 1, for each denominator d (Rabinowitsch 1930). */
export function withInverses<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  denominators: readonly Polynomial<T>[],
  place: 'first' | 'last' = 'first',
): { larger: PolynomialRing<T>; equations: Polynomial<T>[]; auxiliary: number } {
  const monic = denominators.filter((d) => d.length === 0 || totalDegree(d) > 0).map((d) => ring.monic(d));
  return adjoinInverses(ring, generators, monic, place);
}

/** The same for denominators that must not be scaled. */
export function adjoinInverses<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  denominators: readonly Polynomial<T>[],
  place: 'first' | 'last' = 'first',
): ReturnType<typeof withInverses<T>> {
  const distinct = [...new Map(denominators.map((d) => [ring.format(d), d])).values()];
  const auxiliary = distinct.length;
  const names = Array.from({ length: auxiliary + ring.variables.length }, (_, index) => `#${index}`);
  const larger = new PolynomialRing(ring.field, names, 'dp');
  const start = place === 'first' ? 0 : ring.variables.length;
  const zeros = distinct.map(() => 0);
  const embed = (f: Polynomial<T>): Polynomial<T> =>
    larger.fromTerms(f.map((term) => ({ ...term, monomial: term.monomial.toSpliced(start, 0, ...zeros) })));
  const inversions = distinct.map((d, index) =>
    larger.subtract(larger.multiply(larger.variable(start + index), embed(d)), larger.constant(ring.field.one)),
  );
  return { larger, equations: [...generators.map(embed), ...inversions], auxiliary };
}

/** The branch without its first variables. */
export function withoutFirst(branch: Branch, count: number): Branch {
  if (count === 0) return branch;
  return branchOf(branch.eliminant, scaleOf(branch), branch.numerators.slice(count), branch.multiplicity);
}
