// The course of a division, which serves both to carry it out and to bound its result.
import { CriticalPairs } from '@modlift/buchberger/internal';
import type { NonzeroRemainder } from '@modlift/division';
import {
  divideMonomials,
  type Monomial,
  MonomialTable,
  monomialDivides,
  multiplyMonomials,
  type Ordering,
  type Polynomial,
  totalDegree,
} from '@modlift/polynomial';

/** Coefficients, or what is known of them. */
export interface Algebra<V> {
  readonly one: V;
  negate(value: V): V;
  /** The sum of the products, or undefined for zero. */
  sumOfProducts(pairs: readonly (readonly [V, V])[]): V | undefined;
}

export interface MonicProblem<V> {
  readonly ordering: Ordering;
  /** The first coefficient of each is taken to be 1. */
  readonly basis: readonly Polynomial<V>[];
  readonly dividends: readonly Polynomial<V>[];
  readonly pairs: boolean;
}

/** A polynomial whose monomials are numbered. */
type Terms<V> = readonly (readonly [monomial: number, coefficient: V])[];

/**
 * The normal forms of monomials. That of x·m comes from those of x times the terms of m's, so a high power costs a step
 * for each degree. A monomial differs from its form by multiples of the basis that lead with no larger monomial.
 */
class NormalForms<V> {
  private readonly table: MonomialTable = new MonomialTable();
  private readonly forms: Map<number, Terms<V>> = new Map();

  constructor(
    private readonly algebra: Algebra<V>,
    private readonly basis: readonly Polynomial<V>[],
  ) {}

  /** The remainder of a polynomial. */
  of(f: Polynomial<V>): Terms<V> {
    const terms = this.numbered(f);
    for (const stack = terms.map(([monomial]) => monomial); stack.length > 0; ) {
      const top = stack[stack.length - 1];
      const missing = this.forms.has(top) ? [] : this.compute(top);
      if (missing.length === 0) stack.pop();
      for (const monomial of missing) stack.push(monomial);
    }
    return this.combine(terms);
  }

  private numbered(f: Polynomial<V>): Terms<V> {
    return f.map(({ monomial, coefficient }) => [this.table.add(monomial), coefficient]);
  }

  /** Computes a form, or names the smaller monomials whose forms are needed first. */
  private compute(number: number): number[] {
    const { table, forms, algebra } = this;
    const monomial = table.monomials[number];
    const divisor = this.basis.find(([lead]) => monomialDivides(lead.monomial, monomial));
    if (!divisor) {
      forms.set(number, [[number, algebra.one]]);
      return [];
    }
    const variable = monomial.findLastIndex((exponent, i) => exponent > divisor[0].monomial[i]);
    const step = (m: Monomial, by: number): number => table.add(m.with(variable, m[variable] + by));
    const equal: Terms<V> | undefined =
      variable < 0
        ? this.numbered(divisor.slice(1)).map(([m, coefficient]) => [m, algebra.negate(coefficient)])
        : forms.get(step(monomial, -1))?.map(([m, coefficient]) => [step(table.monomials[m], 1), coefficient]);
    const missing = equal ? equal.map(([m]) => m).filter((m) => !forms.has(m)) : [step(monomial, -1)];
    if (equal && missing.length === 0) forms.set(number, this.combine(equal));
    return missing;
  }

  private combine(terms: Terms<V>): Terms<V> {
    const sums = new Map<number, [V, V][]>();
    for (const [monomial, factor] of terms) {
      for (const [standard, coefficient] of this.forms.get(monomial) as Terms<V>) {
        if (!sums.get(standard)?.push([factor, coefficient])) sums.set(standard, [[factor, coefficient]]);
      }
    }
    return [...sums].flatMap(([standard, pairs]) => {
      const sum = this.algebra.sumOfProducts(pairs);
      return sum === undefined ? [] : [[standard, sum] as const];
    });
  }
}

/** The coefficients of the remainder of each dividend, and of each S-polynomial that the criteria leave. */
export function* remainders<V>(
  algebra: Algebra<V>,
  { ordering, basis, dividends, pairs }: MonicProblem<V>,
): Generator<{ name: NonzeroRemainder; coefficients: V[] }> {
  const forms = new NormalForms(algebra, basis);
  const coefficientsOf = (f: Polynomial<V>): V[] => forms.of(f).map(([, coefficient]) => coefficient);
  const queue = new CriticalPairs<V>(ordering);
  for (const polynomial of pairs ? basis : []) queue.update({ polynomial, sugar: totalDegree(polynomial) });
  for (let pair = queue.take(); pair; pair = queue.take()) {
    const { lcm, f, g } = pair;
    const [first, second] = [f, g].map(({ polynomial: [lead, ...tail] }) => {
      const shift = divideMonomials(lcm, lead.monomial);
      return tail.map(({ monomial, coefficient }) => ({ monomial: multiplyMonomials(monomial, shift), coefficient }));
    });
    const negated = second.map((term) => ({ ...term, coefficient: algebra.negate(term.coefficient) }));
    const name = { pair: [basis.indexOf(f.polynomial), basis.indexOf(g.polynomial)] as const };
    yield { name, coefficients: coefficientsOf([...first, ...negated]) };
  }
  for (const [dividend, f] of dividends.entries()) yield { name: { dividend }, coefficients: coefficientsOf(f) };
}
