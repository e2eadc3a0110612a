import { InputError } from '../input-error';
import { isAsciiLetter, isBlank, isDigit, isLineBreak, operators, quote, superscripts } from './characters';

const numberPattern = /(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:(?:[eE]|\*\^)[-+−]?\d+)?/y;
/** A function, since Unicode's classes take a millisecond to build, and most input is ASCII. */
const wordPattern = (): RegExp => /(?![ªº])[\p{Lu}\p{Ll}\p{Lo}](?:(?![ªº])[\p{Lu}\p{Ll}\p{Lo}\p{Mn}\d_₀-₉]){0,255}/uy;
const indexPattern = /(?:\( *-?\d+(?: *, *-?\d+){0,8} *\)|\[ *-?\d+(?: *, *-?\d+){0,8} *\]){1,8}/y;
const bracedIndexPattern = /\{ *(\w+(?: *, *\w+){0,8}) *\}/y;
/** A `//` before what looks more like a denominator than like words. */
const division = /(?<=\S)\/\/(?:[\w(]|-\d)|\/\/ *(?:\d+|[a-z]\d*) *(?:[-+*,;)=\r\n]|$)/iy;
/** A `//` between two numbers, of which the second does not begin a word. */
const fraction = /(?<=\d ?)\/\/ *-?\d+[a-z]?\d* *(?:[-+*/^,;)\]}=#\r\n]|$)/y;
const restOfLine = /[^\n\r\u0085\u2028\u2029]*/y;
const lineBreak = /[\n\r\u0085\u2028\u2029]/;

/**
 * The tokens of a text, one at a time, without blanks and comments.
 * The `singular` dialect has that language's strings and comments, and leaves a name's indices to the caller.
 */
export class Scanner {
  /** `number`, `name`, `superscript`, `string`, `end`, or an operator in its plain spelling. */
  kind = 'end';
  start = 0;
  end = 0;
  /** Where the token before this one ended. */
  previousEnd = 0;
  /** Whether a line ended between the previous token and this one. */
  startsLine = false;
  /** Brackets that are open in the expression being parsed. */
  depth = 0;
  private limit = 0;
  /** The token's spelling, if that is not its text. */
  private normalized?: string;

  constructor(
    readonly text: string,
    readonly dialect: 'plain' | 'singular' = 'plain',
    start = 0,
    end = text.length,
  ) {
    this.seek(start, end);
  }

  /** The token's text. A name is in its usual spelling: `x₁` is `x1`, and `x_{1}` is `x_1`. */
  get value(): string {
    return this.normalized ?? this.text.slice(this.start, this.end);
  }

  /** Goes to the first token from an offset on. The text counts as ending at `end`. */
  seek(start: number, end = this.limit): void {
    this.end = start;
    this.limit = end;
    this.kind = 'end';
    this.next();
  }

  /** Goes to the next token. */
  next(): void {
    this.previousEnd = this.end;
    this.normalized = undefined;
    this.start = this.skip(this.end);
    if (this.start >= this.limit) {
      this.start = this.previousEnd;
      this.take('end', 0);
      return;
    }
    const code = this.text.charCodeAt(this.start);
    if (isDigit(code) || (code === 46 && isDigit(this.text.charCodeAt(this.start + 1)))) this.readNumber();
    else if (isAsciiLetter(code) || (code > 127 && this.match(wordPattern(), this.start))) this.readName();
    else if (code === 95 && this.dialect === 'plain') this.readName();
    else this.readOperator();
  }

  /** Passes the token if it is of this kind. */
  accept(kind: string): boolean {
    if (this.kind !== kind) return false;
    this.next();
    return true;
  }

  /** Passes a token of this kind, and returns its value. @throws InputError if there is another. */
  expect(kind: string, description = `"${kind}"`): string {
    if (this.kind !== kind) this.unexpected(description);
    const { value } = this;
    this.next();
    return value;
  }

