import type { Division } from '@modlift/f4';

/** Some targets of a division. */
export interface Batch {
  readonly first: number;
  readonly end: number;
}

/** What does not reduce to zero: a dividend, or the S-polynomial of two elements of the basis. They are given by index. */
export type NonzeroRemainder = { readonly dividend: number } | { readonly pair: readonly [number, number] };

/** The multipliers of a batch modulo several primes, without those that vanish for all. */
export class Multipliers {
  /** For each multiplier, the row of the basis that it multiplies. */
  rows: Uint32Array = new Uint32Array();
  /** For each prime, a residue for each multiplier. */
  values: Uint32Array[] = [];
  /** For each target and column, the number of its multiplier, or −1. */
  private readonly slots: Int32Array;

  constructor(
    private readonly division: Division,
    private readonly batch: Batch,
    private readonly basisCount: number,
  ) {
    this.slots = new Int32Array((batch.end - batch.first) * division.reducers.length).fill(-1);
  }

  /** Takes in what `divide` gave for one more prime, unless it shows a remainder. */
  add(table: Uint32Array): NonzeroRemainder | undefined {
    const { slots } = this;
    const values = new Uint32Array(this.rows.length);
    for (let place = 0; place < table.length; place++) {
      const slot = slots[place];
      if (slot >= 0) values[slot] = table[place];
      else if (table[place] !== 0) return this.widen(table) ?? this.add(table);
    }
    this.values.push(values);
    return undefined;
  }

  private widen(table: Uint32Array): NonzeroRemainder | undefined {
    const { reducers } = this.division;
    const rows = Array.from(this.rows);
    for (let place = 0; place < table.length; place++) {
      if (table[place] === 0 || this.slots[place] >= 0) continue;
      const row = reducers[place % reducers.length];
      if (row < 0) return this.describe(table, Math.floor(place / reducers.length));
      this.slots[place] = rows.push(row) - 1;
    }
    this.rows = Uint32Array.from(rows);
    this.values = this.values.map((values) => {
      const wider = new Uint32Array(rows.length);
      wider.set(values);
      return wider;
    });
    return undefined;
  }

  private describe(table: Uint32Array, target: number): NonzeroRemainder {
    const { reducers, targets } = this.division;
    const row = targets[this.batch.first + target];
    if (row >= this.basisCount) return { dividend: row - this.basisCount };
    // The other half of a pair is the reducer of the target's leading column.
    const other = reducers[table.subarray(target * reducers.length).findIndex((value) => value !== 0)];
    return { pair: [Math.min(row, other), Math.max(row, other)] };
  }
}
