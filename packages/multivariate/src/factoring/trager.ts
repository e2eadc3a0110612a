import { type Rational, rational } from '@modlift/number-theory';
import { type NumberField, type Polynomial, PolynomialRing, rationals } from '@modlift/polynomial';
import { factorOverRationals, squareFreeFactors } from '@modlift/univariate-q';
import { determinant } from '../determinant';
import { sparseGcd } from '../sparse-gcd';
import { fromCoefficients, toCoefficients } from '../terms';

type AlgebraicNumber = readonly Rational[];

/**
 * The irreducible factors of a square-free polynomial in one variable over Q(α) (Trager 1976). Once a shift by a multiple
 * of α has made its norm square-free, they correspond to the factors of the norm over Q.
 */
export function tragerFactors(
  field: NumberField,
  f: readonly AlgebraicNumber[],
  poll: () => void,
): AlgebraicNumber[][] {
  if (f.length === 2) return [[...f]];
  const ring = new PolynomialRing(field, [`${field.generator.name}'`]);
  const monic = ring.monic(fromCoefficients(ring, f, 0));
  function translate(g: Polynomial<AlgebraicNumber>, steps: bigint): Polynomial<AlgebraicNumber> {
    const linear = fromCoefficients(
      ring,
      [field.multiply(field.fromRational(rational(steps)), field.generator.value), field.one],
      0,
    );
    return toCoefficients(field, g, 0).reduceRight((sum: Polynomial<AlgebraicNumber>, c) => {
      poll();
      return ring.add(ring.multiply(sum, linear), ring.constant(c));
    }, []);
  }
  for (let steps = 0n; ; steps++) {
    let rest = translate(monic, steps);
    const norm = normOf(field, rest, poll);
    if (squareFreeFactors(norm, { poll }).some(({ multiplicity }) => multiplicity > 1)) continue;
    const norms = factorOverRationals(norm, { poll }).factors;
    if (norms.length === 1) return [[...f]];
    const factors = norms.slice(0, -1).map(({ factor }) => {
      const coefficients = factor.map((c) => field.fromRational(rational(c)));
      const { gcd, cofactors } = sparseGcd(ring, [rest, fromCoefficients(ring, coefficients, 0)], poll);
      rest = cofactors[0];
      return gcd;
    });
    return [...factors, rest].map((factor) => toCoefficients(field, translate(factor, -steps), 0));
  }
}

/** The determinant of the multiplication by a monic f. */
function normOf(field: NumberField, f: Polynomial<AlgebraicNumber>, poll: () => void): Rational[] {
  const ring = new PolynomialRing(rationals, ['x']);
  const size = field.minimalPolynomial.length - 1;
  const matrix: Polynomial<Rational>[][] = [];
  for (
    let g = f;
    matrix.length < size;
    g = g.map((t) => ({ ...t, coefficient: field.multiply(t.coefficient, field.generator.value) }))
  ) {
    const coordinate = (i: number): Polynomial<Rational> =>
      ring.fromTerms(
        g.map(({ coefficient, monomial }) => ({ coefficient: coefficient[i] ?? rationals.zero, monomial })),
      );
    matrix.push(Array.from({ length: size }, (_, i) => coordinate(i)));
  }
  return toCoefficients(rationals, ring.monic(determinant(ring, matrix, poll)), 0);
}
