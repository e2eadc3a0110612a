import type { Rational } from '@modlift/number-theory';
import type { Residue } from '@modlift/number-theory/internal';
import {
  type FunctionField,
  InputError,
  isHomogeneous,
  monomialDegree,
  type Polynomial,
  type PolynomialRing,
  type RationalFunction,
  totalDegree,
} from '@modlift/polynomial';
import { degreesOf, timesPower } from '@modlift/polynomial/internal';
import type { PollOptions } from '@modlift/univariate';
import { sortTerms } from './arithmetic/ranking';
import { splitInCharacteristicZero } from './factoring/characteristic-zero';
import { splitOverFiniteField } from './factoring/finite-field';
import { separableParts } from './factoring/musser';
import { checkDegrees } from './images/bivariate';
import { flattening } from './parameters';
import { checkField } from './places/attempts';
import { multiply } from './product';
import { isRationals, monomialContent, normalize, occurring } from './terms';

/** A polynomial that is not constant, and how often it divides another. */
export interface Factor<T> {
  readonly factor: Polynomial<T>;
  readonly multiplicity: number;
}

/**
 * A polynomial as its content times powers of factors. Over Q a factor has coprime integer coefficients, the leading one
 * positive. Over Q(α) and finite fields it is monic. With parameters its coefficients are coprime polynomials in them.
 */
export interface Factorization<T> {
  readonly content: T;
  readonly factors: Factor<T>[];
}

/** Gives the factors up to constants, over a field without parameters. */
type Method = <T>(ring: PolynomialRing<T>, f: Polynomial<T>, poll: () => void) => Factor<T>[];

/**
 * The square-free decomposition: for each multiplicity that occurs, lowest first, the product of the irreducible factors
 * that have it. The field is Q, Q(α), finite, or one of rational functions.
 * @throws InputError if f is zero, or for another field.
 */
export function squareFreeFactors<T>(
  ring: PolynomialRing<T>,
  f: Polynomial<T>,
  options: PollOptions = {},
): Factorization<T> {
  const { content, factors } = factorBy(squareFreeParts, ring, f, options);
  return { content, factors: factors.sort((a, b) => a.multiplicity - b.multiplicity) };
}

/**
 * The irreducible factors, by increasing degree and then by their terms. The field is Q, Q(α), finite, or one of rational
 * functions. The result is proved, and the same on each call.
 * @throws InputError if f is zero, for another field, or if the degrees in two variables have a product past 2^24.
 */
export function factorPolynomial<T>(
  ring: PolynomialRing<T>,
  f: Polynomial<T>,
  options: PollOptions = {},
): Factorization<T> {
  return factorWithin(ring, f, options);
}

/** As `factorPolynomial`. The degree of each polynomial that is to be factored in one variable is first shown to `check`. */
export function factorWithin<T>(
  ring: PolynomialRing<T>,
  f: Polynomial<T>,
  { poll, check }: PollOptions & { readonly check?: (degree: number) => void },
): Factorization<T> {
  const { content, factors } = factorBy((...given) => irreducibleFactors(...given, check), ring, f, { poll });
  return { content, factors: factors.sort((a, b) => compareFactors(ring, a.factor, b.factor)) };
}

function factorBy<T>(
  method: Method,
  ring: PolynomialRing<T>,
  f: Polynomial<T>,
  { poll = () => {} }: PollOptions,
): Factorization<T> {
  const { field } = ring;
  if (f.length === 0) throw new InputError('unsupported', 'the zero polynomial has no factorization');
  type Fraction = RationalFunction<unknown>;
  const factors = field.parameters
    ? (withParameters(method, ring as PolynomialRing<Fraction>, f as Polynomial<Fraction>, poll) as Factor<T>[])
    : normalized(method, ring, f, poll);
  const leading = factors.map(({ factor, multiplicity }) =>
    ring.power(ring.constant(factor[0].coefficient), multiplicity),
  );
  return { content: leading.reduce((rest, [term]) => field.divide(rest, term.coefficient), f[0].coefficient), factors };
}

function normalized<T>(method: Method, ring: PolynomialRing<T>, f: Polynomial<T>, poll: () => void): Factor<T>[] {
  const { field } = ring;
  checkField(field);
  const factors = method(ring, isRationals(field) ? normalize<T>(field, f) : f, poll);
  return factors.map(({ factor, multiplicity }) => ({ factor: normalize(field, factor), multiplicity }));
}

