import { formatRational, type Rational } from '@modlift/number-theory';
import { log2 } from '@modlift/number-theory/internal';
import type { AbstractRing } from '../abstract-ring';
import type { FractionField, RationalFunction } from '../fields/fractions';
import { characteristicOf } from '../fields/kinds';
import { rationals } from '../fields/rationals';
import type { Monomial } from '../monomial';
import { isConstant, type Polynomial, type Term } from '../polynomial';
import { quote, shorten } from './characters';
import { ExpandedFractions } from './expanded-fractions';
import { ExpandedTerms } from './expanded-terms';
import { Expansion } from './expansion';
import { FractionExpansion } from './fraction-expansion';
import { parseExpression, type Semantics } from './grammar';
import { bytesOf, coefficientBytes } from './memory';
import { readNumber } from './number';
import type { Scanner } from './scanner';
import { refuseName } from './unknown-name';

export interface Quotient<T> {
  readonly terms: Polynomial<T>;
  readonly divisor?: Polynomial<T>;
}

/** Numbers stay rational until they meet a variable, so that an exponent is never reduced modulo p. */
export type Value<T> = Rational | Quotient<T>;

/** Gives expressions their values in a ring, within the input limits. */
export class Evaluator<T> implements Semantics<Value<T>> {
  /** The ring's arithmetic within the limits, for callers that add operations. */
  readonly expansion: Expansion<T>;
  /** @internal If set, each polynomial in the parameters that is divided by is added to it, as a constant. */
  constantDivisors?: Polynomial<T>[];
  private readonly indices: Map<string, number>;
  private readonly variables: Quotient<T>[] = [];
  private readonly constants = new Map<string, Quotient<T>>();
  private readonly expandedTerms: { read(): Term<unknown>[] };
  /** The monomial that all constants share. */
  private readonly unit: Monomial;

  /** @param denominators If given, dividing by a polynomial is allowed, and each such divisor is added to it. */
  constructor(
    readonly ring: AbstractRing<T>,
    readonly scanner: Scanner,
    private readonly denominators?: Polynomial<T>[],
  ) {
    this.indices = new Map(ring.variables.map((name, index) => [name, index]));
    this.unit = ring.variables.map(() => 0);
    this.constantDivisors = denominators;
    const { generator, parameters } = ring.field;
    for (const { name, value } of parameters ?? (generator ? [generator] : [])) {
      this.constants.set(name, { terms: ring.constant(value) });
    }
    if (parameters) {
      const field = ring.field as unknown as FractionField<unknown>;
      const expansion = new FractionExpansion(ring as unknown as AbstractRing<RationalFunction<unknown>>, scanner);
      this.expansion = expansion as unknown as Expansion<T>;
      this.expandedTerms = new ExpandedFractions(field, ring.variables, scanner, expansion);
    } else {
      this.expansion = new Expansion(ring, scanner);
      this.expandedTerms = new ExpandedTerms(ring, scanner, this.indices, this.expansion);
    }
  }

  /** Reads all that the scanner has left: an expression, or an equation as the difference of its sides. */
  equation(): Polynomial<T> {
    const { scanner } = this;
    const { memory } = this.expansion;
    const at = scanner.start;
    const { held } = memory;
    const divisors = this.denominators?.length;
    let value = parseExpression<Value<T>>(scanner, this);
    if (scanner.accept('=')) value = this.sum([value, this.negate(parseExpression<Value<T>>(scanner, this), at)], at);
    if (scanner.kind === '=') scanner.refuse('syntax', 'a second "=": separate the equations by a comma or a new line');
    if (scanner.kind !== 'end') scanner.unexpected('an operator');
    // A list that grew by `push` has room to spare, which a copy has not.
    const f = this.polynomial(value, at).slice();
    if (divisors === this.denominators?.length) memory.settle(held, f, at);
    return f;
  }

