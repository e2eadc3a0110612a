import type { Monomial } from '../monomial';
import { MonomialTable } from '../monomial-table';
import { degreeOf, hasDivisor, type MonomialIdeal, type SparseMonomial, toSparse } from './sparse-monomial';

/** The minimal generators of the ideal that the monomials generate, in the order in which they were given. */
export function minimalMonomials(monomials: readonly Monomial[]): Monomial[] {
  const table = new MonomialTable();
  for (const monomial of monomials) table.add(monomial);
  const sparse = table.monomials.map(toSparse);
  const minimal = new Set(minimalize(sparse));
  return table.monomials.filter((_, i) => minimal.has(sparse[i]));
}

/** @throws RangeError unless each monomial has this many exponents. */
export function checkLengths(monomials: readonly Monomial[], variableCount: number): void {
  const wrong = monomials.find(({ length }) => length !== variableCount);
  if (wrong) throw new RangeError(`expected monomials in ${variableCount} variables, got one in ${wrong.length}`);
}

export function monomialIdeal(monomials: readonly Monomial[]): MonomialIdeal {
  const table = new MonomialTable();
  for (const monomial of monomials) table.add(monomial);
  return minimalize(table.monomials.map(toSparse));
}

/** Among distinct monomials, a divisor has a lower degree. */
function minimalize(distinct: readonly SparseMonomial[]): MonomialIdeal {
  const graded = distinct.map((monomial) => ({ monomial, degree: degreeOf(monomial) }));
  const minimal: SparseMonomial[] = [];
  let lowerCount = 0;
  let currentDegree = 0;
  for (const { monomial, degree } of graded.sort((a, b) => a.degree - b.degree)) {
    if (degree > currentDegree) [lowerCount, currentDegree] = [minimal.length, degree];
    if (!hasDivisor(minimal, lowerCount, monomial)) minimal.push(monomial);
  }
  return minimal;
}
