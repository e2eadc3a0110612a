import { rational } from '@modlift/number-theory';
import { InputError, type Scanner, type Term, type Value } from '@modlift/polynomial';
import type { Ideal } from './ideals';
import { checkCount } from './limits';
import { NumberTypes } from './number-types';
import { sizeOf } from './rope';

/** Several values: a `list` such as `x(1..3)`, which stands for its items, or a vector or matrix of integers. */
export interface Sequence {
  readonly type: 'list' | 'intvec' | 'intmat';
  readonly items: readonly ScriptValue[];
}

export type ScriptValue = Value<unknown> | Ideal | Sequence;

export const isIdeal = (value: ScriptValue): value is Ideal => 'numbered' in value;
export const isMatrix = (value: ScriptValue): boolean => isIdeal(value) && value.rows !== undefined;
/** Among ideals Singular takes a matrix for a module, which is an ideal only if it has one row. */
export const hasRows = (value: ScriptValue): boolean => isIdeal(value) && (value.rows ?? 1) > 1;
export const isSequence = (value: ScriptValue): value is Sequence => 'items' in value;

/** An `intvec`, or the entries of an `intmat` row by row. */
export function integersOf(type: 'intvec' | 'intmat', integers: readonly number[]): Sequence {
  return { type, items: integers.map((n) => rational(BigInt(n))) };
}

function entryCountOf(value: ScriptValue): number {
  if (isIdeal(value)) return Math.max(sizeOf(value.written), sizeOf(value.numbered));
  return isSequence(value) ? value.items.length : 0;
}

/** A name that the script declared. Its value is missing if we passed over the statement that gave it. */
export interface Binding {
  readonly type: string;
  value?: ScriptValue;
  /** Terms that statements such as `f = f + x` have added, and that are not yet part of the value. */
  addends?: Term<unknown>[];
  /** The entries of the value, as counted when it was assigned. */
  entryCount: number;
  /** Whether the value went into another one. */
  used: boolean;
  at: number;
}

/** What lasts from the start of a script to its end, while its ring is declared on the way. */
export class Scope {
  readonly numbers = new NumberTypes((at) =>
    this.warn(
      "Singular's int overflows here, and gives another value. The exact one is used: write bigint(…) around the first number for Singular to agree",
      at,
    ),
  );
  /** Where `ideal()` first occurs, and whether any generator is picked by its number. */
  emptyIdealAt?: number;
  picksGenerators = false;
  private readonly declared = new Map<string, Binding>();
  private readonly stems = new Set<string>();
  private readonly firstOffsets = new Map<string, number>();
  /** The entries that names hold, and those listed since a name last got a value. */
  private entries = { held: 0, listed: 0 };

  constructor(private readonly scanner: Scanner) {}

  get bindings(): ReadonlyMap<string, Binding> {
    return this.declared;
  }

  declare(name: string, type: string, value: ScriptValue | undefined, at: number): void {
    const binding = { type, entryCount: this.declared.get(name)?.entryCount ?? 0, used: false, at };
    checkCount(this.scanner, 'declared names', this.declared.set(name, binding).size, at);
    this.noteStem(name);
    this.assign(binding, value, at);
  }

  assign(binding: Binding, value: ScriptValue | undefined, at: number): void {
    const old = this.entries.held - binding.entryCount;
    binding.entryCount = value ? entryCountOf(value) : 0;
    this.entries = { held: old + binding.entryCount, listed: 0 };
    this.countEntries(0, at);
    binding.value = value;
    binding.addends = undefined;
  }

  /** @throws InputError if the script has no room for so many more entries. */
  countEntries(count: number, at: number): void {
    this.entries.listed += count;
    checkCount(this.scanner, 'entries in all ideals and lists together', this.entries.held + this.entries.listed, at);
  }

  noteStem(name: string): void {
    const bracket = name.indexOf('(');
    if (bracket > 0) this.stems.add(name.slice(0, bracket));
  }

  /** Whether some name is this one with an index, as `x(1)` is for `x`. */
  isStem(stem: string): boolean {
    return this.stems.has(stem);
  }

  /** A warning is given once, with its first place. */
  private warn(reason: string, at: number): void {
    if (!this.firstOffsets.has(reason)) this.firstOffsets.set(reason, at);
  }

  warnings(): string[] {
    if (this.picksGenerators && this.emptyIdealAt !== undefined) {
      const reason = 'ideal() is read as one zero generator, as in Singular 4.3, but has none in 4.4';
      this.warn(`${reason}: write ideal(0) for both to number the generators alike`, this.emptyIdealAt);
    }
    return [...this.firstOffsets].map(([reason, at]) => InputError.at('', reason, this.scanner.text, at).message);
  }
}
