import { absolute, type Rational, rational } from '@modlift/number-theory';
import { Evaluator, monomialDegree, type Polynomial, PolynomialRing, rationals, type Value } from '@modlift/polynomial';
import { lowerSuperscript, parseAtom } from '@modlift/polynomial/internal';
import { translationLimits } from './limits';
import type { WordScanner } from './scanner';

/** An integer combination of unknowns, plus a rational multiple of π. */
export interface Angle {
  readonly multiples: ReadonlyMap<string, number>;
  /** In units of π. */
  readonly phase: Rational;
}

const form = 'an angle must be a sum of whole multiples of unknowns and a rational multiple of pi';
const isBracket = (kind: string): boolean => kind === '(' || kind === '[' || kind === '{';

/** Reads what follows sin, cos or tan, as a polynomial in the unknowns and π that must turn out linear. */
export class AngleReader extends Evaluator<Rational> {
  /** The unknowns that were read, each with the offset of its first use. */
  readonly uses = new Map<string, number>();
  private readonly divisors: Polynomial<Rational>[];

  constructor(
    override readonly scanner: WordScanner,
    private readonly unknowns: readonly string[],
    /** Throws for a name that the system does not have. */
    private readonly checkName: () => void,
  ) {
    const divisors: Polynomial<Rational>[] = [];
    super(new PolynomialRing(rationals, [...unknowns, '@pi']), scanner, divisors);
    this.divisors = divisors;
  }

  /** Reads a call such as `sin(a+b)`, `cos^2 x` or `tan 30°`, from its name on. */
  call(): { angle: Angle; exponent: Rational } {
    const { scanner } = this;
    const { spelling, word } = scanner;
    scanner.next();
    const exponent = this.exponent(spelling);
    const at = scanner.start;
    const value = isBracket(scanner.kind) ? parseAtom(scanner, this) : this.bareArgument(spelling);
    const isInDegrees = word?.kind === 'trigonometric' && word.isInDegrees;
    return { angle: this.angleOf(isInDegrees ? this.multiply(value, this.partOfPi(180n), at) : value, at), exponent };
  }

  override name(): Value<Rational> {
    const { value, start } = this.scanner;
    if (!this.lookUp(value)) {
      this.checkName();
      this.scanner.refuse('not-polynomial', `${form}, without ${value}`);
    }
    if (!this.uses.has(value)) this.uses.set(value, start);
    return super.name();
  }

  /** The shortcut for expanded terms would pass `name` by. */
  override summands(): undefined {
    return undefined;
  }

  override power(base: Value<Rational>, exponent: Value<Rational>, at: number): Value<Rational> {
    if ('terms' in exponent || exponent.denominator !== 1n) this.scanner.refuse('not-polynomial', form, at);
    return super.power(base, exponent, at);
  }

  startsOther(): boolean {
    return this.scanner.kind === 'word';
  }

  other(): Value<Rational> | undefined {
    const { scanner } = this;
    const { word } = scanner;
    if (!word && scanner.kind !== '|') return undefined;
    if (word?.kind === 'refused') scanner.refuse('not-polynomial', word.reason);
    if (word?.kind !== 'pi' && word?.kind !== 'degree') {
      scanner.refuse('not-polynomial', `${form}, without ${scanner.spelling}`);
    }
    scanner.next();
    return this.partOfPi(word?.kind === 'pi' ? 1n : 180n);
  }

  private partOfPi(parts: bigint): Value<Rational> {
    return { terms: this.ring.scale(this.ring.variable(this.unknowns.length), rational(1n, parts)) };
  }

  private exponent(name: string): Rational {
    const { scanner } = this;
    const at = scanner.start;
    let value: Value<Rational> = rationals.one;
    if (scanner.kind === 'superscript') {
      const digits = lowerSuperscript(scanner.value);
      if (!/^[-+]?\d{1,30}$/.test(digits)) scanner.unexpected('an exponent');
      value = rational(BigInt(digits));
      scanner.next();
    } else if (scanner.accept('^')) {
      value = scanner.accept('-') ? this.negate(parseAtom(scanner, this), at) : parseAtom(scanner, this);
    }
    if (!('terms' in value) && value.denominator === 1n && value.numerator > 0n) return value;
    const isInverse = !('terms' in value) && value.numerator === -1n && value.denominator === 1n;
    const reason = isInverse
      ? `${name}^-1 is an inverse function, which is not translated: make its value an unknown t, and write ${name}(t) = x`
      : `an exponent on ${name} itself must be a positive whole number: write ${name}(x)^k`;
    return scanner.refuse('not-polynomial', reason, at);
  }

  /** `x`, `2x`, `30°` or `2(x+y)`, where nothing that follows could belong to it. */
  private bareArgument(name: string): Value<Rational> {
    const { scanner } = this;
    const at = scanner.start;
    const isSymbol = (): boolean =>
      scanner.kind === 'name' || scanner.word?.kind === 'pi' || scanner.word?.kind === 'degree';
    const factor = scanner.kind === 'number' ? this.number() : undefined;
    if (!factor && !isSymbol()) scanner.unexpected(`the argument of ${name}, in brackets`);
    const symbol = isSymbol() || isBracket(scanner.kind) ? parseAtom(scanner, this) : rationals.one;
    const { kind } = scanner;
    const divides = kind === '/' && !scanner.match(/\s*@?(?:sin|cos|tan|cot|sec|csc)/iy, scanner.end);
    if (divides || isSymbol() || isBracket(kind) || kind === '^' || kind === 'superscript') {
      scanner.refuse('ambiguous', `this may belong to the argument of ${name} or not: put the argument in brackets`);
    }
    return this.multiply(factor ?? rationals.one, symbol, at);
  }

  private angleOf(value: Value<Rational>, at: number): Angle {
    const refuse = (reason: string, code = 'not-polynomial'): never => this.scanner.refuse(code, reason, at);
    const terms = this.polynomial(value, at);
    const pi = this.unknowns.length;
    const degreeOf = ({ monomial }: (typeof terms)[0]): number => monomialDegree(monomial);
    if (terms.some((term) => degreeOf(term) === 2 && term.monomial[pi] === 1)) {
      refuse(`${form}. An unknown angle is in radians: give the whole product a name of its own`);
    }
    if (this.divisors.length > 0 || terms.some((term) => degreeOf(term) > 1)) refuse(form);
    const multiples = new Map<string, number>();
    let phase = rationals.zero;
    for (const { coefficient, monomial } of terms) {
      const index = monomial.indexOf(1);
      const name = this.unknowns[index];
      if (index < 0) {
        const advice = 'write a multiple of pi, degrees as in 30°, or a decimal for the whole value';
        refuse(`the sine and the cosine of a rational number of radians are not algebraic: ${advice}`);
      } else if (index === pi) phase = coefficient;
      else if (coefficient.denominator !== 1n) {
        const part = coefficient.denominator < 1000n ? `${coefficient.denominator}` : 'n';
        const what = part === '2' ? 'the half angle' : `${name}/${part}`;
        refuse(
          `only whole multiples of ${name} are translated: take an unknown u for ${what}, and write ${part}*u for ${name}`,
        );
      } else if (absolute(coefficient.numerator) > translationLimits.multiple) {
        refuse(`this multiple of ${name} is too large: the limit is ${translationLimits.multiple}`, 'limit');
      } else multiples.set(name, Number(coefficient.numerator));
    }
    return { multiples, phase };
  }
}
