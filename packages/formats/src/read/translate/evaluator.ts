import { rational } from '@modlift/number-theory';
import { Evaluator, inputLimits, type Polynomial, parseExpression, rationals, type Value } from '@modlift/polynomial';
import { type Inequality, parseAtom } from '@modlift/polynomial/internal';
import { howToDeclare, howToMeanConstant } from '../advice';
import type { Request } from '../system';
import type { AngleReader } from './angles';
import { Auxiliaries } from './auxiliaries';
import { Bars } from './bars';
import type { Layout } from './layout';
import { Roots } from './roots';
import type { WordScanner } from './scanner';
import type { Survey } from './survey';
import { type Point, Trigonometry } from './trigonometry';
import type { Relation, Word } from './words';

const closings: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' };

/** Gives roots, absolute values and the functions of angles their values in the ring of a translation. */
export class TranslatingEvaluator<T> extends Evaluator<T> {
  readonly auxiliaries: Auxiliaries<T>;
  readonly inequalities: Inequality<T>[] = [];
  readonly bars: Bars;
  private readonly roots: Roots<T>;
  private readonly trigonometry: Trigonometry<T>;
  private readonly angles: AngleReader;

  constructor(
    override readonly scanner: WordScanner,
    private readonly survey: Survey,
    { ring, unknowns, texts }: Layout<T>,
    private readonly poles: Polynomial<T>[],
    private readonly request: Request,
  ) {
    super(ring, scanner, poles);
    const isFree = !this.lookUp('I') && !survey.angles.has('I');
    this.auxiliaries = new Auxiliaries(this, texts, request.imaginary || (survey.hasUnit && isFree ? 'I' : 'sqrt(-1)'));
    this.roots = new Roots(this, this.auxiliaries);
    const points = new Map<string, Point<T>>();
    for (const unknown of unknowns) {
      if ('cos' in unknown)
        points.set(unknown.name, [{ terms: ring.variable(unknown.cos) }, { terms: ring.variable(unknown.sin) }]);
    }
    this.trigonometry = new Trigonometry(this, this.auxiliaries, this.roots, points, survey.parts);
    this.angles = survey.angleReader();
    this.bars = new Bars(scanner);
  }

  /** Reads all that the scanner has left: `f != g`, or a chain of inequalities. */
  comparison(): void {
    const { scanner } = this;
    let left = parseExpression<Value<T>>(scanner, this);
    for (let previous: Relation | undefined; scanner.kind === '='; ) {
      const { relation, start } = scanner;
      if (previous && [previous, relation].some((sign) => sign === '=' || sign === '!=')) {
        scanner.refuse(
          'syntax',
          'only <, <=, > and >= can be chained: separate the conditions by a comma or a new line',
        );
      }
      scanner.next();
      const right = parseExpression<Value<T>>(scanner, this);
      this.compare(left, relation, right, start);
      [left, previous] = [right, relation];
    }
    if (scanner.kind !== 'end') scanner.unexpected('an operator');
  }

  override power(base: Value<T>, exponent: Value<T>, at: number): Value<T> {
    if ('terms' in exponent) {
      const reason = 'an exponent must be a rational number, without unknowns or roots: such a power is not algebraic';
      return this.scanner.refuse('not-polynomial', reason, at);
    }
    if (exponent.denominator === 1n) return super.power(base, exponent, at);
    this.survey.checkField('a fractional power', at);
    return this.roots.power(base, exponent, at);
  }

  startsOther(): boolean {
    return this.scanner.kind === 'word' || this.bars.opensFactor();
  }

