import type { Residue, ResidueField, Vector } from '@modlift/number-theory/internal';
import { degreeOf } from './vectors';

/** Coprime polynomials in one variable, without trailing zeros, and up to a common factor in the field. */
export interface Fraction<R extends Residue> {
  readonly numerator: Vector<R>;
  readonly denominator: Vector<R>;
}

/** The fractions that Euclid's algorithm finds congruent to a residue, by decreasing degree of the numerator. */
function* congruentFractions<R extends Residue>(
  field: ResidueField<R>,
  modulus: Vector<R>,
  residue: Vector<R>,
): Generator<Fraction<R>> {
  let before: Fraction<R> = { numerator: modulus, denominator: field.zeros(0) };
  let last: Fraction<R> = {
    numerator: residue.slice(0, degreeOf(residue) + 1),
    denominator: field.concatenate([[field.one]]),
  };
  for (yield last; last.numerator.length > 0; yield last) {
    const degree = last.numerator.length - 1;
    const top = before.numerator.length - 1 - degree;
    const inverse = field.invert(last.numerator[degree]);
    const remainder = before.numerator.slice();
    const room = field.zeros(top + last.denominator.length - before.denominator.length);
    const denominator = field.concatenate([before.denominator, room]);
    for (let shift = top; shift >= 0; shift--) {
      const factor = field.multiply(remainder[shift + degree], inverse);
      const shifted = (f: Vector<R>): Vector<R> => (shift ? field.concatenate([field.zeros(shift), f]) : f);
      field.subtractMultiple(remainder, factor, shifted(last.numerator), shift);
      field.subtractMultiple(denominator, factor, shifted(last.denominator), shift);
    }
    [before, last] = [last, { numerator: remainder.slice(0, degreeOf(remainder, degree - 1) + 1), denominator }];
  }
}

/** The fraction whose numerator has at most this degree. */
export function reconstructWithDegree<R extends Residue>(
  field: ResidueField<R>,
  modulus: Vector<R>,
  residue: Vector<R>,
  degree: number,
): Fraction<R> | undefined {
  for (const fraction of congruentFractions(field, modulus, residue)) {
    if (fraction.numerator.length <= degree + 1) return fraction;
  }
  return undefined;
}

/** A fraction that so many values less would determine. Chance makes none (Khodadad and Monagan 2006). */
export function reconstructWithMargin<R extends Residue>(
  field: ResidueField<R>,
  modulus: Vector<R>,
  residue: Vector<R>,
  margin: number,
): Fraction<R> | undefined {
  for (const fraction of congruentFractions(field, modulus, residue)) {
    if (fraction.numerator.length + fraction.denominator.length + margin <= modulus.length) return fraction;
  }
  return undefined;
}
