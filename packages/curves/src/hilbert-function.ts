import { dimensionAndDegree, hilbertSeries, type Monomial, monomialDivides } from '@modlift/polynomial';

/** The number of monomials of a degree. */
export function monomialCount(variableCount: number, degree: number): bigint {
  let count = degree < 0 ? 0n : 1n;
  for (let i = 1; i < variableCount; i++) count = (count * BigInt(degree + i)) / BigInt(i);
  return count;
}

/** The number of monomials of a degree that no leading monomial divides. */
export function hilbertFunction(leads: readonly Monomial[], variableCount: number, degree: number): number {
  let sum = 0n;
  for (const term of hilbertSeries(leads, variableCount).numerator) {
    sum += term.coefficient * monomialCount(variableCount, degree - term.degree);
  }
  return Number(sum);
}

/** The monomials of a degree that no leading monomial divides, in no particular order. */
export function monomialsOutside(leads: readonly Monomial[], variableCount: number, degree: number): Monomial[] {
  const isOutside = (monomial: Monomial): boolean => !leads.some((lead) => monomialDivides(lead, monomial));
  let level: Monomial[] = [new Array(variableCount).fill(0)].filter(isOutside);
  for (let reached = 0; reached < degree; reached++) level = successors(level).filter(isOutside);
  return level;
}

/** Each monomial times each variable from its last one on. No two of these products are equal. */
export function successors(monomials: readonly Monomial[]): Monomial[] {
  return monomials.flatMap((monomial) => {
    const last = monomial.findLastIndex((exponent) => exponent > 0);
    return monomial.flatMap((exponent, variable) => (variable < last ? [] : [monomial.with(variable, exponent + 1)]));
  });
}

/** From this degree on, forms modulo the ideal are the sections of the twisted structure sheaf (Taylor's resolution). */
export function regularityBound(leads: readonly Monomial[]): number {
  const highest = (variable: number): number => leads.reduce((most, lead) => Math.max(most, lead[variable]), 0);
  return (leads[0] ?? []).reduce((sum, _, variable) => sum + highest(variable), 0);
}

/** The degree, which in dimension zero is the number of standard monomials. */
export function degreeOf(leads: readonly Monomial[], variableCount: number): number {
  return Number(dimensionAndDegree(leads, variableCount).degree);
}

/** A projective curve of degree n and arithmetic genus g has the Hilbert polynomial n·t + 1 − g. */
export function arithmeticGenus(leads: readonly Monomial[], variableCount: number): number {
  const t = regularityBound(leads);
  return degreeOf(leads, variableCount) * t + 1 - hilbertFunction(leads, variableCount, t);
}
