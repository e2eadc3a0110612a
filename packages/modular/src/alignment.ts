// A coefficient can vanish at one prime, so residues are matched by name and never by position alone.
import type { Layout } from './image';

export function sameList<T>(a: ArrayLike<T>, b: ArrayLike<T>): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Where each part starts, and where the last one ends. */
export function boundsOf({ lengths }: Layout): Uint32Array {
  const bounds = new Uint32Array(lengths.length + 1);
  for (let part = 0; part < lengths.length; part++) bounds[part + 1] = bounds[part] + lengths[part];
  return bounds;
}

/** The union of two labelled layouts, which extends each part of the first, and where the residues of each go in it. */
export function unite(first: Layout, second: Layout): { union: Layout; positions: Uint32Array[] } {
  const layouts = [first, second] as Required<Layout>[];
  const names = [...new Set(layouts.flatMap(({ labels }) => labels.names))];
  const indexOfName = new Map(names.map((name, index) => [name, index]));
  const sources = layouts.map((layout) => ({
    bounds: boundsOf(layout),
    own: layout.labels.indexes,
    renamed: layout.labels.names.map((name) => indexOfName.get(name) as number),
    positions: new Uint32Array(layout.labels.indexes.length),
  }));
  const latestPosition = new Int32Array(names.length).fill(-1);
  const indexes: number[] = [];
  const lengths = first.lengths.map((_, part) => {
    const start = indexes.length;
    for (const { bounds, own, renamed, positions } of sources) {
      for (let i = bounds[part]; i < bounds[part + 1]; i++) {
        const index = renamed[own[i]];
        if (latestPosition[index] < start) latestPosition[index] = indexes.push(index) - 1;
        positions[i] = latestPosition[index];
      }
    }
    return indexes.length - start;
  });
  const labels = { names, indexes: Uint32Array.from(indexes) };
  return { union: { lengths, labels }, positions: sources.map(({ positions }) => positions) };
}

/** Where the residues of a layout go in a pattern with as many parts: null if they are in place, undefined if it has no room. */
export function positionsIn(pattern: Layout, layout: Layout): Uint32Array | null | undefined {
  const [own, other] = [pattern.labels, layout.labels];
  const hasLengths = sameList(layout.lengths, pattern.lengths);
  if (!own || !other) return hasLengths ? null : undefined;
  if (hasLengths && sameList(other.indexes, own.indexes) && sameList(other.names, own.names)) return null;
  const { union, positions } = unite(pattern, layout);
  // A part that has a name twice gets shorter, so equal lengths alone do not show that the pattern is the union.
  const isUnion = sameList(union.lengths, pattern.lengths) && positions[0].every((position, i) => position === i);
  return isUnion ? positions[1] : undefined;
}

/** Items of `width` residues each, moved to their positions among `length` items that are otherwise zero. */
export function scatter(residues: Uint32Array, positions: ArrayLike<number>, length: number, width = 1): Uint32Array {
  const result = new Uint32Array(length * width);
  for (let i = 0, at = 0; i < positions.length; i++) {
    for (let word = 0; word < width; word++) result[positions[i] * width + word] = residues[at++];
  }
  return result;
}
