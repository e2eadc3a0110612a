import { concatenate } from '@modlift/number-theory/internal';

/** More bands would save few primes, and each costs a probe. */
const MOST_BANDS = 24;
const LEAST_WIDTH = 4;

/** Ranges of exponents, from the top down, that cover those below the degree. */
function bandsOf(degree: number): [start: number, end: number][] {
  const width = Math.max(LEAST_WIDTH, Math.ceil(degree / MOST_BANDS));
  return Array.from({ length: Math.ceil(degree / width) }, (_, band) => {
    const end = degree - band * width;
    return [Math.max(0, end - width), end];
  });
}

/**
 * The coefficients below the degree, regrouped for lifting: a band has neighbouring ones of all the polynomials.
 * Coefficient k from the top of an eliminant is a sum of products of k roots, so denominators tend to grow from band
 * to band. The lifting then knows most of each from the band before, which saves up to two thirds of the primes.
 */
export function toBands(polynomials: readonly Uint32Array[], degree: number): Uint32Array[] {
  return bandsOf(degree).map(([start, end]) => concatenate(polynomials.map((f) => f.subarray(start, end))));
}

/** The inverse of `toBands`, which calls `nextBand` once for each band. */
export function fromBands<T>(nextBand: (width: number) => readonly T[], degree: number): T[][] {
  const polynomials: T[][] = [];
  for (const [start, end] of bandsOf(degree)) {
    for (const [index, coefficient] of nextBand(end - start).entries()) {
      const number = Math.floor(index / (end - start));
      polynomials[number] ??= new Array(degree);
      polynomials[number][start + (index % (end - start))] = coefficient;
    }
  }
  return polynomials;
}
