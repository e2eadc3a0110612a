import { rational } from '@modlift/number-theory';
import { type Evaluator, inputLimits, type Value } from '@modlift/polynomial';
import { constantNamesOf, shorten } from '@modlift/polynomial/internal';
import type { NumberTypes } from './number-types';

/** How many monomials are remembered. */
const cacheSize = 2 ** 18;

/** The tokens that Singular reads as one number or term: `3/4`, `x2yz9` and `3/4x2y`. */
export class ShortMonomials {
  private readonly cache = new Map<string, Value<unknown>>();
  private readonly constants: ReadonlySet<string>;

  constructor(
    private readonly evaluator: Evaluator<unknown>,
    private readonly numbers: NumberTypes,
  ) {
    this.constants = new Set(constantNamesOf(evaluator.ring.field));
  }

  /** Reads the token that starts with a digit, which binds more tightly than `^` and `/`. */
  number(): Value<unknown> {
    const { evaluator, numbers } = this;
    const { scanner } = evaluator;
    const { start, previousEnd, text } = scanner;
    const match = scanner.match(/(\d+)(?:\/(\d+))?([A-Za-z]\w*)?(?![\w.])/y, start);
    const letters = match?.[3] && this.monomial(match[3], start);
    if (!match || text[previousEnd - 1] === '^' || text.startsWith('**', previousEnd - 2) || !(letters || match[2])) {
      return evaluator.number();
    }
    if (match[0].length > inputLimits.digits || (match[3] && !letters)) return evaluator.number();
    if (match[2] && BigInt(match[2]) === 0n) scanner.refuse('division-by-zero', 'division by zero');
    scanner.seek(start + match[0].length);
    if (scanner.kind === '^' || (match[2] && text[previousEnd - 1] === '/')) this.refuseGrouping(match[0], start);
    const coefficient = rational(BigInt(match[1]), BigInt(match[2] ?? 1));
    if (!letters) return numbers.typed(coefficient, 'number');
    return numbers.typed(evaluator.multiply(coefficient, letters, start), numbers.typeOf(letters));
  }

  /** The value of a name that the scanner has just passed, if it is a variable, a parameter or a monomial. */
  name(name: string, at: number): Value<unknown> | undefined {
    const variable = this.lookUp(name);
    if (variable) return variable;
    const monomial = this.monomial(name, at);
    if (monomial && this.evaluator.scanner.kind === '^' && !/^.\d*$/.test(name)) this.refuseGrouping(name, at);
    return monomial;
  }

  private lookUp(name: string): Value<unknown> | undefined {
    const value = this.evaluator.lookUp(name);
    return value && this.constants.has(name) ? this.numbers.typed(value, 'number') : value;
  }

  /** The value of `x2yz9`, if each letter is a variable. */
  private monomial(name: string, at: number): Value<unknown> | undefined {
    const { evaluator, cache } = this;
    let value = cache.get(name);
    if (value) return value;
    const factors = name.length < 300 && /^(?:[A-Za-z]\d*)+$/.test(name) ? name.match(/\D\d*/g) : null;
    const bases = factors?.map((factor) => this.lookUp(factor[0]));
    if (!factors || !bases?.every((base) => base !== undefined)) return this.lookUp(name);
    if (name.length > 1 && evaluator.lookUp(name)) this.refuseGrouping(name, at);
    const product = bases
      .map((base, i) => evaluator.power(base, rational(BigInt(factors[i].slice(1) || 1)), at))
      .reduce((a, b) => evaluator.multiply(a, b, at));
    value = this.numbers.result(product, bases, at);
    if (cache.size >= cacheSize) cache.clear();
    cache.set(name, value);
    return value;
  }

  private refuseGrouping(token: string, at: number): never {
    const reason = `Singular takes "${shorten(token)}" as one unit here, which may not be what was meant`;
    return this.evaluator.scanner.refuse('ambiguous', `${reason}: write it with *, ^ and brackets`, at);
  }
}
