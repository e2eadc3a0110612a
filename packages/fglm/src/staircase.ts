import {
  dimensionAndDegree,
  type Monomial,
  MonomialTable,
  type Ordering,
  type Support,
  standardMonomials,
  unpackMonomials,
} from '@modlift/polynomial';
import { increasingVariables, startsOf, timesPower } from '@modlift/polynomial/internal';
import { outOfMemory } from './out-of-memory';

/** A monomial as a variable times a smaller one, given by its number. */
export interface Factorization {
  readonly variable: number;
  readonly smaller: number;
}

/** Listing more standard monomials than this would exhaust the heap. */
const maximumDimension = 2n ** 20n;

/**
 * All that the monomials of a reduced basis say about its quotient. The standard monomials, increasing, are the columns
 * of vectors. Border monomials are numbered as they are met, after the leading ones, which have their element's index.
 */
export class Staircase {
  readonly support: Support;
  readonly standard: readonly Monomial[];
  /** The column of each term of the support, or −1. */
  readonly columns: Int32Array;
  /** The first term of each basis element. */
  readonly starts: readonly number[];
  /** The variables, increasing. In a degree ordering the least has the fewest products that leave the staircase. */
  readonly variables: readonly number[];
  private readonly standardTable = new MonomialTable();
  private readonly border = new MonomialTable();
  private readonly productTables: Int32Array[] = [];
  private readonly factorizations = new Map<number, Factorization>();
  private divisors: Factorization[] | undefined;

  constructor(support: Support, ordering: Ordering) {
    const { variableCount, lengths } = support;
    const monomials = unpackMonomials(support);
    this.starts = startsOf(support);
    for (const [element, start] of this.starts.entries()) {
      if (lengths[element] === 0 || this.border.add(monomials[support.monomials[start]]) !== element) {
        throw new RangeError('expected a reduced basis, got one with a zero element or a repeated leading monomial');
      }
    }
    const { dimension, degree } = dimensionAndDegree(this.border.monomials, variableCount);
    if (dimension > 0) throw new RangeError(`expected a zero-dimensional ideal, got one of dimension ${dimension}`);
    if (degree > maximumDimension) throw outOfMemory(degree);

    this.support = support;
    this.standard = standardMonomials(this.border.monomials, variableCount).sort(ordering.compare);
    for (const monomial of this.standard) this.standardTable.add(monomial);
    const columns = monomials.map((monomial) => this.columnOf(monomial));
    this.columns = new Int32Array(support.monomials.length);
    for (let term = 0; term < this.columns.length; term++) this.columns[term] = columns[support.monomials[term]];
    this.variables = increasingVariables(ordering);
  }

  /** The column of a standard monomial, and −1 for any other. */
  columnOf(monomial: Monomial): number {
    return this.standardTable.indexOf(monomial);
  }

  /** For each column, the product of its monomial and the variable: a column, or ~b for the border monomial b. */
  products(variable: number): Int32Array {
    this.productTables[variable] ??= Int32Array.from(this.standard, (monomial) => {
      const product = timesPower(monomial, variable, 1);
      const column = this.columnOf(product);
      return column >= 0 ? column : ~this.border.add(product);
    });
    return this.productTables[variable];
  }

  /** A standard monomial other than 1, as its least variable times another. */
  divisor(column: number): Factorization {
    this.divisors ??= this.standard.slice(1).map((monomial) => {
      const variable = this.variables.find((v) => monomial[v] > 0) as number;
      return { variable, smaller: this.columnOf(timesPower(monomial, variable, -1)) };
    });
    return this.divisors[column - 1];
  }

  /** A border monomial that is no leading one is a variable times another. */
  factorization(index: number): Factorization {
    let factorization = this.factorizations.get(index);
    if (!factorization) {
      const monomial = this.border.monomials[index];
      const variable = this.variables.find(
        (v) => monomial[v] > 0 && this.columnOf(timesPower(monomial, v, -1)) < 0,
      ) as number;
      factorization = { variable, smaller: this.border.add(timesPower(monomial, variable, -1)) };
      this.factorizations.set(index, factorization);
    }
    return factorization;
  }
}
