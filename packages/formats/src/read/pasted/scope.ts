import { InputError, inputLimits } from '@modlift/polynomial';
import { shorten } from '@modlift/polynomial/internal';
import type { Request } from '../system';
import { checkVariableCount } from '../variables';
import type { Language } from './language';
import { isGroup, isOperand, isRelation, isSign, type Phrase, split, type Token, textOf } from './tokens';

/** What the uses of defined names may add to any paste, however short. */
const spareTokens = 200_000;

interface Definition {
  readonly name: Token;
  readonly value: Phrase;
  used: boolean;
}

/** What the statements of a paste have said so far. */
export class Scope {
  /** The symbols, in the order of their declaration. */
  readonly symbols = new Set<string>();
  /** The names that stand for a vector of symbols. */
  readonly vectors = new Map<string, readonly string[]>();
  readonly definitions = new Map<string, Definition>();
  readonly warnings = new Set<string>();
  /** The name of the declared ring, whose variables are the symbols. */
  ring?: string;
  characteristic?: bigint;
  order?: string;
  /** The unknowns that a call lists. */
  unknowns?: readonly string[];
  /** The parameters that a call lists. */
  parameters: readonly string[] = [];
  /** Whether a call asks for rational functions as coefficients. */
  isGeneric = false;
  private steps = 0;
  private depth = 0;

  constructor(
    readonly text: string,
    readonly language: Language,
    readonly request: Request,
  ) {}

  /** @throws InputError at a token. */
  refuse(code: string, reason: string, at: Token): never {
    throw InputError.at(code, `in ${this.language.name}: ${reason}`, this.text, at.start);
  }

  /** @throws InputError for a phrase that is beyond this reader. */
  refuseUnread(phrase: Phrase): never {
    return this.refuse('unsupported', `${this.quote(phrase)} is not read: keep only ${this.language.keep}`, phrase[0]);
  }

  quote(phrase: Phrase): string {
    return `"${shorten(this.text.slice(phrase[0].start, phrase[phrase.length - 1].end), 60)}"`;
  }

  declare(names: readonly string[]): void {
    for (const name of names) checkVariableCount(this.symbols.add(name).size);
  }

  define(name: Token, value: Phrase): void {
    if (this.definitions.has(name.value)) {
      this.refuse('unsupported', `"${name.value}" is given a second value: keep one, or give it a new name`, name);
    }
    this.definitions.set(name.value, { name, value, used: false });
  }

  /** The value of a defined name. A definition must be complete before its use, so no value depends on itself. */
  valueOf(token: Token): Phrase | undefined {
    const definition = token.kind === 'name' ? this.definitions.get(token.value) : undefined;
    if (!definition) return undefined;
    if (definition.value[definition.value.length - 1].end > token.start) {
      const advice = 'move its definition up, or write == for an equation';
      this.refuse('ambiguous', `"${token.value}" is used before it has its value: ${advice}`, token);
    }
    this.step(definition.value.length, token);
    definition.used = true;
    return definition.value;
  }

  /** The phrase, or the value that it names. */
  resolve(phrase: Phrase): Phrase {
    const value = phrase.length === 1 ? this.valueOf(phrase[0]) : undefined;
    return value ? this.nested(phrase[0], () => this.resolve(value)) : phrase;
  }

  /** Does work that goes into a bracket, a call or a definition. */
  nested<R>(at: Token, work: () => R): R {
    if (++this.depth > inputLimits.nesting) {
      this.refuse('limit', `brackets and definitions are nested too deeply: the limit is ${inputLimits.nesting}`, at);
    }
    const result = work();
    this.depth--;
    return result;
  }

  /** The entries of a list, with inner lists and the names of lists opened. Anything else is its own one entry. */
  entries(phrase: Phrase): Phrase[] {
    const parts = split(phrase, ',', ';', '&&');
    if (parts.length !== 1) return parts.flatMap((part) => this.entries(part));
    const [only] = parts;
    if (only.length > 1) return parts;
    const [token] = only;
    const value = this.valueOf(token);
    if (!value && !isGroup(token)) return parts;
    const hasRows = !value && token.value === '[' && this.language.blanksSeparate;
    const inner = hasRows ? this.splitAtBlanks(token.inner) : [value ?? token.inner];
    this.step(token.inner.length, token);
    return this.nested(token, () => inner.flatMap((part) => this.entries(part)));
  }

  /** The name that begins at a token, with any whole numbers that index it, and how many tokens it takes. */
  nameAt(phrase: Phrase, position: number): { name: string; length: number } {
    const { value } = phrase[position];
    const next = phrase[position + 1];
    const inner = next?.gap === '' && isGroup(next) ? textOf(next.inner) : '';
    const subscript = value === 'Subscript' && /^[\p{L}\d]+(?:,[\p{L}\d]+)+$/u.test(inner);
    if (subscript) return { name: inner.replaceAll(',', '_'), length: 2 };
    if (/^\d+(?:,\d+)*$/.test(inner)) {
      if (value.endsWith('_')) return { name: value + inner.replaceAll(',', '_'), length: 2 };
      const isBuiltIn = this.language.squareCalls && /^[A-Z][a-z]/.test(value);
      const isIndex = next.value === '[' ? !isBuiltIn : this.vectors.has(value);
      if (isIndex && !this.definitions.has(value)) return { name: value + textOf([next]), length: 2 };
    }
    return { name: value, length: 1 };
  }

  private splitAtBlanks(phrase: Phrase): Phrase[] {
    const parts: Token[][] = [[]];
    let withinLine: Token | undefined;
    for (const [i, token] of phrase.entries()) {
      const parted = token.gap !== '' && isOperand(phrase[i - 1]);
      const isSigned = parted && isSign(token, '+', '-');
      const isTight = phrase[i + 1]?.gap === '';
      const startsRow = isSigned && token.gap === '\n' && token.value === '-' && isTight;
      if (isSigned && !startsRow && (isTight || token.gap === '\n')) {
        const advice = 'put a comma before a new entry, or blanks around a sign within a line';
        this.refuse('ambiguous', `this sign may continue an entry or begin one: ${advice}`, token);
      }
      if (parted && token.gap === ' ' && isOperand(token)) withinLine ??= token;
      if (startsRow || (parted && isOperand(token))) parts.push([]);
      parts[parts.length - 1].push(token);
    }
    // A blank within a line surely parts entries only in a list of names, or in one of equations.
    const isNames = phrase.every(({ kind, gap }) => kind === 'name' || (kind === 'group' && gap === ''));
    const isEquation = (part: Phrase): boolean => part.some(isRelation);
    if (withinLine && !isNames && !parts.flatMap((part) => split(part, ',', ';')).every(isEquation)) {
      const advice = 'write * for a product, or a comma between entries';
      this.refuse('ambiguous', `this may be a factor or a new entry: ${advice}`, withinLine);
    }
    return parts;
  }

  /** A name may be used many times in the value of another, so a short paste can stand for a vast one. */
  private step(tokens: number, at: Token): void {
    this.steps += tokens + 1;
    if (this.steps > spareTokens + 4 * this.text.length) {
      const reason = `with values in place of their names, the input is too large: the limit is ${spareTokens} tokens`;
      this.refuse('limit', `${reason}, and 4 more for each character`, at);
    }
  }
}
