import { timesLinear, valueAt } from '@modlift/interpolation/internal';
import type { Residue, Vector } from '@modlift/number-theory/internal';
import type { ImageField } from '../places/place';
import { atY, type Bivariate, leadingCoefficient, primitivePart, type Univariate, zeros } from './bivariate';

/** The gcd of two polynomials, or the first of them over the gcd. */
export type Wanted = 'gcd' | 'cofactor';

/** Undefined if a leading coefficient, which is the last entry, has vanished. */
export function lineDivisor({ univariate }: ImageField, [f, g]: Univariate[], wanted: Wanted): Univariate | undefined {
  if (!f[f.length - 1] || !g[g.length - 1]) return undefined;
  const gcd = univariate.gcd(f, g);
  return wanted === 'gcd' ? gcd : univariate.divide(f, gcd).quotient;
}

/** More unlucky values of y than this, beyond one for each lucky one, mean that the expected degree is wrong. */
const MISSES = 4;

/**
 * The primitive part of the wanted divisor, by dense interpolation in y (Brown 1971). Its degree in x is given, and a
 * bound on that in y. Undefined if the images do not have that degree.
 */
export function planeDivisor(
  at: ImageField,
  [f, g]: Bivariate[],
  wanted: Wanted,
  xDegree: number,
  yDegree: number,
): Bivariate | undefined {
  const { field, univariate, random } = at;
  const leading = leadingCoefficient(at, f);
  // A multiple of the divisor's leading coefficient, which makes the images those of one polynomial.
  const scale = wanted === 'gcd' ? univariate.gcd(leading, leadingCoefficient(at, g)) : leading;
  const count = Math.min(scale.length + yDegree, f.length);
  const interpolant: Bivariate = [];
  let vanishing: Vector = [field.one];
  for (let misses = 0; interpolant.length < count; ) {
    at.poll();
    const a = field.random(random);
    const weight = valueAt(field, vanishing, a);
    const line = weight ? lineDivisor(at, [atY(field, f, a), atY(field, g, a)], wanted) : undefined;
    if (line?.length !== xDegree + 1) {
      if (++misses > MISSES + interpolant.length) return undefined;
      continue;
    }
    // Newton's step: subtract the error at a, times the polynomial that vanishes at the earlier values.
    interpolant.push(zeros(field, xDegree + 1));
    const error = atY(field, interpolant, a);
    const unit = field.multiply(valueAt(field, scale, a), field.invert(line[xDegree]));
    field.subtractMultiple(error, unit, line as Residue[], 0);
    const inverse = field.invert(weight);
    for (const [j, row] of interpolant.entries()) {
      field.subtractMultiple(row, field.multiply(vanishing[j], inverse), error, 0);
    }
    vanishing = timesLinear(field, vanishing, a);
  }
  return leading.length > 0 && count > 0 ? primitivePart(at, interpolant) : undefined;
}
