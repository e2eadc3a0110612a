import { absolute, bitLength, gcd, invertModulo, multiplyModulo } from '@modlift/number-theory';
import { reduceRows } from './short-basis';

/** With k numbers that share a denominator, the primes need 1 + 1/k times its bits. One number alone needs twice. */
export const NUMBERS = 4;

/** A vector stands out if the others are this much longer. */
const GAP = 2 ** 14;

/**
 * Guesses the common denominator d of some fractions n_i/d, a prime at a time (Bright, Storjohann 2011).
 * It keeps a reduced basis of the vectors that are multiples of (1, r_1, …, r_k) modulo every prime so far,
 * among which (d, n_1, …, n_k) comes to be far the shortest.
 */
export class CommonDenominator {
  primeCount = 0;
  guess: bigint | undefined;
  /** Undefined once the search is over. Fractions that depend on each other end it without a guess. */
  private basis: bigint[][] | undefined = identity(1).map((row) => row.map(BigInt));

  get isSearching(): boolean {
    return this.basis !== undefined;
  }

  add(prime: number, residues: readonly number[]): void {
    const { basis } = this;
    if (!basis) return;
    this.primeCount++;
    const rows = sublattice(coordinates(basis, [1, ...residues], prime), prime);
    const shift = BigInt(Math.max(0, ...basis.flat().map((entry) => bitLength(entry) - 100)));
    const frame = basis.map((row) => row.map((entry) => Number(entry >> shift)));
    const squares = reduceRows(rows, frame);
    this.basis = squares && rows.map((row) => combine(row.map(BigInt), basis));
    if (!squares || !this.basis || squares[0] * GAP ** 2 > Math.min(...squares.slice(1))) return;
    // A bad prime divides the whole vector.
    const [shortest] = this.basis;
    if (shortest[0] !== 0n) this.guess = absolute(shortest[0] / shortest.reduce(gcd));
    this.basis = undefined;
  }
}

function identity(scale: number): number[][] {
  const places = Array.from({ length: NUMBERS + 1 }, (_, place) => place);
  return places.map((row) => places.map((column) => (row === column ? scale : 0)));
}

function combine(factors: readonly bigint[], rows: readonly bigint[][]): bigint[] {
  return rows[0].map((_, column) => factors.reduce((sum, factor, row) => sum + factor * rows[row][column], 0n));
}

/** The combination of a basis that gives a vector modulo a prime. The determinant has only earlier primes. */
function coordinates(basis: readonly bigint[][], vector: readonly number[], prime: number): number[] {
  const modulus = BigInt(prime);
  const equations = vector.map((value, column) => [
    ...basis.map((row) => (Number(row[column] % modulus) + prime) % prime),
    value,
  ]);
  for (let column = 0; column < basis.length; column++) {
    const place = equations.findIndex((equation, row) => row >= column && equation[column] !== 0);
    const inverse = invertModulo(equations[place][column], prime);
    const pivot = equations[place].map((entry) => multiplyModulo(entry, inverse, prime));
    equations[place] = equations[column];
    for (const [row, equation] of equations.entries()) {
      const factor = prime - equation[column];
      equations[row] = equation.map((entry, i) => (entry + multiplyModulo(factor % prime, pivot[i], prime)) % prime);
    }
    equations[column] = pivot;
  }
  return equations.map((equation) => equation[basis.length]);
}

/** A basis of the integer vectors that are multiples of a nonzero one modulo a prime. */
function sublattice(vector: readonly number[], prime: number): number[][] {
  const place = vector.findIndex((entry) => entry !== 0);
  const inverse = invertModulo(vector[place], prime);
  return identity(prime).with(
    place,
    vector.map((entry) => multiplyModulo(entry, inverse, prime)),
  );
}
