import { type Rational, rational } from '@modlift/number-theory';
import type { Field, Polynomial, PolynomialRing } from '@modlift/polynomial';
import { degreesOf, isNumberField } from '@modlift/polynomial/internal';
import { factorOverRationals } from '@modlift/univariate-q';
import { lineImages, powersOf, termValues } from '../images/evaluation';
import { attempts } from '../places/attempts';
import type { Place } from '../places/place';
import { fromCoefficients, isRationals, occurring, splitContent, toCoefficients } from '../terms';
import { liftFactors } from './sparse-lifting';
import { tragerFactors } from './trager';

const integers = {
  zero: 0n,
  one: 1n,
  add: (a: bigint, b: bigint): bigint => a + b,
  multiply: (a: bigint, b: bigint): bigint => a * b,
};

/** The irreducible factors over Q or Q(α) of a square-free f that is primitive in x. */
export function splitInCharacteristicZero<T>(
  ring: PolynomialRing<T>,
  f: Polynomial<T>,
  x: number,
  poll: () => void,
): Polynomial<T>[] {
  const { field } = ring;
  const degrees = degreesOf(f);
  const count = occurring(degrees).length;
  if (count === 1)
    return lineFactors(field, toCoefficients(field, f, x), poll).map((g) => fromCoefficients(ring, g, x));
  const sequence = attempts(ring, Math.max(...degrees), poll);
  const element = (n: bigint): T => field.fromRational(rational(n));
  // Small coordinates keep the numbers short. From three variables on, they must also miss the zeros of coefficients.
  for (let bits = count === 2 ? 3 : 11; ; bits = Math.min(bits + 2, 31)) {
    const attempt = sequence.next().value;
    const coordinate = (): bigint => BigInt((attempt.place.random.uint32() >>> (32 - bits)) + 2);
    const point = degrees.map((_, variable) => (variable === x ? 1n : coordinate()));
    const line = lineAt(field, f, degrees, point, x);
    if (!staysSquareFree(attempt.place, line)) continue;
    const factors = lineFactors(field, line, poll);
    const found = factors.length === 1 ? [f] : liftFactors(ring, attempt, f, { x, point: point.map(element), factors });
    if (found) return found;
  }
}

/** The image of f, up to a constant, on the line through a point with integer coordinates. */
function lineAt<T>(
  field: Field<T>,
  f: Polynomial<T>,
  degrees: readonly number[],
  point: readonly bigint[],
  x: number,
): T[] {
  const powers = point.map((a, variable) => powersOf(integers, a, degrees[variable]));
  if (isRationals(field)) {
    const values = termValues(integers, f, splitContent(f as Polynomial<Rational>).integers, powers);
    return lineImages(integers, f, values, [x], degrees)[0].map((c) => rational(c) as T);
  }
  const monomials = termValues(integers, f, new Array(f.length).fill(1n), powers);
  const values = f.map(({ coefficient }, term) =>
    field.multiply(coefficient, field.fromRational(rational(monomials[term]))),
  );
  return lineImages(field, f, values, [x], degrees)[0];
}

/** Whether a polynomial keeps its degree and is square-free at the place, and so is square-free itself. */
function staysSquareFree<T>(place: Place<T>, line: readonly T[]): boolean {
  const image = line.map((c) => place.reduce(c));
  return image.every((c) => c !== undefined) && !!image[image.length - 1] && place.univariate.isSquareFree(image);
}

function lineFactors<T>(field: Field<T>, line: readonly T[], poll: () => void): T[][] {
  if (isNumberField(field)) return tragerFactors(field, line as readonly Rational[][], poll) as T[][];
  const { factors } = factorOverRationals(line as readonly Rational[], { poll });
  return factors.map(({ factor }) => factor.map((c) => rational(c) as T));
}
