import { type Rational, rational } from '@modlift/number-theory';
import {
  Evaluator,
  inputLimits,
  type Polynomial,
  type PolynomialRing,
  parseExpression,
  type Scanner,
  type Semantics,
  type Value,
} from '@modlift/polynomial';
import { callFunction } from './functions';

/** The generators of an ideal. If `computed`, the script holds their Gröbner basis, which we do not have. */
export interface Ideal {
  readonly generators: readonly Polynomial<unknown>[];
  readonly computed?: boolean;
  /** Singular drops and reorders the generators of sums and products, so its list may differ from ours. */
  readonly renumbered?: boolean;
}

export type ScriptValue = Value<unknown> | Ideal;

/** A name that the script declared. Its value is missing if we passed over the statement that gave it. */
export interface Binding {
  readonly type: string;
  value?: ScriptValue;
  /** Whether the value went into another one. */
  used: boolean;
  at: number;
}

export const isIdeal = (value: ScriptValue): value is Ideal => 'generators' in value;
const isInteger = (value: ScriptValue): value is Rational => 'denominator' in value && value.denominator === 1n;

/** The meaning of expressions in Singular. Where that is not what a mathematician reads, they are refused. */
export class ScriptValues implements Semantics<ScriptValue> {
  readonly evaluator: Evaluator<unknown>;
  /** The ideals whose Gröbner basis the script asks for. */
  readonly requests: { generators: Ideal['generators']; at: number }[] = [];
  private readonly stems = new Set<string>();
  private readonly shortMonomials = new Map<string, Value<unknown>>();
  /** The latest result of a minus sign, since `I - f` is not `I + (-f)`. */
  private negated?: ScriptValue;

  /** The variables and the ordering are those that the script declares, which an option may have overridden. */
  constructor(
    readonly ring: PolynomialRing<unknown>,
    readonly scanner: Scanner,
    private readonly bindings: Map<string, Binding>,
    readonly variables = ring.variables,
    readonly order = 'dp',
  ) {
    this.evaluator = new Evaluator(ring, scanner);
  }

  /** Reads expressions between commas, as one ideal. */
  list(): Ideal {
    const items: [ScriptValue, number][] = [];
    do {
      const at = this.scanner.start;
      items.push([parseExpression(this.scanner, this), at]);
    } while (this.scanner.accept(','));
    if (items.length === 1 && isIdeal(items[0][0])) return items[0][0];
    const renumbered = items.some(([value]) => isIdeal(value) && value.renumbered);
    return { generators: items.flatMap(([value, at]) => this.generators(value, at)), renumbered };
  }

  /** Reads an expression whose value is an integer of moderate size. */
  smallInteger(): number {
    const at = this.scanner.start;
    const value = parseExpression(this.scanner, this);
    if (isInteger(value) && Number.isSafeInteger(Number(value.numerator))) return Number(value.numerator);
    return this.scanner.refuse('syntax', 'expected an integer of at most 15 digits', at);
  }

  /** Reads a name with its indices, such as `x(i+1)`. */
  identifier(): string {
    let name = this.scanner.expect('name', 'a name');
    while (this.scanner.accept('(')) {
      name += `(${this.smallInteger()})`;
      this.scanner.expect(')');
    }
    return name;
  }

  generators(value: ScriptValue, at: number): Ideal['generators'] {
    if (!isIdeal(value)) return [this.evaluator.polynomial(value, at)];
    if (value.computed) {
      this.scanner.refuse('unsupported', 'a Gröbner basis that the script computes cannot be used in it again', at);
    }
    this.evaluator.expansion.payTerms(value.generators.length / 4, at);
    return value.generators;
  }

  single(value: ScriptValue, at: number): Polynomial<unknown> {
    return this.evaluator.polynomial(this.scalar(value, at), at);
  }

  integer(value: Rational): ScriptValue {
    return value;
  }

