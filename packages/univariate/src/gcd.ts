import { type Arithmetic, type Coefficients, monic, scale } from './arithmetic';
import { divide } from './division';

type Pair<T> = readonly [Coefficients<T>, Coefficients<T>];

/** A product of Euclid's steps, by columns: what it makes of the pairs (1, 0) and (0, 1). */
type Steps<T> = readonly [Pair<T>, Pair<T>];

/** The monic gcd, and cofactors with s·a + t·b = gcd. */
export interface Bezout<T> {
  readonly gcd: Coefficients<T>;
  readonly s: Coefficients<T>;
  readonly t: Coefficients<T>;
}

/** The monic gcd; that of 0 and 0 is 0. */
export function gcd<T>(ring: Arithmetic<T>, a: Coefficients<T>, b: Coefficients<T>): Coefficients<T> {
  let [x, y] = [a, b];
  while (y.length > 0) {
    if (ring.euclid && y.length < ring.halfGcdLength) return monic(ring, ring.euclid(x, y));
    [x, y] = [y, divide(ring, x, y).remainder];
    if (y.length >= ring.halfGcdLength) [x, y] = apply(ring, halfGcd(ring, [x, y], x.length >> 1), [x, y]);
  }
  return monic(ring, x);
}

export function extendedGcd<T>(ring: Arithmetic<T>, a: Coefficients<T>, b: Coefficients<T>): Bezout<T> {
  if (a.length < b.length) {
    const swapped = extendedGcd(ring, b, a);
    return { gcd: swapped.gcd, s: swapped.t, t: swapped.s };
  }
  if (a.length === 0) return { gcd: [], s: [], t: [] };
  const [[s], [t]] = halfGcd(ring, [a, b], a.length - 1);
  const common = ring.add(ring.multiply(s, a), ring.multiply(t, b));
  const unit = ring.invert(common[common.length - 1]);
  return { gcd: scale(ring, common, unit), s: scale(ring, s, unit), t: scale(ring, t, unit) };
}

/**
 * Euclid's steps for as long as the degrees of the quotients sum to at most `budget`. The steps depend on the leading
 * 2·budget + 1 coefficients only (von zur Gathen and Gerhard, Modern Computer Algebra, chapter 11).
 */
function halfGcd<T>(ring: Arithmetic<T>, [a, b]: Pair<T>, budget: number): Steps<T> {
  const dropped = Math.max(0, a.length - 2 * budget - 1);
  const floor = a.length - dropped - budget;
  let pair: Pair<T> = [a.slice(dropped), b.slice(dropped)];
  let steps: Steps<T> = [
    [[ring.one], []],
    [[], [ring.one]],
  ];
  while (pair[1].length >= floor) {
    if (budget > 32) {
      const inner = halfGcd(ring, pair, Math.min(budget >> 1, pair[0].length - floor));
      pair = apply(ring, inner, pair);
      steps = [apply(ring, inner, steps[0]), apply(ring, inner, steps[1])];
      if (pair[1].length < floor) break;
    }
    const { quotient, remainder } = divide(ring, pair[0], pair[1]);
    const step = ([x, y]: Pair<T>): Pair<T> => [y, ring.subtract(x, ring.multiply(quotient, y))];
    pair = [pair[1], remainder];
    steps = [step(steps[0]), step(steps[1])];
  }
  return steps;
}

function apply<T>(ring: Arithmetic<T>, [s, t]: Steps<T>, [x, y]: Pair<T>): Pair<T> {
  const row = (i: number): Coefficients<T> => ring.add(ring.multiply(s[i], x), ring.multiply(t[i], y));
  return [row(0), row(1)];
}
