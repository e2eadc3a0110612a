import { createRandom } from '@modlift/number-theory';
import type { Residue, ResidueField } from '@modlift/number-theory/internal';
import { type Field, type Polynomial, PolynomialRing } from '@modlift/polynomial';
import { degreesOf, residuesOf } from '@modlift/polynomial/internal';
import { univariateRingOver } from '@modlift/univariate/internal';
import { squareFreeLine } from '../images/evaluation';
import { type Extension, trivialExtension } from '../places/extension';
import { finiteAttempt, roomyExtension } from '../places/finite';
import { type Attempt, randomUnit } from '../places/place';
import { power } from '../places/small-field';
import { multiply } from '../product';
import { fromCoefficients, occurring, toCoefficients } from '../terms';
import { liftFactors } from './sparse-lifting';

type Ring = PolynomialRing<Residue>;

/** The irreducible factors over a finite field of an f that is primitive and separable in x. */
export function splitOverFiniteField(
  ring: Ring,
  f: Polynomial<Residue>,
  x: number,
  poll: () => void,
): Polynomial<Residue>[] {
  const ground = residuesOf(ring.field);
  const degrees = degreesOf(f);
  if (occurring(degrees).length === 1) {
    const factors = univariateRingOver(ground, poll).factor(toCoefficients(ring.field, f, x));
    return factors.map(({ factor }) => fromCoefficients(ring, factor, x));
  }
  const random = createRandom(0);
  for (let failures = 0; ; failures++) {
    const extension = roomyExtension(ground, Math.max(...degrees), failures);
    const attempt = finiteAttempt(trivialExtension(extension.field), random, poll);
    const factors =
      extension.field === ground ? split(ring, attempt, f, x) : splitAbove(ring, extension, attempt, f, x);
    if (factors) return factors;
  }
}

function split(
  ring: Ring,
  attempt: Attempt<Residue>,
  f: Polynomial<Residue>,
  x: number,
): Polynomial<Residue>[] | undefined {
  const { field, univariate } = attempt.place;
  const degrees = degreesOf(f);
  const point = degrees.map((_, variable) => (variable === x ? field.one : randomUnit(attempt.place)));
  const coefficients = f.map(({ coefficient }) => coefficient);
  const line = squareFreeLine(attempt.place, f, coefficients, degrees, point, x);
  if (!line) return undefined;
  const factors = univariate.factor(line).map(({ factor }) => factor);
  return factors.length === 1 ? [f] : liftFactors(ring, attempt, f, { x, point, factors });
}

/** An irreducible factor over the ground field is the product of the conjugates of one over the extension. */
function splitAbove(
  ring: Ring,
  extension: Extension,
  attempt: Attempt<Residue>,
  f: Polynomial<Residue>,
  x: number,
): Polynomial<Residue>[] | undefined {
  const above = new PolynomialRing(fieldOf(extension.field), ring.variables, ring.ordering);
  const { size } = residuesOf(ring.field);
  const frobenius = (a: Residue): Residue => power(extension.field, a, size);
  const map = (g: Polynomial<Residue>, image: (a: Residue) => Residue | undefined): Polynomial<Residue> =>
    g.map(({ coefficient, monomial }) => ({ coefficient: image(coefficient) as Residue, monomial }));
  const factors = split(above, attempt, map(f, extension.embed), x);
  if (!factors || factors.length === 1) return factors && [f];
  const products: Polynomial<Residue>[] = [];
  for (let left = factors.map((g) => above.monic(g)); left.length > 0; ) {
    const orbit = [left[0]];
    for (let g = map(left[0], frobenius); !above.equals(g, left[0]); g = map(g, frobenius)) orbit.push(g);
    left = left.filter((g) => !orbit.some((h) => above.equals(g, h)));
    products.push(
      map(
        orbit.reduce((g, h) => multiply(above, g, h, attempt.place)),
        extension.restrict,
      ),
    );
  }
  return products;
}

/** The generator has no name, so that it can be no variable's. */
function fieldOf(residues: ResidueField): Field<Residue> {
  const { zero, one, prime, size } = residues;
  const divide = (a: Residue, b: Residue): Residue => residues.multiply(a, residues.invert(b));
  return {
    characteristic: Number(prime),
    zero,
    one,
    ...(size > prime && { generator: { name: '', value: typeof zero === 'number' ? Number(prime) : prime } }),
    add: (a, b) => residues.add(a, b),
    subtract: (a, b) => residues.add(a, residues.negate(b)),
    negate: (a) => residues.negate(a),
    multiply: (a, b) => residues.multiply(a, b),
    divide,
    invert: (a) => residues.invert(a),
    isZero: (a) => !a,
    equals: (a, b) => a === b,
    fromRational: (x) => divide(residues.fromInteger(x.numerator), residues.fromInteger(x.denominator)),
    format: String,
  };
}
