import type { Division, SparseQuotients } from '@modlift/f4';

/** What does not reduce to zero: a dividend, or the S-polynomial of two elements of the basis. They are given by index. */
export type NonzeroRemainder = { readonly dividend: number } | { readonly pair: readonly [number, number] };

/** The first target that has a remainder modulo this prime, if any. */
export function findRemainder(
  division: Division,
  basisCount: number,
  { targets, columns, values }: SparseQuotients,
): NonzeroRemainder | undefined {
  const { reducers } = division;
  let target = Number.POSITIVE_INFINITY;
  for (let i = 0; i < values.length; i++) {
    if (reducers[columns[i]] < 0 && values[i] !== 0) target = Math.min(target, targets[i]);
  }
  if (target === Number.POSITIVE_INFINITY) return undefined;
  const row = division.targets[target];
  if (row >= basisCount) return { dividend: row - basisCount };
  // The other half of a pair is the reducer of the target's leading column.
  const other = reducers[columns[targets.indexOf(target)]];
  return { pair: [Math.min(row, other), Math.max(row, other)] };
}

function sameWords(a: Uint32Array, b: Uint32Array): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** The multipliers of some targets modulo several primes, lined up, without those that vanish for all. */
export class Multipliers {
  /** For each multiplier, the row of the basis that it multiplies. */
  rows: Uint32Array = new Uint32Array();
  /** For each prime, a residue for each multiplier. */
  values: Uint32Array[] = [];
  private targets: Uint32Array = new Uint32Array();
  private columns: Uint32Array = new Uint32Array();

  constructor(private readonly division: Division) {}

  /** Takes in the quotients for one more prime. They must show no remainder. */
  add(quotients: SparseQuotients): void {
    const { targets, columns, values } = quotients;
    if (this.values.length === 0) this.arrange(targets, columns);
    const isInPlace = sameWords(targets, this.targets) && sameWords(columns, this.columns);
    // The other primes of the group share these arrays, and then need no comparison.
    if (isInPlace) [this.targets, this.columns] = [targets, columns];
    const linedUp = isInPlace ? values : this.merge(quotients);
    this.values.push(linedUp);
  }

  /** A column without a reducer has only zeros, so any row serves for it. */
  private arrange(targets: Uint32Array, columns: Uint32Array): void {
    const { reducers } = this.division;
    [this.targets, this.columns] = [targets, columns];
    this.rows = new Uint32Array(columns.length);
    for (let i = 0; i < columns.length; i++) this.rows[i] = Math.max(reducers[columns[i]], 0);
  }

  /** For the rare prime that divides a multiplier, or one that the earlier primes all divide. */
  private merge({ targets, columns, values }: SparseQuotients): Uint32Array {
    const width = this.division.reducers.length;
    const places = new Map(Array.from(this.targets, (target, i) => [target * width + this.columns[i], i]));
    const keys = Array.from(targets, (target, i) => target * width + columns[i]);
    for (const key of keys) if (!places.has(key)) places.set(key, places.size);
    this.arrange(
      Uint32Array.from(places.keys(), (key) => Math.floor(key / width)),
      Uint32Array.from(places.keys(), (key) => key % width),
    );
    this.values = this.values.map((narrow) => {
      const wide = new Uint32Array(places.size);
      wide.set(narrow);
      return wide;
    });
    const merged = new Uint32Array(places.size);
    for (const [i, key] of keys.entries()) merged[places.get(key) as number] = values[i];
    return merged;
  }
}
