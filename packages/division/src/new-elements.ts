import { type Division, divideSparsely } from '@modlift/f4';
import { Echelon, residueField } from '@modlift/number-theory/internal';
import type { Monomial } from '@modlift/polynomial';
import { batchSize, PASS } from './batches';

/** What a division can show to lie in the ideal, and from what. */
export interface Deduction {
  /** The columns whose reducers are elements of the basis that are not yet known to be members. */
  readonly columns: readonly number[];
  /** The targets that are known to be members. */
  readonly targets: readonly number[];
}

/** Follows, from division to division, which elements of a basis are shown to lie in the ideal of the dividends. */
export class Members {
  private readonly pending: Set<number>;

  constructor(private readonly leads: readonly Monomial[]) {
    this.pending = new Set(leads.keys());
  }

  get areAll(): boolean {
    return this.pending.size === 0;
  }

  /** Undefined if the division uses a proper multiple of a new element, which would say nothing of the element. */
  next({ exponents, reducers, targets }: Division): Deduction | undefined {
    const columns = [...reducers.keys()].filter((column) => this.pending.has(reducers[column]));
    const isOwn = (column: number): boolean =>
      this.leads[reducers[column]].every((exponent, i, { length }) => exponent === exponents[column * length + i]);
    if (!columns.every(isOwn)) return undefined;
    const known = [...targets.keys()].filter((target) => !this.pending.has(targets[target]));
    for (const column of columns) this.pending.delete(reducers[column]);
    return { columns, targets: known };
  }
}

/**
 * As many targets as there are new elements, whose multipliers for these make an invertible matrix modulo the prime,
 * and so over Q. Undefined if there are none.
 */
export function chooseTargets(
  division: Division,
  { columns, targets }: Deduction,
  prime: number,
  residues: Uint32Array,
  poll: () => void,
): number[] | undefined {
  const places = new Int32Array(division.reducers.length).fill(-1);
  for (const [place, column] of columns.entries()) places[column] = place;
  const echelon = new Echelon(residueField(prime), columns.length, poll);
  const chosen: number[] = [];
  for (let first = 0; chosen.length < columns.length && first < targets.length; ) {
    const wanted = Math.max(columns.length - chosen.length, first / 4);
    const batch = targets.slice(first, first + Math.min(batchSize(division), PASS * Math.ceil(wanted / PASS)));
    first += batch.length;
    const [quotients] = divideSparsely(division, batch, [prime], [residues], { poll });
    const rows = new Map(batch.map((target) => [target, new Uint32Array(columns.length)]));
    for (let i = 0; i < quotients.values.length; i++) {
      const place = places[quotients.columns[i]];
      if (place >= 0) (rows.get(quotients.targets[i]) as Uint32Array)[place] = quotients.values[i];
    }
    for (const [target, row] of rows) {
      if (chosen.length < columns.length && echelon.add([row]).length > 0) chosen.push(target);
    }
  }
  return chosen.length === columns.length ? chosen : undefined;
}
