import { gcd } from '@modlift/number-theory';

/** The kernel names a set of factors by one word. */
const MOST_FACTORS = 32;

/** Large factors of the last denominator. The next denominator tends to have them too, and a wrong guess only costs time. */
let recent: readonly bigint[] = [];

/**
 * The factors of a denominator that cancel again and again, as they do in systems with structure.
 * The product of the factors divides the denominator.
 */
export class LargeFactors {
  factors: bigint[] = [];

  constructor(private rest: bigint) {
    for (const factor of recent) this.split(factor);
    if (rest > 1n) recent = this.factors;
  }

  /** Takes note of what cancelled from some fractions. Returns whether there are new factors. */
  learn(divisors: readonly bigint[]): boolean {
    const count = this.factors.length;
    const repeated = divisors.filter((divisor, index) => divisor > 1n && divisors.indexOf(divisor) < index);
    for (const divisor of new Set(repeated)) this.split(divisor);
    return this.factors.length > count;
  }

  /** Makes a product of factors of what a number shares with the denominator, as far as there is room. */
  private split(number: bigint): void {
    const { factors } = this;
    let left = number;
    for (let index = 0, count = factors.length; index < count && factors.length < MOST_FACTORS; index++) {
      const common = gcd(factors[index], left);
      left /= common;
      if (common === 1n || common === factors[index]) continue;
      factors.push(factors[index] / common);
      factors[index] = common;
    }
    const common = gcd(this.rest, left);
    if (common === 1n || factors.length === MOST_FACTORS) return;
    factors.push(common);
    this.rest /= common;
  }
}
