import {
  absolute,
  bitLength,
  invertModulo,
  liftVector,
  multiplyModulo,
  type Rational,
  rational,
} from '@modlift/number-theory';
import type { Residue } from '@modlift/number-theory/internal';
import { MonomialTable, type Polynomial, type Term } from '@modlift/polynomial';
import type { Fibre } from './primes';

/** A guess must leave this many bits of the modulus unused. */
const MARGIN_BITS = 4;

/** A monic polynomial modulo a growing product of primes. Each of its coefficients has `width` rational coordinates. */
export class Remaindering {
  modulus = 1n;
  private readonly table = new MonomialTable();
  private readonly residues: bigint[] = [];

  constructor(private readonly width: number) {}

  /** Takes in the images at the places of a new prime. Terms are matched by monomial, as some may vanish. */
  add({ prime, places, combine }: Fibre<unknown>, images: readonly Polynomial<Residue>[]): void {
    const { table, residues, width, modulus } = this;
    const columns = images.map((image) => {
      const column: Residue[] = new Array(table.monomials.length);
      for (const { coefficient, monomial } of image) column[table.add(monomial)] = coefficient;
      return column;
    });
    const p = BigInt(prime);
    const inverse = invertModulo(Number(modulus % p), prime);
    for (let term = 0; term < table.monomials.length; term++) {
      const coordinates = combine(columns.map((column, index) => column[term] ?? places[index].field.zero));
      for (let i = 0; i < width; i++) {
        const known = residues[term * width + i] ?? 0n;
        const difference = (coordinates[i] + prime - Number(known % p)) % prime;
        residues[term * width + i] = known + modulus * BigInt(multiplyModulo(difference, inverse, prime));
      }
    }
    this.modulus *= p;
  }

  /**
   * The terms of a multiple of the polynomial, in no order, if the modulus seems large enough. A number that may clear
   * its denominators halves the precision that a large divisor needs.
   */
  guess(denominator: bigint): Term<Rational[]>[] | undefined {
    const { width } = this;
    const values = this.asIntegers(denominator) ?? this.asFractions();
    return (
      values &&
      this.table.monomials.map((monomial, term) => ({
        coefficient: values.slice(term * width, (term + 1) * width),
        monomial,
      }))
    );
  }

  private asIntegers(factor: bigint): Rational[] | undefined {
    const { modulus } = this;
    const bound = modulus >> BigInt(MARGIN_BITS);
    if (factor > bound) return undefined;
    const values: Rational[] = [];
    for (const residue of this.residues) {
      const value = ((residue * factor + bound) % modulus) - bound;
      if (value > bound) return undefined;
      values.push(rational(value));
    }
    return values;
  }

  private asFractions(): Rational[] | undefined {
    const lifted = liftVector(this.residues, this.modulus);
    const bound = 1n << BigInt(bitLength(this.modulus) - 2 * MARGIN_BITS);
    const isSmall = ({ numerator, denominator }: Rational): boolean => absolute(numerator) * denominator < bound;
    return lifted?.values.every(isSmall) ? lifted.values : undefined;
  }
}
