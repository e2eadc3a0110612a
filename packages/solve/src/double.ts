import { absolute, bitLength, type Rational } from '@modlift/number-theory';

/** The double nearest to n·2^exponent. A tie goes to the even one. */
function roundDyadic(n: bigint, exponent: number): number {
  const unit = Math.max(bitLength(n) + exponent - 53, -1074);
  const size = absolute(n);
  const halves = size << BigInt(exponent - unit + 1);
  const isAboveTie = halves << BigInt(unit - exponent - 1) !== size;
  const units = (halves + (isAboveTie || halves & 2n ? 1n : 0n)) >> 1n;
  return (n < 0n ? -1 : 1) * Number(units) * 2 ** unit;
}

/** The double nearest to a rational number. */
export function nearestDouble({ numerator, denominator }: Rational): number {
  const scale = Math.max(0, 56 + bitLength(denominator) - bitLength(numerator));
  const scaled = numerator << BigInt(scale);
  // A last bit that stands for the remainder keeps the quotient off every tie that the fraction is not on.
  const sticky = scaled % denominator === 0n ? 0n : numerator < 0n ? -1n : 1n;
  return numerator === 0n ? 0 : roundDyadic(2n * (scaled / denominator) + sticky, -scale - 1);
}

/** The double to which every number of (centre ± radius)·2^exponent rounds, if there is one. */
export function doubleOfInterval(centre: bigint, radius: bigint, exponent: number): number | undefined {
  const low = roundDyadic(centre - radius, exponent);
  return low === roundDyadic(centre + radius, exponent) ? low : undefined;
}
