import type { Residue } from '@modlift/number-theory/internal';
import { divideMonomials, monomialsEqual, type Polynomial, type PolynomialRing } from '@modlift/polynomial';
import { degreesOf, isConstant } from '@modlift/polynomial/internal';
import { divideExactly } from './exact-division';
import { checkDegrees } from './images/bivariate';
import { lineDivisor, planeDivisor, type Wanted } from './images/bivariate-gcd';
import { lineImages, powersOf, termValues } from './images/evaluation';
import { interpolateOnSupport } from './images/known-support';
import { Trie } from './images/trie';
import { type Divisors, interpolateDivisors } from './images/zippel';
import { attempts } from './places/attempts';
import { type Attempt, type Place, randomUnit, reduceCoefficients } from './places/place';
import { multiply } from './product';
import { coefficientLengths, longest, monomialContent, occurring, shift, unshift } from './terms';

/** A common divisor, and each of two polynomials divided by it. */
export interface CommonDivisor<T> {
  readonly gcd: Polynomial<T>;
  readonly cofactors: [Polynomial<T>, Polynomial<T>];
}

type Pair<T> = readonly [Polynomial<T>, Polynomial<T>];

/** A gcd of two nonzero polynomials over Q, Q(α) or a finite field. It need not be monic. */
export function sparseGcd<T>(ring: PolynomialRing<T>, [f, g]: Pair<T>, poll: () => void): CommonDivisor<T> {
  const [a, b] = [monomialContent(f), monomialContent(g)];
  const common = a.map((exponent, i) => Math.min(exponent, b[i]));
  const found = f.length > 1 && g.length > 1 && withoutMonomials(ring, [unshift(f, a), unshift(g, b)], poll);
  if (!found) {
    return {
      gcd: [{ coefficient: ring.field.one, monomial: common }],
      cofactors: [unshift(f, common), unshift(g, common)],
    };
  }
  const [first, second] = found.cofactors;
  return {
    gcd: shift(found.gcd, common),
    cofactors: [shift(first, divideMonomials(a, common)), shift(second, divideMonomials(b, common))],
  };
}

/**
 * The gcd of polynomials that no variable divides, or undefined if they are coprime. Images in one variable bound its
 * degrees from above, so a common divisor that attains the bounds is the gcd, however it was found.
 */
function withoutMonomials<T>(ring: PolynomialRing<T>, pair: Pair<T>, poll: () => void): CommonDivisor<T> | undefined {
  const degrees = pair.map(degreesOf);
  if (!degrees[0].some((degree, i) => degree > 0 && degrees[1][i] > 0)) return undefined;
  if (ring.equals(...pair))
    return { gcd: pair[0], cofactors: [ring.constant(ring.field.one), ring.constant(ring.field.one)] };
  const sequence = attempts(ring, Math.max(...degrees[0], ...degrees[1]), poll);
  for (;;) {
    const attempt = sequence.next().value;
    const bounds = degreeBounds(attempt.place, pair, degrees);
    if (!bounds) continue;
    if (!bounds.some(Boolean)) return undefined;
    const found = commonDivisor(ring, attempt, pair, degrees, bounds);
    if (!found) continue;
    if (monomialsEqual(degreesOf(found.gcd), bounds)) return found;
    const { gcd, cofactors } = sparseGcd(ring, found.cofactors, poll);
    return { gcd: multiply(ring, found.gcd, gcd, { poll }), cofactors };
  }
}

/** Where one of the polynomials keeps its degree in a variable, so does their gcd, which divides that of the images. */
function degreeBounds<T>(place: Place<T>, pair: Pair<T>, degrees: readonly number[][]): number[] | undefined {
  const { field, univariate } = place;
  const powers = degrees[0].map((degree, i) => powersOf(field, randomUnit(place), Math.max(degree, degrees[1][i])));
  const shared = occurring(degrees[0]).filter((variable) => degrees[1][variable] > 0);
  const [a, b] = pair.map((f, index) => {
    const coefficients = reduceCoefficients(place, f);
    return coefficients && lineImages(field, f, termValues(field, f, coefficients, powers), shared, degrees[index]);
  });
  if (!a || !b) return undefined;
  const bounds = degrees[0].map(() => 0);
  for (const [i, variable] of shared.entries()) {
    place.poll();
    const [f, g] = [a[i], b[i]];
    if (!f[f.length - 1] && !g[g.length - 1]) return undefined;
    bounds[variable] = Math.min(univariate.gcd(f, g).length, f.length, g.length) - 1;
  }
  return bounds;
}

