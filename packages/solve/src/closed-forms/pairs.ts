// Polynomials whose roots are made from two roots of another, by power sums (Bostan, Flajolet, Salvy, Schost 2006).
import { type IntegerPolynomial, splitContent } from '@modlift/univariate-q';

/** Σ (c·x)^k over the roots x of f, for k up to `most`. Since c is the leading coefficient, these are integers. */
function powerSums(f: IntegerPolynomial, most: number): bigint[] {
  const degree = f.length - 1;
  const monic = f.toReversed().map((c, i) => (i === 0 ? 1n : c * f[degree] ** BigInt(i - 1)));
  const sums = [BigInt(degree)];
  for (let k = 1; k <= most; k++) {
    let sum = k <= degree ? BigInt(k) * monic[k] : 0n;
    for (let i = 1; i < k && i <= degree; i++) sum += monic[i] * sums[k - i];
    sums.push(-sum);
  }
  return sums;
}

/** The polynomial of the numbers u/divisor, from the power sums of the algebraic integers u, by Newton's identities. */
function fromPowerSums(sums: readonly bigint[], divisor: bigint): IntegerPolynomial {
  const monic = [1n];
  for (let k = 1; k < sums.length; k++) {
    monic.push(-monic.reduce((sum, c, i) => sum + c * sums[k - i], 0n) / BigInt(k));
  }
  return splitContent(monic.reverse().map((c, i) => c * divisor ** BigInt(i))).primitive;
}

/** Σ (u + sign·v)^k over all u and v, from the power sums of these. */
function sumOverPairs(sums: readonly bigint[], k: number, sign: bigint): bigint {
  let [total, binomial] = [0n, 1n];
  for (let i = 0; i <= k; i++) {
    total += binomial * sums[i] * sums[k - i];
    binomial = (sign * binomial * BigInt(k - i)) / BigInt(i + 1);
  }
  return total;
}

/** The polynomials of the (x + x′)/2 and of the ((x − x′)/2)², over the pairs of different roots of a square-free f. */
export function pairPolynomials(f: IntegerPolynomial): { means: IntegerPolynomial; squares: IntegerPolynomial } {
  const degree = f.length - 1;
  const count = (degree * (degree - 1)) / 2;
  const sums = powerSums(f, 2 * count);
  const each = (sum: (k: number) => bigint): bigint[] => Array.from({ length: count + 1 }, (_, k) => sum(k) / 2n);
  const divisor = 2n * f[degree];
  return {
    means: fromPowerSums(
      each((k) => sumOverPairs(sums, k, 1n) - (sums[k] << BigInt(k))),
      divisor,
    ),
    squares: fromPowerSums(
      each((k) => sumOverPairs(sums, 2 * k, -1n)),
      divisor * divisor,
    ),
  };
}
