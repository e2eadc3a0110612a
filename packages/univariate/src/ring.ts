import { isPrime } from '@modlift/number-theory';
import { isIrreducible, type Residue, type ResidueField, residueField } from '@modlift/number-theory/internal';
import { type Arithmetic, type Coefficients, type Division, derivative, monic, trim } from './arithmetic';
import { BigArithmetic } from './big-arithmetic';
import { chineseRemainder, type PolynomialCongruence } from './chinese-remainder';
import { type DegreePart, distinctDegreeFactors } from './distinct-degree';
import { divide, divisionBy } from './division';
import { equalDegreeFactors } from './equal-degree';
import { type Bezout, extendedGcd, gcd } from './gcd';
import { Quotient } from './quotient';
import { ScalarArithmetic } from './scalar-arithmetic';
import { type Factor, isSquareFree, squareFreeFactors } from './square-free';
import { WordArithmetic } from './word-arithmetic';

export interface PollOptions {
  /** Called often during long work. Throw from it to stop that. */
  readonly poll?: () => void;
}

/** A prime p, and for an extension of F_p a monic irreducible polynomial, with its constant coefficient first. */
export interface FieldModulus {
  readonly prime: bigint;
  readonly minimalPolynomial?: readonly bigint[];
}

function checkedField({ prime, minimalPolynomial = [0n, 1n] }: FieldModulus): ResidueField<bigint> {
  if (typeof prime !== 'bigint' || !isPrime(prime)) throw new RangeError(`expected a prime as a bigint, got ${prime}`);
  const modulus = { prime, minimalPolynomial: univariateRing(prime).monic(minimalPolynomial) };
  if (modulus.minimalPolynomial.length > 1 && isIrreducible(modulus)) return residueField(modulus);
  throw new RangeError(`expected a minimal polynomial that is irreducible modulo ${prime}`);
}

/** The polynomials over any finite field, with its own elements as coefficients. */
export function univariateRingOver<R extends Residue>(field: ResidueField<R>, poll?: () => void): UnivariateRing<R> {
  const { modulus } = field;
  if (typeof modulus === 'number') return univariateRing(modulus, { poll }) as object as UnivariateRing<R>;
  const ring: object =
    typeof field.zero === 'number'
      ? new UnivariateRing(Number(modulus.prime), new ScalarArithmetic(field as object as ResidueField<number>, poll))
      : new UnivariateRing(modulus.prime, new BigArithmetic(modulus.prime, poll, residueField(modulus)));
  return ring as UnivariateRing<R>;
}

/**
 * The polynomials modulo an integer. A number below 2^31 gives the tuned ring, whose coefficients are numbers;
 * a bigint of any size gives a ring on bigints. So does a finite field F_p(a), such as `finiteField` of
 * `@modlift/polynomial` gives: its element c₀ + c₁·a + c₂·a² + … is the bigint c₀ + c₁·p + c₂·p² + …, and −n is minus n.
 * @throws RangeError if the modulus is below 2, is a number that is not an integer below 2^31, or is no field.
 */
export function univariateRing(modulus: number, options?: PollOptions): UnivariateRing<number>;
export function univariateRing(modulus: bigint, options?: PollOptions): UnivariateRing<bigint>;
export function univariateRing(field: FieldModulus, options?: PollOptions): UnivariateRing<bigint>;
export function univariateRing(
  modulus: number | bigint | FieldModulus,
  { poll }: PollOptions = {},
): UnivariateRing<number> | UnivariateRing<bigint> {
  if (typeof modulus === 'object' && modulus !== null) return univariateRingOver(checkedField(modulus), poll);
  if (typeof modulus === 'bigint' && modulus >= 2n)
    return new UnivariateRing(modulus, new BigArithmetic(modulus, poll));
  if (typeof modulus === 'number' && Number.isInteger(modulus) && modulus >= 2 && modulus < 2 ** 31) {
    return new UnivariateRing(modulus, new WordArithmetic(modulus, poll));
  }
  throw new RangeError(`expected a modulus of at least 2, as a bigint or an integer below 2^31, got ${modulus}`);
}

