import type { Evaluator, Polynomial } from '@modlift/polynomial';
import { checkCount } from './limits';
import { concat, entriesOf, type Rope, replace, ropeOf, sizeOf, slice } from './rope';

type List = readonly Polynomial<unknown>[];

/**
 * An ideal of a script, as two lists of generators. The system is made of those that were written, and `I[k]` picks
 * from Singular's. That list starts with a zero in `ideal I;`, and a sum or product of ideals is compacted: it loses
 * its zeros and the scalar multiples of earlier generators, and becomes the list 1 if it has a unit.
 */
export interface Ideal {
  written: Rope;
  numbered: Rope;
  /** So many generators at the start of `numbered` are yet to be compacted. Most scripts never need that done. */
  pending: number;
  /** The monic forms of the first generators, which need no compacting. An ideal that changes the set takes it away. */
  distinct?: { forms?: Set<string> };
  /** The script holds the Gröbner basis of these generators, which we do not have. */
  readonly computed?: boolean;
  /** Set for the Jacobian of an ideal, which is a matrix of so many rows until it is converted to an ideal. */
  readonly rows?: number;
}

/** The ideal with exactly these generators. */
export function idealOf(generators: List): Ideal {
  const rope = ropeOf(generators);
  return { written: rope, numbered: rope ?? [], pending: 0 };
}

/** The ideal of a matrix's entries, row by row. An ideal stays as it is. */
export function flattened(ideal: Ideal): Ideal {
  return ideal.rows === undefined ? ideal : { ...ideal, rows: undefined };
}

/** The operations on ideals, within the input limits. `at` is the offset to blame in a refusal. */
export class Ideals {
  constructor(
    private readonly evaluator: Evaluator<unknown>,
    private readonly isUnit: (f: Polynomial<unknown>) => boolean,
  ) {}

  /** `a, b`. */
  join(a: Ideal, b: Ideal, at: number): Ideal {
    return this.concat(a, this.compact(b, at), a.pending, at);
  }

  /** `a + b`. Compacting the summands first would change nothing. */
  add(a: Ideal, b: Ideal, at: number): Ideal {
    return this.concat(a, b, sizeOf(a.numbered) + sizeOf(b.numbered), at);
  }

  /** `a * b`. */
  multiply(a: Ideal, b: Ideal, at: number): Ideal {
    const { expansion } = this.evaluator;
    const product = this.apply([a, b], at, (left, right) => {
      this.reserve(left.length * right.length, at);
      return left.flatMap((f) => right.map((g) => expansion.multiply(f, g, at)));
    });
    return { ...product, pending: sizeOf(product.numbered) };
  }

  /** `ideal ^ k`. Singular drops zeros and repetitions here, but no other multiples. Every power of the zero ideal is zero to it. */
  power(ideal: Ideal, k: number, at: number): Ideal {
    const { expansion, ring } = this.evaluator;
    const power = this.apply([ideal], at, (generators) => {
      if (k === 0 && generators.every((f) => f.length === 0)) return [];
      // Each product remembers its last factor, so that a choice of factors is made only once.
      let products = [{ f: ring.constant(ring.field.one), last: 0 }];
      for (let i = 0; i < k && products.length > 0; i++) {
        this.reserve(
          products.reduce((count, { last }) => count + generators.length - last, 0),
          at,
        );
        products = products.flatMap(({ f, last }) =>
          generators.slice(last).map((g, j) => ({ f: expansion.multiply(f, g, at), last: last + j })),
        );
      }
      return products.map(({ f }) => f);
    });
    const seen = new Set<string>();
    const kept = entriesOf(power.numbered).filter((f) => f.length > 0 && isNew(seen, ring.format(f)));
    return kept.length === sizeOf(power.numbered) ? power : { ...power, numbered: ropeOf(kept) ?? [] };
  }

  /** The ideal with `count` generators in place of each. Zeros and multiples stay. */
  flatMap(ideal: Ideal, count: number, at: number, images: (f: Polynomial<unknown>) => List): Ideal {
    const result = this.apply([ideal], at, (generators) => {
      this.reserve(generators.length * count, at);
      return generators.flatMap(images);
    });
    return { ...result, rows: ideal.rows };
  }

  /** `ideal[index]`. */
  generator(ideal: Ideal, index: number, at: number): Polynomial<unknown> | undefined {
    return entriesOf(slice(this.compact(ideal, at).numbered, index - 1, index))[0];
  }

