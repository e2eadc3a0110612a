import type { Image } from './image';

export interface StoredImage {
  readonly prime: number;
  readonly image: Image;
  /** Whether the image came from a plan, and so has no vote. */
  readonly replayed: boolean;
}

/** The stored images of one problem. */
export interface ImageLog {
  /** The images of earlier runs, in the order in which they were added. */
  readonly images: readonly StoredImage[];
  /** What `add` throws ends the run. */
  add(stored: StoredImage): void;
  close(): void | Promise<void>;
}

/**
 * Keeps images beyond the end of a run. A store is not trusted: stored images are lifted like any others, and the result is
 * tested with an image that the present run has computed from scratch.
 */
export interface ImageStore {
  /** The seed for the random choices of runs with this store, so that they pose the problems that it has images for. */
  readonly seed?: string;
  /** @internal Whether that seed is the store's own, and not the user's. */
  readonly choseSeed?: boolean;
  /** A problem is known by its algorithm's name and its input, so these two must determine its images. */
  open(algorithm: string, input: unknown, signal?: AbortSignal): Promise<ImageLog>;
}