/**
 * Polynomials as arrays of coefficients, lowest degree first. Arguments need not be reduced or trimmed.
 * Arithmetic works for any modulus, and throws a RangeError if a leading coefficient must be inverted and cannot be.
 * Factoring and roots throw one unless the modulus is prime and the polynomial is not zero.
 */
export class UnivariateRing<T extends number | bigint> {
  private prime: boolean | undefined;

  constructor(
    readonly modulus: T,
    private readonly ring: Arithmetic<T>,
  ) {}

  /** The polynomial with these integer coefficients, reduced and without trailing zeros. */
  from(coefficients: readonly (number | bigint)[]): Coefficients<T> {
    const residues: T[] = [];
    for (const integer of coefficients) {
      if (typeof integer !== 'bigint' && !Number.isSafeInteger(integer)) {
        throw new RangeError(`expected a safe integer or a bigint as coefficient, got ${integer}`);
      }
      residues.push(this.ring.residue(integer));
    }
    return trim(residues);
  }

  add(a: Coefficients<T>, b: Coefficients<T>): Coefficients<T> {
    return this.ring.add(this.from(a), this.from(b));
  }

  subtract(a: Coefficients<T>, b: Coefficients<T>): Coefficients<T> {
    return this.ring.subtract(this.from(a), this.from(b));
  }

  multiply(a: Coefficients<T>, b: Coefficients<T>): Coefficients<T> {
    return this.ring.multiply(this.from(a), this.from(b));
  }

  /** Quotient and remainder. */
  divide(a: Coefficients<T>, b: Coefficients<T>): Division<T> {
    return divide(this.ring, this.from(a), this.from(b));
  }

  /** Prepares many divisions by the same b. */
  divisionBy(b: Coefficients<T>): (a: Coefficients<T>) => Division<T> {
    const divideByB = divisionBy(this.ring, this.from(b));
    return (a) => divideByB(this.from(a));
  }

  /** a over its leading coefficient; 0 stays 0. */
  monic(a: Coefficients<T>): Coefficients<T> {
    return monic(this.ring, this.from(a));
  }

  derivative(a: Coefficients<T>): Coefficients<T> {
    return derivative(this.ring, this.from(a));
  }

  /** The value a(x). */
  evaluate(a: Coefficients<T>, x: T): T {
    return this.divide(a, this.subtract([this.ring.zero, this.ring.one], [x])).remainder[0] ?? this.ring.zero;
  }

  /** The monic gcd; that of 0 and 0 is 0. */
  gcd(a: Coefficients<T>, b: Coefficients<T>): Coefficients<T> {
    return gcd(this.ring, this.from(a), this.from(b));
  }

  /** The monic gcd, with the cofactors of least degree for which s·a + t·b = gcd. */
  extendedGcd(a: Coefficients<T>, b: Coefficients<T>): Bezout<T> {
    return extendedGcd(this.ring, this.from(a), this.from(b));
  }

  /** The inverse of a modulo f, or undefined if they have a common factor. */
  invertModulo(a: Coefficients<T>, f: Coefficients<T>): Coefficients<T> | undefined {
    const { gcd: common, t } = this.extendedGcd(f, this.divide(a, f).remainder);
    return common.length === 1 ? t : undefined;
  }

  /** a^exponent modulo f, for an exponent that is not negative. */
  powerModulo(a: Coefficients<T>, exponent: number | bigint, f: Coefficients<T>): Coefficients<T> {
    if (exponent < 0) throw new RangeError(`expected a non-negative exponent, got ${exponent}`);
    const residues = new Quotient(this.ring, this.monic(f));
    return residues.reduce(residues.power(this.from(a), BigInt(exponent)));
  }