  /** To Singular `3/4` and `3/4x2y` are single tokens, which bind more tightly than `^` and `/`. */
  number(): ScriptValue {
    const { scanner, evaluator } = this;
    const { start, previousEnd, text } = scanner;
    const match = scanner.match(/(\d+)(?:\/(\d+))?([A-Za-z]\w*)?(?![\w.])/y, start);
    const letters = match?.[3] && this.shortMonomial(match[3], start);
    if (!match || text[previousEnd - 1] === '^' || text.startsWith('**', previousEnd - 2) || !(letters || match[2])) {
      return evaluator.number();
    }
    if (match[0].length > inputLimits.digits || (match[3] && !letters)) return evaluator.number();
    if (match[2] && BigInt(match[2]) === 0n) scanner.refuse('division-by-zero', 'division by zero');
    scanner.seek(start + match[0].length);
    if (scanner.kind === '^' || (match[2] && text[previousEnd - 1] === '/')) this.refuseGrouping(match[0], start);
    const coefficient = rational(BigInt(match[1]), BigInt(match[2] ?? 1));
    return letters ? evaluator.multiply(coefficient, letters, start) : coefficient;
  }

  name(): ScriptValue {
    const { scanner } = this;
    const { start: at, value: stem } = scanner;
    const result = this.bindings.has(stem) || this.evaluator.lookUp(stem) ? undefined : callFunction(this, stem);
    if (result) return result;
    if (scanner.match(/\s*\(/y, scanner.end) && !this.isStem(stem)) {
      const reason = this.evaluator.lookUp(stem) ? `write ${stem}*(…) for a product` : `${stem}(…) is not supported`;
      scanner.refuse('unsupported', reason);
    }
    const name = this.identifier();
    const binding = this.bindings.get(name);
    if (binding) return this.use(name, binding, at);
    const variable = this.evaluator.lookUp(name);
    if (variable) return variable;
    const monomial = this.shortMonomial(name, at);
    if (!monomial) return scanner.refuse('unknown-name', `"${name}" is neither a variable of the ring nor defined`, at);
    if (scanner.kind === '^' && !/^.\d*$/.test(name)) this.refuseGrouping(name, at);
    return monomial;
  }

  summands(): ScriptValue | undefined {
    return this.evaluator.summands();
  }

  sum(summands: ScriptValue[], at: number): ScriptValue {
    const first = summands.findIndex(isIdeal);
    const add = (values: ScriptValue[]): ScriptValue => this.evaluator.sum(values as Value<unknown>[], at);
    if (first < 0) return add(summands);
    const rest = summands.slice(first);
    const loose = rest.filter((value) => !isIdeal(value));
    if (loose.length > 1 || loose.some((value) => value === this.negated || value !== summands.at(-1))) {
      this.scanner.refuse('ambiguous', 'these may be one generator or several: add them as ideal(…)', at);
    }
    const parts = [...(first > 0 ? [add(summands.slice(0, first))] : []), ...rest];
    return { generators: parts.flatMap((value) => this.generators(value, at)), renumbered: true };
  }

  negate(value: ScriptValue, at: number): ScriptValue {
    this.negated = this.evaluator.negate(this.scalar(value, at), at);
    return this.negated;
  }

  multiply(a: ScriptValue, b: ScriptValue, at: number): ScriptValue {
    if (!isIdeal(a) && !isIdeal(b)) return this.evaluator.multiply(a, b, at);
    const [left, right] = [this.generators(a, at), this.generators(b, at)];
    this.evaluator.expansion.payTerms(left.length * right.length, at);
    const generators = left.flatMap((f) => right.map((g) => this.evaluator.expansion.multiply(f, g, at)));
    return { generators, renumbered: true };
  }

  divide(a: ScriptValue, b: ScriptValue, at: number): ScriptValue {
    if (isInteger(a) && isInteger(b) && b.numerator !== 0n && a.numerator % b.numerator !== 0n) {
      const advice = 'write a fraction without blanks, as 1/2, or as number(a)/b';
      this.scanner.refuse('ambiguous', `Singular rounds this quotient to an integer: ${advice}`, at);
    }
    return this.evaluator.divide(this.scalar(a, at), this.scalar(b, at), at);
  }

  power(base: ScriptValue, exponent: ScriptValue, at: number): ScriptValue {
    if (!isIdeal(base)) return this.evaluator.power(base, this.scalar(exponent, at), at);
    if (!isInteger(exponent) || exponent.numerator < 0n) {
      return this.scanner.refuse('not-polynomial', "an ideal's exponent must be a natural number", at);
    }
    const { expansion } = this.evaluator;
    const generators = this.generators(base, at);
    // Each product remembers its last factor, so that a choice of factors is made only once.
    let products = [{ f: this.ring.constant(this.ring.field.one), last: 0 }];
    for (let k = expansion.checkExponent(Number(exponent.numerator), at); k > 0; k--) {
      expansion.payTerms(products.length * generators.length, at);
      products = products.flatMap(({ f, last }) =>
        generators.slice(last).map((g, i) => ({ f: expansion.multiply(f, g, at), last: last + i })),
      );
    }
    return { generators: products.map(({ f }) => f), renumbered: true };
  }

  private scalar(value: ScriptValue, at: number): Value<unknown> {
    return isIdeal(value) ? this.scanner.refuse('unsupported', 'expected a polynomial, got an ideal', at) : value;
  }

  /** Whether some name is this one with an index, as `x(1)` is for `x`. */
  isStem(stem: string): boolean {
    if (this.stems.has(stem)) return true;
    const names = [...this.ring.variables, this.ring.field.generator?.name ?? '', ...this.bindings.keys()];
    if (names.some((name) => name.startsWith(`${stem}(`))) this.stems.add(stem);
    return this.stems.has(stem);
  }

  private use(name: string, binding: Binding, at: number): ScriptValue {
    const { scanner } = this;
    const { value } = binding;
    if (!value)
      return scanner.refuse('unsupported', `the value of ${name} comes from a command that is not supported`, at);
    binding.used = true;
    if (!scanner.accept('[')) return value;
    const index = this.smallInteger();
    scanner.expect(']');
    if (!isIdeal(value)) return scanner.refuse('unsupported', `only an ideal can be indexed, and ${name} is none`, at);
    const terms = this.numbered(value, at)[index - 1];
    return terms ? { terms } : scanner.refuse('syntax', `${name} has no generator ${index}`, at);
  }

  /** The generators of an ideal, if Singular numbers them as we do. */
  numbered(ideal: Ideal, at: number): Ideal['generators'] {
    if (ideal.renumbered) {
      this.scanner.refuse(
        'unsupported',
        'the generators of a sum, product or power of ideals cannot be picked out',
        at,
      );
    }
    return ideal.computed ? this.generators(ideal, at) : ideal.generators;
  }

  /** The value of `x2yz9`, if each letter is a variable. */
  private shortMonomial(name: string, at: number): Value<unknown> | undefined {
    const { evaluator } = this;
    let value = this.shortMonomials.get(name);
    if (value) return value;
    const factors = /^(?:[A-Za-z]\d*)+$/.test(name.slice(0, 300)) && name.length < 300 ? name.match(/\D\d*/g) : null;
    const bases = factors?.map((factor) => evaluator.lookUp(factor[0]));
    if (!factors || !bases?.every((base) => base !== undefined)) return evaluator.lookUp(name);
    if (name.length > 1 && evaluator.lookUp(name)) this.refuseGrouping(name, at);
    value = bases
      .map((base, i) => evaluator.power(base, rational(BigInt(factors[i].slice(1) || 1)), at))
      .reduce((a, b) => evaluator.multiply(a, b, at));
    this.shortMonomials.set(name, value);
    return value;
  }

  private refuseGrouping(token: string, at: number): never {
    const reason = `Singular takes "${token.slice(0, 40)}" as one unit here, which may not be what was meant`;
    return this.scanner.refuse('ambiguous', `${reason}: write it with *, ^ and brackets`, at);
  }
}
