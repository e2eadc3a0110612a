import { modularInverse } from '@modlift/number-theory';
import { log2 } from '@modlift/number-theory/internal';
import { newtonPolygon } from '../newton-polygon';
import type { IntegerPolynomial } from '../polynomial';

/** One residue for each modular factor. Over the factors of a divisor of f, they sum to an integer below 2^boundBits. */
export interface Column {
  readonly residues: readonly bigint[];
  readonly boundBits: number;
}

/**
 * Bounds in bits on each coefficient of f·g′/g, for any divisor g of f, where f(0) ≠ 0.
 *
 * That polynomial is the sum of f/(t − α) over the roots of g. Coefficient j of one of these is both the sum of
 * fᵢ·α^(i−j−1) over i > j and minus that over i ≤ j. Whatever |α| is, the terms of one of the two sums all lie below
 * the Newton polygon at j + 1.
 */
export function coefficientBounds(f: IntegerPolynomial): number[] {
  const count = 2 * Math.log2(f.length);
  return newtonPolygon(f).flatMap(({ start, end, logRadius }) => {
    const first = log2(f[start]);
    return Array.from({ length: end - start }, (_, i) => Math.ceil(first - (i + 1) * logRadius + count + 0.01));
  });
}

/** The coefficients of f·g′/g for each modular factor g, from both ends, those with small bounds first. */
export function* columns(
  f: IntegerPolynomial,
  factors: readonly IntegerPolynomial[],
  modulus: bigint,
): Generator<Column> {
  const reverse = (g: IntegerPolynomial): IntegerPolynomial => g.slice().reverse();
  const [low, high] = [f, reverse(f)].map((g, side) => ({
    bounds: coefficientBounds(g),
    streams: factors.map((factor) => lowCoefficients(g, side ? reverse(factor) : factor, modulus)),
    used: 0,
  }));
  while (low.used + high.used < f.length - 1) {
    const side = low.bounds[low.used] < high.bounds[high.used] ? low : high;
    yield { residues: side.streams.map((stream) => stream.next().value), boundBits: side.bounds[side.used++] };
  }
}

/** The power series c with c·g = f·g′. */
function* lowCoefficients(f: IntegerPolynomial, g: IntegerPolynomial, modulus: bigint): Generator<bigint, never> {
  const inverse = modularInverse(g[0], modulus) as bigint;
  const series: bigint[] = [];
  for (let j = 0; ; j++) {
    let sum = 0n;
    for (let i = 1; i < g.length && i <= j + 1; i++) sum += g[i] * (BigInt(i) * f[j + 1 - i] - (series[j - i] ?? 0n));
    series.push(((sum % modulus) * inverse) % modulus);
    yield series[j];
  }
}
