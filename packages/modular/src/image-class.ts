import { boundsOf, positionsIn, scatter, unite } from './alignment';
import type { Image, Layout } from './image';

/** The residues of an image, in the layout of its class. */
export interface Aligned {
  readonly prime: number;
  residues: Uint32Array;
  /** So many first residues were given up, and `residues` has only the others. */
  skipped?: number;
}

export function layoutOf(image: Image): Layout {
  return image.layout ?? { lengths: Uint32Array.of(image.residues.length) };
}

/** The images that have one signature, with their residues lined up. */
export class ImageClass {
  images: Aligned[] = [];
  /** Images kept out of the lift, to test it. */
  readonly tests: Aligned[] = [];
  /** The facts of the latest test image. No store or worker has a say in them. */
  facts: unknown;
  /** A new object whenever the residues move, as when an image brings a name that the others lack. */
  layout: Layout;
  /** Where each part starts, and where the last one ends. */
  starts: Uint32Array;
  /** For each layout met, where its residues go; null if they are in place. */
  private positions: WeakMap<Layout, Uint32Array | null> = new WeakMap();

  constructor(
    readonly signature: string,
    layout: Layout,
  ) {
    this.layout = layout;
    this.starts = boundsOf(layout);
  }

  add(prime: number, image: Image): void {
    this.images.push(this.align(prime, image));
  }

  /** Other images may come from a store or a cluster, so a test image decides the order of the names that it has. */
  addTest(prime: number, image: Image): void {
    const layout = layoutOf(image);
    if (!this.startsWith(layout)) {
      const united = unite(layout, this.layout);
      this.rearrange(united.union, united.positions[1]);
    }
    this.tests.push(this.align(prime, image));
    this.facts = image.facts;
  }

  /** Whether each part has the names of this layout first, and in its order. */
  private startsWith(layout: Layout): boolean {
    const positions = this.locate(layout);
    if (!positions) return true;
    const starts = boundsOf(layout);
    return layout.lengths.every((_, part) =>
      positions.subarray(starts[part], starts[part + 1]).every((position, i) => position === this.starts[part] + i),
    );
  }

  private align(prime: number, image: Image): Aligned {
    const layout = layoutOf(image);
    const expected = layout.lengths.reduce((sum, length) => sum + length, 0);
    if (image.residues.length !== expected) {
      throw new RangeError(`expected ${expected} residues modulo ${prime}, got ${image.residues.length}`);
    }
    const given = image.residues instanceof Uint32Array ? image.residues : toWords(image.residues, prime);
    const positions = this.locate(layout);
    return { prime, residues: positions ? scatter(given, positions, this.starts[layout.lengths.length]) : given };
  }

  /** The class's layout is widened if it lacks some of the names. */
  private locate(layout: Layout): Uint32Array | null {
    let positions = this.positions.get(layout);
    if (positions === undefined) positions = positionsIn(this.layout, layout);
    if (positions === undefined) {
      const united = unite(this.layout, layout);
      this.rearrange(united.union, united.positions[0]);
      positions = united.positions[1];
    }
    this.positions.set(layout, positions);
    return positions;
  }

  private rearrange(layout: Layout, positions: Uint32Array): void {
    this.dropShortened();
    this.layout = layout;
    this.starts = boundsOf(layout);
    this.positions = new WeakMap();
    for (const image of [...this.images, ...this.tests]) {
      image.residues = scatter(image.residues, positions, this.starts[layout.lengths.length]);
    }
  }

  /** The residues of so many parts, from one that the image has not given up. */
  partOf({ residues, skipped = 0 }: Aligned, part: number, count = 1): Uint32Array {
    return residues.subarray(this.starts[part] - skipped, this.starts[part + count] - skipped);
  }

  /** Gives up the parts of a whole image before this one. */
  shorten(image: Aligned, part: number): void {
    image.skipped = this.starts[part];
    image.residues = image.residues.slice(image.skipped);
  }

  /** A new lift needs every part of its images. */
  dropShortened(): void {
    this.images = this.images.filter(({ skipped }) => !skipped);
  }
}

function toWords(residues: readonly number[], prime: number): Uint32Array {
  const invalid = residues.findIndex((residue) => !Number.isInteger(residue) || residue < 0 || residue >= prime);
  if (invalid >= 0) throw new RangeError(`expected residues in 0..${prime - 1}, got ${residues[invalid]}`);
  return Uint32Array.from(residues);
}
