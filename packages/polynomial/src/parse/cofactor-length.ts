import type { Polynomial } from '../polynomial';

/** The distinct exponents of one variable, less the least. */
function exponentsOf<T>(f: Polynomial<T>, variable: number): number[] {
  const exponents = new Set<number>();
  for (const { monomial } of f) exponents.add(monomial[variable]);
  const sorted = [...exponents].sort((a, b) => a - b);
  return sorted.map((exponent) => exponent - sorted[0]);
}

const stepOf = (a: number, b: number): number => (b === 0 ? a : stepOf(b, a % b));

/**
 * An estimate of the terms that two polynomials have once their gcd is divided out. A quotient can be far longer than
 * its dividend, as (a^1000 − 1)/(a − 1) is, by filling the gaps between the exponents of the variables that both have.
 */
export function cofactorLength<T>(f: Polynomial<T>, g: Polynomial<T>): number {
  const lengths = [f.length, g.length];
  if (Math.min(...lengths) === 1) return lengths[0] + lengths[1];
  for (const variable of f[0].monomial.keys()) {
    const lists = [f, g].map((h) => exponentsOf(h, variable));
    if (lists.some(({ length }) => length === 1)) continue;
    const step = lists.flat().reduce(stepOf);
    for (const [i, list] of lists.entries()) {
      // Dividing takes at least one step off the degree.
      lengths[i] *= Math.max(1, list[list.length - 1] / step / list.length);
    }
  }
  return lengths[0] + lengths[1];
}
