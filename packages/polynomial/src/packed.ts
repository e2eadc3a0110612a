import type { Residue, ResidueField, Vector } from '@modlift/number-theory/internal';
import type { Monomial } from './monomial';
import { MonomialTable } from './monomial-table';
import type { Polynomial, Term } from './polynomial';

/** The monomials of a list of polynomials, without coefficients. Images modulo many primes can share one. */
export interface Support {
  readonly variableCount: number;
  /** The distinct monomials, in no particular order, with `variableCount` exponents each. */
  readonly exponents: Int32Array;
  /** The number of terms of each polynomial. */
  readonly lengths: Uint32Array;
  /** For each term of each polynomial in turn, which monomial it has. Terms decrease within a polynomial. */
  readonly monomials: Uint32Array;
}

/** Polynomials over a prime field, in typed arrays. */
export interface PackedPolynomials {
  readonly support: Support;
  /** One residue for each term of the support. Some residues may be zero. */
  readonly residues: Uint32Array;
}

/**
 * The support of polynomials over any field. Its terms are in the order of `polynomials.flat()`.
 * @throws RangeError if an exponent does not fit in 31 bits.
 */
export function packSupport<T>(polynomials: readonly Polynomial<T>[], variableCount: number): Support {
  const lengths = Uint32Array.from(polynomials, (f) => f.length);
  const monomials = new Uint32Array(lengths.reduce((sum, length) => sum + length, 0));
  const table = new MonomialTable();
  let term = 0;
  for (const f of polynomials) for (const { monomial } of f) monomials[term++] = table.add(monomial);
  const exponents = new Int32Array(table.monomials.length * variableCount);
  for (const [index, monomial] of table.monomials.entries()) {
    const large = monomial.find((exponent) => exponent >= 2 ** 31);
    if (large !== undefined) throw new RangeError(`expected an exponent below 2^31, got ${large}`);
    exponents.set(monomial, index * variableCount);
  }
  return { variableCount, exponents, lengths, monomials };
}

/** The distinct monomials of a support: the list into which `support.monomials` points. */
export function unpackMonomials({ variableCount, exponents }: Support): Monomial[] {
  if (variableCount === 0) return [[]];
  const monomials: number[][] = [];
  for (let start = 0; start < exponents.length; start += variableCount) {
    const monomial: number[] = [];
    for (let i = 0; i < variableCount; i++) monomial.push(exponents[start + i]);
    monomials.push(monomial);
  }
  return monomials;
}

/** Where each polynomial's terms start. */
export function startsOf({ lengths }: Pick<Support, 'lengths'>): number[] {
  let start = 0;
  return Array.from(lengths, (length) => {
    start += length;
    return start - length;
  });
}

/** The first monomial of each polynomial. None may be zero. */
export function leadingMonomialsOf(support: Support): Monomial[] {
  const { variableCount, exponents, monomials } = support;
  return startsOf(support).map((start) => {
    const first = monomials[start] * variableCount;
    return Array.from(exponents.subarray(first, first + variableCount));
  });
}

/** Polynomials over a prime field, packed. */
export function packPolynomials(polynomials: readonly Polynomial<number>[], variableCount: number): PackedPolynomials {
  const support = packSupport(polynomials, variableCount);
  return { support, residues: listCoefficients(polynomials, new Uint32Array(support.monomials.length)) };
}

/** The inverse of `packPolynomials`. Terms whose residue is zero are left out. */
export function unpackPolynomials({ support, residues }: PackedPolynomials): Polynomial<number>[] {
  return polynomialsOn(support, residues);
}

/** Polynomials over any finite field, packed with the field's `width` words for each term. */
export function packOver<R extends Residue>(
  field: ResidueField<R>,
  polynomials: readonly Polynomial<R>[],
  variableCount: number,
): PackedPolynomials {
  const support = packSupport(polynomials, variableCount);
  return { support, residues: field.pack(listCoefficients(polynomials, field.zeros(support.monomials.length))) };
}

export function unpackOver<R extends Residue>(field: ResidueField<R>, packed: PackedPolynomials): Polynomial<R>[] {
  return polynomialsOn(packed.support, field.unpack(packed.residues));
}

function listCoefficients<R extends Residue, List extends Vector<R>>(
  polynomials: readonly Polynomial<R>[],
  list: List,
): List {
  let term = 0;
  for (const f of polynomials) for (const { coefficient } of f) list[term++] = coefficient;
  return list;
}

function polynomialsOn<R extends Residue>(support: Support, coefficients: Vector<R>): Polynomial<R>[] {
  const monomials = unpackMonomials(support);
  let term = 0;
  return Array.from(support.lengths, (length) => {
    const f: Term<R>[] = [];
    for (const end = term + length; term < end; term++) {
      if (coefficients[term]) f.push({ coefficient: coefficients[term], monomial: monomials[support.monomials[term]] });
    }
    return f;
  });
}
