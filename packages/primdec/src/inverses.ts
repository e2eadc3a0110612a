import type { Rational } from '@modlift/number-theory';
import { type Polynomial, PolynomialRing, totalDegree } from '@modlift/polynomial';
import { type Branch, branchOf, scaleOf } from './lifting/branch';

/** The system with a new first variable u, and the equation u·d = 1, for each denominator d (Rabinowitsch 1930). */
export function withInverses(
  ring: PolynomialRing<Rational>,
  generators: readonly Polynomial<Rational>[],
  denominators: readonly Polynomial<Rational>[],
): { larger: PolynomialRing<Rational>; equations: Polynomial<Rational>[]; auxiliary: number } {
  const monic = denominators.filter((d) => d.length === 0 || totalDegree(d) > 0).map((d) => ring.monic(d));
  const distinct = [...new Map(monic.map((d) => [ring.format(d), d])).values()];
  const auxiliary = distinct.length;
  const names = Array.from({ length: auxiliary + ring.variables.length }, (_, index) => `x${index}`);
  const larger = new PolynomialRing(ring.field, names, 'dp');
  const embed = (f: Polynomial<Rational>): Polynomial<Rational> =>
    larger.fromTerms(f.map((term) => ({ ...term, monomial: [...distinct.map(() => 0), ...term.monomial] })));
  const inversions = distinct.map((d, index) =>
    larger.subtract(larger.multiply(larger.variable(index), embed(d)), larger.constant(ring.field.one)),
  );
  return { larger, equations: [...generators.map(embed), ...inversions], auxiliary };
}

/** The branch without its first variables. */
export function withoutFirst(branch: Branch, count: number): Branch {
  if (count === 0) return branch;
  return branchOf(branch.eliminant, scaleOf(branch), branch.numerators.slice(count), branch.multiplicity);
}
