// Arithmetic in k[w, t], where the square of each w is its radicand, a polynomial in t and the w before it.
import type { Run } from '@modlift/modular';
import { multiply } from '@modlift/multivariate/internal';
import { absolute, integerSquareRoot, type Rational, rational } from '@modlift/number-theory';
import type { Residue } from '@modlift/number-theory/internal';
import { PolynomialRing } from '@modlift/polynomial';
import { factorOverGround, type Ground } from '@modlift/primdec/internal';

/** Integers are not factored: a square is found if it has no prime past this bound, or leaves only such small primes. */
const TRIAL_BOUND = 1n << 14n;

/** A number whose square divides the positive integer n. */
function squarePart(n: bigint): bigint {
  let [root, rest] = [1n, n];
  for (let p = 2n; p < TRIAL_BOUND && p * p <= rest; p++) {
    for (; rest % (p * p) === 0n; rest /= p * p) root *= p;
    if (rest % p === 0n) rest /= p;
  }
  const last = integerSquareRoot(rest);
  return last * last === rest ? root * last : root;
}

/** What can be pulled out of the square root of a constant. Over Q it leaves an integer. */
async function constantPart({ field }: PolynomialRing<unknown>, constant: unknown, run: Run): Promise<unknown> {
  if (field.characteristic === 0) {
    const { numerator, denominator } = constant as Rational;
    return rational(squarePart(absolute(numerator) * denominator), denominator);
  }
  const line = new PolynomialRing(field, ['w']);
  const square = line.subtract(line.power(line.variable(0), 2), line.constant(constant));
  const { factors } = await factorOverGround(line, square, run);
  if (factors.length === 1) return field.one;
  return factors.map(({ factor }) => factor[1].coefficient as Residue).sort((a, b) => (a < b ? -1 : 1))[0];
}

/** f as root²·radicand, for a root that is free of the first `count` variables. */
export async function splitSquare(
  ring: PolynomialRing<unknown>,
  f: Ground,
  count: number,
  run: Run,
): Promise<{ root: Ground; radicand: Ground }> {
  const { field } = ring;
  const { content, factors } = await factorOverGround(ring, f, run);
  const scalar = await constantPart(ring, content, run);
  let [root, radicand] = [scalar, field.divide(content, field.multiply(scalar, scalar))].map((c) => ring.constant(c));
  for (const { factor, multiplicity } of factors) {
    const half = factor[0].monomial.slice(0, count).some(Boolean) ? 0 : multiplicity >> 1;
    root = multiply(ring, root, ring.power(factor, half));
    radicand = multiply(ring, radicand, ring.power(factor, multiplicity - 2 * half));
  }
  return { root, radicand };
}

/** f with no root squared. */
export function reduceByRoots(ring: PolynomialRing<unknown>, f: Ground, radicands: readonly Ground[]): Ground {
  return radicands.reduceRight((g, radicand, root) => {
    const high = g.filter(({ monomial }) => monomial[root] > 1);
    if (high.length === 0) return g;
    const lowered = high.map((term) => ({ ...term, monomial: term.monomial.with(root, term.monomial[root] - 2) }));
    const replaced = ring.add(ring.subtract(g, high), multiply(ring, lowered, radicand));
    return reduceByRoots(ring, replaced, radicands.slice(0, root + 1));
  }, f);
}

/** A polynomial in t that vanishes exactly where f, which has no root squared, does for some choice of signs. */
export function normOf(ring: PolynomialRing<unknown>, f: Ground, radicands: readonly Ground[]): Ground {
  return radicands.reduceRight((g, _, root) => {
    const odd = g.filter(({ monomial }) => monomial[root] > 0);
    if (odd.length === 0) return g;
    const even = ring.subtract(g, odd);
    return reduceByRoots(ring, ring.subtract(multiply(ring, even, even), multiply(ring, odd, odd)), radicands);
  }, f);
}

/** A polynomial that is free of the `count` roots, in the ring of the parameters. */
export function withoutRoots(f: Ground, count: number): Ground {
  return f.map(({ coefficient, monomial }) => ({ coefficient, monomial: monomial.slice(count) }));
}
