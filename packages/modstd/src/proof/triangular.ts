import { matrixOrdering, type Ordering, type Polynomial, parseOrdering } from '@modlift/polynomial';
import type { Polynomials } from './candidates';

/** Whether the highest power of the variable in f has a constant coefficient. */
function isMonicIn<T>(f: Polynomial<T>, variable: number): boolean {
  const degree = f.reduce((most, { monomial }) => Math.max(most, monomial[variable]), 0);
  return f.every(({ monomial }) => monomial[variable] < degree || monomial.every((e, i) => e === 0 || i === variable));
}

/**
 * An ordering in which the generators have coprime leading monomials, and so are a Gröbner basis. One is found if the
 * generators can be taken away in turn, each monic in a variable that the rest lack, as for the graph of a polynomial map.
 */
export function triangularOrdering<T>(generators: Polynomials<T>, variableCount: number): Ordering | undefined {
  const variables = [...new Array(variableCount).keys()];
  const users = variables.map((variable) => generators.filter((f) => f.some((term) => term.monomial[variable] > 0)));
  const taken = new Set<Polynomial<T>>();
  const left = (variable: number): Polynomials<T> => users[variable].filter((f) => !taken.has(f));
  const rows: number[][] = [];
  while (rows.length < generators.length) {
    const own = variables.find((variable) => left(variable).length === 1 && isMonicIn(left(variable)[0], variable));
    if (own === undefined) return undefined;
    taken.add(left(own)[0]);
    rows.push(variables.map((variable) => Number(variable === own)));
  }
  return matrixOrdering([...rows, ...parseOrdering('dp', variableCount).matrix]);
}
