import type { Random } from '../random';

/** An element of a finite field: a number modulo a word prime, and otherwise a bigint. Only zero is falsy. */
export type Residue = number | bigint;

/** F_p[t] modulo a monic irreducible polynomial, whose constant coefficient comes first. For F_p itself that is t. */
export interface WideModulus {
  readonly prime: bigint;
  readonly minimalPolynomial: readonly bigint[];
}

/** A finite field as plain data. A word prime is below 2^31. Every other field is wide: an element takes several words. */
export type Modulus = number | WideModulus;

/** What a Uint32Array and an array of bigints have in common. */
export interface Vector<R extends Residue = Residue> extends Iterable<R> {
  readonly length: number;
  [index: number]: R;
  slice(start?: number, end?: number): Vector<R>;
  reverse(): Vector<R>;
}

/** The arithmetic of a finite field and of its vectors, for code that serves word primes and wide fields alike. */
export interface ResidueField<R extends Residue = Residue> {
  readonly modulus: Modulus;
  readonly prime: bigint;
  /** The number of elements. */
  readonly size: bigint;
  /** The words that `pack` makes of one element. */
  readonly width: number;
  readonly zero: R;
  readonly one: R;
  add(a: R, b: R): R;
  negate(a: R): R;
  multiply(a: R, b: R): R;
  /** @throws RangeError for zero. */
  invert(a: R): R;
  fromInteger(n: number | bigint): R;
  random(source: Random): R;
  zeros(length: number): Vector<R>;
  /** A new vector with the entries of all these. */
  concatenate(parts: readonly ArrayLike<R>[]): Vector<R>;
  /** target −= factor·row, from a column on. */
  subtractMultiple(target: Vector<R>, factor: R, row: Vector<R>, start: number): void;
  /** The form in which kernels and threads take a vector. It may be the vector itself. */
  pack(vector: ArrayLike<R>): Uint32Array;
  unpack(words: Uint32Array): Vector<R>;
}
