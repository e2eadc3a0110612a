import { absolute, compareRationals, type Rational } from '@modlift/number-theory';
import type { PollOptions } from '../poll';
import type { RationalPolynomial } from '../polynomial';
import { squareFreePart } from '../square-free';
import { isolateComplexRoots } from './aberth';
import { isolatePositiveRoots } from './descartes';
import { Evaluator } from './horner';
import { type Locator, mirrored, rationalLocator } from './locator';
import { NewtonLocator } from './newton';
import { splitOffRationalRoots } from './rational-roots';
import { Family, IrrationalRoot, RationalRoot, type Root } from './root';
import { SecantLocator } from './secant';
import { separate } from './separate';

/**
 * The distinct rational roots of f, in increasing order.
 * @throws RangeError if f is zero.
 */
export function rationalRoots(f: RationalPolynomial): Rational[] {
  return splitOffRationalRoots(squareFreePart(f)).roots.sort(compareRationals);
}

/**
 * The distinct real roots of f, in increasing order.
 * @throws RangeError if f is zero.
 */
export function realRoots(f: RationalPolynomial, { poll }: PollOptions = {}): Root[] {
  return findRoots(f, poll, (rest) => ({ real: byBisection(rest) ?? byIteration(rest).real, upper: [] }));
}

/**
 * All distinct roots of f: first the real ones in increasing order, then the others from about left to right, each one
 * of the upper half-plane followed by its conjugate.
 * @throws RangeError if f is zero.
 */
export function complexRoots(f: RationalPolynomial, { poll }: PollOptions = {}): Root[] {
  return findRoots(f, poll, byIteration);
}

/** The real roots, and those of the upper half-plane. */
interface Located {
  readonly real: Locator[];
  readonly upper: Locator[];
}

/** `locate` gets the part of f without rational roots. */
function findRoots(f: RationalPolynomial, poll: PollOptions['poll'], locate: (rest: Evaluator) => Located): Root[] {
  const { roots: rationals, rest } = splitOffRationalRoots(squareFreePart(f));
  const family = new Family(new Evaluator(rest, poll));
  const { real, upper } = rest.length > 1 ? locate(family.f) : { real: [], upper: [] };
  const exact = rationals.map(rationalLocator);
  const lower = upper.map((locator) => mirrored(locator, 'im'));
  const realOnes = [
    ...exact.map((locator, i) => new RationalRoot(rationals[i], locator)),
    ...real.map((locator) => new IrrationalRoot(true, locator, family)),
  ];
  const pairs = upper.map((locator, i) => [locator, lower[i]].map((one) => new IrrationalRoot(false, one, family)));
  const order = separate([...exact, ...real, ...upper, ...lower]);
  return [...order.flatMap((i) => realOnes[i] ?? []), ...order.flatMap((i) => pairs[i - realOnes.length] ?? [])];
}

function byIteration(f: Evaluator): Located {
  const located: Located = { real: [], upper: [] };
  for (const root of isolateComplexRoots(f)) {
    const { ball } = root;
    // The mirror image of a disc that meets the axis meets no other disc, so its root is its own conjugate.
    if (absolute(ball.im) <= ball.radius)
      located.real.push(new NewtonLocator(f, { ...root, ball: { ...ball, im: 0n } }));
    else if (ball.im > 0n) located.upper.push(new NewtonLocator(f, root));
  }
  return located;
}

/** The real roots; or undefined for a tight cluster at high degree, where finding all roots is many times as fast. */
function byBisection(f: Evaluator): Locator[] | undefined {
  const deepest = f.coefficients.length > 50 ? 200 : Infinity;
  const reflected = new Evaluator(
    f.coefficients.map((coefficient, i) => (i % 2 ? -coefficient : coefficient)),
    f.poll,
  );
  const positive = positiveLocators(f, deepest);
  const negative = positive && positiveLocators(reflected, deepest);
  return negative && [...positive, ...negative.map((locator) => mirrored(locator, 're'))];
}

function positiveLocators(f: Evaluator, deepest: number): Locator[] | undefined {
  let cancellation = 0;
  return isolatePositiveRoots(f.coefficients, deepest, f.poll)?.map((isolation) => {
    const locator = new SecantLocator(f, isolation, cancellation);
    cancellation = locator.cancellation();
    return locator;
  });
}
