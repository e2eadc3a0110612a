import { type NamedIdeal, toLatex } from '@modlift/formats';
import type { PolynomialRing } from '@modlift/polynomial';
import { unknownsOf } from 'modlift/internal';
import type { Block, Line, Phrase, Row } from '../protocol';

/** Characters of LaTeX in a polynomial, and in a whole result. A page holds about two elements for each. */
const ROW_ROOM = 600;
const PAGE_ROOM = 9000;
/** What a row or a cell costs beside its formula. */
const OVERHEAD = 30;
const MOST_COLUMNS = 30;
/** A fraction cannot be broken into lines, so a longer quotient is written with a slash. */
const FRACTION_ROOM = 50;

export const paragraph = (words: string): Block => ({ kind: 'text', phrase: [words] });
export const heading = (title: string): Block => ({ kind: 'heading', title });

/** Fractions at full size, and long numbers with places to break the line. */
function legible(latex: string): string {
  const breakable = latex.replace(/\d{21,}/g, (digits) => digits.replace(/\d{5}(?=\d)/g, '$&\\allowbreak '));
  return latex.includes('\\frac') ? `\\displaystyle ${breakable}` : breakable;
}

/** The pieces of a text, each from one of some signs outside all brackets to the next. */
function* piecesOf(text: string, signs: string): Generator<string> {
  let [start, depth] = [0, 0];
  for (const { 0: sign, index } of text.matchAll(new RegExp(String.raw`[${signs}()[\]]`, 'g'))) {
    if (sign === '(' || sign === '[') depth++;
    else if (sign === ')' || sign === ']') depth--;
    else if (depth === 0 && index > 0) {
      yield text.slice(start, index);
      start = index;
    }
  }
  yield text.slice(start);
}

/** Turns a result into LaTeX until the page is full, and remembers whether it left anything out. */
export class Typesetter {
  shortened = false;
  private room = PAGE_ROOM;
  private readonly convert: (polynomial: string) => string;

  constructor(private readonly ring: PolynomialRing<unknown>) {
    this.convert = toLatex(ring);
  }

  /** The leading term, and as many of the others as fit into a row. */
  polynomial(text: string, room: number = ROW_ROOM): Row {
    const [first, ...others] = piecesOf(text, '-+');
    const lead = this.term(first);
    let rest = '';
    for (const [index, term] of others.entries()) {
      if (rest.length > room && others.length - index > 1) {
        rest += ` + \\cdots\\; \\text{(${others.length - index} more terms)}`;
        this.shortened = true;
        break;
      }
      rest += ` ${term[0]} ${this.term(term.slice(1))}`;
    }
    this.room -= lead.length + rest.length + OVERHEAD;
    return { lead, rest };
  }

  basis(list: readonly string[]): Block[] {
    const rows = this.fill(list, (text) => this.polynomial(text));
    return [{ kind: 'polynomials', rows }, ...this.omission(list.length - rows.length, 'more polynomial')];
  }

  ideals(list: readonly NamedIdeal[]): Block[] {
    const shown = this.fill(list, ({ letter, number, note, polynomials }): Block => {
      const generators = [...polynomials];
      const rows = this.fill(generators, (text) => this.polynomial(text));
      if (rows.length < generators.length) {
        this.shortened = true;
        rows.push({ lead: '', rest: `\\dots\\; \\text{(${generators.length - rows.length} more)}` });
      }
      return { kind: 'ideal', name: `${letter}_{${number}}`, note, rows };
    });
    return [...shown, ...this.omission(list.length - shown.length, 'more ideal')];
  }

  solutions<Value>(
    list: readonly { readonly values: readonly Value[]; readonly multiplicity: number }[],
    valueAsLatex: (value: Value) => string,
  ): Block[] {
    if (list.length === 0) return [];
    const variables = unknownsOf(this.ring);
    const isMultiple = list.some(({ multiplicity }) => multiplicity > 1);
    const cell = (latex: string): Phrase => {
      this.room -= latex.length / 2 + OVERHEAD / 3;
      return [{ latex }];
    };
    const head = variables.slice(0, MOST_COLUMNS).map((name) => cell(this.convert(name)));
    const rows = this.fill(list, ({ values, multiplicity }) => [
      ...values.slice(0, MOST_COLUMNS).map((value) => cell(legible(this.numbers(valueAsLatex(value), 100)))),
      ...(isMultiple ? [cell(`${multiplicity}`)] : []),
    ]);
    return [
      { kind: 'table', head: isMultiple ? [...head, ['multiplicity']] : head, rows },
      ...this.omission(variables.length - head.length, 'more column'),
      ...this.omission(list.length - rows.length, 'more solution'),
    ];
  }

