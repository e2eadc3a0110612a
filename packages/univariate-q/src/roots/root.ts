import type { Rational } from '@modlift/number-theory';
import { gcdWithCofactors } from '../gcd';
import { type IntegerPolynomial, splitContent, trim } from '../polynomial';
import { accuracy, type Ball, ballAround, divideBalls, logModulus, shorten, zeroBall } from './ball';
import { Evaluator } from './horner';
import type { Locator } from './locator';

/** One root of a polynomial, held exactly. It keeps the precision that it has reached. */
export interface Root {
  /** Whether the root is real. If so, each of its balls has im = 0. */
  readonly real: boolean;
  /** The root itself, if and only if it is rational. */
  readonly rational: Rational | undefined;
  /**
   * A disc around the root, with radius ≤ |centre|/2^bits. It is disjoint from every disc of the other roots that came
   * with it, whatever their bits.
   */
  enclosure(bits: number): Ball;
  /** Whether g vanishes at the root, decided exactly. */
  isRootOf(g: IntegerPolynomial): boolean;
  /**
   * A disc around numerator(root)/denominator(root), with radius ≤ |centre|/2^bits. A value of 0 gives the point 0.
   * Work on a polynomial is shared by all roots that are passed the same array.
   * @throws RangeError if the denominator vanishes at the root.
   */
  evaluate(numerator: IntegerPolynomial, denominator: IntegerPolynomial, bits: number): Ball;
}

/** A polynomial g to evaluate at the roots of f. At each of them, exactly one of the two parts of f vanishes. */
interface Prepared {
  readonly given: IntegerPolynomial;
  readonly evaluator: Evaluator;
  /** gcd(f, g), and f over it. */
  readonly parts: readonly [Evaluator, Evaluator];
}

/** What the irrational roots of one square-free f share. */
export class Family {
  private readonly prepared = new WeakMap<IntegerPolynomial, Prepared>();

  constructor(readonly f: Evaluator) {}

  prepare(g: IntegerPolynomial): Prepared {
    const known = this.prepared.get(g);
    if (known?.given.length === g.length && known.given.every((c, i) => c === g[i])) return known;
    const [common, rest] = gcdWithCofactors(this.f.coefficients, splitContent(checkIntegers(g)).primitive);
    const parts = [new Evaluator(common), rest === this.f.coefficients ? this.f : new Evaluator(rest)] as const;
    const fresh = { given: g.slice(), evaluator: new Evaluator(trim(g)), parts };
    this.prepared.set(g, fresh);
    return fresh;
  }
}

export class IrrationalRoot implements Root {
  readonly rational = undefined;
  /** The last denominator, since coordinates share theirs. */
  private divisor: { prepared: Prepared; value: Ball } | undefined;
  private cancellation: number | undefined;
  private located = 0;

  constructor(
    readonly real: boolean,
    private readonly locator: Locator,
    private readonly family: Family,
  ) {}

  enclosure(bits: number): Ball {
    return this.locator.enclose(checkBits(bits));
  }

  isRootOf(g: IntegerPolynomial): boolean {
    return this.annuls(this.family.prepare(g));
  }

  evaluate(numerator: IntegerPolynomial, denominator: IntegerPolynomial, bits: number): Ball {
    const wanted = checkBits(bits) + 6;
    const below = this.family.prepare(denominator);
    if (this.divisor?.prepared !== below || accuracy(this.divisor.value) < wanted) {
      if (this.annuls(below)) throw poleError();
      this.divisor = { prepared: below, value: this.nonZeroValue(below.evaluator, wanted) };
    }
    const above = this.family.prepare(numerator);
    if (this.annuls(above)) return zeroBall;
    return divideBalls(this.nonZeroValue(above.evaluator, wanted), this.divisor.value, wanted);
  }

  private annuls({ parts }: Prepared): boolean {
    if (parts.some(({ coefficients }) => coefficients.length === 1)) return parts[0].coefficients.length > 1;
    for (let bits = 16; ; bits *= 4) {
      const survivor = parts.findIndex((part) => accuracy(this.value(part, this.likelyLoss(part) + bits)) > 0);
      if (survivor >= 0) return survivor === 1;
    }
  }

  private nonZeroValue(g: Evaluator, bits: number): Ball {
    for (let precision = bits + this.likelyLoss(g) + 24; ; ) {
      const value = this.value(g, precision);
      const reached = accuracy(value);
      if (reached >= bits) return shorten(value, bits + 8);
      precision += reached > 0 ? bits - reached + 4 : precision;
    }
  }

  private likelyLoss(g: Evaluator): number {
    if (this.cancellation === undefined) {
      this.locator.enclose(32);
      this.cancellation = this.locator.cancellation();
    }
    return Math.ceil(this.cancellation * Math.min(1, (g.coefficients.length + 1) / this.family.f.coefficients.length));
  }

  /** g at the root, with an error that many bits below its largest term. */
  private value(g: Evaluator, precision: number): Ball {
    const bits = precision + 2 * g.lengthBits + 4;
    // The surplus spares the next polynomial another refinement.
    if (this.located < bits) this.located = bits + 32;
    const ball = shorten(this.locator.enclose(this.located), bits + 4);
    return g.on(ball, g.largestTerm(logModulus(ball)) - precision);
  }
}

export class RationalRoot implements Root {
  readonly real = true;

  constructor(
    readonly rational: Rational,
    private readonly locator: Locator,
  ) {}

  enclosure(bits: number): Ball {
    return this.locator.enclose(checkBits(bits));
  }

  isRootOf(g: IntegerPolynomial): boolean {
    return this.value(g).numerator === 0n;
  }

  evaluate(numerator: IntegerPolynomial, denominator: IntegerPolynomial, bits: number): Ball {
    const [above, below] = [this.value(numerator), this.value(denominator)];
    if (!below.numerator) throw poleError();
    return ballAround(
      { numerator: above.numerator * below.denominator, denominator: above.denominator * below.numerator },
      checkBits(bits),
    );
  }

  /** Not in lowest terms. */
  private value(g: IntegerPolynomial): Rational {
    let [numerator, denominator] = [0n, 1n];
    for (const coefficient of checkIntegers(g).slice().reverse()) {
      denominator *= this.rational.denominator;
      numerator = numerator * this.rational.numerator + coefficient * denominator;
    }
    return { numerator, denominator };
  }
}

function poleError(): RangeError {
  return new RangeError('the denominator vanishes at this root');
}

function checkBits(bits: number): number {
  if (!(bits >= 0 && bits <= 2 ** 26)) throw new RangeError(`expected a precision of 0 to 2^26 bits, got ${bits}`);
  return Math.ceil(bits);
}

function checkIntegers(g: IntegerPolynomial): IntegerPolynomial {
  const index = g.findIndex((coefficient) => typeof coefficient !== 'bigint');
  if (index >= 0) throw new TypeError(`expected a bigint as coefficient ${index}, got ${typeof g[index]}`);
  return g;
}
