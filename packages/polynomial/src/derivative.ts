import { rational } from '@modlift/number-theory';
import { timesPower } from './monomial';
import type { Polynomial } from './polynomial';
import type { PolynomialRing } from './ring';

/** The partial derivative by the variable with this name or index. */
export function derivative<T>(ring: PolynomialRing<T>, f: Polynomial<T>, variable: string | number): Polynomial<T> {
  const { field } = ring;
  const index = ring.indexOf(variable);
  return f
    .map(({ coefficient, monomial }) => ({
      coefficient: field.multiply(coefficient, field.fromRational(rational(BigInt(monomial[index])))),
      monomial: timesPower(monomial, index, -1),
    }))
    .filter((term) => !field.isZero(term.coefficient));
}
