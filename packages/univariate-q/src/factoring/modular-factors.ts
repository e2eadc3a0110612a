import type { Coefficients, DegreePart, PollOptions, UnivariateRing } from '@modlift/univariate';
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

/** A polynomial modulo a prime, split by the degrees of its irreducible factors. */
export interface Splitting {
  readonly ring: UnivariateRing<number>;
  readonly parts: readonly DegreePart<number>[];
}

export function degreesOf({ parts }: Splitting): number[] {
  return parts.flatMap(({ product, degree }) => new Array<number>((product.length - 1) / degree).fill(degree));
}

export function factorsOf({ ring, parts }: Splitting): Coefficients<number>[] {
  return parts.flatMap(({ product, degree }) =>
    product.length === degree + 1 ? [product] : ring.equalDegreeFactors(product, degree),
  );
}

/** The splitting of the quotient by some divisors. */
export function withoutDivisors({ ring, parts }: Splitting, divisors: readonly IntegerPolynomial[]): Splitting {
  const removed = divisors.reduce((product: Coefficients<number>, g) => ring.multiply(product, ring.from(g)), [1]);
  const rest = parts.map(({ product, degree }) => ({
    product: ring.divide(product, ring.gcd(product, removed)).quotient,
    degree,
  }));
  return { ring, parts: rest.filter(({ product }) => product.length > 1) };
}

/** The splittings of a square-free f with f(0) ≠ 0 at a few primes, which may prove it irreducible (Musser 1978). */
export class DegreeAnalysis {
  readonly splittings: Splitting[] = [];
  /** As in `ModularFactors`. */
  possibleDegrees = -1n;
  private best: { readonly splitting: Splitting; readonly count: number } | undefined;
  private fruitless = 0;
  private readonly images: ReturnType<typeof squareFreeImages>;

  constructor(
    private readonly f: IntegerPolynomial,
    private readonly options: PollOptions,
    known: readonly Splitting[],
  ) {
    this.images = squareFreeImages(f, options);
    for (const splitting of known) this.add(splitting);
  }

  get isIrreducible(): boolean {
    return this.possibleDegrees === ((1n << BigInt(this.f.length - 1)) | 1n);
  }

  /** Takes primes for as long as they are worth it, and up to so many in all. */
  tryPrimes(most: number = Infinity): void {
    const bits = height(this.f);
    while (!this.isIrreducible && this.splittings.length < most) {
      // Another prime is worth more when lifting is long or the lattice is large.
      const patience = (this.best?.count ?? 0) / 16 + Math.min(bits / 300, 30);
      if (this.splittings.length >= 2 + patience || this.fruitless >= 2 + patience / 3) return;
      this.options.poll?.();
      const { ring, image } = this.images.next().value;
      if (this.splittings.some((known) => known.ring.modulus === ring.modulus)) continue;
      this.add({ ring, parts: ring.distinctDegreeFactors(image) });
    }
  }

  /** The factors at the prime that has the fewest. Some prime must have been tried. */
  modularFactors(): ModularFactors {
    const { splitting } = this.best as { splitting: Splitting };
    return { prime: splitting.ring.modulus, factors: factorsOf(splitting), possibleDegrees: this.possibleDegrees };
  }

  private add(splitting: Splitting): void {
    const degrees = degreesOf(splitting);
    const narrowed = this.possibleDegrees & degrees.reduce((sums, degree) => sums | (sums << BigInt(degree)), 1n);
    const isBest = degrees.length < (this.best?.count ?? Infinity);
    this.fruitless = narrowed === this.possibleDegrees && !isBest ? this.fruitless + 1 : 0;
    this.possibleDegrees = narrowed;
    if (isBest) this.best = { splitting, count: degrees.length };
    this.splittings.push(splitting);
  }
}
