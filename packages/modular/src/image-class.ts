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

/** The union of two labelled layouts, which extends each part of the first, and where the second's residues go in it. */
function unite(old: Required<Layout>, other: Required<Layout>): { union: Layout; positions: Uint32Array } {
  const indexOfName = new Map(old.labels.names.map((name, index) => [name, index]));
  for (const name of other.labels.names) if (!indexOfName.has(name)) indexOfName.set(name, indexOfName.size);
  const renamed = other.labels.names.map((name) => indexOfName.get(name) as number);
  const [oldStarts, otherStarts] = [startsOf(old.lengths), startsOf(other.lengths)];
  const latestPosition = new Int32Array(indexOfName.size).fill(-1);
  const positions = new Uint32Array(other.labels.indexes.length);
  const indexes: number[] = [];
  const lengths = old.lengths.map((_, part) => {
    const start = indexes.length;
    const place = (index: number): number => {
      if (latestPosition[index] < start) latestPosition[index] = indexes.push(index) - 1;
      return latestPosition[index];
    };
    for (let i = oldStarts[part]; i < oldStarts[part + 1]; i++) place(old.labels.indexes[i]);
    for (let i = otherStarts[part]; i < otherStarts[part + 1]; i++)
      positions[i] = place(renamed[other.labels.indexes[i]]);
    return indexes.length - start;
  });
  const labels: Labels = { names: [...indexOfName.keys()], indexes: Uint32Array.from(indexes) };
  return { union: { lengths, labels }, positions };
}

/** The images that have one signature, with their residues lined up. */
export class ImageClass {
  readonly images: Aligned[] = [];
  /** Images kept out of the lift, to test it. */
  readonly tests: Aligned[] = [];
  /** A new object whenever an image brings a name that the others lack. */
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

  add(prime: number, image: Image, list: Aligned[] = this.images): void {
    const layout = layoutOf(image);
    const expected = layout.lengths.reduce((sum, length) => sum + length, 0);
    if (image.residues.length !== expected) {
      throw new RangeError(`expected ${expected} residues modulo ${prime}, got ${image.residues.length}`);
    }
    const given = image.residues instanceof Uint32Array ? image.residues : toWords(image.residues, prime);
    const positions = this.locate(layout);
    const residues = positions ? new Uint32Array(this.starts[layout.lengths.length]) : given;
    if (positions) for (let i = 0; i < given.length; i++) residues[positions[i]] = given[i];
    list.push({ prime, residues });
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
    if (!sameList(union.lengths, this.layout.lengths)) this.widen(union);
    return positions;
  }

  private widen(layout: Layout): void {
    const starts = startsOf(layout.lengths);
    for (const image of [...this.images, ...this.tests]) {
      const residues = new Uint32Array(starts[layout.lengths.length]);
      for (let part = 0; part < layout.lengths.length; part++) residues.set(this.partOf(image, part), starts[part]);
      image.residues = residues;
    }
    this.layout = layout;
    this.starts = starts;
    this.positions = new WeakMap();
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
