import type { Rational } from '@modlift/number-theory';
import { log2 } from '@modlift/number-theory/internal';
import { rootBounds } from '../newton-polygon';
import { type IntegerPolynomial, leading } from '../polynomial';
import { shift } from './ball';
import { type Bernstein, bisect, fromIntegers, inspect, truncate } from './bernstein';

/** An open interval with exactly one root. Its ends need not be in lowest terms. */
export interface Isolation {
  readonly lower: Rational;
  readonly upper: Rational;
  readonly lowerSign: number;
}

/** The interval from index/2^depth to (index + 1)/2^depth, in the variable y of x = 2^scale·y/(1 − y). */
interface Node {
  readonly depth: number;
  readonly index: bigint;
  polynomial: Bernstein;
  /** Bits to keep beyond the usual, because this branch has run out before. */
  reserve: number;
}

/**
 * Isolates the positive roots of a square-free f that has no rational root, by Descartes' rule of signs and bisection.
 *
 * The coefficients are integers with a known error, and carry only the digits that a branch is likely to need
 * (compare Eigenwillig and others 2005). A branch that runs out of digits is computed again from f.
 * Gives undefined if a branch needs more than `deepest` bisections.
 */
export function isolatePositiveRoots(
  f: IntegerPolynomial,
  deepest: number,
  poll?: () => void,
): Isolation[] | undefined {
  const degree = f.length - 1;
  const scale = Math.round((log2(f[0]) - log2(leading(f))) / degree);
  const binomials = [1n];
  for (let i = 0; i < degree; i++) binomials.push((binomials[i] * BigInt(degree - i)) / BigInt(i + 1));
  const whole = (unit: number): Bernstein =>
    fromIntegers(
      f.map((c, i) => shift(c, scale * i - unit) / binomials[i]),
      unit,
    );

  const variations = mostVariations(Int8Array.from(f.filter(Boolean), (c) => (c < 0n ? -1 : 1)));
  if (variations === 0) return [];
  const smallest = f.reduce(
    (least, c, i) => (c ? Math.min(least, log2(c) + scale * i - log2(binomials[i])) : least),
    Infinity,
  );
  const pending: Node[] = [
    { depth: 0, index: 0n, polynomial: whole(Math.floor(smallest) - margin(variations)), reserve: 0 },
  ];
  const isolations: Isolation[] = [];
  const bounds = rootBounds(f);

  /** Settles a node, or queues it. */
  const classify = (node: Node): void => {
    const { signs } = inspect(node.polynomial);
    const count = signs[0] && signs[degree] ? mostVariations(signs) : Infinity;
    if (count === 1) isolations.push({ ...endpoints(node, scale, bounds), lowerSign: signs[0] });
    else if (count > 1) pending.push(node);
  };

  for (let node = pending.pop(); node; node = pending.pop()) {
    poll?.();
    if (node.depth > deepest) return undefined;
    const { signs, logs } = inspect(node.polynomial);
    const noise = node.polynomial.unit + Math.log2(node.polynomial.error);
    if (Math.min(logs[0], logs[degree]) < noise + 8) {
      node.reserve = Math.max(2 * node.reserve, 96 + (degree >> 3));
      descend(whole(node.polynomial.unit - node.reserve), node, pending);
      classify(node);
      continue;
    }
    const least = logs.reduce((sofar, log, i) => (signs[i] ? Math.min(sofar, log) : sofar), Infinity);
    const halves = bisect(truncate(node.polynomial, least - margin(mostVariations(signs)) - node.reserve));
    for (const [side, polynomial] of halves.entries()) {
      classify({ depth: node.depth + 1, index: 2n * node.index + BigInt(side), polynomial, reserve: node.reserve });
    }
  }
  return isolations;
}

/** The bits that are likely to cancel while that many roots are separated. */
function margin(variations: number): number {
  return 48 + 2 * variations;
}

/** The most sign changes there can be, where 0 stands for an unknown sign. The first and last must be known. */
function mostVariations(signs: Int8Array): number {
  let count = 0;
  let previous = 0;
  for (let i = 1; i < signs.length; i++) {
    if (!signs[i]) continue;
    const steps = i - previous;
    count += (steps % 2 === 1) === (signs[i] !== signs[previous]) ? steps : steps - 1;
    previous = i;
  }
  return count;
}

/** Recomputes a node from the whole line. The waiting nodes hang off the same path, and get the new digits too. */
function descend(whole: Bernstein, target: Node, pending: readonly Node[]): void {
  const waiting = new Map(pending.map((node) => [node.depth, node]));
  let polynomial = whole;
  for (let depth = 1; depth <= target.depth; depth++) {
    const index = shift(target.index, depth - target.depth);
    const side = Number(index & 1n);
    const halves = bisect(polynomial);
    const sibling = waiting.get(depth);
    if (sibling?.index === (index ^ 1n) && sibling.polynomial.unit > whole.unit) sibling.polynomial = halves[1 - side];
    polynomial = halves[side];
  }
  target.polynomial = polynomial;
}

/** The ends as values of x, with bounds on the roots in place of 0 and ∞. */
function endpoints(
  { depth, index }: Node,
  scale: number,
  bounds: { lower: number; upper: number },
): { lower: Rational; upper: Rational } {
  const fraction = (top: bigint, bottom: bigint, exponent: number): Rational => ({
    numerator: shift(top, Math.max(exponent, 0)),
    denominator: shift(bottom, Math.max(-exponent, 0)),
  });
  const rest = shift(1n, depth) - index;
  return {
    lower: index ? fraction(index, rest, scale) : fraction(1n, 1n, bounds.lower),
    upper: rest > 1n ? fraction(index + 1n, rest - 1n, scale) : fraction(1n, 1n, bounds.upper),
  };
}
