import type { Image } from './image';
import { ImageClass, layoutOf } from './image-class';

/**
 * The weighted vote on signatures (Böhm, Decker, Fieker, Pfister 2015, Remark 5.7). Round r has 2^r votes of weight
 * r + 1, so each round outweighs all before it. Losers keep their images, in case they win later.
 */
export class Ballot {
  private readonly byKey: Map<string, ImageClass> = new Map();
  private readonly weights: Map<ImageClass, number> = new Map();
  private votes = 0;
  /** A tie leaves the winner unchanged. */
  winner: ImageClass | undefined;

  get classes(): Iterable<ImageClass> {
    return this.byKey.values();
  }

  /** Images whose residues cannot be matched with each other are in different classes, whatever their signatures. */
  classOf(image: Image): ImageClass {
    const layout = layoutOf(image);
    const key = `${layout.labels ? `${layout.lengths.length} parts` : layout.lengths.join()};${image.signature}`;
    const imageClass = this.byKey.get(key) ?? new ImageClass(image.signature, layout);
    this.byKey.set(key, imageClass);
    return imageClass;
  }

  /** Only an image computed from scratch may vote: a replayed one repeats its plan's opinion. */
  vote(imageClass: ImageClass): void {
    const weight = (this.weights.get(imageClass) ?? 0) + 32 - Math.clz32(++this.votes);
    this.weights.set(imageClass, weight);
    if (!this.winner || weight > (this.weights.get(this.winner) ?? 0)) this.winner = imageClass;
  }

  /** The class whose images are to be lifted. A test image with another signature votes against it at once. */
  majority(): ImageClass | undefined {
    for (const imageClass of this.classes) if (this.winner && imageClass !== this.winner) this.releaseTests(imageClass);
    return this.winner;
  }

  /** Lets a class's test images vote, and join its lift. */
  releaseTests(imageClass: ImageClass): void {
    for (const image of imageClass.tests.splice(0)) {
      imageClass.images.push(image);
      this.vote(imageClass);
    }
  }
}
