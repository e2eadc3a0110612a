import { absolute, compareRationals, type Rational } from '@modlift/number-theory';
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
export function realRoots(f: RationalPolynomial): Root[] {
  return findRoots(f, (rest) => ({ real: realLocators(rest), upper: [] }));
}

/**
 * All distinct roots of f: first the real ones in increasing order, then the others from about left to right, each one
 * of the upper half-plane followed by its conjugate.
 * @throws RangeError if f is zero.
 */
export function complexRoots(f: RationalPolynomial): Root[] {
  return findRoots(f, (rest) => {
    const real: Locator[] = [];
    const upper: Locator[] = [];
    for (const root of isolateComplexRoots(rest)) {
      // The mirror image of a disc that meets the axis meets no other disc, so its root is its own conjugate.
      const { ball } = root;
      if (absolute(ball.im) <= ball.radius) real.push(new NewtonLocator(rest, { ...root, ball: { ...ball, im: 0n } }));
      else if (ball.im > 0n) upper.push(new NewtonLocator(rest, root));
    }
    return { real, upper };
  });
}

/** `locate` gets the part of f without rational roots, and finds its real roots and those of the upper half-plane. */
function findRoots(f: RationalPolynomial, locate: (rest: Evaluator) => { real: Locator[]; upper: Locator[] }): Root[] {
  const { roots: rationals, rest } = splitOffRationalRoots(squareFreePart(f));
  const family = new Family(new Evaluator(rest));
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

function realLocators(f: Evaluator): Locator[] {
  const reflected = new Evaluator(f.coefficients.map((coefficient, i) => (i % 2 ? -coefficient : coefficient)));
  return [...positiveLocators(f), ...positiveLocators(reflected).map((locator) => mirrored(locator, 're'))];
}

function positiveLocators(f: Evaluator): Locator[] {
  let cancellation = 0;
  return isolatePositiveRoots(f.coefficients).map((isolation) => {
    const locator = new SecantLocator(f, isolation, cancellation);
    cancellation = locator.cancellation();
    return locator;
  });
}
