import type { Monomial } from '../monomial';

/** The dimension and degree of a quotient: −1 and 0 for the zero ring. */
export interface DimensionAndDegree {
  readonly dimension: number;
  readonly degree: bigint;
}

interface Generator {
  readonly monomial: Monomial;
  /** The last variable that occurs. */
  readonly last: number;
}

/** In looks at a generator: some tens of milliseconds. A call counts as several looks. */
const budget = 3_000_000;
const callCost = 32;
const maximumDepth = 256;

/**
 * Dimension and degree, by cutting the standard monomials into boxes, one variable after another. This is quick for
 * the compact staircases of ordinary Gröbner bases and exponential for sparse ones, where it gives up with undefined.
 */
export function sizeBySlices(monomials: readonly Monomial[], variableCount: number): DimensionAndDegree | undefined {
  if (variableCount > maximumDepth) return undefined;
  let dimension = -1;
  let degree = 0n;
  let spent = 0;

  /** The box is endless along `free` of the earlier variables. The generators divide its monomials in all of those. */
  function visit(variable: number, generators: readonly Generator[], free: number, volume: bigint): void {
    const highest = free + variableCount - variable;
    if (highest < dimension || spent > budget) return;
    if (generators.length === 0) {
      degree = highest > dimension ? volume : degree + volume;
      dimension = highest;
      return;
    }
    let end = Infinity;
    // A run calls this once, so it stays unoptimized, and then iterators are slow.
    for (let i = 0; i < generators.length; i++) {
      const { monomial, last } = generators[i];
      if (last === variable && monomial[variable] < end) end = monomial[variable];
    }
    // The slice changes only at the exponents of generators.
    for (let start = 0; start < end && spent <= budget; ) {
      const slice: Generator[] = [];
      let next = end;
      for (let i = 0; i < generators.length; i++) {
        const generator = generators[i];
        const exponent = generator.monomial[variable];
        if (exponent <= start) slice.push(generator);
        else if (exponent < next) next = exponent;
      }
      spent += generators.length + callCost;
      if (next === Infinity) visit(variable + 1, slice, free + 1, volume);
      else visit(variable + 1, slice, free, next - start === 1 ? volume : volume * BigInt(next - start));
      start = next;
    }
  }

  const generators = monomials.map((monomial) => ({ monomial, last: monomial.findLastIndex((e) => e > 0) }));
  if (generators.every(({ last }) => last >= 0)) visit(0, generators, 0, 1n);
  return spent > budget ? undefined : { dimension, degree };
}
