import type { Division, SparseQuotients } from '@modlift/f4';
import type { Layout } from '@modlift/modular';
import { sameList, scatter, unite } from '@modlift/modular/internal';

/** What does not reduce to zero, by index: a dividend, or the S-polynomial of two elements of the basis. */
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

/** One part, in which each multiplier is named after its target and its column. */
function layoutOf(targets: Uint32Array, columns: Uint32Array): Layout {
  const names = Array.from(targets, (target, i) => `${target},${columns[i]}`);
  return { lengths: Uint32Array.of(names.length), labels: { names, indexes: targets.map((_, i) => i) } };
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

  /** Takes in the quotients for one more prime, which must show no remainder. */
  add(quotients: SparseQuotients): void {
    const { targets, columns, values } = quotients;
    if (this.values.length === 0) this.arrange(targets, columns);
    const isInPlace = sameList(targets, this.targets) && sameList(columns, this.columns);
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

  /** Lines up the values of a rare prime: one that divides a multiplier, or the first that does not. */
  private merge({ targets, columns, values }: SparseQuotients): Uint32Array {
    const { union, positions } = unite(layoutOf(this.targets, this.columns), layoutOf(targets, columns));
    const [length] = union.lengths;
    const extended = (known: Uint32Array, added: Uint32Array): Uint32Array => {
      const whole = scatter(added, positions[1], length);
      // The union begins with the known multipliers, in their order.
      whole.set(known);
      return whole;
    };
    this.arrange(extended(this.targets, targets), extended(this.columns, columns));
    this.values = this.values.map((known) => scatter(known, positions[0], length));
    return scatter(values, positions[1], length);
  }
}
