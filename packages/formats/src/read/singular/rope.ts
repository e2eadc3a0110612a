import type { Polynomial } from '@modlift/polynomial';

type Entry = Polynomial<unknown>;

/**
 * An immutable list of polynomials, as an AVL tree with the entries at its leaves. Joining two lists and replacing an
 * entry take logarithmic time, so a script can build an ideal a generator at a time. The empty list is undefined.
 */
export type Rope = Branch | Entry | undefined;

class Branch {
  readonly size: number;
  readonly height: number;

  constructor(
    readonly left: Rope,
    readonly right: Rope,
  ) {
    this.size = sizeOf(left) + sizeOf(right);
    this.height = 1 + Math.max(heightOf(left), heightOf(right));
  }
}

export function sizeOf(rope: Rope): number {
  return rope instanceof Branch ? rope.size : rope ? 1 : 0;
}

function heightOf(rope: Rope): number {
  return rope instanceof Branch ? rope.height : 0;
}

export function ropeOf(entries: readonly Entry[], start = 0, end = entries.length): Rope {
  if (end - start < 2) return entries[start];
  const middle = (start + end) >>> 1;
  return new Branch(ropeOf(entries, start, middle), ropeOf(entries, middle, end));
}

export function entriesOf(rope: Rope, entries: Entry[] = []): Entry[] {
  if (rope instanceof Branch) return entriesOf(rope.right, entriesOf(rope.left, entries));
  if (rope) entries.push(rope);
  return entries;
}

export function concat(a: Rope, b: Rope): Rope {
  if (!a || !b) return a ?? b;
  if (a instanceof Branch && a.height > heightOf(b) + 1) return balanced(a.left, concat(a.right, b));
  if (b instanceof Branch && b.height > heightOf(a) + 1) return balanced(concat(a, b.left), b.right);
  return new Branch(a, b);
}

/** Joins two trees whose heights differ by at most 2. */
function balanced(a: Rope, b: Rope): Branch {
  if (a instanceof Branch && a.height > heightOf(b) + 1) {
    const { left, right } = a;
    return right instanceof Branch && right.height > heightOf(left)
      ? new Branch(new Branch(left, right.left), new Branch(right.right, b))
      : new Branch(left, new Branch(right, b));
  }
  if (b instanceof Branch && b.height > heightOf(a) + 1) {
    const { left, right } = b;
    return left instanceof Branch && left.height > heightOf(right)
      ? new Branch(new Branch(a, left.left), new Branch(left.right, right))
      : new Branch(new Branch(a, left), right);
  }
  return new Branch(a, b);
}

/** The entries from `start` up to `end`, which may lie outside the list. */
export function slice(rope: Rope, start: number, end = sizeOf(rope)): Rope {
  if (start >= Math.min(end, sizeOf(rope)) || end <= 0) return undefined;
  if (!(rope instanceof Branch) || (start <= 0 && end >= rope.size)) return rope;
  const middle = sizeOf(rope.left);
  return concat(slice(rope.left, start, end), slice(rope.right, start - middle, end - middle));
}

/** The list with another entry at an index that it has. */
export function replace(rope: Rope, index: number, entry: Entry): Rope {
  if (!(rope instanceof Branch)) return entry;
  const { left, right } = rope;
  return index < sizeOf(left)
    ? new Branch(replace(left, index, entry), right)
    : new Branch(left, replace(right, index - sizeOf(left), entry));
}
