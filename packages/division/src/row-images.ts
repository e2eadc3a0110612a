import { LANES } from '@modlift/f4';
import { absolute, invertModulo, isPrime, multiplyModulo } from '@modlift/number-theory';
import { startsOf } from '@modlift/polynomial/internal';
import { heightOf, type IntegerRows } from './integer-rows';
import { ResidueMatrix, WORD_BITS } from './residue-matrix';

/** The rows modulo one prime. */
export interface RowImage {
  readonly prime: number;
  /** For each row, the inverse of its scale. */
  readonly inverses: Uint32Array;
}

/** Residues are kept up to this number. The residues for later primes are computed again for every use. */
const KEPT_RESIDUES = 2 ** 25;

const HEX_DIGITS = WORD_BITS / 4;

/** For each integer, `width` limbs that carry its sign, the least significant first. */
function limbsOf(integers: readonly bigint[], width: number): Int32Array {
  const limbs = new Int32Array(integers.length * width);
  for (const [index, integer] of integers.entries()) {
    const digits = absolute(integer).toString(16);
    const sign = integer < 0n ? -1 : 1;
    for (let end = digits.length, at = index * width; end > 0; end -= HEX_DIGITS) {
      let limb = 0;
      for (let i = Math.max(0, end - HEX_DIGITS); i < end; i++) {
        const code = digits.charCodeAt(i);
        limb = (limb << 4) | ((code & 15) + 9 * (code >> 6));
      }
      limbs[at++] = sign * limb;
    }
  }
  return limbs;
}

export function powersOfBase(prime: number, count: number): number[] {
  const powers = [1];
  const base = 2 ** WORD_BITS % prime;
  while (powers.length < count) powers.push(multiplyModulo(powers[powers.length - 1], base, prime));
  return powers;
}

/**
 * Integer rows divided by their scales, modulo the largest word primes that divide no scale.
 * The primes are fixed, since a proof under a height bound holds for any.
 */
export class RowImages {
  /** The leading coefficient for a row of the basis, and 1 for a dividend. */
  readonly scales: readonly bigint[];
  /** Each row's coefficients are below 2 to this power in magnitude. */
  readonly bits: readonly number[];
  /** The same bound for each term of the support. */
  readonly slotBits: Uint32Array;
  readonly images: RowImage[] = [];
  /** For each row, the limbs of its coefficients. */
  readonly limbs: readonly Int32Array[];
  private readonly kept: Uint32Array[][] = [];

  constructor(private readonly rows: IntegerRows) {
    this.scales = rows.coefficients.map((row, index) => (index < rows.basisCount ? row[0] : 1n));
    this.bits = rows.coefficients.map(heightOf);
    this.slotBits = new Uint32Array(rows.support.monomials.length);
    for (const [row, start] of startsOf(rows.support).entries()) {
      this.slotBits.fill(this.bits[row], start, start + rows.support.lengths[row]);
    }
    this.limbs = rows.coefficients.map((row, index) => limbsOf(row, Math.ceil(this.bits[index] / WORD_BITS)));
  }

  /** The images from the one numbered `first` up to `end`. */
  range(first: number, end: number): RowImage[] {
    while (this.images.length < end) this.addPrime();
    return this.images.slice(first, end);
  }

  /** The primes numbered from `first`, a multiple of LANES, with the residues of all terms for each. */
  group(first: number): { primes: number[]; residues: Uint32Array[] } {
    const images = this.range(first, first + LANES);
    const residues = this.kept[first / LANES] ?? this.reduce(images);
    if (first * residues[0].length < KEPT_RESIDUES) this.kept[first / LANES] = residues;
    return { primes: images.map(({ prime }) => prime), residues };
  }

  /** How many primes, from the one numbered `first`, have a product above 2^bits. */
  countFor(bits: number, first: number): number {
    let end = first;
    // One bit more covers the rounding of the logarithms.
    for (let total = 0; total < bits + 1; total += Math.log2(this.images[end++].prime)) {
      while (end >= this.images.length) this.addPrime();
    }
    return end - first;
  }

  private addPrime(): void {
    for (let prime = (this.images.at(-1)?.prime ?? 2 ** WORD_BITS + 1) - 2; ; prime -= 2) {
      if (!isPrime(prime)) continue;
      const modulus = BigInt(prime);
      const scales = this.scales.map((scale) => Number(scale % modulus));
      if (scales.includes(0)) continue;
      this.images.push({ prime, inverses: Uint32Array.from(scales, (scale) => invertModulo(scale, prime)) });
      return;
    }
  }

  private reduce(images: readonly RowImage[]): Uint32Array[] {
    const { lengths, monomials } = this.rows.support;
    const depth = Math.ceil(this.bits.reduce((most, bits) => Math.max(most, bits), 1) / WORD_BITS);
    const powers = new ResidueMatrix(
      images.map(({ prime }) => prime),
      (prime) => powersOfBase(prime, depth),
    );
    const residues = images.map(() => new Uint32Array(monomials.length));
    for (let row = 0, start = 0; row < lengths.length; start += lengths[row++]) {
      if (lengths[row] === 0) continue;
      for (const [lane, values] of powers.timesRows(this.limbs[row], lengths[row]).entries()) {
        const { prime, inverses } = images[lane];
        const [target, inverse] = [residues[lane], inverses[row]];
        for (let i = 0; i < values.length; i++) target[start + i] = multiplyModulo(values[i], inverse, prime);
      }
    }
    return residues;
  }
}
