// The coefficients of a branch are about as long as those of all its factors together. So if it has many, they lift from
// a small share of the primes. The hard part is to tell which points belong to which factor, alike at all primes.
// Where a variable takes few values, as symmetry makes it, its minimal polynomial is short, and its factors do tell.
import type { Run } from '@modlift/modular';
import type { Sample } from '@modlift/modular/internal';
import type { Branch } from './branch';
import type { Layout, Shape } from './piece-tasks';

/** Below this degree, primes cost too little to be worth saving. */
const LEAST_DEGREE = 128;

/** The images for the first try. Each further try waits for this many times as many. */
const FIRST_COUNT = 8;
const GROWTH = 2.5;

/** Once so many of the numbers are stable, the other primes cost less than a try. */
const MOST_STABLE_SHARE = 1 / 3;

/** After a try that is stuck at a piece with this share of the degree, another would save too few primes. */
const MOST_STUCK_SHARE = 1 / 4;

/** Tries now and then to lift the irreducible branches by themselves, from the images of their product. */
export class LiftByPieces {
  private dueCount: number = FIRST_COUNT;

  constructor(private readonly run: Run) {}

  isDue({ images, stableShare }: Sample, shapes: readonly Shape[]): boolean {
    const isLarge = shapes.some(({ degree }) => degree >= LEAST_DEGREE);
    return isLarge && images.length >= this.dueCount && stableShare < MOST_STABLE_SHARE;
  }

  /** The irreducible branches, by multiplicity and then as factors are listed, or undefined if a piece does not lift. */
  async lift(sample: Sample, layout: Layout): Promise<Branch[] | undefined> {
    this.dueCount = Number.POSITIVE_INFINITY;
    const found = await (await import('./lift-pieces')).liftPieces(sample, layout, this.run);
    if (!('stuckShare' in found)) return found;
    if (found.stuckShare <= MOST_STUCK_SHARE) this.dueCount = GROWTH * sample.images.length;
    return undefined;
  }
}