  /** The congruence that holds exactly when all do. The moduli must be coprime. */
  chineseRemainder(congruences: readonly PolynomialCongruence<T>[]): PolynomialCongruence<T> {
    return chineseRemainder(
      this.ring,
      congruences.map(({ residue, modulus }) => ({ residue: this.from(residue), modulus: this.monic(modulus) })),
    );
  }

  /** Whether no factor of f is repeated. */
  isSquareFree(f: Coefficients<T>): boolean {
    return isSquareFree(this.ring, this.factorable(f));
  }

  /** Whether f has positive degree and no proper factor. */
  isIrreducible(f: Coefficients<T>): boolean {
    const g = this.factorable(f);
    return isSquareFree(this.ring, g) && distinctDegreeFactors(this.ring, g).next().value?.degree === g.length - 1;
  }

  /** The monic, coprime, square-free parts of f, by increasing multiplicity. */
  squareFreeFactors(f: Coefficients<T>): Factor<T>[] {
    return squareFreeFactors(this.ring, this.factorable(f));
  }

  /** For a square-free f, the monic product of its irreducible factors of each degree that occurs, lowest first. */
  distinctDegreeFactors(f: Coefficients<T>): DegreePart<T>[] {
    const g = this.factorable(f);
    if (!isSquareFree(this.ring, g)) throw new RangeError('expected a square-free polynomial, got a repeated factor');
    return [...distinctDegreeFactors(this.ring, g)];
  }

  /** The monic factors, sorted, of a product of distinct irreducible polynomials that all have the given degree. */
  equalDegreeFactors(f: Coefficients<T>, degree: number): Coefficients<T>[] {
    const parts = this.distinctDegreeFactors(f);
    const other = parts.find((part) => part.degree !== degree);
    if (other) throw new RangeError(`expected factors of degree ${degree}, got one of degree ${other.degree}`);
    return parts.flatMap(({ product }) => equalDegreeFactors(this.ring, product, degree)).sort(comparePolynomials);
  }

  /** The monic irreducible factors of f, by degree and then by coefficients from the top. Constants have none. */
  factor(f: Coefficients<T>): Factor<T>[] {
    const g = this.factorable(f);
    // The square-free stage would take a step for each power of t.
    const order = g.findIndex(Boolean);
    const power = order > 0 ? [{ factor: [this.ring.zero, this.ring.one], multiplicity: order }] : [];
    return [...power, ...squareFreeFactors(this.ring, g.slice(order))]
      .flatMap(({ factor: part, multiplicity }) =>
        [...distinctDegreeFactors(this.ring, part)]
          .flatMap(({ product, degree }) => equalDegreeFactors(this.ring, product, degree))
          .map((factor) => ({ factor, multiplicity })),
      )
      .sort((x, y) => comparePolynomials(x.factor, y.factor));
  }

  /** The distinct roots of f, in increasing order. */
  roots(f: Coefficients<T>): T[] {
    const { ring } = this;
    const g = this.factorable(f);
    if (g.length === 1) return [];
    const linear = gcd(ring, g, ring.subtract(new Quotient(ring, g).frobeniusImage(), [ring.zero, ring.one]));
    return equalDegreeFactors(ring, linear, 1)
      .map(([constant]) => ring.residue(-constant))
      .sort((x, y) => (x < y ? -1 : 1));
  }

  private factorable(f: Coefficients<T>): Coefficients<T> {
    this.prime ??= isPrime(this.modulus);
    if (!this.prime) throw new RangeError(`expected a prime modulus, got ${this.modulus}`);
    const g = this.monic(f);
    if (g.length === 0) throw new RangeError(`expected a polynomial that is not zero modulo ${this.modulus}`);
    return g;
  }
}

/** The order in which factors are listed: by degree, then by coefficients from the top. */
export function comparePolynomials<T extends number | bigint>(a: Coefficients<T>, b: Coefficients<T>): number {
  if (a.length !== b.length) return a.length - b.length;
  const index = a.findLastIndex((coefficient, i) => coefficient !== b[i]);
  return index < 0 ? 0 : a[index] < b[index] ? -1 : 1;
}
