import type { ImageStore } from '@modlift/modular';

export interface CheckpointOptions {
  /** By default the seed of the run which began the checkpoint, or else a fresh one. */
  readonly seed?: number | bigint | string;
  /** Told of damaged records. By default `process.emitWarning`. */
  readonly onWarning?: (message: string) => void;
}

/** A folder of images, to be given to a run as its `store`. docs/checkpoints.md describes the files. */
export interface Checkpoint extends ImageStore {
  /** The seed fixes a run's random choices, so that the run finds its images. Only a given seed fixes test primes. */
  readonly seed: string;
  /**
   * Takes the folder for an input, which is any plain data, and creates it if need be. Only the first call counts.
   * Without one, the input is the run's first problem.
   * @throws CheckpointError if the folder belongs to another input or to a live run, and leaves it untouched.
   */
  claim(input: unknown): void;
  /** Waits until all images are on the disk, and releases the folder. */
  close(): Promise<void>;
}
