import { PolynomialRing, substitute } from '@modlift/polynomial';
import { auxiliaryNames } from '@modlift/primdec/internal';
import type { Poly, Ring } from '../problem';

/** The real variables that make up a variable. Without `im` it is real itself. */
export interface Parts {
  readonly re: number;
  readonly im?: number;
}

/** The real and the imaginary part of f, in a ring that has the parts of each variable of f. */
export function partsOf(ring: Ring, f: Poly, parts: readonly Parts[]): [Poly, Poly] {
  const unit = ring.variables.length;
  const larger = new PolynomialRing(ring.field, auxiliaryNames(unit + 1));
  const images = parts.map(({ re, im }) =>
    larger.add(
      larger.variable(re),
      im === undefined ? [] : larger.multiply(larger.variable(unit), larger.variable(im)),
    ),
  );
  const terms = substitute(larger, f, images);
  const part = (parity: number): Poly =>
    ring.fromTerms(
      terms
        .filter(({ monomial }) => monomial[unit] % 2 === parity)
        .map(({ coefficient, monomial }) => ({
          coefficient: monomial[unit] % 4 < 2 ? coefficient : ring.field.negate(coefficient),
          monomial: monomial.slice(0, unit),
        })),
    );
  return [part(0), part(1)];
}
