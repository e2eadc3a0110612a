import { absolute, bitLength } from '@modlift/number-theory';
import { dot, type Rows } from './gram-schmidt';
import { reduceLattice } from './lll';
import type { Column } from './logarithmic-derivative';
import { rowsSpanningShortVectors } from './short-vectors';

/** How far, in bits, a column may rise above the target vectors before the next reduction. */
const feedBits = 22;

/**
 * The lattice of van Hoeij 2002, fed a few bits at a time (Hart, van Hoeij, Novocin 2011) so that doubles hold it.
 * A row is `scale` times a combination of the modular factors, followed by one entry for each column added.
 *
 * Invariant: for each divisor over Q, the lattice has a vector of length at most `radius` that starts with its
 * combination of zeros and ones.
 */
export class Knapsack {
  private basis: Rows;
  private radius: number;
  private readonly scale: number;

  constructor(
    private readonly count: number,
    private readonly poll?: () => void,
  ) {
    this.scale = 2 ** Math.ceil(Math.log2(count));
    this.radius = this.scale * Math.sqrt(count);
    this.basis = Array.from({ length: count }, (_, i) => new Float64Array(count).fill(this.scale, i, i + 1));
  }

  get dimension(): number {
    return this.basis.length;
  }

  /** The groups of modular factors that every row treats alike. Each lies within one irreducible factor. */
  groups(): number[][] {
    const groups = new Map<string, number[]>();
    for (let i = 0; i < this.count; i++) {
      const key = this.basis.map((row) => row[i]).join();
      groups.set(key, [...(groups.get(key) ?? []), i]);
    }
    return [...groups.values()];
  }

  /** Adds a column, unless all rows satisfy it already. Tells whether it did. */
  add({ residues, boundBits }: Column, modulus: bigint): boolean {
    // As fractions of the modulus to this many bits, a divisor's residues sum to within scale + count of an integer.
    let remaining = bitLength(modulus) - 1 - boundBits + Math.log2(this.scale);
    const fractions = residues.map((residue) => (residue << BigInt(remaining)) / modulus);
    if (this.basis.every((row) => this.satisfies(row, fractions, remaining))) return false;
    const width = this.basis[0].length;
    this.basis = [new Float64Array(width + 1).fill(1, width), ...this.basis.map((row) => Float64Array.of(...row, 0))];
    this.radius = Math.hypot(this.radius, this.scale + this.count);

    while (remaining > 0) remaining -= this.feed(fractions, remaining);
    return true;
  }

  private satisfies(row: Float64Array, fractions: readonly bigint[], bits: number): boolean {
    let sum = 0n;
    for (let i = 0; i < this.count; i++) if (row[i]) sum += BigInt(row[i] / this.scale) * fractions[i];
    return absolute(BigInt.asIntN(bits, sum)) <= 4 * Math.max(this.radius, Math.sqrt(dot(row, row)));
  }

  /** Shifts the next bits of the fractions into the last column, and reduces. Returns how many. */
  private feed(fractions: readonly bigint[], remaining: number): number {
    this.poll?.();
    const last = this.basis[0].length - 1;
    const weight = (row: Float64Array): number =>
      row.subarray(0, this.count).reduce((sum, x) => sum + Math.abs(x), 0) / this.scale;
    const size = Math.log2(Math.max(...this.basis.map((row) => Math.abs(row[last]) + weight(row))));
    const wanted = Math.max(Math.log2(this.radius) + feedBits - size, feedBits / 2);
    for (let bits = Math.floor(Math.min(remaining, wanted, 51 - size)); bits > 0; bits >>= 1) {
      const shift = BigInt(remaining - bits);
      const digits = Float64Array.from(
        fractions,
        (fraction) => Number(BigInt.asUintN(bits, fraction >> shift)) / this.scale,
      );
      const basis = this.basis.map((row) => row.slice().fill(row[last] * 2 ** bits + dot(digits, row), last));
      const isSmall = bits < remaining && basis.every((row) => Math.abs(row[last]) < this.radius);
      const lastLength = isSmall ? 0 : reduceLattice(basis);
      if (lastLength === undefined) continue;
      this.basis = lastLength > this.radius ? basis.slice(0, rowsSpanningShortVectors(basis, this.radius)) : basis;
      return bits;
    }
    throw new RangeError(`cannot recombine ${this.count} modular factors: their lattice outgrew double precision`);
  }
}
