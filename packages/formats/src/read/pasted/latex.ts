import { InputError } from '@modlift/polynomial';
import { shorten } from '@modlift/polynomial/internal';
import { greekLetters } from '../../greek';
import { requestedGenerator } from '../field';
import { declaredNames } from '../parameters';
import { readHeader } from '../plain/plain';
import { functionName } from '../plain/words';
import type { Request, System } from '../system';
import { environment, environments, layout, separator, signs } from './latex-words';
import { Translation } from './translation';

const keep = 'keep only the equations, with + - ^ \\cdot \\frac and brackets';

/** Reads equations in LaTeX, where each letter is a variable of its own. */
export function readLatex(text: string, request: Request, Reader = Latex): Promise<System> {
  const { at, ...header } = readHeader(text);
  const generator = header.extension?.generator.name ?? requestedGenerator(request);
  const names = [
    ...declaredNames(request),
    ...(header.variables ?? []),
    ...(header.parameters ?? []),
    ...(generator ? [generator] : []),
    ...(request.imaginary ? [request.imaginary] : []),
  ];
  return new Reader(text, names).translate().read(request, header);
}

/** A name without what differs between its plain and its typeset spelling: `alpha_1`, `α1` and `α(1)` are alike. */
function skeleton(name: string): string {
  const [stem, ...indices] = name.match(/\d+|[^\d_()[\],]+/g) ?? [name];
  return [greekLetters.get(stem) ?? stem, ...indices].join('_');
}

export class Latex {
  private readonly translation: Translation;
  private readonly declared: Map<string, string>;
  /** The delimiters of mathematics that are open. */
  private readonly open: string[] = [];
  private readonly hasDelimiters: boolean;
  private readonly hasRows: boolean;
  protected offset = 0;
  private depth = 0;
  /** The latest piece that is no blank. */
  private last = '\n';

  constructor(
    private readonly text: string,
    names: readonly string[],
  ) {
    this.translation = new Translation(text);
    this.declared = new Map(names.flatMap((name) => [[skeleton(name), name] as const]));
    for (const name of names) this.declared.set(name, name);
    this.hasRows = text.includes('\\\\');
    this.hasDelimiters = /^[^%\r\n]*?(?:\$|(?<!\\)\\[[(]|\\begin\{(?:equation|align|gather|eqnarray))/m.test(text);
  }

  translate(): Translation {
    while (this.offset < this.text.length) this.step();
    this.translation.endEntry(this.text.length);
    return this.translation;
  }

  protected step(): void {
    const start = this.offset;
    if (this.take(separator)) {
      const isBreak =
        this.text[start + 1] === '\\' && this.open.some((name) => name === 'split' || name === 'multline');
      this.write(isBreak ? ' ' : '\n', start);
    } else if (this.take(layout)) this.write(' ', start);
    else if (this.take(/[\r\n]/y)) this.lineBreak(start);
    else if (this.take(/\\q?quad(?![A-Za-z])|&/y)) this.column(start);
    else if (!this.delimiter()) this.formula();
  }

  /** Within a formula, or where rows end in `\\`, a line of the source is no row. */
  private lineBreak(start: number): void {
    const isRow = this.open.length === 0 && !this.hasRows;
    if (!isRow && this.isBetweenOperands()) {
      const advice = 'end a row with \\\\, or write \\cdot for a product';
      this.refuse('ambiguous', `the next line may be a factor or a new equation: ${advice}`, start);
    }
    this.write(isRow ? '\n' : ' ', start);
  }

  private isBetweenOperands(): boolean {
    if (!/[\p{L}\d)\]|°]$/u.test(this.last)) return false;
    const [found, command] = this.peek(/[\s&]{0,999}(?:[\p{L}\d(|√]|\\(?:var)?([A-Za-z]+))/uy) ?? [];
    return command === undefined
      ? found !== undefined
      : greekLetters.has(command) ||
          (functionName.test(command) && command !== 'cdot') ||
          /frac$|^left$|^math|^l?vert$|^operatorname$/.test(command);
  }

  /** A gap between two formulas parts them. One beside an operator only aligns. */
  private column(start: number): void {
    const isBetween = this.isBetweenOperands();
    if (isBetween && this.text[start] === '&') {
      this.refuse('ambiguous', '"&" may part two equations or align one: end each equation with \\\\', start);
    }
    const startsSigned = this.text[start] !== '&' && this.peek(/\s*-/y);
    this.write(isBetween || startsSigned ? '\n' : ' ', start);
  }

  private delimiter(): boolean {
    const start = this.offset;
    const [whole, side, name] = this.take(environment) ?? this.take(/\$\$?|\\[[\]()]/y) ?? [];
    if (whole === undefined) return false;
    if (name !== undefined && !environments.test(name)) {
      this.refuse('unsupported', `the environment "${shorten(name)}" is not read: ${keep}`, start);
    }
    const closes = side === 'end' || /^\\[\])]/.test(whole) || this.open.at(-1) === whole;
    if (closes) this.open.pop();
    else if (this.open.push(name ?? whole) > 20) this.refuse('syntax', 'too many environments are open', start);
    // Text before an environment, as in f = \begin{cases}, must not become a part of its first row.
    this.translation.endEntry(start);
    this.last = '\n';
    return true;
  }

  protected isOutsideFormulas(): boolean {
    return this.hasDelimiters && this.open.length === 0;
  }

