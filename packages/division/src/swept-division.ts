// Exact division for sparse matrices: a few targets, or free columns, at a time and for all primes at once.
import { type Division, LANES } from '@modlift/f4';
import { entryCountOf } from '@modlift/f4/internal';
import { bitLength } from '@modlift/number-theory';
import { guessFrom, SMALL_FACTORS } from './guess';
import { WORD_BITS } from './residue-matrix';
import type { RowImages } from './row-images';
import type { Sweeper } from './sweeper';
import { multiplierSystem, type TriangularSystem, transposed } from './triangular-system';

/** With more terms to a column, the blocks of F4's kernel make up for its work on zeros. */
const SPARSE_ENTRIES = 300;

/** The part by which the primes grow while the denominator is unknown. */
const GROWTH = 0.4;

/** A probe loses a prime factor q of the denominator with probability 1/q, so several may be needed. */
const PROBES = 8;

/** The sources that are swept to estimate the cost of all. */
const SAMPLES = 6;

/**
 * With so many free columns to a target, the multipliers are tried before any estimate: with all the primes that they need if
 * the coefficients are small, and otherwise with `TRIAL` times those of the normal forms.
 */
const MANY_FREE = 8;
const TRIAL = 2;

/** The value of a source, and the groups of primes in M. */
interface Setting {
  readonly denominator: bigint;
  readonly baseGroups: number;
}

export function isSparse(division: Division): boolean {
  return entryCountOf(division) <= SPARSE_ENTRIES * division.reducers.length;
}

/** The bits of the largest coefficient in the rows that have a term or a pivot in the system. */
function heightOf({ pivots, slots }: TriangularSystem, { bits, slotBits }: RowImages): number {
  let most = 0;
  for (let node = 0; node < pivots.length; node++) if (pivots[node] >= 0) most = Math.max(most, bits[pivots[node]]);
  for (let edge = 0; edge < slots.length; edge++) most = Math.max(most, slotBits[slots[edge]]);
  return most;
}

/**
 * Decides whether some targets of one matrix reduce to zero over Q, by their multipliers or by normal forms.
 *
 * Either system is solved modulo N = M·M′, with a guess at the denominator as the value of a source. All values are then
 * shown to be the images of integers below M, and M′ exceeds the sum of the coefficients in any equation. So the two sides
 * of each equation differ by a multiple of N that is below N, and are equal.
 */
export class SweptDivision {
  readonly multipliers: TriangularSystem;
  private readonly rowBits: number;
  private probeCount = 0;

  /** The targets are given by increasing number. */
  constructor(
    private readonly division: Division,
    targets: readonly number[],
    private readonly rows: RowImages,
    private readonly sweeper: Sweeper,
    private readonly poll: () => void,
  ) {
    this.multipliers = multiplierSystem(division, targets);
    this.rowBits = heightOf(this.multipliers, rows);
  }

  /**
   * Normal forms are about as long as the coefficients of a reduced basis, and multipliers can be ten times as long. So the
   * multipliers get only as many primes as make them the cheaper.
   */
  reducesToZero(): boolean {
    const { multipliers, rowBits } = this;
    const freeCount = this.division.reducers.reduce((count, row) => count + Number(row < 0), 0);
    const isShort = rowBits < LANES * WORD_BITS;
    const formGroups = this.groupsFor(rowBits, 0) + this.otherGroups(0);
    if (freeCount > MANY_FREE * multipliers.sources.length) {
      const verdict = this.solve(multipliers, isShort ? undefined : TRIAL * formGroups);
      if (verdict !== undefined) return verdict;
    }
    const forms = transposed(multipliers);
    const loadCost = (this.rows.slotBits.length * rowBits) / WORD_BITS;
    const ratio = this.estimatedCost(forms) / (this.estimatedCost(multipliers) + (isShort ? 0 : loadCost));
    return (ratio > 1 ? this.solve(multipliers, ratio * formGroups + 1) : undefined) ?? this.solve(forms) === true;
  }

  /** Whether each source has an integer solution of its own. Undefined if that takes more than so many groups of primes. */
  solve(system: TriangularSystem, mostGroups: number = Number.POSITIVE_INFINITY): boolean | undefined {
    const { sweeper, poll } = this;
    let denominator = SMALL_FACTORS;
    let baseGroups = this.groupsFor(this.rowBits + bitLength(denominator), 0);
    let openGroups = 0;
    // Too few primes waste a sweep, so sweeps take more sources only while the primes suffice.
    for (let first = 0, wanted = 1; first < system.sources.length; ) {
      poll();
      if (baseGroups !== openGroups) {
        if (baseGroups + this.otherGroups(baseGroups) > mostGroups) return undefined;
        sweeper.open(system, baseGroups, this.otherGroups(baseGroups), poll);
        openGroups = baseGroups;
      }
      const sources = system.sources.slice(first, first + Math.min(wanted, sweeper.width));
      if (!sweeper.sweep(sources, denominator)) return false;
      ({ denominator, baseGroups } = this.clearDenominators(denominator, openGroups));
      const isSolved = baseGroups <= openGroups;
      if (isSolved) first += sources.length;
      wanted = isSolved ? 2 * sources.length : 1;
    }
    return true;
  }

  /**
   * Multiplies the values of the last sweep until all are shown to be small integers. Multiples of a solution are solutions.
   * The result asks for more groups than are open exactly if that fails.
   */
  private clearDenominators(denominator: bigint, openGroups: number): Setting {
    let setting: Setting = { denominator, baseGroups: openGroups };
    while (!this.sweeper.areSmall()) {
      this.poll();
      const guess = this.nextGuess(setting.denominator, openGroups) ?? {
        denominator: setting.denominator,
        baseGroups: openGroups + Math.ceil(GROWTH * (openGroups + this.otherGroups(openGroups))),
      };
      if (guess.baseGroups > openGroups) return guess;
      this.sweeper.scale(guess.denominator / setting.denominator);
      setting = guess;
    }
    return setting;
  }

  /** From the values of the last sweep, a larger denominator or a need for more primes, if a probe shows either. */
  private nextGuess(denominator: bigint, baseGroups: number): Setting | undefined {
    for (let probe = 0; probe < PROBES; probe++) {
      const guess = guessFrom(this.sweeper.probe(++this.probeCount), this.rows, denominator, 1n);
      // The value of a source must not vanish modulo all the primes.
      if (!guess || guess.denominator % BigInt(this.rows.images[0].prime) === 0n) break;
      const needed = this.groupsFor(1.02 * Math.max(guess.bits, bitLength(guess.denominator)) + 8, 0);
      if (guess.denominator !== denominator || needed > baseGroups) return { ...guess, baseGroups: needed };
    }
    return undefined;
  }

  /** How many groups of primes, after the first so many, have a product above 2^bits. */
  private groupsFor(bits: number, first: number): number {
    return Math.ceil(this.rows.countFor(bits, LANES * first) / LANES);
  }

  /** The groups of M′. An equation has at most one product for each node. */
  private otherGroups(baseGroups: number): number {
    return this.groupsFor(this.rowBits + Math.ceil(Math.log2(this.multipliers.pivots.length)), baseGroups);
  }

  private estimatedCost(system: TriangularSystem): number {
    const { sources } = system;
    const count = Math.min(SAMPLES, sources.length);
    this.sweeper.open(system, 1, 0, this.poll);
    let cost = 0;
    for (let sample = 0; sample < count; sample++) {
      this.sweeper.sweep([sources[Math.floor(((sample + 0.5) * sources.length) / count)]], 1n);
      cost += (this.sweeper.cost * sources.length) / count;
    }
    return cost;
  }
}