  /** A value's numerator. */
  polynomial(value: Value<T>, at: number): Polynomial<T> {
    if ('terms' in value) return value.terms;
    const p = value.denominator === 1n ? 0n : characteristicOf(this.ring.field);
    if (p > 0n && value.denominator % p === 0n) {
      const reason = `the denominator of ${quote(formatRational(value))} is divisible by the characteristic ${shorten(`${p}`)}`;
      this.scanner.refuse('division-by-zero', reason, at);
    }
    const { field } = this.ring;
    const coefficient = field.fromRational(value);
    if (field.isZero(coefficient)) return [];
    this.expansion.memory.hold(bytesOf.term, at);
    return [{ coefficient, monomial: this.unit }];
  }

  /** The variable, the parameter or the field's generator that has this name. */
  lookUp(name: string): Value<T> | undefined {
    const { ring } = this;
    const index = this.indices.get(name);
    if (index !== undefined) {
      this.variables[index] ??= { terms: ring.variable(index) };
      return this.variables[index];
    }
    return this.constants.get(name);
  }

  integer(value: Rational): Value<T> {
    return value;
  }

  number(): Value<T> {
    const { scanner } = this;
    const { value: text, start } = scanner;
    const tail = /[eE].*/.exec(text)?.[0];
    if (tail && this.lookUp(/^\w+/.exec(tail)?.[0] ?? '')) {
      const reason = `${quote(text)} may be exponent notation or a product with a variable`;
      scanner.refuse('ambiguous', `${reason}: write *10^${shorten(tail.slice(1))} or *${shorten(tail)}`);
    }
    const value = readNumber(scanner);
    if (tail || text.includes('^')) this.expansion.payNumbers(value, value, start);
    this.expansion.memory.hold(coefficientBytes(value), start);
    scanner.next();
    return value;
  }

  name(): Value<T> {
    const value = this.lookUp(this.scanner.value) ?? refuseName(this.ring, this.scanner);
    this.scanner.next();
    return value;
  }

  summands(): Value<T> | undefined {
    const terms = this.expandedTerms.read() as Term<T>[];
    // The terms may be out of order: a run is always followed by another summand, so `sum` sees it next.
    return terms.length > 0 ? { terms } : undefined;
  }

  /** @internal Of the steps to a single term, only that term stays in memory. */
  summand(read: () => Value<T>): Value<T> {
    const { memory } = this.expansion;
    const { held } = memory;
    const divisors = this.denominators?.length;
    const value = read();
    const at = this.scanner.previousEnd;
    if ('terms' in value && value.terms.length < 2 && divisors === this.denominators?.length) {
      memory.settle(held, value.terms, at);
    } else memory.hold(bytesOf.term, at);
    return value;
  }

  sum(summands: Value<T>[], at: number): Value<T> {
    const terms: Term<T>[] = [];
    const quotients: Quotient<T>[] = [];
    let constant = rationals.zero;
    for (const summand of summands) {
      if (!('terms' in summand)) {
        this.expansion.payNumbers(constant, summand, at);
        constant = constant === rationals.zero ? summand : rationals.add(constant, summand);
      } else if (summand.divisor) quotients.push(summand);
      else for (const term of summand.terms) terms.push(term);
    }
    if (summands.every((summand) => !('terms' in summand))) return constant;
    terms.push(...this.polynomial(constant, at));
    return quotients.reduce((a, b) => this.addQuotients(a, b, at), { terms: this.expansion.sum(terms, at) });
  }

  negate(value: Value<T>, at: number): Value<T> {
    if (!('terms' in value)) return rationals.negate(value);
    this.expansion.payTerms(value.terms.length / 8, at);
    for (const { coefficient } of value.terms) {
      this.expansion.memory.hold(bytesOf.term + coefficientBytes(coefficient), at);
    }
    return { terms: this.ring.negate(value.terms), divisor: value.divisor };
  }