/** A common divisor that is not constant. Of the gcd and the two cofactors, the one of least degrees is interpolated. */
function commonDivisor<T>(
  ring: PolynomialRing<T>,
  attempt: Attempt<T>,
  pair: Pair<T>,
  degrees: readonly number[][],
  bounds: readonly number[],
): CommonDivisor<T> | undefined {
  const { poll } = attempt.place;
  const targets = [divideMonomials(degrees[0], bounds), divideMonomials(degrees[1], bounds), bounds];
  // A cofactor is not the end of the work, so it must be clearly smaller.
  const sizes = targets.map((target, index) =>
    target.some(Boolean) ? target.reduce((size, degree) => size + Math.log2(degree + 1), index < 2 ? 1 : 0) : 0,
  );
  const choice = sizes.indexOf(Math.min(...sizes));
  if (choice === 2) {
    for (const gcd of divisorGuesses(ring, attempt, pair, 'gcd', bounds)) {
      const first = divideExactly(ring, pair[0], gcd, { poll });
      const second = first && divideExactly(ring, pair[1], gcd, { poll });
      if (second) return { gcd, cofactors: [first, second] };
    }
    return undefined;
  }
  const [f, g] = [pair[choice], pair[1 - choice]];
  const ordered = (own: Polynomial<T>, other: Polynomial<T>): CommonDivisor<T>['cofactors'] =>
    choice === 0 ? [own, other] : [other, own];
  const isWhole = sizes[choice] === 0;
  const guesses = isWhole
    ? [ring.constant(ring.field.one)]
    : divisorGuesses(ring, attempt, [f, g], 'cofactor', targets[choice]);
  for (const cofactor of guesses) {
    const rest = divideExactly(ring, f, cofactor, { poll });
    if (!rest) continue;
    if (monomialsEqual(degreesOf(rest), bounds)) {
      const other = divideExactly(ring, g, rest, { poll });
      return other && { gcd: rest, cofactors: ordered(cofactor, other) };
    }
    // The cofactor has further factors, which are free of the main variable.
    const { gcd, cofactors } = sparseGcd(ring, [rest, g], poll);
    if (isConstant(gcd)) return undefined;
    return { gcd, cofactors: ordered(multiply(ring, cofactor, cofactors[0], { poll }), cofactors[1]) };
  }
  return undefined;
}

/** Guesses at a divisor of these degrees, without its factors that are free of a main variable. */
function* divisorGuesses<T>(
  ring: PolynomialRing<T>,
  attempt: Attempt<T>,
  pair: Pair<T>,
  wanted: Wanted,
  target: readonly number[],
): Generator<Polynomial<T>> {
  const degrees = pair.map(degreesOf).reduce((a, b) => a.map((degree, i) => Math.max(degree, b[i])));
  const shorter = pair[pair[0].length <= pair[1].length ? 0 : 1];
  const candidates = occurring(target);
  const lengths = coefficientLengths(shorter, candidates, degrees).map(longest);
  const own = [...candidates.keys()].sort((a, b) => lengths[a] - lengths[b]).map((index) => candidates[index]);
  for (const y of own.slice(1)) checkDegrees(degrees[own[0]], degrees[y]);
  const variables = [...own, ...occurring(degrees).filter((variable) => target[variable] === 0)];
  const tries = pair.map((f) => new Trie(f, variables));
  let earlier: Polynomial<Residue> | undefined;
  function imagesAt(place: Place<T>): Polynomial<Residue>[] | undefined {
    const [a, b] = pair.map((f) => reduceCoefficients(place, f));
    if (!a || !b) return undefined;
    const problem: Divisors = {
      inputs: [a, b].map((coefficients, index) => ({ trie: tries[index], coefficients })),
      depth: own.length,
      point: degrees.map(() => randomUnit(place)),
      onLine(lines) {
        const divisor = lineDivisor(place, lines, wanted);
        return divisor?.length === target[own[0]] + 1 ? [divisor] : undefined;
      },
      onPlane(planes, [known], y) {
        const divisor = planeDivisor(place, planes, wanted, known.length - 1, target[y]);
        return divisor && [divisor];
      },
    };
    const image =
      (earlier && interpolateOnSupport(place, ring.ordering, problem, earlier)) ??
      interpolateDivisors(place, ring.ordering, problem)?.[0];
    earlier = image ?? earlier;
    return image && [image];
  }
  for (const [guess] of attempt.preimages(imagesAt, wanted === 'gcd' ? shorter : pair[0])) {
    if (guess.length > 1) yield guess;
  }
}
