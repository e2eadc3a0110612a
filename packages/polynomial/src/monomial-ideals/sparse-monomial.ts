import type { Monomial } from '../monomial';

/** A monomial whose size does not depend on the number of variables in the ring. */
export interface SparseMonomial {
  /** Variable, exponent, variable, exponent, …, by increasing variable. No exponent is zero. */
  readonly powers: readonly number[];
  /** Bit v mod 32 for each variable v: a divisor has no bit that its multiple lacks. */
  readonly mask: number;
  readonly hash: number;
}

/** A monomial ideal, by its minimal generators. */
export type MonomialIdeal = readonly SparseMonomial[];

export function fromPowers(powers: readonly number[]): SparseMonomial {
  let mask = 0;
  let hash = 0;
  for (let i = 0; i < powers.length; i += 2) {
    mask |= 1 << powers[i];
    hash = Math.imul(Math.imul(hash + powers[i] + 1, 0x9e3779b1) + powers[i + 1], 0x85ebca6b);
    hash ^= hash >>> 15;
  }
  return { powers, mask, hash };
}

export function toSparse(monomial: Monomial): SparseMonomial {
  const powers: number[] = [];
  for (let i = 0; i < monomial.length; i++) if (monomial[i] !== 0) powers.push(i, monomial[i]);
  return fromPowers(powers);
}

export function exponentOf({ powers }: SparseMonomial, variable: number): number {
  for (let i = 0; i < powers.length; i += 2) if (powers[i] === variable) return powers[i + 1];
  return 0;
}

export function degreeOf({ powers }: SparseMonomial, weights?: readonly number[]): number {
  let degree = 0;
  for (let i = 0; i < powers.length; i += 2) degree += powers[i + 1] * (weights ? weights[powers[i]] : 1);
  return degree;
}

/** Whether one of the first `count` candidates divides the monomial. */
export function hasDivisor(candidates: readonly SparseMonomial[], count: number, monomial: SparseMonomial): boolean {
  const absent = ~monomial.mask;
  for (let i = 0; i < count; i++) {
    if ((candidates[i].mask & absent) === 0 && divides(candidates[i].powers, monomial.powers)) return true;
  }
  return false;
}

export function divides(a: readonly number[], b: readonly number[]): boolean {
  for (let i = 0, j = 0; i < a.length; i += 2, j += 2) {
    while (j < b.length && b[j] < a[i]) j += 2;
    if (j === b.length || b[j] !== a[i] || b[j + 1] < a[i + 1]) return false;
  }
  return true;
}