  other(): Value<T> | undefined {
    const { scanner, roots, request } = this;
    const { word, start: at } = scanner;
    if (scanner.kind === '|') {
      this.survey.checkField('an absolute value', at);
      return roots.abs(this.bars.read(this), at);
    }
    if (!word) return undefined;
    const name = scanner.spelling;
    if (word.kind === 'degree') scanner.refuse('not-polynomial', 'degrees can be used only under sin, cos and tan');
    if (word.kind === 'pi') {
      const reason = `${name} is not a rational number, and can be used only under sin, cos and tan`;
      const advice = `${howToMeanConstant(request, name)}. If it is a variable, ${howToDeclare(request)}`;
      scanner.refuse('not-polynomial', `${reason}: ${advice}`);
    }
    if (word.kind === 'trigonometric') {
      const { angle, exponent } = this.angles.call();
      return this.power(this.trigonometry.value(word.name, angle, at), exponent, at);
    }
    if (word.kind !== 'power') this.survey.checkField(word.kind === 'unit' ? 'the imaginary unit' : name, at);
    scanner.next();
    return word.kind === 'unit' ? roots.principal(rational(-1n), 2, at) : this.call(word, name, at);
  }

  private call(word: Word, name: string, at: number): Value<T> {
    const { roots } = this;
    if (word.kind === 'abs') return roots.abs(this.operand(name), at);
    if (word.kind !== 'root') return this.power(...this.pair(name), at);
    const [argument, given] = word.index ? [this.operand(name), rational(BigInt(word.index))] : this.pair(name);
    const index = roots.index(given, at);
    if (word.isReal && index % 2 === 1) return roots.real(argument, index, at);
    // A real root of an even index is the principal one, where it exists.
    if (word.isReal && (roots.numberOf(argument)?.numerator ?? -1n) < 0n)
      this.compare(argument, '>=', rationals.zero, at);
    return roots.principal(argument, index, at);
  }

  /** The one argument of a function: `sqrt(x)`, `√2`, `√(x+1)`. */
  private operand(name: string): Value<T> {
    const { scanner } = this;
    const isCall = closings[scanner.kind] !== undefined && name.length > 1;
    if (!closings[scanner.kind] && !/^(?:name|number|word|\|)$/.test(scanner.kind)) {
      scanner.unexpected(`the argument of ${name}, in brackets`);
    }
    if (isCall) return parseAtom(scanner, this);
    const isBare = closings[scanner.kind] === undefined;
    if (scanner.depth++ > inputLimits.nesting) {
      scanner.refuse('limit', `roots are nested too deeply: the limit is ${inputLimits.nesting}`);
    }
    const value = parseAtom(scanner, this);
    scanner.depth--;
    const { kind, word } = scanner;
    const isFactor = kind === 'name' || closings[kind] !== undefined || word?.kind === 'unit';
    if (kind === '^' || kind === 'superscript' || (isBare && isFactor && scanner.start === scanner.previousEnd)) {
      scanner.refuse(
        'ambiguous',
        `this may belong to the argument of ${name} or not: write brackets, or * for a product`,
      );
    }
    return value;
  }

  /** The two arguments of a function such as `root(x, 3)`. */
  private pair(name: string): [Value<T>, Value<T>] {
    const { scanner } = this;
    const closing = closings[scanner.kind] ?? scanner.unexpected(`the arguments of ${name}, in brackets`);
    scanner.next();
    const first = parseExpression<Value<T>>(scanner, this);
    if (!scanner.accept(',')) scanner.refuse('syntax', `expected a second argument, as in ${name}(x, 3)`);
    const second = parseExpression<Value<T>>(scanner, this);
    scanner.expect(closing, `an operator or the closing bracket "${closing}"`);
    return [first, second];
  }

  private compare(left: Value<T>, relation: Relation, right: Value<T>, at: number): void {
    if (relation === '=') return;
    const [larger, smaller] = relation[0] === '<' ? [right, left] : [left, right];
    const difference = this.sum([larger, this.negate(smaller, at)], at);
    if (relation === '!=') {
      const terms = this.polynomial(difference, at);
      // Dividing notes the divisor, also one in the parameters. Zero vanishes everywhere, and so leaves no solution.
      if (terms.length > 0) this.divide(rationals.one, { terms }, at);
      else this.poles.push(terms);
      return;
    }
    this.survey.checkField('an inequality', at);
    const { auxiliaries } = this;
    const [first, second] = [left, right].map((side) => auxiliaries.format(auxiliaries.quotient(side, at)));
    const text = `${first} ${relation} ${second}`;
    this.inequalities.push({ value: auxiliaries.quotient(difference, at), isStrict: relation.length === 1, text });
  }
}
