import { type Rational, rational } from '@modlift/number-theory';
import {
  Evaluator,
  type Polynomial,
  type PolynomialRing,
  parseExpression,
  type Scanner,
  type Semantics,
  type Value,
} from '@modlift/polynomial';
import { constantNamesOf, parameterNamesOf } from '@modlift/polynomial/internal';
import type { Request } from '../system';
import { type Ideal, Ideals, idealOf } from './ideals';
import type { Rope } from './rope';
import {
  type Binding,
  hasRows,
  integersOf,
  isIdeal,
  isMatrix,
  isSequence,
  type Scope,
  type ScriptValue,
  type Sequence,
} from './scope';
import { ShortMonomials } from './short-monomials';
import { unitTest } from './units';

export const isInteger = (value: ScriptValue): value is Rational => 'denominator' in value && value.denominator === 1n;

/** The meaning of expressions in Singular. Where that is not what a mathematician reads, they are refused. */
export abstract class ScriptValues implements Semantics<ScriptValue> {
  readonly evaluator: Evaluator<unknown>;
  readonly ideals: Ideals;
  readonly shortMonomials: ShortMonomials;
  /** The first ideal whose Gröbner basis the script asks for, and the next other one. */
  readonly requests: { generators: Rope; at: number }[] = [];
  /** The latest result of a minus sign, since `I - f` is not `I + (-f)`. */
  private negated?: ScriptValue;

  /** The variables, the ordering and the parameters are those that the script declares, which an option may have overridden. */
  constructor(
    readonly ring: PolynomialRing<unknown>,
    readonly scanner: Scanner,
    readonly scope: Scope,
    readonly variables = ring.variables,
    readonly order = 'dp',
    readonly parameters: readonly string[] = parameterNamesOf(ring.field),
  ) {
    this.evaluator = new Evaluator(ring, scanner);
    this.ideals = new Ideals(this.evaluator, unitTest(ring, variables, order));
    this.shortMonomials = new ShortMonomials(this.evaluator, scope.numbers);
    for (const name of [...ring.variables, ...constantNamesOf(ring.field)]) scope.noteStem(name);
  }

  /** The list that gets each polynomial in the parameters that is divided by from now on, if these are asked for. */
  divisors({ denominators }: Request): Polynomial<unknown>[] {
    this.evaluator.constantDivisors = denominators ? [] : undefined;
    return this.evaluator.constantDivisors ?? [];
  }

  /** Reads an expression. */
  expression(): ScriptValue {
    return parseExpression<ScriptValue>(this.scanner, this);
  }

  /** Reads an expression whose value is an integer of moderate size. */
  smallInteger(): number {
    const at = this.scanner.start;
    return this.toInteger(this.expression(), at);
  }

  toInteger(value: ScriptValue, at: number): number {
    if (!isInteger(value) || !Number.isSafeInteger(Number(value.numerator))) {
      return this.scanner.refuse('syntax', 'expected an integer of at most 15 digits', at);
    }
    this.scope.numbers.widen(value, at);
    return Number(value.numerator);
  }

  /** A value that is a number or a polynomial. */
  scalar(value: ScriptValue, at: number): Value<unknown> {
    if (isIdeal(value)) return this.scanner.refuse('unsupported', 'expected a polynomial, got an ideal', at);
    if (!isSequence(value)) return value;
    const what = value.type === 'list' ? `${value.items.length} of them` : `an ${value.type}`;
    return this.scanner.refuse('unsupported', `expected a polynomial, got ${what}`, at);
  }

  single(value: ScriptValue, at: number): Polynomial<unknown> {
    const scalar = this.scalar(value, at);
    this.scope.numbers.widen(scalar, at);
    return this.evaluator.polynomial(scalar, at);
  }

  toIdeal(value: ScriptValue, at: number): Ideal {
    return isIdeal(value) ? value : idealOf([this.single(value, at)]);
  }

  /** @throws InputError for an operation that has another meaning for a matrix than for the ideal of its entries. */
  refuseMatrix(at: number): never {
    const reason =
      'to Singular the Jacobian of an ideal is a matrix: write ideal(jacob(…)) for the ideal of its entries';
    return this.scanner.refuse('ambiguous', reason, at);
  }

  /** The value of a declared name. */
  boundValue(name: string, binding: Binding, at: number): ScriptValue {
    const { value, addends } = binding;
    if (!value) {
      return this.scanner.refuse('unsupported', `the value of ${name} comes from a command that is not supported`, at);
    }
    if (!addends) return value;
    binding.addends = undefined;
    binding.value = { terms: this.evaluator.expansion.sum(addends.concat(this.single(value, at)), at) };
    return binding.value;
  }

  integer(value: Rational): ScriptValue {
    return value;
  }

  number(): ScriptValue {
    return this.shortMonomials.number();
  }

  abstract name(): ScriptValue;

  summands(): ScriptValue | undefined {
    return this.evaluator.summands();
  }

