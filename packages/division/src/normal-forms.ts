import { gcd, lcm } from '@modlift/number-theory';
import { type Monomial, MonomialTable, monomialDivides, parseOrdering, unpackMonomials } from '@modlift/polynomial';
import { startsOf } from '@modlift/polynomial/internal';
import type { IntegerRows } from './integer-rows';

/** Σ coefficient·monomial/denominator. Monomials are numbers in a table. */
interface Combination {
  readonly monomials: readonly number[];
  readonly coefficients: readonly bigint[];
  readonly denominator: bigint;
}

function shift(monomial: Monomial, variable: number, exponent: number): Monomial {
  return monomial.with(variable, monomial[variable] + exponent);
}

function inLowestTerms({ monomials, coefficients, denominator }: Combination): Combination {
  let common = denominator;
  for (const coefficient of coefficients) if (coefficient % common !== 0n) common = gcd(common, coefficient);
  if (common === 1n) return { monomials, coefficients, denominator };
  return { monomials, coefficients: coefficients.map((c) => c / common), denominator: denominator / common };
}

/**
 * Exact remainders of monomials, each from that of a divisor: NF(x·m) = NF(x·NF(m)). So a polynomial of high degree
 * meets only the monomials next to the staircase, where one matrix would have all those below its degree.
 */
export class NormalForms {
  private readonly table: MonomialTable = new MonomialTable();
  private readonly known: Map<number, Combination> = new Map();
  /** The monomials of each row. */
  private readonly terms: readonly number[][];
  /** Increasing. The least variable has the fewest products that leave the staircase. */
  private readonly variables: readonly number[];
  private readonly products: Map<number, number>[];
  private readonly divisors: Map<number, number> = new Map();

  constructor(private readonly rows: IntegerRows) {
    const { support } = rows;
    const numbers = unpackMonomials(support).map((monomial) => this.table.add(monomial));
    this.terms = startsOf(support).map((start, row) =>
      Array.from(support.monomials.subarray(start, start + support.lengths[row]), (index) => numbers[index]),
    );
    const { compare } = parseOrdering(rows.ordering, support.variableCount);
    const one: Monomial = new Array(support.variableCount).fill(0);
    this.variables = [...one.keys()].sort((a, b) => compare(shift(one, a, 1), shift(one, b, 1)));
    this.products = one.map(() => new Map());
  }

  reducesToZero(row: number, poll: () => void): boolean {
    const monomials = this.terms[row];
    for (const monomial of monomials.toReversed()) this.find(monomial, poll);
    const polynomial = { monomials, coefficients: this.rows.coefficients[row], denominator: 1n };
    return this.substitute(polynomial, poll).monomials.length === 0;
  }

  /** Each monomial that another waits for is smaller, so the stack empties. */
  private find(monomial: number, poll: () => void): void {
    const stack = [monomial];
    while (stack.length > 0) {
      const top = stack[stack.length - 1];
      if (this.known.has(top)) stack.pop();
      else if (this.divisorOf(top) < 0) this.known.set(top, { monomials: [top], coefficients: [1n], denominator: 1n });
      else {
        poll();
        const step = this.rewrite(top);
        const waiting = stack.length;
        if (typeof step === 'number') stack.push(step);
        else for (const smaller of step.monomials) if (!this.known.has(smaller)) stack.push(smaller);
        if (stack.length === waiting) this.known.set(top, inLowestTerms(this.substitute(step as Combination, poll)));
      }
    }
  }

  /** A reducible monomial in terms of smaller ones, or else a divisor whose remainder is needed first. */
  private rewrite(index: number): Combination | number {
    const monomial = this.table.monomials[index];
    const quotients = this.variables
      .filter((variable) => monomial[variable] > 0)
      .map((variable) => ({ variable, quotient: this.table.add(shift(monomial, variable, -1)) }))
      .filter(({ quotient }) => this.divisorOf(quotient) >= 0);
    if (quotients.length === 0) {
      const row = this.divisorOf(index);
      const [lead, ...tail] = this.rows.coefficients[row];
      const coefficients = lead < 0n ? tail : tail.map((coefficient) => -coefficient);
      return { monomials: this.terms[row].slice(1), coefficients, denominator: lead < 0n ? -lead : lead };
    }
    const { variable, quotient } = quotients.find(({ quotient }) => this.known.has(quotient)) ?? quotients[0];
    const form = this.known.get(quotient);
    return form ? { ...form, monomials: form.monomials.map((factor) => this.times(factor, variable)) } : quotient;
  }

  /** Replaces each monomial by its known remainder. */
  private substitute({ monomials, coefficients, denominator }: Combination, poll: () => void): Combination {
    const forms = monomials.map((monomial) => this.known.get(monomial) as Combination);
    let common = 1n;
    for (const form of forms) if (common % form.denominator !== 0n) common = lcm(common, form.denominator);
    const sums = new Map<number, bigint>();
    for (const [index, form] of forms.entries()) {
      if (form.monomials.length > 16) poll();
      const factor = coefficients[index] * (common / form.denominator);
      for (let i = 0; i < form.monomials.length; i++) {
        sums.set(form.monomials[i], (sums.get(form.monomials[i]) ?? 0n) + factor * form.coefficients[i]);
      }
    }
    for (const [monomial, sum] of sums) if (sum === 0n) sums.delete(monomial);
    return { monomials: [...sums.keys()], coefficients: [...sums.values()], denominator: denominator * common };
  }

  /** A row of the basis whose leading monomial divides this one, or −1. */
  private divisorOf(index: number): number {
    let row = this.divisors.get(index);
    if (row === undefined) {
      const { monomials } = this.table;
      row = this.rows.basisCount - 1;
      while (row >= 0 && !monomialDivides(monomials[this.terms[row][0]], monomials[index])) row--;
      this.divisors.set(index, row);
    }
    return row;
  }

  private times(index: number, variable: number): number {
    const product =
      this.products[variable].get(index) ?? this.table.add(shift(this.table.monomials[index], variable, 1));
    this.products[variable].set(index, product);
    return product;
  }
}
