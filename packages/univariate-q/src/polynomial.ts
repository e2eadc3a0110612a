import { absolute, createRandom, gcd, lcm, modulo, type Rational, randomPrime, rational } from '@modlift/number-theory';

/** Integer coefficients, lowest degree first, with no trailing zero. */
export type IntegerPolynomial = readonly bigint[];

/** Integer or rational coefficients, lowest degree first. Trailing zeros do not matter. */
export type RationalPolynomial = readonly (bigint | Rational)[];

/** A polynomial as content·primitive, where `primitive` has coprime coefficients and a positive leading one. */
export interface ContentAndPrimitive {
  readonly content: Rational;
  readonly primitive: IntegerPolynomial;
}

/**
 * Splits off the content. The content of 0 is 0, and its primitive part is [].
 * @throws TypeError if a coefficient is neither a bigint nor a Rational.
 */
export function splitContent(f: RationalPolynomial): ContentAndPrimitive {
  let denominator = 1n;
  for (const coefficient of f) {
    if (typeof coefficient === 'bigint') continue;
    if (typeof coefficient?.numerator !== 'bigint' || !coefficient.denominator) {
      throw new TypeError(`expected a bigint or a Rational as coefficient, got ${typeof coefficient} ${coefficient}`);
    }
    denominator = lcm(denominator, coefficient.denominator);
  }
  const integers = trim(
    f.map((c) => (typeof c === 'bigint' ? c * denominator : c.numerator * (denominator / c.denominator))),
  );
  const primitive = primitivePart(integers);
  return {
    content: rational(integers.length > 0 ? leading(integers) / leading(primitive) : 0n, denominator),
    primitive,
  };
}

/** The primitive part of a polynomial that is to be factored or solved. */
export function nonZeroPrimitive(f: RationalPolynomial): IntegerPolynomial {
  const { primitive } = splitContent(f);
  if (primitive.length === 0) throw new RangeError('expected a polynomial that is not zero');
  return primitive;
}

export function primitivePart(f: IntegerPolynomial): IntegerPolynomial {
  if (f.length === 0) return f;
  let content = absolute(leading(f));
  for (let i = 0; i < f.length && content !== 1n; i++) content = gcd(content, f[i]);
  const divisor = leading(f) < 0n ? -content : content;
  return divisor === 1n ? f : f.map((coefficient) => coefficient / divisor);
}

/** Drops trailing zeros. */
export function trim(coefficients: readonly bigint[]): bigint[] {
  return coefficients.slice(0, coefficients.findLastIndex(Boolean) + 1);
}

export function leading(f: IntegerPolynomial): bigint {
  return f[f.length - 1];
}

export function derivative(f: IntegerPolynomial): IntegerPolynomial {
  return f.slice(1).map((coefficient, i) => coefficient * BigInt(i + 1));
}

export function subtract(a: IntegerPolynomial, b: IntegerPolynomial): IntegerPolynomial {
  return trim(Array.from({ length: Math.max(a.length, b.length) }, (_, i) => (a[i] ?? 0n) - (b[i] ?? 0n)));
}

/** The residue of least absolute value. */
export function balance(n: bigint, modulus: bigint): bigint {
  const residue = modulo(n, modulus);
  return 2n * residue > modulus ? residue - modulus : residue;
}

/** Distinct 30-bit primes that do not divide a non-zero number. No result depends on which, so the seed is fixed. */
export function* primesAvoiding(avoided: bigint): Generator<number, never> {
  const random = createRandom(avoided % 0xfffffffbn);
  const used = new Set<number>();
  for (;;) {
    const prime = randomPrime(random, 30);
    if (!used.has(prime) && avoided % BigInt(prime)) yield prime;
    used.add(prime);
  }
}
