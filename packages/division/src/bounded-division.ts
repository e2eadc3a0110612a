import { type Division, divideSparsely, LANES } from '@modlift/f4';
import { absolute, bitLength, lcm, multiplyModulo } from '@modlift/number-theory';
import { findLargeNumber } from './base-extension';
import { type Guess, guessFrom, SMALL_FACTORS } from './guess';
import type { IntegerRows } from './integer-rows';
import { findRemainder, Multipliers, type NonzeroRemainder } from './multipliers';
import { WORD_BITS } from './residue-matrix';
import type { RowImage, RowImages } from './row-images';

/** The factor by which the primes grow while the denominator is unknown. */
const GROWTH = 1.12;

/** About the most residues of multipliers that a worker holds at once. */
const HELD_RESIDUES = 2 ** 23;

/** The multipliers of the integer rows, summed with pseudo-random weights from 1 to 256. */
function probeOf(values: Uint32Array, rows: Uint32Array, { prime, inverses }: RowImage): number {
  const sums = new Float64Array(inverses.length);
  for (let i = 0; i < values.length; i++) {
    const mixed = Math.imul(i + 1, 0x9e3779b1);
    const sum = sums[rows[i]] + values[i] * (1 + (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 24));
    sums[rows[i]] = sum > 2 ** 52 ? sum % prime : sum;
  }
  return sums.reduce((total, sum, row) => (total + multiplyModulo(sum % prime, inverses[row], prime)) % prime, 0);
}

/**
 * Decides over Q whether the targets of one matrix reduce to zero, from their multipliers modulo primes.
 *
 * A remainder modulo one prime is a remainder over Q. If there is none modulo N = M·M′, then for any integer E the
 * identity (E/scale)·target = Σ X·row between integer rows holds modulo N, where each X is E·multiplier/scale mod N.
 * Once every X is shown to be below M, and M′ is large beside the rows, both sides are below N/2 and so equal.
 * The right E is a common denominator of the multipliers. E is guessed, and only the bound is relied on.
 */
export class BoundedDivision {
  /** Batches of one matrix have nearly the same denominator, and knowing it halves the primes needed. */
  private denominator = SMALL_FACTORS;
  /** The terms from here on belong to polynomials that the matrix does not use. */
  private readonly termCount: number;
  private readonly basisCount: number;
  /** The most primes that a batch has needed. */
  private primeCount: number;

  constructor(
    private readonly division: Division,
    private readonly rows: RowImages,
    { support, basisCount }: IntegerRows,
  ) {
    const last = [division.reducers, division.targets].map((list) =>
      Int32Array.from(list).reduce((a, b) => Math.max(a, b)),
    );
    const lengths = support.lengths.subarray(0, Math.max(...last) + 1);
    this.termCount = lengths.reduce((sum, length) => sum + length, 0);
    this.basisCount = basisCount;
    this.primeCount = (4 * rows.bits.reduce((most, bits) => Math.max(most, bits), WORD_BITS)) / WORD_BITS;
  }

  /** Four primes from the given one on, with the residues that the matrix needs. */
  group(first: number): { primes: number[]; residues: Uint32Array[] } {
    const { primes, residues } = this.rows.group(first);
    return { primes, residues: residues.map((values) => values.subarray(0, this.termCount)) };
  }

  /** Takes the targets in batches whose multipliers fit in memory for all primes. One prime tells how many there are. */
  decide(targets: readonly number[], poll: () => void): NonzeroRemainder | undefined {
    const { division } = this;
    if (targets.length * division.reducers.length * this.primeCount <= HELD_RESIDUES)
      return this.decideBatch(targets, poll);
    const { primes, residues } = this.group(0);
    const [sample] = divideSparsely(division, targets, primes.slice(0, 1), residues.slice(0, 1), { poll });
    const counts = new Uint32Array(division.targets.length);
    for (const target of sample.targets) counts[target]++;
    let remainder = findRemainder(division, this.basisCount, sample);
    for (let first = 0, end = 0; first < targets.length && !remainder; first = end) {
      for (let held = 0; end < targets.length && (held < HELD_RESIDUES || end % LANES !== 0); end++) {
        held += counts[targets[end]] * this.primeCount;
      }
      remainder = this.decideBatch(targets.slice(first, end), poll);
    }
    return remainder;
  }

