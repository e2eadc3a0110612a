/** The codes with which the modlift packages refuse input. docs/errors.md gives the cause of each. */
export type InputErrorCode =
  | 'syntax'
  | 'encoding'
  | 'empty'
  | 'ambiguous'
  | 'unknown-name'
  | 'not-polynomial'
  | 'division-by-zero'
  | 'value'
  | 'variables'
  | 'characteristic'
  | 'ordering'
  | 'minimal-polynomial'
  | 'dimension'
  | 'count'
  | 'not-a-curve'
  | 'not-reduced'
  | 'reducible'
  | 'option'
  | 'unsupported'
  | 'limit';

/** Where a fault is. Lines and columns are counted from 1, columns in characters. */
export interface Place {
  readonly line?: number;
  readonly column?: number;
  readonly excerpt?: string;
}

/** Input that cannot be used: the fault is in what was given, not in the library. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
  /** The kind of fault, for programs. Others than modlift may use any string, and a later release may add codes. */
  readonly code: InputErrorCode | (string & {});
  /** The message without its place. */
  readonly reason: string;
  /** Counted from 1. */
  readonly line?: number;
  /** Counted from 1. */
  readonly column?: number;
  /** Two lines: the text around the fault, and a caret under it. */
  readonly excerpt?: string;

  constructor(code: InputError['code'], reason: string, { line, column, excerpt }: Place = {}) {
    super(line === undefined ? reason : `line ${line}${column === undefined ? '' : `, column ${column}`}: ${reason}`);
    this.code = code;
    this.reason = reason;
    this.line = line;
    this.column = column;
    this.excerpt = excerpt;
  }

  /** By name, so that it holds for an error from another thread, or from the CommonJS copy of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass keeps the usual test
    if (this !== InputError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return value instanceof Error && value.name === 'InputError';
  }

  /** The error for a fault at an offset of a text. */
  static at(code: InputError['code'], reason: string, text: string, offset: number): InputError {
    return new InputError(code, reason, locate(text, offset));
  }
}

/** How many characters an excerpt shows on each side of the fault. */
const reach = 50;

function locate(text: string, offset: number): Place {
  const lineBreak = /\r\n?|[\n\u0085\u2028\u2029]/g;
  let line = 1;
  let start = 0;
  let match = lineBreak.exec(text);
  for (; match && lineBreak.lastIndex <= offset; match = lineBreak.exec(text)) {
    line++;
    start = lineBreak.lastIndex;
  }
  const end = match ? match.index : text.length;
  let pairs = 0;
  for (let i = start; i < offset; i++) if ((text.charCodeAt(i) & 0xfc00) === 0xd800) pairs++;
  const before = (offset - start > reach ? '…' : '') + text.slice(Math.max(start, offset - reach), offset);
  const after = text.slice(offset, Math.min(end, offset + reach)) + (end - offset > reach ? '…' : '');
  // Control characters would be obeyed by a terminal.
  const shown = (before + after).replace(/[\p{Cc}\p{Cf}\p{Cs}]/gu, ' ');
  return { line, column: offset - start - pairs + 1, excerpt: `${shown}\n${' '.repeat([...before].length)}^` };
}