  /** The ideal after `ideal[index] = f`. Zeros fill any gap. */
  withGenerator(ideal: Ideal, index: number, f: Polynomial<unknown>, at: number): Ideal {
    const { numbered } = this.compact(ideal, at);
    const gap = index - 1 - sizeOf(numbered);
    if (gap >= 0) this.checkSize(index, at);
    if (gap > 0) this.evaluator.expansion.payTerms(gap / 16, at);
    const rope =
      gap < 0 ? replace(numbered, index - 1, f) : concat(concat(numbered, ropeOf(new Array(gap).fill([]))), f);
    return { written: rope, numbered: rope, pending: 0, distinct: this.distinctAfter(ideal, index, f, at) };
  }

  /** Keeps the monic forms across `ideal[index] = f` if it can, so that the next sum does not start over. */
  private distinctAfter(ideal: Ideal, index: number, f: Polynomial<unknown>, at: number): Ideal['distinct'] {
    if (index > (ideal.distinct?.forms?.size ?? 0)) return ideal.distinct;
    const forms = takeForms(ideal) as Set<string>;
    forms.delete(this.monicForm(this.generator(ideal, index, at) as Polynomial<unknown>, at));
    return f.length > 0 && !this.isUnit(f) && isNew(forms, this.monicForm(f, at)) ? { forms } : undefined;
  }

  private concat(a: Ideal, b: Ideal, pending: number, at: number): Ideal {
    this.checkKnown(a, at);
    this.checkKnown(b, at);
    const written = concat(a.written, b.written);
    this.checkSize(sizeOf(written), at);
    const agree = a.written === a.numbered && b.written === b.numbered;
    const numbered = agree ? written : concat(a.numbered, b.numbered);
    // The zero that an ideal starts with is not held against it.
    this.checkSize(sizeOf(numbered) - 1, at);
    return { written, numbered, pending, distinct: a.distinct };
  }

  /** Applies an operation to the written lists, and again to Singular's if they differ. */
  private apply(operands: Ideal[], at: number, operation: (...lists: List[]) => List): Ideal {
    for (const ideal of operands) {
      this.evaluator.expansion.payTerms(sizeOf(this.compact(ideal, at).numbered) / 4, at);
    }
    const result = idealOf(operation(...operands.map(({ written }) => entriesOf(written))));
    if (operands.every(({ written, numbered }) => written === numbered)) return result;
    const { numbered } = idealOf(operation(...operands.map(({ numbered }) => entriesOf(numbered))));
    return { ...result, numbered };
  }

  /** Brings Singular's list up to date, in place. Afterwards the two lists differ only in order, zeros and multiples. */
  private compact(ideal: Ideal, at: number): Ideal {
    this.checkKnown(ideal, at);
    const { numbered, pending } = ideal;
    if (pending === 0) return ideal;
    const forms = takeForms(ideal) ?? new Set<string>();
    const done = forms.size;
    const fresh = entriesOf(slice(numbered, done, pending));
    this.evaluator.expansion.payTerms(fresh.length / 4, at);
    const rest = slice(numbered, pending);
    ideal.pending = 0;
    if (fresh.some(this.isUnit)) {
      const { ring } = this.evaluator;
      ideal.written = ideal.numbered = concat(ring.constant(ring.field.one), rest);
      return ideal;
    }
    const kept = fresh.filter((f) => f.length > 0 && isNew(forms, this.monicForm(f, at)));
    if (kept.length < fresh.length) ideal.numbered = concat(concat(slice(numbered, 0, done), ropeOf(kept)) ?? [], rest);
    ideal.distinct = { forms };
    return ideal;
  }

  private monicForm(f: Polynomial<unknown>, at: number): string {
    const { ring, expansion } = this.evaluator;
    const [{ coefficient }] = f;
    expansion.payNumbers(coefficient, coefficient, at);
    return ring.format(expansion.multiply(f, ring.constant(ring.field.invert(coefficient)), at));
  }

  private reserve(count: number, at: number): void {
    this.checkSize(count, at);
    this.evaluator.expansion.payTerms(count, at);
  }

  private checkSize(count: number, at: number): void {
    checkCount(this.evaluator.scanner, 'generators in one ideal', count, at);
  }

  private checkKnown({ computed }: Ideal, at: number): void {
    const reason = 'a Gröbner basis that the script computes cannot be used in it again';
    if (computed) this.evaluator.scanner.refuse('unsupported', reason, at);
  }
}

function takeForms({ distinct }: Ideal): Set<string> | undefined {
  const forms = distinct?.forms;
  if (distinct) distinct.forms = undefined;
  return forms;
}

/** Adds a text to the set, and tells whether it was missing. */
function isNew(seen: Set<string>, text: string): boolean {
  return seen.size < seen.add(text).size;
}
