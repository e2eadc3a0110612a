import { absolute, bitLength, type Rational, rational } from '@modlift/number-theory';
import { type Evaluator, rationals, type Value } from '@modlift/polynomial';
import { isConstant, isNumberField } from '@modlift/polynomial/internal';
import type { Auxiliaries } from './auxiliaries';
import { translationLimits } from './limits';
import { simplifyRadical } from './radicals';

/** Roots and absolute values over Q or a number field. Only those of rational numbers are simplified. */
export class Roots<T> {
  constructor(
    private readonly evaluator: Evaluator<T>,
    private readonly auxiliaries: Auxiliaries<T>,
  ) {}

  /** @throws InputError unless the value is a positive whole number within the limit. */
  index(value: Value<T>, at: number): number {
    const { scanner } = this.evaluator;
    const index = this.numberOf(value);
    if (index?.denominator !== 1n || index.numerator < 1n) {
      return scanner.refuse('not-polynomial', 'the index of a root must be a positive whole number', at);
    }
    if (index.numerator > translationLimits.index) {
      const reason = `the index of a root, or the denominator of an exponent, is too large: the limit is ${translationLimits.index}`;
      scanner.refuse('limit', `${reason}. Decimals are exact, so write 1/3 for 0.333`, at);
    }
    return Number(index.numerator);
  }

  principal(value: Value<T>, index: number, at: number): Value<T> {
    const { evaluator, auxiliaries } = this;
    const rootOf = (argument: Value<T>, index: number, isNegative = false): Value<T> =>
      auxiliaries.variableFor({ kind: 'root', index, argument: auxiliaries.quotient(argument, at) }, at, isNegative);
    if (index === 1) return value;
    const number = this.numberOf(value);
    if (!number) return rootOf(value, index);
    if (number.numerator === 0n) return number;
    // A long number's root takes several long divisions.
    for (const part of [number.numerator, number.denominator]) {
      for (let i = 0; i < 4; i++) evaluator.expansion.payWords(bitLength(part) / 64, at);
    }
    const { factor, radicand, index: left } = simplifyRadical(number, index);
    return rationals.equals(radicand, rationals.one)
      ? factor
      : evaluator.multiply(factor, rootOf(radicand, left, radicand.numerator < 0n), at);
  }

  /** The real root of an odd index. */
  real(value: Value<T>, index: number, at: number): Value<T> {
    const number = this.numberOf(value);
    if (index === 1) return value;
    if (!number) return this.ofReal(value, index, at);
    const root = this.principal(this.abs(number, at), index, at);
    return number.numerator < 0n ? this.evaluator.negate(root, at) : root;
  }

  abs(value: Value<T>, at: number): Value<T> {
    const number = this.numberOf(value);
    return number ? { ...number, numerator: absolute(number.numerator) } : this.ofReal(value, undefined, at);
  }

  /** The principal value: the power of the principal root, which is not the root of the power. */
  power(base: Value<T>, { numerator, denominator }: Rational, at: number): Value<T> {
    const { evaluator } = this;
    const root = this.principal(base, this.index(rational(denominator), at), at);
    const number = this.numberOf(base);
    if (!number || number.numerator === 0n) return evaluator.power(root, rational(numerator), at);
    // A number keeps its root out of the denominator.
    const rest = ((numerator % denominator) + denominator) % denominator;
    const whole = evaluator.power(number, rational((numerator - rest) / denominator), at);
    return evaluator.multiply(whole, evaluator.power(root, rational(rest), at), at);
  }

  /** The value as a rational number, if it plainly is one. */
  numberOf(value: Value<T>): Rational | undefined {
    if (!('terms' in value)) return value;
    if (value.terms.length === 0) return rationals.zero;
    if (value.divisor || !isConstant(value.terms)) return undefined;
    const [{ coefficient }] = value.terms;
    if (!isNumberField(this.evaluator.ring.field)) return coefficient as Rational;
    const [constant, ...others] = coefficient as readonly Rational[];
    return others.every(rationals.isZero) ? constant : undefined;
  }

  /** The real root of this index or, without one, the absolute value. */
  private ofReal(value: Value<T>, index: number | undefined, at: number): Value<T> {
    const { auxiliaries } = this;
    const argument = auxiliaries.quotient(value, at);
    if (auxiliaries.isImaginary(argument)) {
      const reason = index
        ? `a real root needs a real argument, and this one has the imaginary unit: write ^(1/${index}) for the principal root`
        : 'abs needs a real argument, and this one has the imaginary unit: write sqrt(a^2+b^2) for the modulus of a+b*I';
      this.evaluator.scanner.refuse('not-polynomial', reason, at);
    }
    return auxiliaries.variableFor(index ? { kind: 'real root', index, argument } : { kind: 'abs', argument }, at);
  }
}
