// The places of Q and Q(α) over word primes.
import { createRandom, type Random, type Rational, randomPrime, reduceRational } from '@modlift/number-theory';
import { combination, type Residue, residueField, type WideField } from '@modlift/number-theory/internal';
import { type Coefficients, univariateRing } from '@modlift/univariate';
import { univariateRingOver } from '@modlift/univariate/internal';
import type { Place } from './place';

/** All places over one prime. */
export interface Fibre<T> {
  readonly prime: number;
  readonly places: readonly Place<T>[];
  /** The coordinates modulo the prime of the element that has these images. */
  combine(images: readonly Residue[]): ArrayLike<number>;
}

const primes: number[] = [];
const source: Random = /* @__PURE__ */ createRandom('primes');

/** An endless sequence of primes. Every result is checked, so they may be the same for all calls. */
export function primeAt(index: number): number {
  while (primes.length <= index) primes.push(randomPrime(source, 30));
  return primes[index];
}

export function* rationalFibres(random: Random, poll: () => void): Generator<Fibre<Rational>, never> {
  for (let index = 0; ; index++) {
    const prime = primeAt(index);
    const field = residueField(prime);
    const reduce = (x: Rational): number | undefined => reduceRational(x, prime);
    const places = [{ field, univariate: univariateRingOver<Residue>(field, poll), random, poll, reduce }];
    yield { prime, places, combine: (images) => images as number[] };
  }
}

type AlgebraicNumber = readonly Rational[];

/** Extensions of F_p are far slower than F_p, which is worth trying so many primes for one that splits. */
const PRIMES_TO_CHOOSE_FROM = 24;

function reduceAll(a: AlgebraicNumber, prime: number): number[] | undefined {
  const residues = a.map((x) => reduceRational(x, prime));
  return residues.includes(undefined) ? undefined : (residues as number[]);
}

/** The minimal polynomial stays square-free at these primes, so each place's subring is a valuation ring. */
export function* algebraicFibres(
  minimalPolynomial: AlgebraicNumber,
  random: Random,
  poll: () => void,
): Generator<Fibre<AlgebraicNumber>, never> {
  let best: { prime: number; factors: Coefficients<number>[] } | undefined;
  for (let index = 0, tried = 0; ; index++) {
    const prime = primeAt(index);
    const ring = univariateRing(prime, { poll });
    const image = reduceAll(minimalPolynomial, prime);
    if (!image || !ring.isSquareFree(image)) continue;
    const factors = ring.factor(image).map(({ factor }) => factor);
    if (!best || factors.length > best.factors.length) best = { prime, factors };
    if (factors.length < image.length - 1 && ++tried < PRIMES_TO_CHOOSE_FROM) continue;
    yield algebraicFibre(best.prime, best.factors, random, poll);
    [best, tried] = [undefined, 0];
  }
}

function algebraicFibre(
  prime: number,
  factors: readonly Coefficients<number>[],
  random: Random,
  poll: () => void,
): Fibre<AlgebraicNumber> {
  const ring = univariateRing(prime);
  const places = factors.map((factor): Place<AlgebraicNumber> => {
    const isWide = factor.length > 2;
    const field = residueField(isWide ? { prime: BigInt(prime), minimalPolynomial: factor.map(BigInt) } : prime);
    function reduce(a: AlgebraicNumber): Residue | undefined {
      const residues = reduceAll(a, prime);
      if (!residues) return undefined;
      const { remainder } = ring.divide(residues, factor);
      return isWide ? (field as WideField).presentation.fromDigits(remainder.map(BigInt)) : (remainder[0] ?? 0);
    }
    return { field, univariate: univariateRingOver(field, poll), random, poll, reduce };
  });
  const whole = factors.reduce((a, b) => ring.multiply(a, b));
  // The preimages of the powers of α at one place, and of zero at the others.
  const basis = factors.flatMap((factor) => {
    const others = ring.divide(whole, factor).quotient;
    const idempotent = ring.multiply(others, ring.invertModulo(others, factor) as Coefficients<number>);
    return factor.slice(1).map((_, power) => {
      const vector = new Uint32Array(whole.length - 1);
      vector.set(ring.divide([...new Array(power).fill(0), ...idempotent], whole).remainder);
      return vector;
    });
  });
  const digitsOf = (image: Residue, index: number): number | number[] =>
    typeof image === 'number' ? image : (places[index].field as WideField).presentation.digits(image).map(Number);
  return { prime, places, combine: (images) => combination(residueField(prime), images.flatMap(digitsOf), basis) };
}