  private decideBatch(batch: readonly number[], poll: () => void): NonzeroRemainder | undefined {
    const { division, rows } = this;
    const targets = batch.map((target) => division.targets[target]);
    const multipliers = new Multipliers(division);
    const probes: number[] = [];
    this.denominator = targets.reduce((common, row) => lcm(common, rows.scales[row]), this.denominator);
    let guess: Guess | undefined;
    for (let wanted = Math.ceil(bitLength(this.denominator) / WORD_BITS); ; ) {
      while (probes.length < wanted) {
        poll();
        const { primes, residues } = this.group(probes.length);
        for (const quotients of divideSparsely(division, batch, primes, residues, { poll })) {
          const remainder = findRemainder(division, this.basisCount, quotients);
          if (remainder) return remainder;
          multipliers.add(quotients);
          probes.push(probeOf(multipliers.values[probes.length], multipliers.rows, rows.images[probes.length]));
        }
      }
      guess ??= this.lift(probes);
      if (!guess) {
        wanted = Math.max(GROWTH * probes.length, probes.length + LANES);
        continue;
      }
      this.denominator = guess.denominator;
      const { baseCount, otherCount } = this.primesNeeded(guess, targets, multipliers.rows);
      wanted = baseCount + otherCount;
      if (probes.length < wanted) continue;
      this.primeCount = Math.max(this.primeCount, probes.length);
      const large = this.findLarge(multipliers, baseCount, otherCount, poll);
      if (large < 0) return undefined;
      // The large multiplier has a denominator or a size which the probe did not show, so it becomes the next probe.
      const residues = multipliers.values.map((values, index) => {
        const { prime, inverses } = rows.images[index];
        return multiplyModulo(values[large], inverses[multipliers.rows[large]], prime);
      });
      const next = this.lift(residues);
      const growth = next ? bitLength(next.denominator) - bitLength(guess.denominator) : 0;
      const bits = Math.max(guess.bits + growth + 1, next?.bits ?? GROWTH * WORD_BITS * baseCount);
      guess = { denominator: next?.denominator ?? guess.denominator, bits };
    }
  }

  /** The denominator so far, enlarged so as to clear the fraction with these residues. */
  private lift(residues: readonly number[]): Guess | undefined {
    return guessFrom(residues, this.rows, this.denominator, this.denominator);
  }

  /** How many primes make up M and M′. Only the size of M is a guess: the size of M′ is what the proof needs. */
  private primesNeeded(
    { denominator, bits }: Guess,
    targets: readonly number[],
    used: Uint32Array,
  ): { baseCount: number; otherCount: number } {
    const { rows } = this;
    // A coefficient on the right is a sum of at most one product for each column.
    const rowBits = used.reduce((most, row) => Math.max(most, rows.bits[row]), 0);
    const otherBits = rowBits + Math.ceil(Math.log2(this.division.reducers.length)) + 1;
    const leftBits = Math.max(
      ...targets.map((row) => bitLength(absolute(denominator / rows.scales[row])) + rows.bits[row]),
    );
    const baseCount = rows.countFor(Math.max(bits + 8, leftBits + 1 - otherBits), 0);
    return { baseCount, otherCount: rows.countFor(otherBits, baseCount) };
  }

  private findLarge({ values, rows }: Multipliers, baseCount: number, otherCount: number, poll: () => void): number {
    const scaled = this.rows.images.slice(0, baseCount + otherCount).map(({ prime, inverses }, index) => {
      const factor = Number(this.denominator % BigInt(prime));
      return { prime, values: values[index], factors: inverses.map((value) => multiplyModulo(value, factor, prime)) };
    });
    return findLargeNumber(scaled.slice(0, baseCount), scaled.slice(baseCount), rows, poll);
  }
}