  sum(summands: ScriptValue[], at: number): ScriptValue {
    if (summands.some(isSequence)) return this.addVectors(summands, at);
    const first = summands.findIndex(isIdeal);
    if (first < 0) return this.addScalars(summands as Value<unknown>[], at);
    const rest = summands.slice(first);
    const loose = rest.filter((value) => !isIdeal(value));
    if (loose.length > 1 || loose.some((value) => value === this.negated || value !== summands.at(-1))) {
      this.scanner.refuse('ambiguous', 'these may be one generator or several: add them as ideal(…)', at);
    }
    const parts = first > 0 ? [this.addScalars(summands.slice(0, first) as Value<unknown>[], at), ...rest] : rest;
    if (parts.some((value) => !isIdeal(value) && this.scope.numbers.typeOf(value as Value<unknown>) === 'number')) {
      this.scanner.refuse('ambiguous', "Singular adds a number to an ideal's first generator: add it as ideal(…)", at);
    }
    if (parts.slice(0, 2).every((value) => isMatrix(value) || !isIdeal(value)) || parts.some(hasRows))
      this.refuseMatrix(at);
    return parts.map((value) => this.toIdeal(value, at)).reduce((a, b) => this.ideals.add(a, b, at));
  }

  negate(value: ScriptValue, at: number): ScriptValue {
    if (isSequence(value)) return this.mapItems(value, at, (item) => this.negate(item, at));
    const scalar = this.scalar(value, at);
    this.negated = this.scope.numbers.result(this.evaluator.negate(scalar, at), [scalar], at);
    return this.negated;
  }

  multiply(a: ScriptValue, b: ScriptValue, at: number): ScriptValue {
    if (isSequence(a)) return this.mapItems(a, at, (item) => this.multiply(item, this.scalar(b, at), at));
    if (isSequence(b)) return this.mapItems(b, at, (item) => this.multiply(this.scalar(a, at), item, at));
    if (isIdeal(a) && isIdeal(b)) {
      if ((isMatrix(a) && isMatrix(b)) || hasRows(a) || hasRows(b)) this.refuseMatrix(at);
      return this.ideals.multiply(a, b, at);
    }
    if (isIdeal(b)) return this.multiply(b, a, at);
    if (!isIdeal(a)) return this.scope.numbers.result(this.evaluator.multiply(a, b, at), [a, b], at);
    const factor = this.single(b, at);
    return this.ideals.flatMap(a, 1, at, (f) => [this.evaluator.expansion.multiply(f, factor, at)]);
  }

  divide(a: ScriptValue, b: ScriptValue, at: number): ScriptValue {
    if (isInteger(a) && isInteger(b) && b.numerator !== 0n && a.numerator % b.numerator !== 0n) {
      const advice = 'write a fraction without blanks, as 1/2, or as number(a)/b';
      this.scanner.refuse('ambiguous', `Singular rounds this quotient to an integer: ${advice}`, at);
    }
    const operands = [this.scalar(a, at), this.scalar(b, at)];
    for (const operand of operands) this.scope.numbers.widen(operand, at);
    return this.scope.numbers.result(this.evaluator.divide(operands[0], operands[1], at), operands, at);
  }

  power(base: ScriptValue, exponent: ScriptValue, at: number): ScriptValue {
    if (isSequence(base) && base.type === 'list') {
      return this.mapItems(base, at, (item) => this.power(item, exponent, at));
    }
    if (!isIdeal(base)) {
      const scalar = this.scalar(base, at);
      return this.scope.numbers.result(this.evaluator.power(scalar, this.scalar(exponent, at), at), [scalar], at);
    }
    if (!isInteger(exponent) || exponent.numerator < 0n) {
      return this.scanner.refuse('not-polynomial', "an ideal's exponent must be a natural number", at);
    }
    return this.ideals.power(base, this.evaluator.expansion.checkExponent(Number(exponent.numerator), at), at);
  }

  /** Checks and pays for a list of so many entries. */
  reserveEntries(count: number, at: number): void {
    this.scope.countEntries(count, at);
    this.evaluator.expansion.payTerms(count / 4, at);
  }

  /** Singular applies a sign, a factor or an exponent to each item. */
  private mapItems({ type, items }: Sequence, at: number, map: (item: ScriptValue) => ScriptValue): Sequence {
    this.reserveEntries(items.length, at);
    return { type, items: items.map(map) };
  }

  /** A sum of intvecs and integers. An integer is added to each entry, and the shorter of two vectors is padded. */
  private addVectors(summands: ScriptValue[], at: number): ScriptValue {
    if (summands.some((value) => isSequence(value) && value.type !== 'intvec')) {
      const reason = 'Singular does not add this to each entry: write the entries one by one, or use ideal(…)';
      this.scanner.refuse('ambiguous', reason, at);
    }
    const entry = (value: ScriptValue, index: number): number =>
      this.toInteger(isSequence(value) ? (value.items[index] ?? rational(0n)) : value, at);
    return summands.reduce((a, b) => {
      if (!isSequence(a) && !isSequence(b)) return this.sum([a, b], at);
      const length = Math.max(...[a, b].map((value) => (isSequence(value) ? value.items.length : 0)));
      this.reserveEntries(length, at);
      const entries = Array.from({ length }, (_, index) => entry(a, index) + entry(b, index));
      return integersOf('intvec', entries);
    });
  }

  /** Singular adds from the left, so the ints that a sum starts with are added as ints. */
  private addScalars(summands: Value<unknown>[], at: number): Value<unknown> {
    const { numbers } = this.scope;
    const ints = summands.findIndex((value) => numbers.typeOf(value) !== 'int');
    const operands = ints > 1 ? [this.addScalars(summands.slice(0, ints), at), ...summands.slice(ints)] : summands;
    return numbers.result(this.evaluator.sum(operands, at), operands, at);
  }
}
