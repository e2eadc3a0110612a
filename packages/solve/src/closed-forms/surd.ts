// Expressions in square roots, and their text.
import {
  absolute,
  gcd,
  integerSquareRoot,
  lcm,
  multiplyRationals,
  type Rational,
  rational,
} from '@modlift/number-theory';
import { joinTerms } from '@modlift/polynomial';
import { formatQuotient } from '@modlift/polynomial/internal';

/** A sum of rational multiples of principal square roots, and of 1. The coefficients of a radicand are integers. */
export type Surd = readonly { readonly coefficient: Rational; readonly radicand?: Surd }[];

/** A square factor is found if it is that of a number below this, or if it is all that those leave. */
const TRIAL_DIVISORS = 1000n;

/** A large s whose square divides n > 0. */
function squarePart(n: bigint): bigint {
  let [rest, root] = [n, 1n];
  for (let d = 2n; d < TRIAL_DIVISORS && d * d <= rest; d++) {
    for (; rest % (d * d) === 0n; root *= d) rest /= d * d;
    if (rest % d === 0n) rest /= d;
  }
  const last = integerSquareRoot(rest);
  return last * last === rest ? root * last : root;
}

function denominatorOf(surd: Surd): bigint {
  return surd.reduce((common, { coefficient }) => lcm(common, coefficient.denominator), 1n);
}

function scale(surd: Surd, factor: Rational): Surd {
  return surd.map((term) => ({ ...term, coefficient: multiplyRationals(term.coefficient, factor) }));
}

export function rationalSurd(value: Rational): Surd {
  return value.numerator === 0n ? [] : [{ coefficient: value }];
}

/** The principal root of a number that is not zero, times a sign. */
export function squareRootOf(square: Surd, sign: bigint): Surd {
  const below = denominatorOf(square);
  const above = square.reduce((common, { coefficient }) => gcd(common, absolute(coefficient.numerator)), 0n);
  const [top, bottom] = [squarePart(above), squarePart(below)];
  const coefficient = rational(top * bottom, below);
  const radicand = scale(square, rational(below * below, (top * bottom) ** 2n));
  return [{ coefficient: multiplyRationals(coefficient, rational(sign)), radicand }];
}

/** Shorter roots come first, and those of negative integers last. */
function weightOf(root: string): number {
  return root.length + (/^sqrt\(-\d+\)$/.test(root) ? 1e9 : 0);
}

/** Such as `(1+sqrt(5))/2`. */
export function formatSurd(surd: Surd): string {
  const denominator = denominatorOf(surd);
  const terms = scale(surd, rational(denominator))
    .map(({ coefficient, radicand }) => ({ coefficient, root: radicand ? `sqrt(${formatSurd(radicand)})` : '1' }))
    .sort((a, b) => weightOf(a.root) - weightOf(b.root) || (a.root < b.root ? -1 : 1));
  const numerator = joinTerms(
    terms.map(({ coefficient }) => `${coefficient.numerator}`),
    terms.map(({ root }) => root),
  );
  return formatQuotient(numerator, `${denominator}`);
}
