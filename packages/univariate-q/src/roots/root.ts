import { bitLength, type Rational } from '@modlift/number-theory';
import { fitsBigint } from '@modlift/number-theory/internal';
import { height } from '@modlift/univariate/internal';
import { divideExactly } from '../exact-division';
import { gcdWithCofactors } from '../gcd';
import { type IntegerPolynomial, trim } from '../polynomial';
import { accuracy, type Ball, ballAround, divideBalls, logModulus, shorten, zeroBall } from './ball';
import { Evaluator } from './horner';
import type { Locator } from './locator';

/** One root of a polynomial, held exactly. A root keeps the precision that it has reached. */
export interface Root {
  /** Whether the root is real. If so, each of its balls has im = 0. */
  readonly real: boolean;
  /** The root itself, if and only if it is rational. */
  readonly rational: Rational | undefined;
  /**
   * A disc around the root, with radius ≤ |centre|/2^bits. The disc is disjoint from every disc of the other roots that
   * came with this one, whatever their bits.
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

/** A polynomial g to evaluate at the roots of f. */
interface Prepared {
  readonly given: IntegerPolynomial;
  readonly evaluator: Evaluator;
  parts?: readonly [Evaluator, Evaluator];
}

/** What the irrational roots of one square-free f share. */
export class Family {
  private readonly prepared = new WeakMap<IntegerPolynomial, Prepared>();

  constructor(readonly f: Evaluator) {}

  prepare(g: IntegerPolynomial): Prepared {
    const known = this.prepared.get(g);
    // The caller may have changed the array, unless it is frozen.
    const isSame = (given: IntegerPolynomial): boolean =>
      given === g || (given.length === g.length && given.every((c, i) => c === g[i]));
    if (known && isSame(known.given)) return known;
    const fresh = { given: Object.isFrozen(g) ? g : g.slice(), evaluator: new Evaluator(trim(checkIntegers(g))) };
    this.prepared.set(g, fresh);
    return fresh;
  }

  /** gcd(f, g), and f over it. At each root of f, exactly one of the two vanishes. */
  split(g: Prepared): readonly [Evaluator, Evaluator] {
    if (!g.parts) {
      const [common, rest] = gcdWithCofactors(this.f.coefficients, g.evaluator.coefficients);
      g.parts = [new Evaluator(common), new Evaluator(rest)];
    }
    return g.parts;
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
      const value = this.relativeValue(below, wanted);
      if (!value) throw poleError();
      this.divisor = { prepared: below, value };
    }
    const above = this.relativeValue(this.family.prepare(numerator), wanted);
    return above ? divideBalls(above, this.divisor.value, wanted) : zeroBall;
  }

  private annuls(g: Prepared): boolean {
    const parts = this.family.split(g);
    if (parts.some(({ coefficients }) => coefficients.length === 1)) return parts[0].coefficients.length > 1;
    for (let bits = 16; ; bits *= 4) {
      const survivor = parts.findIndex((part) => accuracy(this.value(part, this.likelyLoss(part) + bits)) > 0);
      if (survivor >= 0) return survivor === 1;
    }
  }

  /** g at the root to that accuracy, or undefined for 0. The exact test waits until a value looks like 0. */
  private relativeValue(g: Prepared, bits: number): Ball | undefined {
    if (g.evaluator.coefficients.length === 0) return undefined;
    const first = bits + this.likelyLoss(g.evaluator) + 24;
    for (let precision = first; ; ) {
      const value = this.value(g.evaluator, precision);
      const reached = accuracy(value);
      if (reached >= bits) {
        // Polynomials that are evaluated together tend to cancel alike.
        if (precision > first) this.cancellation = precision - reached;
        return shorten(value, bits + 8);
      }
      if (reached <= 0 && precision === first && this.annuls(g)) return undefined;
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
    return divideExactly(trim(checkIntegers(g)), this.minimalPolynomial()) !== undefined;
  }

  evaluate(numerator: IntegerPolynomial, denominator: IntegerPolynomial, bits: number): Ball {
    if (!this.canExpand(numerator) || !this.canExpand(denominator)) {
      checkBits(bits);
      if (this.isRootOf(denominator)) throw poleError();
      if (this.isRootOf(numerator)) return zeroBall;
      // Values by approximation are only as long as their precision.
      const family = new Family(new Evaluator(this.minimalPolynomial()));
      return new IrrationalRoot(true, this.locator, family).evaluate(numerator, denominator, bits);
    }
    const [above, below] = [this.value(numerator), this.value(denominator)];
    if (!below.numerator) throw poleError();
    return ballAround(
      { numerator: above.numerator * below.denominator, denominator: above.denominator * below.numerator },
      checkBits(bits),
    );
  }

  /** Whether bigints hold g's exact value, which is longer than the root by a factor of the degree, and its products. */
  private canExpand(g: IntegerPolynomial): boolean {
    const { numerator, denominator } = this.rational;
    const step = Math.max(bitLength(numerator), bitLength(denominator)) + 1;
    return !numerator || fitsBigint(4 * (g.length * step + height(checkIntegers(g))));
  }

  private minimalPolynomial(): IntegerPolynomial {
    return [-this.rational.numerator, this.rational.denominator];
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