  private formula(): void {
    const { text, offset: start } = this;
    if (this.isOutsideFormulas()) {
      if (!this.take(/[,;.]|and\b/y)) this.refuse('unsupported', `text outside formulas is not read: ${keep}`, start);
    } else if (this.take(/\{,\}/y))
      this.refuse('ambiguous', 'this may be a decimal comma: write a point, or nothing', start);
    else if (this.peek(/[\^_]\s*\d[\d.]?\d|[\^_]\s*\d\d/y)) this.refuseDigits();
    else if (this.take(/\^/y)) {
      this.write('^', start);
      this.argument();
    } else if (this.take(/\\[dtc]?frac(?![A-Za-z])/y)) this.fraction(start);
    else if (text[start] === '{') this.argument();
    else if (this.take(/\d+(?:\.\d+)?|\.\d+|:=|[^\\\p{L}#"_}]/uy)) this.write(text.slice(start, this.offset), start);
    else if (!this.name()) this.command();
  }

  private refuseDigits(): never {
    return this.refuse(
      'ambiguous',
      'only the first of these digits is raised or lowered: put braces around them',
      this.offset,
    );
  }

  /** One character, one command, or what stands in braces, as a bracket. */
  protected argument(): void {
    this.take(/\s+/y);
    const start = this.offset;
    if (++this.depth > 200) this.refuse('limit', 'braces are nested too deeply: the limit is 200', start);
    this.write('(', start);
    if (this.take(/\{/y)) {
      while (!this.take(/\}/y)) {
        if (this.offset >= this.text.length) this.refuse('syntax', 'the bracket "{" is never closed', start);
        this.step();
      }
    } else if (this.take(/\d/y)) this.write(this.text[start], start);
    else if (!this.name()) this.refuse('syntax', 'expected a digit, a letter or braces', start);
    this.write(')', this.offset - 1);
    this.depth--;
  }

  protected fraction(start: number): void {
    if (/^\d+$/.test(this.last) && this.peek(/\s*(?:\{\d+\}\s*\{\d+\}|\d\d)/y)) {
      this.refuse('ambiguous', 'this may be a mixed number or a product: write + or \\cdot before the fraction', start);
    }
    if (!this.declared.has('d') && this.peek(/\s*\{d[^{}+-]*\}\s*\{d\s*[A-Za-z]/y)) {
      this.refuse('not-polynomial', 'this looks like a derivative: if d is a variable, write \\cdot after it', start);
    }
    this.write('(', start);
    this.argument();
    this.write('/', start);
    this.argument();
    this.write(')', this.offset - 1);
  }

  /** A letter, a Greek letter or a word in its own font, with its subscript. */
  private name(): boolean {
    const start = this.offset;
    const stem = this.stem();
    if (stem === undefined) return false;
    const raised = this.take(/\^(?:\{(\d+)\}|(\d))(?=_)/y);
    if (this.peek(/_\s*\d\d/y)) this.refuseDigits();
    const lowered = this.take(/\s*_\s*(?:\{\s*(\w+(?:\s*,\s*\w+){0,8})\s*\}|([A-Za-z\d]))/y);
    const name = lowered ? `${stem}_${(lowered[1] ?? lowered[2]).replace(/\s*,\s*/g, '_')}` : stem;
    if (/[\p{L}\d]$/u.test(this.last)) this.write(' ', start);
    this.write(this.declared.get(name) ?? this.declared.get(skeleton(name)) ?? name, start);
    if (raised) this.write(`^${raised[1] ?? raised[2]}`, start);
    return true;
  }

  private stem(): string | undefined {
    const start = this.offset;
    const [, command] = this.peek(/\\(?:var)?([A-Za-z]+)/y) ?? [];
    if (greekLetters.has(command)) return this.take(/\\[A-Za-z]+/y) && greekLetters.get(command);
    const word = this.take(/\\math(?:it|rm)\{(\p{L}+)\}/uy)?.[1];
    if (word) return word;
    const run = /\p{L}/u.test(this.text[start - 1] ?? '') ? undefined : this.peek(/[A-Za-z]{2,}/y)?.[0];
    if (run && this.declared.has(run)) return this.take(/[A-Za-z]+/y)?.[0];
    // Products are mostly written in the order of the alphabet, and words are not.
    const isProse = run && run.length > 2 && this.open.length === 0 && [...run].sort().join('') !== run;
    if (run && (isProse || functionName.test(run) || run === 'pi')) {
      const advice = 'remove a word, and put blanks between the letters of a product';
      this.refuse('ambiguous', `"${shorten(run)}" may be a word or a product: ${advice}`, start);
    }
    return this.take(/\p{L}/uy)?.[0];
  }

  private command(): void {
    const start = this.offset;
    const [whole, name] = this.take(/\\([A-Za-z]+|.)|[\s\S]/y) as RegExpExecArray;
    const sign = signs.get(name);
    if (sign) this.write(sign, start);
    else if (/^(?:[lg]eq?(?:slant)?|neq?|[lg]t)$/.test(name ?? '')) {
      this.refuse('not-polynomial', 'only equations can be used, not inequalities', start);
    } else {
      const code = functionName.test(name ?? '') ? 'not-polynomial' : 'unsupported';
      this.refuse(code, `"${shorten(whole)}" is not read: ${keep}`, start);
    }
  }

  /** A row begins without blanks, since plain equations take indentation for a continued line. */
  protected write(piece: string, origin: number): void {
    if (piece === ' ' && this.last === '\n') return;
    this.translation.write(piece, origin);
    if (piece !== ' ') this.last = piece;
  }

  protected peek(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset;
    return pattern.exec(this.text) ?? undefined;
  }

  protected take(pattern: RegExp): RegExpExecArray | undefined {
    const match = this.peek(pattern);
    this.offset += match?.[0].length ?? 0;
    return match;
  }

  protected refuse(code: string, reason: string, offset: number): never {
    throw InputError.at(code, `in LaTeX: ${reason}`, this.text, offset);
  }
}