function withParameters<T>(
  method: Method,
  ring: PolynomialRing<RationalFunction<T>>,
  f: Polynomial<RationalFunction<T>>,
  poll: () => void,
): Factor<RationalFunction<T>>[] {
  const field = ring.field as FunctionField<T>;
  const { ring: flat, flatten, restore } = flattening(ring, poll);
  const ground = flat.field;
  return normalized(method, flat, flatten(f), poll).map(({ factor, multiplicity }) => {
    const restored = restore(factor);
    // The leading term in K[x, t] need not be that in K(t)[x].
    const leading = restored[0].coefficient.numerator[0].coefficient;
    const sign = (): T => ((leading as Rational).numerator < 0n ? ground.negate(ground.one) : ground.one);
    const unit = field.ring.constant(isRationals(ground) ? sign() : ground.invert(leading));
    return { factor: ring.scale(restored, field.fraction(unit)), multiplicity };
  });
}

function squareFreeParts<T>(ring: PolynomialRing<T>, f: Polynomial<T>, poll: () => void): Factor<T>[] {
  const products = new Map<number, Polynomial<T>>();
  for (const { part, multiplicity } of separableParts(ring, f, poll)) {
    const others = products.get(multiplicity);
    products.set(multiplicity, others ? multiply(ring, others, part, { poll }) : part);
  }
  return Array.from(products, ([multiplicity, factor]) => ({ factor, multiplicity }));
}

function irreducibleFactors<T>(
  ring: PolynomialRing<T>,
  f: Polynomial<T>,
  poll: () => void,
  check?: (degree: number) => void,
): Factor<T>[] {
  const spare = spareVariable(f);
  const affine = spare === undefined ? f : withExponents(ring, f, spare, () => 0);
  const parts = separableParts(ring, affine, poll).map((part) => ({ ...part, degrees: degreesOf(part.part) }));
  for (const { degrees, variable } of parts) {
    if (degrees[variable] === 1) continue;
    check?.(degrees[variable]);
    for (const other of occurring(degrees)) if (other !== variable) checkDegrees(degrees[variable], degrees[other]);
  }
  return parts.flatMap(({ part, multiplicity, variable, degrees }) =>
    (degrees[variable] === 1 ? [part] : split(ring, part, variable, poll)).map((factor) => {
      const top = totalDegree(factor);
      return {
        factor: spare === undefined ? factor : withExponents(ring, factor, spare, (degree) => top - degree),
        multiplicity,
      };
    }),
  );
}

/** A variable that does not divide a homogeneous f may be set to 1, as the factors are homogeneous too. */
function spareVariable<T>(f: Polynomial<T>): number | undefined {
  if (!isHomogeneous(f)) return undefined;
  const [degrees, content] = [degreesOf(f), monomialContent(f)];
  return occurring(degrees)
    .filter((variable) => content[variable] === 0)
    .sort((a, b) => degrees[a] - degrees[b])
    .pop();
}

/** f with the exponent of a variable in each term set by the term's degree. No two monomials may become equal. */
function withExponents<T>(
  ring: PolynomialRing<T>,
  f: Polynomial<T>,
  variable: number,
  exponent: (degree: number) => number,
): Polynomial<T> {
  const terms = f.map(({ coefficient, monomial }) => ({
    coefficient,
    monomial: timesPower(monomial, variable, exponent(monomialDegree(monomial)) - monomial[variable]),
  }));
  return sortTerms(ring.ordering, terms);
}

function split<T>(ring: PolynomialRing<T>, f: Polynomial<T>, x: number, poll: () => void): Polynomial<T>[] {
  if (ring.field.characteristic === 0) return splitInCharacteristicZero(ring, f, x, poll);
  return splitOverFiniteField(ring as PolynomialRing<Residue>, f as Polynomial<Residue>, x, poll) as Polynomial<T>[];
}

function compareFactors<T>(ring: PolynomialRing<T>, f: Polynomial<T>, g: Polynomial<T>): number {
  let order = totalDegree(f) - totalDegree(g) || f.length - g.length;
  for (let i = 0; order === 0 && i < f.length; i++) order = ring.ordering.compare(g[i].monomial, f[i].monomial);
  for (let i = 0; order === 0 && i < f.length; i++) {
    const [a, b] = [f, g].map((h) => ring.field.format(h[i].coefficient));
    order =
      Number(b.startsWith('-')) - Number(a.startsWith('-')) || a.length - b.length || (a === b ? 0 : a < b ? -1 : 1);
  }
  return order;
}
