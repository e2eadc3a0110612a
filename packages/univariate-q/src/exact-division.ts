import { bitLength } from '@modlift/number-theory';
import { univariateRing } from '@modlift/univariate';
import { height } from '@modlift/univariate/internal';
import { balance, type IntegerPolynomial, leading, primesAvoiding } from './polynomial';

/** f/g for a primitive g, or undefined if g does not divide f. */
export function divideExactly(f: IntegerPolynomial, g: IntegerPolynomial): IntegerPolynomial | undefined {
  if (f.length === 0) return f;
  if (f.length < g.length || leading(f) % leading(g) || (g[0] ? f[0] % g[0] : f[0])) return undefined;
  return Math.min(g.length, f.length - g.length) < 100 ? divideClassically(f, g) : divideModularly(f, g);
}

function divideClassically(f: IntegerPolynomial, g: IntegerPolynomial): IntegerPolynomial | undefined {
  const degree = g.length - 1;
  const rest = f.slice();
  // Mignotte's bound on the coefficients of a factor ends a failing division before its numbers explode.
  const limit = 1n << BigInt(height(f) + 2 * f.length);
  for (let i = f.length - 1; i >= degree; i--) {
    const quotient = rest[i] / g[degree];
    if (quotient * g[degree] !== rest[i] || quotient > limit || -quotient > limit) return undefined;
    rest[i] = quotient;
    for (let j = 0; j < degree; j++) rest[i - degree + j] -= quotient * g[j];
  }
  return rest.slice(0, degree).some(Boolean) ? undefined : rest.slice(degree);
}

/** quotient·g ≡ f is an equality once both sides are below half the modulus. */
function divideModularly(f: IntegerPolynomial, g: IntegerPolynomial): IntegerPolynomial | undefined {
  const prime = primesAvoiding(leading(g)).next().value;
  const words = univariateRing(prime);
  if (words.divide(words.from(f), words.from(g)).remainder.length > 0) return undefined;
  for (let bits = height(f) + 64; ; bits = Math.ceil(1.5 * bits)) {
    const modulus = BigInt(prime) ** BigInt(Math.ceil(bits / Math.log2(prime)));
    const division = univariateRing(modulus).divide(f, g);
    if (division.remainder.length > 0) return undefined;
    const quotient = division.quotient.map((coefficient) => balance(coefficient, modulus));
    if (height(quotient) + height(g) + Math.log2(g.length) + 2 < bitLength(modulus)) return quotient;
  }
}