  /** @throws InputError that says what was expected in place of this token. */
  unexpected(description: string): never {
    const { kind, value } = this;
    if (/^[)\]}]$/.test(kind) && this.depth === 0) this.refuse('syntax', `the bracket "${kind}" closes nothing`);
    if (/^[<>≤≥≠]$/.test(kind) || this.text.startsWith('!=', this.start)) {
      this.refuse('not-polynomial', 'only equations can be used, not inequalities');
    }
    if (kind === '\ufffd') {
      this.refuse('encoding', 'this character is not valid in the encoding: save the file as UTF-8');
    }
    if (kind === '√') this.refuse('not-polynomial', 'a root is not a polynomial: name it r, and add r^2 = …');
    return this.refuse('syntax', `expected ${description}, got ${kind === 'end' ? 'nothing more' : quote(value)}`);
  }

  /** @throws InputError at an offset, by default this token's. */
  refuse(code: string, reason: string, offset = this.start): never {
    throw InputError.at(code, reason, this.text, offset);
  }

  /** The match of a sticky pattern at an offset, if it lies within the text. */
  match(pattern: RegExp, offset: number): RegExpExecArray | undefined {
    pattern.lastIndex = offset;
    const match = pattern.exec(this.text);
    return match && pattern.lastIndex <= this.limit ? match : undefined;
  }

  private take(kind: string, length: number): void {
    this.kind = kind;
    this.end = this.start + length;
  }

  private readNumber(): void {
    numberPattern.lastIndex = this.start;
    numberPattern.test(this.text);
    this.take('number', numberPattern.lastIndex - this.start);
  }

  private readName(): void {
    const { text, start } = this;
    let end = start;
    let code = text.charCodeAt(end);
    while (isAsciiLetter(code) || isDigit(code) || code === 95) code = text.charCodeAt(++end);
    if (code > 127) {
      end = start + (this.match(wordPattern(), start)?.[0].length ?? end - start);
      this.normalized = text.slice(start, end).normalize('NFKC');
      code = text.charCodeAt(end);
    }
    if (end - start > 255) this.refuse('limit', 'a name is longer than the limit of 255 characters');
    this.take('name', end - start);
    if (this.dialect === 'singular') return;
    const braced = code === 123 && text[end - 1] === '_' ? this.match(bracedIndexPattern, end) : undefined;
    const index = code === 40 || code === 91 ? this.match(indexPattern, end) : braced;
    if (!index) return;
    this.normalized = this.value + (braced ? braced[1].replaceAll(',', '_') : index[0]).replaceAll(' ', '');
    this.end += index[0].length;
  }

  private readOperator(): void {
    const { text, start } = this;
    const character = text[start];
    const following = text[start + 1];
    const plain = this.dialect === 'plain';
    if (character === '*' && following === '*') this.take('^', 2);
    else if (character === '=' && following === '=') this.take(plain ? '=' : '==', 2);
    else if (character === ':' && following === '=') this.take(':=', 2);
    else if (character === '.' && following === '.') this.take('..', 2);
    else if (character === '"' && !plain) this.readString();
    else if (character === '-' && following === '-' && plain && text[start + 2] === ' ') {
      this.refuse('ambiguous', '"--" may start a comment or be two signs: write # for a comment, or + for the signs');
    } else if (character < '\x7f') this.take(character, 1);
    else if (superscripts.includes(character)) {
      let end = start + 1;
      while (end < this.limit && superscripts.includes(text[end])) end++;
      this.take('superscript', end - start);
    } else this.take(operators.get(character) ?? character, (text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1);
  }

  private readString(): void {
    let end = this.start + 1;
    while (end < this.limit && this.text[end] !== '"') end += this.text[end] === '\\' ? 2 : 1;
    if (end >= this.limit) this.refuse('syntax', 'this string is never closed');
    this.take('string', end + 1 - this.start);
  }

  /** The offset after the blanks and comments that begin here. */
  private skip(from: number): number {
    this.startsLine = false;
    let offset = from;
    while (offset < this.limit) {
      const code = this.text.charCodeAt(offset);
      if (code > 47 && code < 92) break;
      if (isLineBreak(code)) this.startsLine = true;
      else if (!isBlank(code)) {
        const end = this.skipComment(offset);
        if (end === offset) break;
        offset = end - 1;
      }
      offset++;
    }
    return offset;
  }

  private skipComment(offset: number): number {
    const character = this.text[offset];
    const following = this.text[offset + 1];
    const plain = this.dialect === 'plain';
    if (character === '/' && following === '*') return this.skipBlock(offset, '*/');
    if (character === '(' && following === '*' && plain) return this.skipBlock(offset, '*)');
    if (character === '\\') return offset + (this.match(/\\(?<![a-z]\\)[ \t]*(?:\r\n?|\n)/iy, offset)?.[0].length ?? 0);
    const first = this.startsLine || this.kind === 'end' || this.kind === ',' || this.kind === ';';
    if (character === '/' && following === '/') {
      if (plain && !first && (this.match(division, offset) || this.match(fraction, offset))) {
        const reason = '"//" may start a comment or make a fraction: write # for a comment, or / to divide';
        this.refuse('ambiguous', reason, offset);
      }
    } else if (character !== '#' && !(character === '%' && plain && first)) return offset;
    restOfLine.lastIndex = offset;
    restOfLine.test(this.text);
    // Singular joins a line that ends in a backslash to the next one before it looks for comments.
    while (!plain && character === '/' && this.text.startsWith('\\\n', restOfLine.lastIndex - 1)) {
      restOfLine.lastIndex++;
      restOfLine.test(this.text);
    }
    return restOfLine.lastIndex;
  }

  private skipBlock(offset: number, closing: string): number {
    const end = this.text.indexOf(closing, offset + 2);
    if (end < 0 || end + 2 > this.limit) this.refuse('syntax', `this comment is never closed by "${closing}"`, offset);
    this.startsLine ||= lineBreak.test(this.text.slice(offset, end));
    return end + 2;
  }
}
