import { type Rational, rational } from '@modlift/number-theory';
import { lowerSuperscript } from './characters';
import { inputLimits } from './limits';
import type { Scanner } from './scanner';

/** What the parts of an expression mean. `at` is the offset to blame in a refusal. */
export interface Semantics<V> {
  integer(value: Rational): V;
  /** Reads the number that the scanner is at. */
  number(): V;
  /** Reads the name that the scanner is at, with any arguments. */
  name(): V;
  /** May read a run of summands at once, with their signs, as a shortcut. The run must stop at a sign. */
  summands?(): V | undefined;
  /** @internal May watch over the reading of each other summand. */
  summand?(read: () => V): V;
  /** @internal Whether a token that the grammar does not know begins a further factor. */
  startsOther?(): boolean;
  /** @internal May read an atom that begins with a token that the grammar does not know. */
  other?(): V | undefined;
  sum(summands: V[], at: number): V;
  negate(value: V, at: number): V;
  multiply(a: V, b: V, at: number): V;
  divide(a: V, b: V, at: number): V;
  power(base: V, exponent: V, at: number): V;
}

const closings: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' };

/**
 * Evaluates the sum that the scanner is at, and stops at the first token that cannot continue it.
 *
 *     sum     = product (('+' | '-') product)*
 *     product = power (('*' | '/')? power)*
 *     power   = ('+' | '-')* atom (superscript | '^' ('+' | '-')* atom)?
 *     atom    = number | name | '(' sum ')'
 */
export function parseExpression<V>(scanner: Scanner, semantics: Semantics<V>): V {
  const at = scanner.start;
  if (scanner.depth++ > inputLimits.nesting) {
    scanner.refuse('limit', `brackets are nested too deeply: the limit is ${inputLimits.nesting}`);
  }
  const summands: V[] = [];
  const read = (): V => product(scanner, semantics);
  do {
    const run = semantics.summands?.();
    if (run !== undefined) summands.push(run);
    summands.push(semantics.summand ? semantics.summand(read) : read());
  } while (scanner.kind === '+' || scanner.kind === '-');
  scanner.depth--;
  return summands.length === 1 ? summands[0] : semantics.sum(summands, at);
}

function product<V>(scanner: Scanner, semantics: Semantics<V>): V {
  const first = scanner.start;
  const negative = signs(scanner);
  let factorStart = scanner.start;
  let value = power(scanner, semantics);
  let divisionStart = -1;
  for (;;) {
    const { kind, start } = scanner;
    if (kind === '*' || kind === '/') scanner.next();
    else if (startsFactor(scanner) || semantics.startsOther?.())
      checkJuxtaposition(scanner, factorStart, divisionStart);
    else return negative ? semantics.negate(value, first) : value;
    divisionStart = kind === '/' ? factorStart : -1;
    const minus = signs(scanner);
    factorStart = scanner.start;
    const unsigned = power(scanner, semantics);
    const factor = minus ? semantics.negate(unsigned, start) : unsigned;
    value = kind === '/' ? semantics.divide(value, factor, start) : semantics.multiply(value, factor, start);
  }
}

function startsFactor({ kind, dialect }: Scanner): boolean {
  return dialect === 'plain' && (kind === 'name' || kind === 'number' || closings[kind] !== undefined);
}

/** Refuses a product without a sign where people mean other things as well. */
function checkJuxtaposition(scanner: Scanner, factorStart: number, divisionStart: number): void {
  if (scanner.kind === 'number') {
    scanner.refuse('ambiguous', 'an operator is missing before this number: write * for a product or ^ for a power');
  }
  const fraction = /[\d.]+ *[/÷⁄∕] *[\d.]+/y;
  const fractionEnd =
    divisionStart < 0 ? -1 : divisionStart + (scanner.match(fraction, divisionStart)?.[0].length ?? 0);
  if (divisionStart >= 0 && fractionEnd !== scanner.previousEnd) {
    scanner.refuse('ambiguous', 'this factor may be above or below the division: write a/b*c or a/(b*c)');
  }
  if (scanner.start === scanner.previousEnd) return;
  const tag = /[([]\d+(?:\.\d+)?[)\]]/y;
  const at = [factorStart, scanner.start].find((offset) => scanner.match(tag, offset));
  if (at !== undefined)
    scanner.refuse('ambiguous', "this may be an equation's number or a factor: remove it, or write *", at);
}

/** Passes any signs, and tells whether they amount to a minus. */
function signs(scanner: Scanner): boolean {
  let negative = false;
  for (; scanner.kind === '+' || scanner.kind === '-'; scanner.next()) negative = negative !== (scanner.kind === '-');
  return negative;
}

function power<V>(scanner: Scanner, semantics: Semantics<V>): V {
  const base = atom(scanner, semantics);
  if (!startsExponent(scanner)) return base;
  const at = scanner.start;
  let exponent: V;
  if (scanner.accept('^')) {
    exponent = signs(scanner) ? semantics.negate(atom(scanner, semantics), at) : atom(scanner, semantics);
  } else {
    const digits = lowerSuperscript(scanner.value);
    if (!/^[-+]?\d{1,30}$/.test(digits)) scanner.unexpected('an exponent');
    exponent = semantics.integer(rational(BigInt(digits)));
    scanner.next();
  }
  if (startsExponent(scanner))
    scanner.refuse('ambiguous', 'a power of a power needs brackets: write (a^b)^c or a^(b^c)');
  return semantics.power(base, exponent, at);
}

function startsExponent({ kind }: Scanner): boolean {
  return kind === '^' || kind === 'superscript';
}

/** Evaluates the number, the name or the bracket that the scanner is at. */
export function atom<V>(scanner: Scanner, semantics: Semantics<V>): V {
  const { kind, start } = scanner;
  if (kind === 'number') return semantics.number();
  if (kind === 'name') return semantics.name();
  const closing = scanner.dialect === 'plain' || kind === '(' ? closings[kind] : undefined;
  if (closing === undefined) return semantics.other?.() ?? scanner.unexpected('a number, a variable or "("');
  scanner.next();
  const value = parseExpression(scanner, semantics);
  if (scanner.kind === 'end' || scanner.kind === ';')
    scanner.refuse('syntax', `the bracket "${kind}" is never closed`, start);
  scanner.expect(closing, `an operator or the closing bracket "${closing}"`);
  return value;
}
