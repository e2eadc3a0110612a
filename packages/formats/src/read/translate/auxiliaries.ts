import { type Evaluator, joinTerms, type Polynomial, type Value } from '@modlift/polynomial';
import {
  type Auxiliary,
  type Definition,
  formatMonomial,
  formatQuotient,
  type Quotient,
} from '@modlift/polynomial/internal';
import { translationLimits } from './limits';

/** The auxiliaries of one system. They take the ring's last variables, in the order of their first use. */
export class Auxiliaries<T> {
  readonly list: Auxiliary<T>[] = [];
  private readonly known = new Map<string, number>();
  /** The variables that hold the imaginary unit, or a root of a negative number. */
  private readonly imaginary: number[] = [];
  /** How each variable in use is written. */
  private readonly texts: string[];
  private written = 0;

  /** @param texts How the variables before the auxiliaries are written. */
  constructor(
    private readonly evaluator: Evaluator<T>,
    texts: readonly string[],
    private readonly unitText: string,
  ) {
    this.texts = [...texts];
  }

  /** The variable with this definition. @param isImaginary Whether it is the root of a negative number. */
  variableFor(definition: Definition<T>, at: number, isImaginary = false): Value<T> {
    const { ring, scanner } = this.evaluator;
    const key = this.textOf(
      'argument' in definition ? { ...definition, argument: this.normal(definition.argument) } : definition,
    );
    let variable = this.known.get(key);
    if (variable === undefined) {
      if (this.list.length === translationLimits.auxiliaries) {
        const reason = `there are too many roots and absolute values: the limit is ${translationLimits.auxiliaries}`;
        scanner.refuse('limit', reason, at);
      }
      const text = this.textOf(definition);
      variable = this.texts.push(text) - 1;
      this.known.set(key, variable);
      this.list.push({ ...definition, variable, text });
      if (isImaginary || ('argument' in definition && this.isImaginary(definition.argument)))
        this.imaginary.push(variable);
    }
    return { terms: ring.variable(variable) };
  }

  isImaginary({ numerator, denominator }: Quotient<T>): boolean {
    return [...numerator, ...denominator].some(({ monomial }) => this.imaginary.some((index) => monomial[index] > 0));
  }

  quotient(value: Value<T>, at: number): Quotient<T> {
    const { ring } = this.evaluator;
    const divisor = 'terms' in value ? value.divisor : undefined;
    return { numerator: this.evaluator.polynomial(value, at), denominator: divisor ?? ring.constant(ring.field.one) };
  }

  /** A plain expression in the input's own names. */
  format({ numerator, denominator }: Quotient<T>): string {
    const { field } = this.evaluator.ring;
    this.payText([...numerator, ...denominator]);
    const write = (f: Polynomial<T>): string =>
      joinTerms(
        f.map(({ coefficient }) => field.format(coefficient)),
        f.map(({ monomial }) => formatMonomial(this.texts, monomial)),
      );
    return formatQuotient(write(numerator), write(denominator));
  }

  /** A root's text is repeated in each term that has it, so nested roots could make a short input's text vast. */
  private payText(f: Polynomial<T>): void {
    const { scanner } = this.evaluator;
    for (const { variable, text } of this.list) {
      for (const { monomial } of f) if (monomial[variable] > 0) this.written += text.length;
    }
    if (this.written <= translationLimits.text + 8 * scanner.previousEnd) return;
    const reason = `written out, the roots are too long: the limit is ${translationLimits.text} characters`;
    scanner.refuse('limit', `${reason}. Give an inner root an unknown and an equation of its own`);
  }

  private normal({ numerator, denominator }: Quotient<T>): Quotient<T> {
    const { ring } = this.evaluator;
    const factor = ring.field.invert(denominator[0].coefficient);
    return { numerator: ring.scale(numerator, factor), denominator: ring.scale(denominator, factor) };
  }

  private textOf(definition: Definition<T>): string {
    if (!('argument' in definition)) return `${definition.kind}(pi/${definition.parts})`;
    const argument = this.format(definition.argument);
    if (definition.kind === 'abs') return `abs(${argument})`;
    const { kind, index } = definition;
    if (kind === 'real root') return index === 3 ? `cbrt(${argument})` : `surd(${argument},${index})`;
    if (index === 2) return argument === '-1' ? this.unitText : `sqrt(${argument})`;
    return `(${/^[\p{L}\d_]+$/u.test(argument) ? argument : `(${argument})`}^(1/${index}))`;
  }
}
