import { bitLength } from '@modlift/number-theory';
import type { Layout } from '../image';
import type { Aligned, ImageClass } from '../image-class';
import type { Candidate } from '../problem';
import { CrtTree } from './crt-tree';
import { firstGuess } from './first-guess';
import type { PartOutcome } from './lift-parts';
import { MANY_PRIMES, SPARE_BITS } from './part';
import { LatticeBudget, Probe } from './probe';
import { RationalVector } from './rational-vector';
import { excerpts, type LiftRequest } from './request';

/** A failed probe is not tried again until the primes have grown by this factor, which bounds the cost of all tries. */
const PATIENCE = 1.03;

/** About this many residues go to a worker at once, and down to the lesser number so that workers finish together. */
const REQUEST_SIZE = 1 << 19;
const LEAST_REQUEST_SIZE = 1 << 15;

/** Past this many primes a residue costs more in proportion, so requests shrink to keep the workers' shares even. */
const CHEAP_PRIMES = 64;

/** Probing pauses after this time, so that workers can start on what it has found. */
const PROBE_MILLISECONDS = 8;

/** An image is shortened if that frees this share of it, once the images have so many residues in all. */
const LEAST_DONE_SHARE = 1 / 8;
const MANY_RESIDUES = 1 << 20;

/** So many parts that wait for a worker are enough to keep the workers busy. */
const BACKLOG = 4;

/** A part whose probe has lifted. */
interface Stable {
  readonly part: number;
  /** The images from which to lift the part. */
  readonly images: readonly Aligned[];
  readonly denominator: bigint;
}

/**
 * Lifts the images of one class, part by part. A part's probe only says when to try, and nearly gives the common
 * denominator. A worker then lifts every number of the part, and sends it back here if any is not stable.
 */
export class Lifter {
  readonly layout: Layout;
  readonly badPrimes: Set<number> = new Set();
  failedTest = false;
  done = 0;
  private readonly parts: RationalVector[] = [];
  /** In decreasing order, so that the next is at the end. */
  private readonly unstable: number[];
  private readonly stable: Stable[] = [];
  /** Parts whose probes misled, and which therefore get all the primes. */
  private readonly misled: Set<number>;
  /** What the requests that have been answered had for their residues. */
  private readonly rooms: Uint32Array[] = [];
  private readonly budget: LatticeBudget = new LatticeBudget();
  /** The probe of the next part. */
  private waiting: Probe | undefined;
  /** Neighbouring parts tend to share most of a denominator. */
  private lastDenominator = 1n;
  private tree: CrtTree | undefined;
  /** How many images will suffice if the remaining residues become stable at the pace of the others. */
  private expected: number;
  /** So many images have had their chance to be shortened. */
  private seen = 0;
  /** No probe is tried with fewer images. */
  private leastImages: number;

  /** `retryWith` is the least number of images after a wrong candidate. */
  constructor(
    readonly images: ImageClass,
    private readonly salt: number,
    retryWith?: number,
  ) {
    images.dropShortened();
    this.leastImages = retryWith ?? 1;
    this.expected = images.images[0] ? firstGuess(images.images[0]) : 0;
    this.layout = images.layout;
    this.unstable = [...this.layout.lengths.keys()].reverse();
    // The first images gave the wrong candidate, and without the others would give it again.
    this.misled = new Set(retryWith === undefined ? [] : this.unstable);
  }

  /** Whether no more images are wanted, for now. */
  get isStable(): boolean {
    return this.unstable.length === 0 && this.images.images.length >= this.leastImages;
  }

  /** Whether some part has yet to be probed with the images at hand. */
  get isProbing(): boolean {
    return this.unstable.length > 0 && this.images.images.length >= this.leastImages;
  }

  /** Whether one or two more images will probably do. */
  get areFewMissing(): boolean {
    const missing = this.expected - this.images.images.length;
    return missing > 0 && missing <= 2;
  }

  /** The share of the numbers whose probes have lifted. */
  get stableShare(): number {
    const { starts } = this.images;
    const unstable = this.unstable.reduce((sum, part) => sum + starts[part + 1] - starts[part], 0);
    return 1 - unstable / starts[starts.length - 1];
  }

  get hasWork(): boolean {
    return this.stable.length > 0;
  }

  /** Whether further images should wait for the lifting, which lets them be shortened. */
  get isBehind(): boolean {
    return this.isLarge && this.stable.length >= BACKLOG;
  }

  private get isLarge(): boolean {
    const { images, starts } = this.images;
    return images.length > MANY_PRIMES && images.length * starts[starts.length - 1] > MANY_RESIDUES;
  }

  get isFinished(): boolean {
    return this.isStable && this.done === this.layout.lengths.length;
  }

  goodPrimes(): number[] {
    return this.images.images.map(({ prime }) => prime).filter((prime) => !this.badPrimes.has(prime));
  }

