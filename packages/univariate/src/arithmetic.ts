/** A polynomial: its coefficients, lowest degree first. Results are reduced and have no trailing zero; 0 is []. */
export type Coefficients<T> = readonly T[];

/** The result of a division with remainder. */
export interface Division<T> {
  readonly quotient: Coefficients<T>;
  readonly remainder: Coefficients<T>;
}

/** What the algorithms need of polynomials modulo one integer, or over a finite field. All operands are reduced and trimmed. */
export interface Arithmetic<T> {
  /** The characteristic. */
  readonly modulus: bigint;
  /** The number of coefficients that there are. */
  readonly size: bigint;
  readonly zero: T;
  readonly one: T;
  /** Newton's division wins once both quotient and divisor are this long. */
  readonly newtonLength: number;
  /** The half-gcd recursion wins from this length on. */
  readonly halfGcdLength: number;
  /** The coefficient with this number, or minus that with its absolute value. Below `modulus` that is the integer. */
  residue(integer: number | bigint): T;
  times(x: T, y: T): T;
  invert(x: T): T;
  add(a: Coefficients<T>, b: Coefficients<T>): Coefficients<T>;
  subtract(a: Coefficients<T>, b: Coefficients<T>): Coefficients<T>;
  /** a·b, or only its first `length` coefficients. */
  multiply(a: Coefficients<T>, b: Coefficients<T>, length?: number): Coefficients<T>;
  divideClassically(a: Coefficients<T>, b: Coefficients<T>): Division<T>;
  /** Prepares sums of these rows: the function cuts its argument into runs of one weight a row, and gives a sum for each. */
  combiner(rows: readonly Coefficients<T>[], width: number): (weights: Coefficients<T>) => Coefficients<T>[];
  /** Euclid's algorithm in one call, where that is faster. The result need not be monic. */
  euclid?(a: Coefficients<T>, b: Coefficients<T>): Coefficients<T>;
  /** A positive power of a non-zero residue modulo a monic f in one call, where that is faster. */
  powerClassically?(base: Coefficients<T>, exponent: bigint, f: Coefficients<T>): Coefficients<T>;
}

/** Drops trailing zeros, in place. */
export function trim<T>(coefficients: T[]): T[] {
  while (coefficients.length > 0 && !coefficients[coefficients.length - 1]) coefficients.pop();
  return coefficients;
}

export function scale<T>(ring: Arithmetic<T>, a: Coefficients<T>, factor: T): Coefficients<T> {
  return factor === ring.one ? a : trim(a.map((coefficient) => ring.times(coefficient, factor)));
}

export function monic<T>(ring: Arithmetic<T>, a: Coefficients<T>): Coefficients<T> {
  return a.length === 0 ? a : scale(ring, a, ring.invert(a[a.length - 1]));
}

export function derivative<T>(ring: Arithmetic<T>, a: Coefficients<T>): Coefficients<T> {
  const modulus = Number(ring.modulus);
  return trim(a.slice(1).map((coefficient, i) => ring.times(coefficient, ring.residue((i + 1) % modulus))));
}
