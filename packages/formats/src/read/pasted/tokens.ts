import { InputError, inputLimits } from '@modlift/polynomial';
import { greekLetters } from '../../greek';
import type { Range } from '../system';
import type { Language } from './language';
import { sticky } from './patterns';

/** A word, a sign, or a pair of brackets with all that is between them. */
export interface Token extends Range {
  readonly kind: 'name' | 'number' | 'string' | 'sign' | 'group';
  /** A string's is without its quotes, and a group's is its opening bracket. */
  readonly value: string;
  /** What parts the token from the one before. */
  readonly gap: '' | ' ' | '\n';
  readonly inner: Phrase;
}

export type Phrase = readonly Token[];

const closings = new Map(Object.entries({ '(': ')', '[': ']', '{': '}', '.<': '>' }));
const nothing: Phrase = [];
const blank = /[^\S\r\n]+|[\u200b-\u200f]|```.*/y;
const restOfLine = /.+/y;
const patterns = {
  string: /[rf]?(?:"""[\s\S]*?"""|'''[\s\S]*?'''|"[^"\r\n]*"|(?<![\w)\]}.])'[^'\r\n]*')/y,
  number: /(?:\d+(?:\.(?![.*/^])\d*)?|\.\d+)(?:(?:[eE]|\*\^)[-+]?\d+)?/y,
  name: /(?:[\p{Lu}\p{Ll}\p{Lo}_@]|\\\[(?!\w*Equal\]|Sqrt\]|And\])[A-Za-z]+\])(?:[\p{Lu}\p{Ll}\p{Lo}\p{Mn}\d_₀-₉]|\\\[(?!\w*Equal\]|Sqrt\]|And\])[A-Za-z]+\]){0,255}/uy,
  sign: /\\\[(?:\w*Equal|Sqrt|And)\]|\*\*|\/\/|&&|\|\||->|=>|<>|\.[.*/^<]|[-+*:=<>!~]=|[\s\S]/uy,
};
const kinds = ['string', 'number', 'name', 'sign'] as const;

/** The tokens of a paste, and whether some lines were left out as a session's output. */
export function tokenize(text: string, language: Language): { tokens: Phrase; hasOutput: boolean } {
  const skip = sticky(language.skip);
  const prompt = language.prompt && new RegExp(`[ \\t]*(?:${language.prompt.source})`, 'my');
  const prompts = language.prompt && text.match(new RegExp(`^[ \\t]*(?:${language.prompt.source})`, 'gm'));
  const open: { token: Omit<Token, 'end' | 'inner'>; outer: Token[] }[] = [];
  let tokens: Token[] = [];
  let offset = 0;
  let gap: Token['gap'] = '\n';
  let hasOutput = false;
  const pass = (pattern: RegExp): boolean => {
    pattern.lastIndex = offset;
    const found = pattern.test(text);
    if (found) offset = pattern.lastIndex;
    return found;
  };
  const refuse = (code: string, reason: string, at: number): never => {
    throw InputError.at(code, `in ${language.name}: ${reason}`, text, at);
  };
  let afterPrompt = false;
  while (offset < text.length) {
    const start = offset;
    if (prompt && (start === 0 || /[\r\n]/.test(text[start - 1]))) {
      afterPrompt = pass(prompt);
      if (afterPrompt) continue;
    }
    if (text[start] === '\n' || text[start] === '\r') {
      offset++;
      gap = '\n';
    } else if (pass(blank) || pass(skip)) gap ||= ' ';
    else if (gap === '\n' && !afterPrompt && (prompts?.length ?? 0) > 1 && open.length === 0 && isComplete(tokens)) {
      hasOutput = pass(restOfLine);
    } else if (text[start] === closings.get(open.at(-1)?.token.value ?? '')) {
      const { token, outer } = open.pop() as (typeof open)[0];
      outer.push({ ...token, end: ++offset, inner: tokens });
      [tokens, gap] = [outer, ''];
    } else {
      const kind = kinds.find((candidate) => pass(patterns[candidate])) ?? 'sign';
      const value = spell(kind, text.slice(start, offset), language);
      if (kind === 'sign' && ')]}'.includes(value)) refuse('syntax', `the bracket "${value}" closes nothing`, start);
      if (kind === 'sign' && closings.has(value)) {
        if (open.push({ token: { kind: 'group', value, start, gap }, outer: tokens }) > inputLimits.nesting) {
          refuse('limit', `brackets are nested too deeply: the limit is ${inputLimits.nesting}`, start);
        }
        tokens = [];
      } else tokens.push({ kind, value, start, end: offset, gap, inner: nothing });
      gap = '';
    }
  }
  const unclosed = open.at(-1)?.token;
  if (unclosed) refuse('syntax', `the bracket "${unclosed.value}" is never closed`, unclosed.start);
  return { tokens, hasOutput };
}

function isComplete(tokens: Phrase): boolean {
  const last = tokens.at(-1);
  return !last || isOperand(last) || isSign(last, ';');
}

/** In every language, `==` stands for the sign of an equation and `=` for what the language means by it. */
function spell(kind: Token['kind'], text: string, { operators = {} }: Language): string {
  if (kind === 'string') return text.replace(/^[rf]?(['"])\1*|['"]+$/g, '');
  if (kind === 'name') return text.replace(/\\\[(\w+)\]/g, spellCharacter).normalize('NFKC');
  if (kind !== 'sign') return text;
  return operators[text] ?? { '**': '^', '−': '-', '–': '-', '·': '*', '×': '*' }[text] ?? text;
}

/** Mathematica's `\[Alpha]` and `\[CapitalGamma]`. */
function spellCharacter(whole: string, name: string): string {
  const greek = greekLetters.get(name.startsWith('Capital') ? name.slice(7) : name.toLowerCase());
  return greek ?? { ImaginaryI: 'I', ExponentialE: 'E', Infinity: 'Infinity', Degree: 'Degree' }[name] ?? whole;
}

export function isSign(token: Token | undefined, ...values: readonly string[]): boolean {
  return token?.kind === 'sign' && values.includes(token.value);
}

export const inequalitySigns = ['<', '>', '<=', '>=', '!=', '<>', '~=', '≤', '≥', '≠'];

/** Whether the token is the sign of an equation or an inequality. */
export function isRelation(token: Token): boolean {
  return isSign(token, '==', ...inequalitySigns);
}

export function isGroup(token: Token | undefined, brackets = '([{'): boolean {
  return token?.kind === 'group' && brackets.includes(token.value);
}

export function isOperand(token: Token | undefined): boolean {
  return token !== undefined && (token.kind !== 'sign' || /^[⁰¹²³⁴-⁹%°]$/.test(token.value));
}

/** The phrases between the signs. */
export function split(phrase: Phrase, ...signs: readonly string[]): Phrase[] {
  const parts: Token[][] = [[]];
  for (const token of phrase) {
    if (isSign(token, ...signs)) parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  return parts.filter((part) => part.length > 0);
}

/** A phrase with blanks only between words, and with double quotes, for patterns to match. */
export function textOf(phrase: Phrase): string {
  const isWord = (token: Token | undefined): boolean => token?.kind === 'name' || token?.kind === 'number';
  return phrase
    .map((token, i) => {
      const { kind, value, inner } = token;
      if (kind === 'group') return value + textOf(inner) + closings.get(value);
      if (kind === 'string') return `"${value.replace(/["\r\n]/g, ' ')}"`;
      return isWord(token) && isWord(phrase[i - 1]) ? ` ${value}` : value;
    })
    .join('');
}

/** The statements of a paste. A line goes on if it ends in an operator, or if the next could not begin one. */
export function statementsOf(tokens: Phrase, { needsTerminator }: Language): Phrase[] {
  const statements: Token[][] = [[]];
  for (const token of tokens) {
    const current = statements[statements.length - 1];
    const last = current.at(-1);
    const endsLine = token.gap === '\n' && (isOperand(last) || current.at(-2)?.value === 'import');
    const goesOn =
      isSign(token, '*', '/', '^', '=', '&&') || isRelation(token) || (needsTerminator && isSign(token, '+', '-'));
    if (isSign(token, ';') || (needsTerminator && isSign(token, ':'))) statements.push([]);
    else if (endsLine && !goesOn) statements.push([token]);
    else current.push(token);
  }
  return statements.filter((statement) => statement.length > 0);
}
