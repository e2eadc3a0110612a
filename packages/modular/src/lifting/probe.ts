import { liftMaximalQuotient, type Rational, rational } from '@modlift/number-theory';
import type { ImageClass } from '../image-class';
import { CommonDenominator, NUMBERS } from './common-denominator';
import type { CrtTree } from './crt-tree';

/** A probe is tried often, and must seldom be mistaken for a fraction. */
const SPARE_BITS = 30;

/** The share of a lifting's time that lattices may take, before and after one has paid off. */
const LATTICE_SHARE = { atFirst: 0.06, later: 0.35 };

/** The time that a lifting may spend on lattices. Lattices save primes only where the denominators grow in leaps. */
export class LatticeBudget {
  private readonly start: number = performance.now();
  private spent = 0;
  hasPaidOff = false;

  /** Does the work if there is time for taking so many primes into a lattice, which then has `total`. */
  spend(primes: number, total: number, work: () => void): void {
    const now = performance.now();
    const milliseconds = primes * (0.02 + total / 50_000);
    const share = this.hasPaidOff ? LATTICE_SHARE.later : LATTICE_SHARE.atFirst;
    if (this.spent + milliseconds > share * (now - this.start)) return;
    work();
    this.spent += performance.now() - now;
  }
}

/** A random combination of the numbers of one part. Once it lifts with bits to spare, the primes very likely suffice. */
export class Probe {
  private readonly residues: number[] = [];
  private readonly lattice: CommonDenominator = new CommonDenominator();

  constructor(
    private readonly images: ImageClass,
    readonly part: number,
    private readonly salt: number,
    private readonly budget: LatticeBudget,
  ) {}

  /** The tree is that of all the images. A guess at the denominator halves the primes needed, if it is nearly right. */
  lift(tree: CrtTree, guess: bigint): { value: Rational; badFactor: bigint } | undefined {
    while (this.residues.length < tree.primes.length) this.residues.push(this.combination(this.residues.length, 0));
    const residue = tree.combine((index) => this.residues[index]);
    const over = (known: bigint | undefined): ReturnType<Probe['lift']> => {
      const lift = known === undefined ? undefined : liftMaximalQuotient(residue * known, tree.modulus, SPARE_BITS);
      return lift && { ...lift, value: rational(lift.value.numerator, lift.value.denominator * (known as bigint)) };
    };
    return over(guess) ?? over(guess === 1n ? undefined : 1n) ?? over(this.searchLattice());
  }

  private searchLattice(): bigint | undefined {
    const { lattice } = this;
    const { images, layout } = this.images;
    if (layout.lengths[this.part] < 2 * NUMBERS) return undefined;
    this.budget.spend(images.length - lattice.primeCount, images.length, () => {
      while (lattice.isSearching && lattice.primeCount < images.length) {
        const index = lattice.primeCount;
        // These combinations differ from the probe, which is then a check of the guess.
        const residues = Array.from({ length: NUMBERS }, (_, number) => this.combination(index, number + 1));
        lattice.add(images[index].prime, residues);
      }
    });
    if (lattice.guess !== undefined) this.budget.hasPaidOff = true;
    return lattice.guess;
  }

  /** The sum of an image's residues with pseudo-random weights from 1 to 256. */
  private combination(index: number, number: number): number {
    const image = this.images.images[index];
    const residues = this.images.partOf(image, this.part);
    const salt = (this.salt + (number << 27)) | 0;
    let sum = 0;
    for (let i = 0; i < residues.length; i++) {
      const mixed = Math.imul(i + salt, 0x9e3779b1);
      sum += residues[i] * (1 + (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 24));
      if (sum > 2 ** 52) sum %= image.prime;
    }
    return sum % image.prime;
  }
}
