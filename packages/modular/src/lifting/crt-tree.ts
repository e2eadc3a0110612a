import { invertModulo, multiplyModulo } from '@modlift/number-theory';

/** Chinese remaindering by a product tree, for many numbers modulo the same distinct primes. */
export class CrtTree {
  readonly modulus: bigint;
  /** For each prime p, the inverse of modulus/p. */
  readonly weights: readonly number[];
  /** The primes, the products of their pairs, and so on up to the modulus. */
  private readonly levels: bigint[][];

  constructor(readonly primes: readonly number[]) {
    this.levels = [primes.map(BigInt)];
    for (let level = this.levels[0]; level.length > 1; this.levels.push(level)) {
      const below = level;
      level = Array.from({ length: Math.ceil(below.length / 2) }, (_, i) => below[2 * i] * (below[2 * i + 1] ?? 1n));
    }
    this.modulus = this.levels[this.levels.length - 1][0];
    let cofactors = [1n];
    for (const level of this.levels.slice(0, -1).reverse()) {
      const above = cofactors;
      cofactors = level.map((product, i) => ((above[i >> 1] % product) * (level[i ^ 1] ?? 1n)) % product);
    }
    this.weights = primes.map((prime, i) => invertModulo(Number(cofactors[i]), prime));
  }

  /** The residues of a non-negative number. */
  reduce(value: bigint): number[] {
    let remainders = [value];
    for (const level of this.levels.toReversed()) {
      const above = remainders;
      remainders = level.map((product, i) => above[i >> 1] % product);
    }
    return remainders.map(Number);
  }

  /** The weights with which `combine` gives `factor` times the number. */
  weightsTimes(factor: bigint): number[] {
    return this.reduce(factor).map((residue, i) => multiplyModulo(residue, this.weights[i], this.primes[i]));
  }

  /** The number of least magnitude with the given residues. */
  combine(residueAt: (index: number) => number, weights: readonly number[] = this.weights): bigint {
    const sums = this.primes.map((prime, i) => BigInt(multiplyModulo(residueAt(i), weights[i], prime)));
    for (const level of this.levels.slice(0, -1)) {
      for (let i = 0; i < level.length; i += 2) {
        sums[i >> 1] = i + 1 < level.length ? sums[i] * level[i + 1] + sums[i + 1] * level[i] : sums[i];
      }
    }
    const value = sums[0] % this.modulus;
    return 2n * value > this.modulus ? value - this.modulus : value;
  }
}
