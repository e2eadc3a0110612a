import { type Coefficients, type DegreePart, type PollOptions, univariateRing } from '@modlift/univariate';
import { height } from '@modlift/univariate/internal';
import type { IntegerPolynomial } from '../polynomial';
import { squareFreeImages } from '../square-free-images';

/** A polynomial as a product of coprime monic polynomials modulo a prime, each within one factor over Q. */
export interface ModularFactors {
  readonly prime: number;
  readonly factors: readonly Coefficients<number>[];
  /** Bit d is clear if no factor over Q can have degree d. */
  readonly possibleDegrees: bigint;
}

/**
 * Factors a square-free f with f(0) ≠ 0 modulo the best of a few primes. Gives undefined if the degrees of the
 * factors at those primes prove f irreducible (Musser 1978).
 */
export function modularFactors(f: IntegerPolynomial, options: PollOptions): ModularFactors | undefined {
  const trivialDegrees = (1n << BigInt(f.length - 1)) | 1n;
  const bits = height(f);
  let possibleDegrees = -1n;
  let best = { prime: 0, count: Infinity, parts: [] as DegreePart<number>[] };
  let tried = 0;
  let fruitless = 0;
  for (const { ring, image } of squareFreeImages(f, options)) {
    options.poll?.();
    const parts = ring.distinctDegreeFactors(image);
    const degrees = parts.flatMap(({ product, degree }) =>
      new Array<number>((product.length - 1) / degree).fill(degree),
    );
    const narrowed = possibleDegrees & degrees.reduce((sums, degree) => sums | (sums << BigInt(degree)), 1n);
    if (narrowed === trivialDegrees) return undefined;
    fruitless = narrowed === possibleDegrees && degrees.length >= best.count ? fruitless + 1 : 0;
    possibleDegrees = narrowed;
    if (degrees.length < best.count) best = { prime: ring.modulus, count: degrees.length, parts };
    // Another prime is worth more when lifting is long or the lattice is large.
    const patience = best.count / 16 + Math.min(bits / 300, 30);
    if (++tried >= 2 + patience || fruitless >= 2 + patience / 3) break;
  }
  const ring = univariateRing(best.prime, options);
  const factors = best.parts.flatMap(({ product, degree }) =>
    product.length === degree + 1 ? [product] : ring.equalDegreeFactors(product, degree),
  );
  return { prime: best.prime, factors, possibleDegrees };
}
