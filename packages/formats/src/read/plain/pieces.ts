import { inputLimits, type Scanner } from '@modlift/polynomial';
import type { Range } from '../system';
import type { Names } from './names';
import { headingName } from './words';

/** A run of tokens that may be a whole equation. */
export interface Piece {
  start: number;
  end: number;
  /** What parts the piece from the one before: a comma, a semicolon, or only the end of a line. */
  readonly after: string;
  readonly firstKind: string;
  /** Whether the piece's first token could be the digits after a decimal comma. */
  readonly startsWithDigits: boolean;
  tokens: number;
  hasEquals: boolean;
  /** Whether the piece's last token is a whole number, which could go on after a decimal comma. */
  endsInNumber: boolean;
}

/** A list without the brackets around it. */
export interface List extends Range {
  /** The opening bracket, if the list had one. */
  readonly bracket?: string;
}

const closings = new Map(Object.entries({ '(': ')', '[': ']', '{': '}', '<': '>' }));
const opens = (kind: string): boolean => kind === '(' || kind === '[' || kind === '{';
const closes = (kind: string): boolean => kind === ')' || kind === ']' || kind === '}';
// A number with a point has no decimal comma, unless that point or comma parts thousands: 1.000,5 and 1,000.5.
const isWhole = (number: string): boolean => /^(?:\d+|[1-9]\d{0,2}\.\d{3})$/.test(number);
const mayFollowComma = (number: string): boolean => /^(?:\d{3}\.|[^.]*$)/.test(number);
const endsOperand = (kind: string): boolean =>
  kind === 'name' || kind === 'number' || kind === 'superscript' || closes(kind) || kind === 'word' || kind === '|';

/** Takes off the brackets around a whole list, with any `eqs =`, `I :=` or `ideal` before them. */
export function unwrap(scanner: Scanner, whole: Range): List {
  scanner.seek(whole.start, whole.end);
  const prefix = scanner.match(/(?:\w+ *(:?=)\s*)?(ideal *(?=\())?(?=[([{<⟨])/iy, scanner.start);
  if (!prefix) return whole;
  scanner.seek(scanner.start + prefix[0].length);
  const { kind: bracket, end: start } = scanner;
  let isList = false;
  scanner.next();
  for (let depth = 0; depth > 0 || scanner.kind !== closings.get(bracket); scanner.next()) {
    const { kind } = scanner;
    if (kind === 'end' || depth < 0) return whole;
    depth += opens(kind) ? 1 : closes(kind) ? -1 : 0;
    checkDepth(scanner, depth);
    isList ||= depth === 0 && (kind === ',' || kind === ';' || kind === '=');
  }
  const end = scanner.start;
  scanner.next();
  if (!scanner.accept(';') && !scanner.accept(':')) scanner.accept('.');
  if (scanner.kind !== 'end') return whole;
  if (prefix[1] === '=' && !prefix[2] && !isList) {
    if (bracket === '(') return whole;
    scanner.refuse(
      'ambiguous',
      'this may be an equation or the name of a list: remove the brackets or the name',
      start - 1,
    );
  }
  return { start, end, bracket };
}

function checkDepth(scanner: Scanner, depth: number): void {
  if (depth > inputLimits.nesting) {
    scanner.refuse('limit', `brackets are nested too deeply: the limit is ${inputLimits.nesting}`);
  }
}

/** Cuts a list at its separators, and at each end of a line where an expression could end. Labels are left out. */
export function* cut(scanner: Scanner, list: List, names?: Names): Generator<Piece> {
  let piece: Piece | undefined;
  let after = 'line';
  let previous = '';
  let depth = 0;
  for (scanner.seek(list.start, list.end); scanner.kind !== 'end'; scanner.next()) {
    const { kind, start, end } = scanner;
    if (depth <= 0 && (kind === ',' || kind === ';')) {
      if (!piece && kind === ',' && after === ',') scanner.unexpected('an equation');
      if (piece) yield piece;
      piece = undefined;
      after = kind;
      continue;
    }
    if (piece && depth <= 0 && scanner.startsLine && endsOperand(previous) && !'*/^='.includes(kind)) {
      yield piece;
      piece = undefined;
      after = 'line';
    }
    if (!piece) {
      const label = kind === 'name' ? scanner.match(/[ \t]*:=?/y, end) : undefined;
      if (label) {
        if (
          headingName.test(scanner.value) &&
          scanner.match(/\s*\w+[ \t]*(?:[,;\r\n]| \w|$)/y, end + label[0].length)
        ) {
          scanner.refuse(
            'ambiguous',
            `"${scanner.value}" may label an equation or describe the ring: remove this line`,
          );
        }
        names?.addLabel();
        while (scanner.end < end + label[0].length) scanner.next();
        after = ';';
        continue;
      }
      const startsWithDigits = kind === 'number' && mayFollowComma(scanner.value);
      piece = {
        start,
        end,
        after,
        firstKind: kind,
        startsWithDigits,
        tokens: 0,
        hasEquals: false,
        endsInNumber: false,
      };
    }
    if (!names && kind === '+') skipTerms(scanner);
    if (kind === 'name') names?.add(previous);
    else if (kind === '=') piece.hasEquals = true;
    else if (opens(kind)) checkDepth(scanner, ++depth);
    else if (closes(kind)) depth--;
    piece.end = scanner.end;
    piece.tokens++;
    piece.endsInNumber = kind === 'number' && previous !== '^' && isWhole(scanner.value);
    previous = kind;
  }
  if (piece) yield piece;
}

/** Moves from a plus sign to a later one, past what holds no bracket, separator, comment or line break. */
function skipTerms(scanner: Scanner): void {
  const run = scanner.match(/[\w*^/+-]{40,4096}\+/y, scanner.start)?.[0];
  if (!run) return;
  const comment = run.search(/\/[/*]/);
  scanner.seek(scanner.start + run.lastIndexOf('+', comment < 0 ? run.length : comment));
}
