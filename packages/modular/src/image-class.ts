import type { Image, Layout } from './problem';

type Labels = NonNullable<Layout['labels']>;

/** The residues of an image, in the layout of its class. */
export interface Aligned {
  readonly prime: number;
  residues: Uint32Array;
}

export function layoutOf(image: Image): Layout {
  return image.layout ?? { lengths: Uint32Array.of(image.residues.length) };
}

function sameList<T>(a: ArrayLike<T>, b: ArrayLike<T>): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

function startsOf(lengths: Uint32Array): Uint32Array {
  const starts = new Uint32Array(lengths.length + 1);
  for (let part = 0; part < lengths.length; part++) starts[part + 1] = starts[part] + lengths[part];
  return starts;
}

/** The union of two labelled layouts, which extends each part of the first, and where the residues of each go in it. */
function unite(first: Required<Layout>, second: Required<Layout>): { union: Layout; positions: Uint32Array[] } {
  const names = [...new Set([...first.labels.names, ...second.labels.names])];
  const indexOfName = new Map(names.map((name, index) => [name, index]));
  const sources = [first, second].map(({ lengths, labels }) => ({
    starts: startsOf(lengths),
    own: labels.indexes,
    renamed: labels.names.map((name) => indexOfName.get(name) as number),
    positions: new Uint32Array(labels.indexes.length),
  }));
  const latestPosition = new Int32Array(names.length).fill(-1);
  const indexes: number[] = [];
  const lengths = first.lengths.map((_, part) => {
    const start = indexes.length;
    for (const { starts, own, renamed, positions } of sources) {
      for (let i = starts[part]; i < starts[part + 1]; i++) {
        const index = renamed[own[i]];
        if (latestPosition[index] < start) latestPosition[index] = indexes.push(index) - 1;
        positions[i] = latestPosition[index];
      }
    }
    return indexes.length - start;
  });
  const labels: Labels = { names, indexes: Uint32Array.from(indexes) };
  return { union: { lengths, labels }, positions: sources.map(({ positions }) => positions) };
}

function moved(residues: Uint32Array, positions: Uint32Array, length: number): Uint32Array {
  const result = new Uint32Array(length);
  for (let i = 0; i < residues.length; i++) result[positions[i]] = residues[i];
  return result;
}

/** The images that have one signature, with their residues lined up. */
export class ImageClass {
  readonly images: Aligned[] = [];
  /** Images kept out of the lift, to test it. */
  readonly tests: Aligned[] = [];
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
    this.starts = startsOf(layout.lengths);
  }

  add(prime: number, image: Image): void {
    this.images.push(this.align(prime, image));
  }

  /** Other images may come from a store or a cluster, so a test image decides the order of the names that it has. */
  addTest(prime: number, image: Image): void {
    const layout = layoutOf(image);
    if (!this.startsWith(layout)) {
      const united = unite(layout as Required<Layout>, this.layout as Required<Layout>);
      this.rearrange(united.union, united.positions[1]);
    }
    this.tests.push(this.align(prime, image));
  }

  /** Whether each part has the names of this layout first, and in its order. */
  private startsWith(layout: Layout): boolean {
    const positions = this.locate(layout);
    if (!positions) return true;
    const starts = startsOf(layout.lengths);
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
    return { prime, residues: positions ? moved(given, positions, this.starts[layout.lengths.length]) : given };
  }

  private locate(layout: Layout): Uint32Array | null {
    let positions = this.positions.get(layout);
    if (positions === undefined) {
      positions = this.match(layout);
      this.positions.set(layout, positions);
    }
    return positions;
  }

  private match({ lengths, labels }: Layout): Uint32Array | null {
    const own = this.layout.labels;
    if (!own || !labels) return null;
    const inPlace = sameList(lengths, this.layout.lengths) && sameList(labels.indexes, own.indexes);
    if (inPlace && sameList(labels.names, own.names)) return null;
    const { union, positions } = unite({ lengths: this.layout.lengths, labels: own }, { lengths, labels });
    // A part that has a name twice gets shorter, so equal lengths alone do not show that the layout is the union.
    const isUnion = sameList(union.lengths, this.layout.lengths) && positions[0].every((position, i) => position === i);
    if (!isUnion) this.rearrange(union, positions[0]);
    return positions[1];
  }

  private rearrange(layout: Layout, positions: Uint32Array): void {
    this.layout = layout;
    this.starts = startsOf(layout.lengths);
    this.positions = new WeakMap();
    for (const image of [...this.images, ...this.tests]) {
      image.residues = moved(image.residues, positions, this.starts[layout.lengths.length]);
    }
  }

  partOf({ residues }: Aligned, part: number): Uint32Array {
    return residues.subarray(this.starts[part], this.starts[part + 1]);
  }
}

function toWords(residues: readonly number[], prime: number): Uint32Array {
  const invalid = residues.findIndex((residue) => !Number.isInteger(residue) || residue < 0 || residue >= prime);
  if (invalid >= 0) throw new RangeError(`expected residues in 0..${prime - 1}, got ${residues[invalid]}`);
  return Uint32Array.from(residues);
}
