// Sets of monomials that hold the divisors of their members.
import { type Monomial, MonomialTable } from '@modlift/polynomial';

/** The most that a polynomial has in each variable, and in all. */
export interface DegreeBounds {
  readonly degrees: readonly number[];
  readonly total: number;
}

/** The monomials and all their divisors, unless these are more than the limit. */
export function divisorsOf(monomials: readonly Monomial[], limit: number): readonly Monomial[] | undefined {
  const table = new MonomialTable();
  for (const monomial of monomials) table.add(monomial);
  for (const monomial of table.monomials) {
    if (table.monomials.length > limit) return undefined;
    for (const [variable, exponent] of monomial.entries()) {
      if (exponent > 0) table.add(monomial.with(variable, exponent - 1));
    }
  }
  return table.monomials;
}

export function countWithin({ degrees, total }: DegreeBounds): number {
  // For each d, the monomials in the variables so far whose degree is at most d.
  let counts: number[] = new Array(total + 1).fill(1);
  for (const degree of degrees) {
    let sum = 0;
    counts = counts.map((count, d, before) => {
      sum += count - (before[d - degree - 1] ?? 0);
      return sum;
    });
  }
  return counts[total];
}

export function monomialsWithin({ degrees, total }: DegreeBounds): Monomial[] {
  const monomials: Monomial[] = [];
  const extend = (start: Monomial, left: number): void => {
    if (start.length === degrees.length) monomials.push(start);
    else for (let e = 0; e <= Math.min(left, degrees[start.length]); e++) extend([...start, e], left - e);
  };
  extend([], total);
  return monomials;
}
