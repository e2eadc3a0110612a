import { bitLength, formatRational, isPrime, modularInverse, modulo } from '@modlift/number-theory';
import { firstIrreducible, isIrreducible, log2, residueField, type WideField } from '@modlift/number-theory/internal';
import { formatPower, joinTerms } from '../format';
import { InputError } from '../input-error';
import { shorten } from '../parse/characters';
import type { Field } from './field';

/** The field with p^k elements. Its element c₀ + c₁·a + c₂·a² + … is the bigint c₀ + c₁·p + c₂·p² + …. */
export interface FiniteField extends Field<bigint> {
  /** p. The `characteristic` is a number, and so is rounded past 2^53. */
  readonly prime: bigint;
  /** k. */
  readonly degree: number;
  /** That of the generator a, if there is one: monic, constant coefficient first. */
  readonly minimalPolynomial?: readonly bigint[];
  /** @internal */
  readonly residues: WideField;
}

/** A generator over the prime field, by its minimal polynomial or by its degree. */
export interface FiniteExtension {
  /** By default `a`. */
  readonly name?: string;
  /** The constant coefficient first. */
  readonly minimalPolynomial?: readonly (number | bigint)[];
  /**
   * Without a minimal polynomial, it is the first monic irreducible one of this degree: by the largest coefficient, and
   * then by the coefficients from the top.
   */
  readonly degree?: number;
}

export const fieldLimits = { primeBits: 4096, degree: 600, sizeBits: 8192, search: 2 ** 17 } as const;

/** @throws InputError unless this is a prime within the limit. */
export function checkPrime(p: number | bigint): bigint {
  const refuse = (fault: string, code = 'characteristic'): never => {
    throw new InputError(code, `expected a prime as the characteristic, got ${trustedDigits(p)}${fault}`);
  };
  if (typeof p !== 'bigint' && !Number.isInteger(p)) refuse(Number.isNaN(Number(p)) ? '' : ', which is not a prime');
  if (typeof p !== 'bigint' && !Number.isSafeInteger(p)) refuse(', which is too large for a number: give a bigint');
  if (p > 0 && bitLength(BigInt(p)) > fieldLimits.primeBits) {
    refuse(`, which is too large: the limit is ${fieldLimits.primeBits} bits`, 'limit');
  }
  return isPrime(p) ? BigInt(p) : refuse(`, which is not a prime${p > 1 ? ' but composite' : ''}`);
}

/** A double past 2^53 was rounded before it came here, so its last digits are not those that were written. */
export function trustedDigits(n: number | bigint): string {
  const isRounded = Number.isInteger(n) && !Number.isSafeInteger(n);
  return isRounded ? `${`${BigInt(n)}`.slice(0, 14)}…` : shorten(`${n}`);
}

function checkDegree(prime: bigint, degree: number): void {
  if (!(Number.isInteger(degree) && degree >= 1)) {
    throw new InputError('minimal-polynomial', `expected a positive degree for the field, got ${degree}`);
  }
  if (degree > fieldLimits.degree || bitLength(prime ** BigInt(degree)) > fieldLimits.sizeBits) {
    const limits = `the limits are degree ${fieldLimits.degree} and ${fieldLimits.sizeBits} bits an element`;
    throw new InputError('limit', `the field with ${shorten(`${prime}`)}^${degree} elements is too large: ${limits}`);
  }
}

/** A polynomial over F_p, with each coefficient as the residue nearest to zero. */
export function formatDigits(digits: readonly bigint[], prime: bigint, name: string): string {
  return formatInGenerator(
    digits.map((digit) => (2n * digit > prime ? digit - prime : digit)),
    name,
  );
}

export function formatInGenerator(coefficients: readonly bigint[], name: string): string {
  return joinTerms(
    coefficients.map(String).reverse(),
    coefficients.map((_, power) => formatPower(name, power)).reverse(),
  );
}

function minimalPolynomialFor(prime: bigint, { name = 'a', minimalPolynomial, degree }: FiniteExtension): bigint[] {
  if (!minimalPolynomial) {
    checkDegree(prime, degree ?? 0);
    if ((degree ?? 0) ** 2 * log2(prime) <= fieldLimits.search) return firstIrreducible(prime, degree ?? 0);
    const limit = `a default is found only while k²·log₂p is at most ${fieldLimits.search}`;
    throw new InputError(
      'limit',
      `the field with ${shorten(`${prime}`)}^${degree} elements needs a minimal polynomial: ${limit}`,
    );
  }
  const given = minimalPolynomial.map((c) => modulo(BigInt(c), prime));
  while (given.at(-1) === 0n) given.pop();
  const refuse = (reason: string): never => {
    throw new InputError('minimal-polynomial', `${reason} modulo ${shorten(`${prime}`)}`);
  };
  if (given.length < 2) refuse(`expected a minimal polynomial in ${name}, got a constant`);
  checkDegree(prime, given.length - 1);
  if (degree !== undefined && degree !== given.length - 1) {
    refuse(`expected a minimal polynomial of degree ${degree}, got one of degree ${given.length - 1}`);
  }
  const unit = modularInverse(given[given.length - 1], prime) as bigint;
  const monic = given.map((c) => (c * unit) % prime);
  if (!isIrreducible({ prime, minimalPolynomial: monic })) {
    refuse(`the minimal polynomial ${shorten(formatDigits(monic, prime, name), 60)} is reducible`);
  }
  return monic;
}

/**
 * The field F_p for a prime of up to 4,096 bits, or an extension of it. Below 2^31, `primeField` is faster for F_p itself.
 * @throws InputError if p is no prime, if the minimal polynomial is reducible, or past the limits.
 * @example finiteField(2, { degree: 8 }).multiply(0x53n, 0xcan) // 1n
 */
export function finiteField(p: number | bigint, extension?: FiniteExtension): FiniteField {
  const prime = checkPrime(p);
  if (!extension) return fieldOfResidues(residueField({ prime, minimalPolynomial: [0n, 1n] }));
  const minimalPolynomial = minimalPolynomialFor(prime, extension);
  return fieldOfResidues(residueField({ prime, minimalPolynomial }), extension.name ?? 'a');
}

/** The field with this arithmetic, which is trusted. An extension needs a name for its generator. */
export function fieldOfResidues(residues: WideField, name?: string): FiniteField {
  const { prime, degree, presentation } = residues;
  const { minimalPolynomial } = residues.modulus;
  return {
    characteristic: Number(prime),
    prime,
    degree,
    residues,
    ...(name !== undefined && { generator: { name, value: residues.generator }, minimalPolynomial }),
    zero: 0n,
    one: 1n,
    add: presentation.add,
    subtract: (a, b) => presentation.add(a, presentation.negate(b)),
    negate: presentation.negate,
    multiply: (a, b) => residues.multiply(a, b),
    divide: (a, b) => residues.multiply(a, residues.invert(b)),
    invert: (a) => residues.invert(a),
    isZero: (a) => a === 0n,
    equals: (a, b) => a === b,
    fromRational(x) {
      const inverse = x.denominator === 1n ? 1n : modularInverse(x.denominator, prime);
      if (inverse === undefined) throw new RangeError(`${formatRational(x)} has no value modulo ${prime}`);
      return modulo(x.numerator * inverse, prime);
    },
    format: (a) =>
      a < prime ? `${2n * a > prime ? a - prime : a}` : formatDigits(presentation.digits(a), prime, name ?? ''),
  };
}
