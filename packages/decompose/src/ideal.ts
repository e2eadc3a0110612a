import { basisIn, domainOf } from '@modlift/domains/internal';
import type { LazyPolynomials } from '@modlift/modstd';
import type { Run } from '@modlift/modular';
import { type Rational, randomPrime, reduceRational } from '@modlift/number-theory';
import { dimensionAndDegree, type Monomial, monomialDivides, PolynomialRing, primeField } from '@modlift/polynomial';
import type { Poly, Ring } from './cells/cell';

/** An ideal by its reduced basis in grevlex. */
export interface Ideal {
  /** Built when it is first read. A large prime is often just printed. */
  readonly basis: readonly Poly[];
  readonly lazy: LazyPolynomials<unknown>;
  readonly leads: readonly Monomial[];
  readonly dimension: number;
  readonly degree: bigint;
}

export function idealOf(ring: Ring, lazy: LazyPolynomials<unknown>): Ideal {
  const leads = lazy.leadingMonomials;
  let built: Poly[] | undefined;
  return {
    get basis() {
      built ??= lazy.polynomials();
      return built;
    },
    lazy,
    leads,
    ...dimensionAndDegree(leads, ring.variables.length),
  };
}

export async function generatedBy(ring: Ring, generators: readonly Poly[], run: Run): Promise<Ideal> {
  return idealOf(ring, await basisIn(ring, generators, run));
}

/**
 * Polynomials over a prime field: the same ones, or over Q their images modulo a random prime that spares all terms.
 * That is none of the first primes, as nothing outvotes it.
 */
export function imagesOf(ring: Ring, polynomials: readonly Poly[], run: Run): { ring: Ring; images: readonly Poly[] } {
  if (ring.field.characteristic > 0) return { ring, images: polynomials };
  const prime = randomPrime(run.random, 28);
  const images = polynomials.map((f) =>
    f.map((term) => ({ ...term, coefficient: reduceRational(term.coefficient as Rational, prime) })),
  );
  if (images.some((f) => f.some(({ coefficient }) => !coefficient))) return imagesOf(ring, polynomials, run);
  return { ring: new PolynomialRing<unknown>(primeField(prime), ring.variables), images };
}

/** Unless the run is to prove, the dimension over Q is taken modulo one prime. */
export async function dimensionOf(whole: Ring, generators: readonly Poly[], run: Run): Promise<number> {
  const { ring, images } = run.prove ? { ring: whole, images: generators } : imagesOf(whole, generators, run);
  return dimensionAndDegree((await basisIn(ring, images, run)).leadingMonomials, ring.variables.length).dimension;
}

/** The elements of a basis whose leading monomials a smaller ideal lacks. With that ideal they generate all. */
export function beyond(smaller: Ideal, { basis }: Ideal): Poly[] {
  return basis.filter(([{ monomial }]) => !smaller.leads.some((lead) => monomialDivides(lead, monomial)));
}

/** Whether some polynomials lie in an ideal, by exact division. */
export async function holdsAll(
  ring: Ring,
  { basis, leads }: Ideal,
  dividends: readonly Poly[],
  run: Run,
): Promise<boolean> {
  if (!dividends.every(([{ monomial }]) => leads.some((lead) => monomialDivides(lead, monomial)))) return false;
  const others = dividends.filter((f) => !basis.some((g) => ring.equals(f, g)));
  if (others.length === 0) return true;
  return !(await (await domainOf(ring.field, run)).findNonzeroRemainder(ring, { basis, dividends: others }, run));
}
