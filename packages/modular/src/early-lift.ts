import type { Aligned } from './image-class';
import type { RationalVector } from './lifting/rational-vector';

/** The images of one class. */
export interface Sample<Facts = unknown> {
  readonly facts: Facts;
  readonly images: readonly Aligned[];
  readonly tests: readonly Aligned[];
  /** The share of the numbers that these images seem to suffice for. */
  readonly stableShare: number;
}

/**
 * Another way from the images to a result, for which far fewer of them may do. The way is asked whenever the lift waits
 * for more images, and gives undefined if it has nothing to try. All that it finds must agree with the test images.
 */
export type EarlyLift<Facts = unknown> = (
  sample: Sample<Facts>,
) => Promise<{ readonly facts: Facts; readonly parts: readonly RationalVector[] } | undefined> | undefined;
