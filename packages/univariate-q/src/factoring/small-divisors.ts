import { bitLength } from '@modlift/number-theory';
import { type PollOptions, univariateRing } from '@modlift/univariate';
import { height } from '@modlift/univariate/internal';
import { divideExactly } from '../exact-division';
import { type IntegerPolynomial, leading } from '../polynomial';
import { preimages } from '../preimages';
import { HenselLifting } from './hensel';
import { type DegreeAnalysis, degreesOf, factorsOf } from './modular-factors';

/** A divisor is small up to this share of the degree. */
const SMALL_SHARE = 1 / 16;

/** With more small factors modulo every prime, the lattice is the better way. */
const MOST_FACTORS = 16;

/** The most subsets of the small factors that are tried. */
const MOST_SUBSETS = 400;

function* subsetsOf(items: readonly number[], size: number): Generator<number[]> {
  if (size === 0) yield [];
  else
    for (const [index, item] of items.entries())
      for (const rest of subsetsOf(items.slice(index + 1), size - 1)) yield [item, ...rest];
}

/**
 * Some divisors of low degree of a primitive square-free f, and f over them. Beside small factors, degrees modulo primes
 * cannot prove a large one irreducible, and the lattice needs a precision that grows with f. These need one that grows
 * with themselves, and subsets find them (Zassenhaus 1969). A divisor may be missed, or be reducible.
 */
export function smallDivisors(
  f: IntegerPolynomial,
  { splittings, possibleDegrees }: DegreeAnalysis,
  options: PollOptions,
): { divisors: IntegerPolynomial[]; rest: IntegerPolynomial } {
  const largest = bitLength(BigInt.asUintN(Math.floor(SMALL_SHARE * f.length) + 1, possibleDegrees)) - 1;
  const [small] = splittings
    .map(({ ring, parts }) => ({ ring, parts: parts.filter(({ degree }) => degree <= largest) }))
    .sort((a, b) => degreesOf(a).length - degreesOf(b).length);
  const divisors: IntegerPolynomial[] = [];
  let rest = f;
  if (largest === 0 || degreesOf(small).length > MOST_FACTORS) return { divisors, rest };

  const factors = factorsOf(small);
  const cofactor = factors.reduce(
    (g, factor) => small.ring.divide(g, factor).quotient,
    small.ring.monic(small.ring.from(f)),
  );
  if (cofactor.length < f.length / 2) return { divisors, rest };
  const lifting = new HenselLifting(f, small.ring.modulus, [...factors, cofactor], options);
  const bits = (2 * largest * height(f)) / f.length + 64;
  const lifted = lifting.liftTo(Math.ceil(bits / Math.log2(small.ring.modulus)));
  const ring = univariateRing(lifting.modulus);
  const unused = new Set(factors.keys());
  for (let size = 1, tried = 0; size <= unused.size; size++) {
    for (const subset of subsetsOf([...unused], size)) {
      if (!subset.every((index) => unused.has(index))) continue;
      if (++tried > MOST_SUBSETS) return { divisors, rest };
      const degree = subset.reduce((sum, index) => sum + factors[index].length - 1, 0);
      if (degree > largest || !((possibleDegrees >> BigInt(degree)) & 1n)) continue;
      options.poll?.();
      const product = subset.map((index) => lifted[index]).reduce((g, h) => ring.multiply(g, h));
      for (const candidate of preimages(product, leading(rest), lifting.modulus)) {
        const quotient = divideExactly(rest, candidate);
        if (!quotient) continue;
        divisors.push(candidate);
        rest = quotient;
        for (const index of subset) unused.delete(index);
        break;
      }
    }
  }
  return { divisors, rest };
}
