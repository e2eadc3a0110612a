import { lcm, type Rational, rational } from '@modlift/number-theory';
import {
  type Field,
  type FunctionField,
  InputError,
  type Polynomial,
  PolynomialRing,
  type RationalFunction,
} from '@modlift/polynomial';
import { formatQuotient } from '@modlift/polynomial/internal';
import { gcdWithCofactors } from './gcd';
import { multiply } from './product';

/** The least factor that makes all coefficients of a fraction over Q integers. Those are then coprime, as one was 1. */
function commonDenominator({ numerator, denominator }: RationalFunction<Rational>): Rational {
  let common = 1n;
  for (const { coefficient } of [...denominator, ...numerator]) {
    if (common % coefficient.denominator !== 0n) common = lcm(common, coefficient.denominator);
  }
  return rational(common);
}

/**
 * The field of rational functions in some parameters, over Q or F_p.
 * @throws InputError if there is no name, if one is used twice, or if the ground field is another.
 */
export function functionField<T>(ground: Field<T>, names: readonly string[]): FunctionField<T> {
  if (ground.generator || ground.parameters) {
    throw new InputError('unsupported', 'parameters need Q or a prime field, and no minimal polynomial');
  }
  if (names.length === 0) throw new InputError('variables', 'expected at least one parameter');
  type Element = RationalFunction<T>;
  const ring = new PolynomialRing(ground, names);
  const unit = ring.constant(ground.one);
  const zero: Element = { numerator: [], denominator: unit };
  const times = (f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> => multiply(ring, f, g);
  const isUnit = (monic: Polynomial<T>): boolean => !monic[0].monomial.some(Boolean);

  function ofCoprime(numerator: Polynomial<T>, denominator: Polynomial<T>): Element {
    if (denominator.length === 0) throw new RangeError('division by zero');
    if (numerator.length === 0) return zero;
    if (ground.equals(denominator[0].coefficient, ground.one)) return { numerator, denominator };
    const factor = ground.invert(denominator[0].coefficient);
    return { numerator: ring.scale(numerator, factor), denominator: ring.scale(denominator, factor) };
  }

  function cancel(f: Polynomial<T>, g: Polynomial<T>): readonly [Polynomial<T>, Polynomial<T>] {
    return f.length === 0 || g.length === 0 || isUnit(g) ? [f, g] : gcdWithCofactors(ring, f, g).cofactors;
  }

  /** Henrici: only a factor that the denominators share can cancel. */
  function add(a: Element, b: Element): Element {
    if (a.numerator.length === 0 || b.numerator.length === 0) return a.numerator.length === 0 ? b : a;
    if (ring.equals(a.denominator, b.denominator)) {
      return ofCoprime(...cancel(ring.add(a.numerator, b.numerator), a.denominator));
    }
    const { gcd, cofactors } = gcdWithCofactors(ring, a.denominator, b.denominator);
    const [numerator, rest] = cancel(ring.add(times(a.numerator, cofactors[1]), times(b.numerator, cofactors[0])), gcd);
    return ofCoprime(numerator, times(times(cofactors[0], rest), cofactors[1]));
  }

  function product(a: Element, b: Element): Element {
    if (a.numerator.length === 0 || b.numerator.length === 0) return zero;
    const [[first, under], [second, below]] = [cancel(a.numerator, b.denominator), cancel(b.numerator, a.denominator)];
    return ofCoprime(times(first, second), times(under, below));
  }

  function format(a: Element): string {
    const factor =
      ground.characteristic === 0
        ? ground.fromRational(commonDenominator(a as RationalFunction<Rational>))
        : ground.one;
    return formatQuotient(ring.format(ring.scale(a.numerator, factor)), ring.format(ring.scale(a.denominator, factor)));
  }

  const negate = (a: Element): Element => ({ numerator: ring.negate(a.numerator), denominator: a.denominator });
  const invert = (a: Element): Element => ofCoprime(a.denominator, a.numerator);
  return {
    characteristic: ground.characteristic,
    ring,
    parameters: names.map((name) => ({ name, value: { numerator: ring.variable(name), denominator: unit } })),
    zero,
    one: { numerator: unit, denominator: unit },
    fraction: (numerator, denominator = unit) => ofCoprime(...cancel(numerator, denominator)),
    add,
    subtract: (a, b) => add(a, negate(b)),
    negate,
    multiply: product,
    divide: (a, b) => product(a, invert(b)),
    invert,
    isZero: (a) => a.numerator.length === 0,
    equals: (a, b) => ring.equals(a.numerator, b.numerator) && ring.equals(a.denominator, b.denominator),
    fromRational: (x) => ({ numerator: ring.constant(ground.fromRational(x)), denominator: unit }),
    format,
  };
}
