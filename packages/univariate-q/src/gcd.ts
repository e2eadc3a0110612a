import { gcd as integerGcd, invertModulo, modularInverse, modulo } from '@modlift/number-theory';
import { type PollOptions, univariateRing } from '@modlift/univariate';
import { divideExactly } from './exact-division';
import {
  balance,
  type IntegerPolynomial,
  leading,
  primesAvoiding,
  primitivePart,
  type RationalPolynomial,
  splitContent,
} from './polynomial';
import { preimages } from './preimages';

/** The primitive gcd of two polynomials, and each of them divided by it. */
export type GcdWithCofactors = readonly [gcd: IntegerPolynomial, a: IntegerPolynomial, b: IntegerPolynomial];

/** A polynomial known modulo a product of primes. */
interface Image {
  readonly coefficients: IntegerPolynomial;
  readonly modulus: bigint;
}

/** The gcd over Q, scaled to coprime integers with a positive leading one. That of 0 and 0 is 0. */
export function polynomialGcd(a: RationalPolynomial, b: RationalPolynomial): IntegerPolynomial {
  const [x, y] = [splitContent(a).primitive, splitContent(b).primitive];
  return x.length === 0 ? y : gcdWithCofactors(x, y)[0];
}

/**
 * Brown's modular gcd, for a ≠ 0. No image has a lower degree than the gcd, so a common divisor of an image's degree
 * is the gcd.
 */
export function gcdWithCofactors(
  a: IntegerPolynomial,
  b: IntegerPolynomial,
  options: PollOptions = {},
): GcdWithCofactors {
  if (b.length === 0) return withCofactors(primitivePart(a), a, b) as GcdWithCofactors;
  const scale = integerGcd(leading(a), leading(b));
  const primes = primesAvoiding(scale);
  let known: Image | undefined;
  for (let count = 1; ; count = Math.min(count + 1 + (count >> 1), 32)) {
    options.poll?.();
    const batch = Array.from({ length: count }, () => primes.next().value);
    const image = gcdModulo(a, b, batch, options);
    if (image.coefficients.length === 1) return [[1n], a, b];
    if (!known || image.coefficients.length < known.coefficients.length) known = image;
    else if (image.coefficients.length === known.coefficients.length) known = merge(known, image);
    for (const candidate of preimages(known.coefficients, scale, known.modulus)) {
      const result = withCofactors(candidate, a, b);
      if (result) return result;
    }
  }
}

function withCofactors(
  candidate: IntegerPolynomial,
  a: IntegerPolynomial,
  b: IntegerPolynomial,
): GcdWithCofactors | undefined {
  const aCofactor = divideExactly(a, candidate);
  const bCofactor = aCofactor && divideExactly(b, candidate);
  return bCofactor && [candidate, aCofactor, bCofactor];
}

/** The monic gcd, modulo those of the primes at which its degree is least. */
function gcdModulo(a: IntegerPolynomial, b: IntegerPolynomial, primes: readonly number[], options: PollOptions): Image {
  // One long division by the whole product is much cheaper than one by each prime.
  const product = primes.reduce((sofar, prime) => sofar * BigInt(prime), 1n);
  const [x, y] = [a, b].map((f) => f.map((coefficient) => coefficient % product));
  const images = primes.map((prime) => {
    const ring = univariateRing(prime, options);
    return { prime, residues: ring.gcd(ring.from(x), ring.from(y)) };
  });
  const length = Math.min(...images.map(({ residues }) => residues.length));
  const lucky = images.filter(({ residues }) => residues.length === length);
  const modulus = lucky.reduce((sofar, { prime }) => sofar * BigInt(prime), 1n);
  const sums = new Array<bigint>(length).fill(0n);
  for (const { prime, residues } of lucky) {
    const others = modulus / BigInt(prime);
    const idempotent = others * BigInt(invertModulo(Number(others % BigInt(prime)), prime));
    for (let i = 0; i < length; i++) sums[i] += idempotent * BigInt(residues[i]);
  }
  return { coefficients: sums.map((sum) => balance(sum, modulus)), modulus };
}

/** Chinese remaindering of balanced coefficients, with one inverse for all. */
function merge(known: Image, next: Image): Image {
  const inverse = modularInverse(known.modulus, next.modulus) as bigint;
  return {
    coefficients: known.coefficients.map(
      (x, i) => x + known.modulus * balance(modulo(next.coefficients[i] - x, next.modulus) * inverse, next.modulus),
    ),
    modulus: known.modulus * next.modulus,
  };
}
