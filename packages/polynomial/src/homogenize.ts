import { monomialDegree } from './monomial';
import { type Polynomial, totalDegree } from './polynomial';
import type { PolynomialRing } from './ring';

/**
 * f made homogeneous by a new variable of weight 1, the last of `target`. The weights are those of f's own variables.
 * @throws RangeError unless `target` has one variable more than f.
 */
export function homogenize<T>(target: PolynomialRing<T>, f: Polynomial<T>, weights?: readonly number[]): Polynomial<T> {
  checkVariableCount(f, target.variables.length - 1);
  const degree = totalDegree(f, weights);
  return target.fromTerms(
    f.map(({ coefficient, monomial }) => ({
      coefficient,
      monomial: [...monomial, degree - monomialDegree(monomial, weights)],
    })),
  );
}

/**
 * f with its last variable set to 1, in the ring `target` of the others.
 * @throws RangeError unless `target` has one variable less than f.
 */
export function dehomogenize<T>(target: PolynomialRing<T>, f: Polynomial<T>): Polynomial<T> {
  checkVariableCount(f, target.variables.length + 1);
  return target.fromTerms(f.map(({ coefficient, monomial }) => ({ coefficient, monomial: monomial.slice(0, -1) })));
}

function checkVariableCount<T>(f: Polynomial<T>, expected: number): void {
  if (f.length > 0 && f[0].monomial.length !== expected) {
    throw new RangeError(`expected a polynomial in ${expected} variables, got one in ${f[0].monomial.length}`);
  }
}