  multiply(a: Value<T>, b: Value<T>, at: number): Value<T> {
    if (!('terms' in a || 'terms' in b)) {
      this.expansion.payNumbers(a, b, at);
      return rationals.multiply(a, b);
    }
    const terms = this.expansion.multiply(this.polynomial(a, at), this.polynomial(b, at), at);
    const [c, d] = [divisorOf(a), divisorOf(b)];
    return { terms, divisor: c && d ? this.expansion.multiply(c, d, at) : (c ?? d) };
  }

  divide(a: Value<T>, b: Value<T>, at: number): Value<T> {
    return this.multiply(a, this.invert(b, at, 'division by a polynomial'), at);
  }

  power(base: Value<T>, exponent: Value<T>, at: number): Value<T> {
    if ('terms' in exponent || exponent.denominator !== 1n) {
      return this.scanner.refuse('not-polynomial', 'an exponent must be a whole number', at);
    }
    const negative = exponent.numerator < 0n;
    const k = negative ? -exponent.numerator : exponent.numerator;
    const value = negative ? this.invert(base, at, 'a negative exponent') : base;
    if ('terms' in value) {
      const count = this.expansion.checkExponent(Number(k), at);
      const raise = (f: Polynomial<T>): Polynomial<T> => this.expansion.power(f, count, at);
      return { terms: raise(value.terms), divisor: value.divisor && raise(value.divisor) };
    }
    const { numerator, denominator } = value;
    const bits = Math.max(log2(numerator), log2(denominator));
    if (bits === 0) return k === 0n ? rationals.one : { numerator: numerator ** (2n - (k % 2n)), denominator };
    this.expansion.payWords((bits * Number(k)) / 64, at);
    return { numerator: numerator ** k, denominator: denominator ** k };
  }

  private invert(value: Value<T>, at: number, what: string): Value<T> {
    const { ring, scanner } = this;
    if ('terms' in value ? value.terms.length === 0 : value.numerator === 0n) {
      const p = 'terms' in value && ring.field.parameters ? characteristicOf(ring.field) : 0n;
      scanner.refuse('division-by-zero', `division by zero${p > 0n ? ` modulo ${shorten(`${p}`)}` : ''}`, at);
    }
    if (!('terms' in value)) return rationals.invert(value);
    const { terms, divisor = ring.constant(ring.field.one) } = value;
    if (isConstant(terms)) {
      const [{ coefficient }] = terms;
      this.expansion.payNumbers(coefficient, coefficient, at);
      const inverse = ring.field.invert(coefficient);
      if (!ring.field.parameters) return { terms: ring.scale(divisor, inverse) };
      this.noteDivisor(coefficient as RationalFunction<unknown>);
      return { terms: this.expansion.multiply(divisor, ring.constant(inverse), at) };
    }
    if (!this.denominators) {
      scanner.refuse('not-polynomial', `${what} does not give a polynomial: multiply through by the denominator`, at);
    }
    this.expansion.payTerms(1, at);
    this.denominators?.push(terms);
    return { terms: divisor, divisor: terms };
  }

  private noteDivisor({ numerator }: RationalFunction<unknown>): void {
    const { denominator } = this.ring.field.one as RationalFunction<unknown>;
    if (!isConstant(numerator)) this.constantDivisors?.push(this.ring.constant({ numerator, denominator } as T));
  }

  private addQuotients(a: Quotient<T>, b: Quotient<T>, at: number): Quotient<T> {
    const { expansion, ring } = this;
    if (a.divisor && b.divisor && ring.equals(a.divisor, b.divisor)) {
      return { terms: expansion.sum([...a.terms, ...b.terms], at), divisor: a.divisor };
    }
    const times = (f: Polynomial<T>, g?: Polynomial<T>): Polynomial<T> => (g ? expansion.multiply(f, g, at) : f);
    const terms = expansion.sum([...times(a.terms, b.divisor), ...times(b.terms, a.divisor)], at);
    return { terms, divisor: b.divisor ? times(b.divisor, a.divisor) : a.divisor };
  }
}

function divisorOf<T>(value: Value<T>): Polynomial<T> | undefined {
  return 'terms' in value ? value.divisor : undefined;
}
