// The coordinates of solutions with parameters, as they are read best: collected by roots, and factored where that is shorter.
import { toLatex } from '@modlift/formats';
import { divideExactly } from '@modlift/multivariate';
import { gcd, type Rational, rational } from '@modlift/number-theory';
import { joinTerms, type Monomial, monomialDegree, type Polynomial, type PolynomialRing } from '@modlift/polynomial';
import { formatQuotient } from '@modlift/polynomial/internal';
import { collect, insertVariables } from '@modlift/primdec/internal';
import type { GenericBranch } from '@modlift/solve';

/** How expressions in the variables of a ring are spelled. */
export interface Notation {
  polynomial(f: Polynomial<unknown>): string;
  squareRoot(radicand: string): string;
  power(base: string, exponent: number): string;
  /** From the coefficients and the monomials of its terms. */
  sum(coefficients: readonly string[], monomials: readonly string[]): string;
  product(factors: readonly string[]): string;
  quotient(numerator: string, denominator: string): string;
}

export function plainNotation(ring: PolynomialRing<unknown>): Notation {
  return {
    polynomial: (f) => ring.format(f),
    squareRoot: (radicand) => `sqrt(${radicand})`,
    power: (base, exponent) => `${base}^${exponent}`,
    sum: joinTerms,
    product: (factors) => factors.join('*'),
    quotient: formatQuotient,
  };
}

/** For math mode. */
export function latexNotation(ring: PolynomialRing<unknown>): Notation {
  const convert = toLatex(ring);
  return {
    polynomial: (f) => convert(ring.format(f)),
    squareRoot: (radicand) => `\\sqrt{${radicand}}`,
    power: (base, exponent) => `${base}^{${exponent}}`,
    sum: (coefficients, monomials) =>
      joinTerms(coefficients, monomials)
        .replace(/(?<=[^({, ])[-+]/g, ' $& ')
        .replaceAll('*', ' '),
    product: (factors) => factors.join(' '),
    quotient: (numerator, denominator) => (denominator === '1' ? numerator : `\\frac{${numerator}}{${denominator}}`),
  };
}

/** The number of variables of a branch that are roots. */
export function rootCountOf({ radicands, eliminant }: GenericBranch<unknown>): number {
  return eliminant ? 1 : radicands.length;
}

/** Spells the polynomials of a branch, for one choice of the signs of its square roots. */
export class Speller {
  private readonly ring: PolynomialRing<unknown>;
  /** What is tried as a factor: the parameters, and the longer ones among some polynomials in them. */
  private readonly divisors: readonly Polynomial<unknown>[];

  constructor(
    private readonly branch: GenericBranch<unknown>,
    irreducibles: readonly Polynomial<unknown>[],
    private readonly signs: readonly number[],
    private readonly notation: Notation,
  ) {
    const [{ ring }, count] = [branch, rootCountOf(branch)];
    this.ring = ring;
    this.divisors = [
      ...ring.variables.slice(count).map((name) => ring.variable(name)),
      ...irreducibles.filter((f) => f.length > 1).map((f) => insertVariables(f, 0, count)),
    ];
  }

  /** f, factored unless that is longer. */
  polynomial(f: Polynomial<unknown>): string {
    const signOf = (monomial: Monomial): number =>
      this.signs.reduce((all, one, root) => all * one ** monomial[root], 1);
    return this.shortest(f.flatMap((term) => (signOf(term.monomial) < 0 ? this.ring.negate([term]) : term)));
  }

  private shortest(f: Polynomial<unknown>): string {
    const expanded = this.collected(f);
    const factored = f.length > 1 ? this.factored(f) : undefined;
    return factored !== undefined && factored.length <= expanded.length ? factored : expanded;
  }

  /** Square roots come last, and the powers of another root come by decreasing degree. */
  private collected(f: Polynomial<unknown>): string {
    const { ring, branch, notation } = this;
    const count = rootCountOf(branch);
    const groups = collect(f, count);
    const terms = (
      branch.eliminant ? groups : groups.toSorted((a, b) => monomialDegree(a.monomial) - monomialDegree(b.monomial))
    ).flatMap(({ coefficient, monomial }) => {
      const own = insertVariables(coefficient, 0, count);
      if (!monomial.some(Boolean)) return own.map((term) => [notation.polynomial([term]), '1']);
      const roots = branch.eliminant
        ? [notation.polynomial(ring.power(ring.variable(0), monomial[0]))]
        : branch.radicands.flatMap((d, root) => (monomial[root] ? notation.squareRoot(this.polynomial(d)) : []));
      return [[this.shortest(own), notation.product(roots)]];
    });
    return notation.sum(
      terms.map(([coefficient]) => coefficient),
      terms.map(([, roots]) => roots),
    );
  }

  /** Undefined unless a constant, a divisor or a square root can be pulled out of f. */
  private factored(f: Polynomial<unknown>): string | undefined {
    const { ring, notation } = this;
    let [front, rest] = [ring.constant(ring.field.one), f];
    const factors: string[] = [];
    for (const divisor of this.divisors) {
      let exponent = 0;
      for (let next = divideExactly(ring, rest, divisor); next; next = divideExactly(ring, rest, divisor)) {
        [rest, exponent] = [next, exponent + 1];
      }
      if (exponent === 0) continue;
      const base = `(${notation.polynomial(divisor)})`;
      if (divisor.length === 1) front = ring.multiply(front, ring.power(divisor, exponent));
      else factors.push(exponent > 1 ? notation.power(base, exponent) : base);
    }
    const shared = this.branch.radicands.flatMap((_, root) => (f.every(({ monomial }) => monomial[root]) ? root : []));
    for (const root of shared) rest = divideExactly(ring, rest, ring.variable(root)) as Polynomial<unknown>;
    const scalar = this.contentOf(rest);
    [front, rest] = [ring.scale(front, scalar), ring.scale(rest, ring.field.invert(scalar))];
    if (ring.equals(rest, f)) return undefined;
    if (rest.length > 1) factors.push(`(${this.collected(rest)})`);
    else if (rest[0].monomial.some(Boolean)) factors.push(this.collected(rest));
    factors.push(...shared.map((root) => this.collected(ring.variable(root))));
    return notation.sum([notation.polynomial(front)], [notation.product(factors)]);
  }

  /** The coefficient of a single term. Of several terms over Q, the gcd of their coefficients, negative if all of them are. */
  private contentOf(f: Polynomial<unknown>): unknown {
    if (f.length === 1) return f[0].coefficient;
    if (this.ring.field.characteristic > 0) return this.ring.field.one;
    const integers = f.map(({ coefficient }) => (coefficient as Rational).numerator);
    return rational(integers.reduce((a, b) => gcd(a, b)) * (integers.every((n) => n < 0n) ? -1n : 1n));
  }
}