  candidate(): Candidate {
    const { signature, facts } = this.images;
    return { signature, facts, layout: this.layout, parts: this.parts, primes: this.goodPrimes() };
  }

  /**
   * Has new images give up the first parts that are lifted and tested. The last parts may need many times their primes.
   * A wrong candidate then costs these images too.
   */
  shortenNewImages(): void {
    const { images, starts } = this.images;
    if (this.isLarge && this.seen < images.length) {
      let first = 0;
      while (this.parts[first]) first++;
      if (starts[first] >= LEAST_DONE_SHARE * starts[starts.length - 1]) {
        for (const image of images.slice(this.seen)) this.images.shorten(image, first);
      }
    }
    this.seen = images.length;
  }

  /** Probes the parts in order, up to the first that needs more primes or until it is time for a pause. */
  probe(): void {
    if (!this.isProbing) return;
    const { images } = this.images;
    if (this.tree?.primes.length !== images.length) this.tree = new CrtTree(images.map(({ prime }) => prime));
    const pause = performance.now() + PROBE_MILLISECONDS;
    do {
      if (this.probePart(this.unstable[this.unstable.length - 1], this.tree)) this.unstable.pop();
      else this.waitForMore();
    } while (this.isProbing && performance.now() < pause);
  }

  /** Takes stable parts for one of so many workers to lift, and says what to do with its answer. */
  nextRequest(workers: number): { request: LiftRequest; take: (outcomes: readonly PartOutcome[]) => void } {
    const { stable, layout } = this;
    const first = stable[0].part;
    const sizeOf = ({ part, images: { length } }: Stable): number =>
      layout.lengths[part] * length * Math.max(1, length / CHEAP_PRIMES);
    // Sizes tell the cost only roughly, so several workers take less than an even share at a time.
    const share = stable.reduce((sum, part) => sum + sizeOf(part), 0) / (2 * workers - 1);
    const limit = Math.min(Math.max(share, LEAST_REQUEST_SIZE), REQUEST_SIZE);
    let count = 0;
    for (let size = 0; stable[count]?.part === first + count && size < limit; count++) size += sizeOf(stable[count]);
    const batch = stable.splice(0, count);
    const { tests } = this.images;
    const used = [...new Set([...tests, ...batch.flatMap(({ images }) => images)])];
    const places = new Map(used.map((image, place) => [image, place]));
    const views = used.map((image) => this.images.partOf(image, first, count));
    const { residues, room } = excerpts(views, this.rooms);
    const request = {
      primes: used.map(({ prime }) => prime),
      testCount: tests.length,
      residues,
      parts: batch.map(({ part, images, denominator }) => ({
        length: layout.lengths[part],
        denominator,
        places: images.map((image) => places.get(image) as number),
      })),
    };
    const take = (outcomes: readonly PartOutcome[]): void => {
      this.rooms.push(room);
      for (const [index, outcome] of outcomes.entries()) this.take(batch[index].part, outcome);
    };
    return { request, take };
  }

  private waitForMore(): void {
    this.leastImages = Math.floor(PATIENCE * this.images.images.length) + 1;
  }

  private probePart(part: number, tree: CrtTree): boolean {
    if (this.waiting?.part !== part) this.waiting = new Probe(this.images, part, this.salt, this.budget);
    const lift = this.waiting.lift(tree, this.lastDenominator);
    if (!lift) return false;
    const { images } = this.images;
    const { numerator, denominator } = lift.value;
    const good = lift.badFactor === 1n ? images : images.filter(({ prime }) => lift.badFactor % BigInt(prime) !== 0n);
    for (const image of good === images ? [] : images) if (!good.includes(image)) this.badPrimes.add(image.prime);
    const bits = this.misled.has(part) ? Number.POSITIVE_INFINITY : bitLength(numerator) + 2 * SPARE_BITS;
    this.stable.push({ part, denominator, images: firstWithBits(good, bits) });
    const { starts } = this.images;
    this.expected = (images.length * starts[starts.length - 1]) / starts[part + 1];
    if (denominator > 1n) this.lastDenominator = denominator;
    return true;
  }

  private take(part: number, outcome: PartOutcome): void {
    if (outcome === 'refuted') this.failedTest = true;
    else if (outcome === 'unstable') {
      // With all the primes it may lift at once. If it had them all, it needs more.
      if (this.misled.has(part)) this.waitForMore();
      this.misled.add(part);
      this.unstable.push(part);
    } else {
      this.parts[part] = new RationalVector(outcome.text, outcome.isPacked);
      for (const prime of outcome.badPrimes) this.badPrimes.add(prime);
      this.done++;
    }
  }
}

/** The first images whose primes' product has so many bits, or all. */
function firstWithBits(images: readonly Aligned[], bits: number): Aligned[] {
  let count = 0;
  for (let total = 0; count < images.length && total < bits; count++) total += Math.log2(images[count].prime);
  return images.slice(0, count);
}