  formulas(groups: readonly { readonly title: string; readonly lines: readonly string[] }[]): Block[] {
    const all = groups.flatMap(({ title, lines }) => lines.map((line, index) => ({ title: index ? '' : title, line })));
    const rows = this.fill(all, ({ title, line }) => ({ title, latex: this.formula(line, 40) }));
    return rows.length === 0
      ? []
      : [{ kind: 'formulas', rows }, ...this.omission(all.length - rows.length, 'more line')];
  }

  families(list: readonly { readonly title: string; readonly lines: readonly Line[] }[]): Block[] {
    const shown = this.fill(list, ({ title, lines }): Block[] => {
      const rows = lines.map(({ label, formulas }) => {
        // Each line keeps its first formula, so that no condition goes unmentioned.
        const show = (latex: string): string => legible(this.formula(latex, 100));
        const kept = [...formulas.slice(0, 1).map(show), ...this.fill(formulas.slice(1), show)];
        const left = formulas.length - kept.length;
        this.shortened ||= left > 0;
        return { label, formulas: left > 0 ? [...kept, `\\dots\\; \\text{(${left} more)}`] : kept };
      });
      return [heading(title), { kind: 'lines', rows }];
    });
    return [...shown.flat(), ...this.omission(list.length - shown.length, 'more family', 'more families')];
  }

  /** A formula that is too long cannot be cut, and is left out. */
  private formula(whole: string, mostDigits: number): string {
    const fits = whole.length <= 2 * ROW_ROOM;
    const latex = fits ? this.numbers(whole, mostDigits) : `\\text{a formula of ${whole.length} characters}`;
    this.shortened ||= !fits;
    this.room -= latex.length + OVERHEAD;
    return latex;
  }

  /** With a generator or parameters, one coefficient can be a long polynomial, or a quotient of two. */
  private term(text: string): string {
    const factors = [...piecesOf(text, '*/')];
    const quotient = factors.findIndex((factor) => factor[0] === '/');
    const isShort = quotient > 0 && [factors[0], factors[quotient]].every(({ length }) => length <= FRACTION_ROOM);
    if (isShort || !factors.some((factor) => /^\/?\(/.test(factor))) return this.numbers(this.convert(text), 40);
    const pieces = factors.map((factor, index) => {
      const sign = factor[0] === '/' ? '/' : quotient > 0 && index === quotient + 1 ? ' \\cdot ' : ' ';
      const body = index > 0 ? factor.slice(1) : factor;
      if (body[0] !== '(') return sign + this.numbers(this.convert(body), 40);
      const { lead, rest } = this.polynomial(body.slice(1, -1), ROW_ROOM / 2);
      return `${sign}(${lead}${rest})`;
    });
    return pieces.join('').trim();
  }

  /** A number with too many digits keeps both ends, with a count of the digits between them. */
  numbers(latex: string, mostDigits: number): string {
    return latex.replace(/\d+/g, (digits) => {
      if (digits.length <= mostDigits) return digits;
      this.shortened = true;
      return `${digits.slice(0, 8)}{\\scriptstyle\\langle ${digits.length - 12}\\text{ digits}\\rangle}${digits.slice(-4)}`;
    });
  }

  private fill<Item, Shown>(list: readonly Item[], show: (item: Item, index: number) => Shown): Shown[] {
    const shown: Shown[] = [];
    while (shown.length < list.length && this.room > 0) shown.push(show(list[shown.length], shown.length));
    return shown;
  }

  private omission(count: number, noun: string, plural = `${noun}s`): Block[] {
    if (count === 0) return [];
    this.shortened = true;
    return [{ kind: 'text', phrase: [`… and ${count} ${count === 1 ? noun : plural}.`] }];
  }
}
