// The reduction to dimension 0 (Gianni, Trager, Zacharias 1988, section 8): independent variables become parameters.

import { basisIn } from '@modlift/domains/internal';
import type { LazyPolynomials } from '@modlift/modstd';
import type { Run } from '@modlift/modular';
import { functionField } from '@modlift/multivariate';
import {
  type FunctionField,
  isHomogeneous,
  type Monomial,
  monomialDegree,
  PolynomialRing,
  type Term,
  totalDegree,
} from '@modlift/polynomial';
import { associatedPrimes } from '@modlift/primdec';
import {
  clearDenominators,
  type Fraction,
  factorOverGround,
  idealOf as fibreOf,
  type Parametric,
  partsOf,
} from '@modlift/primdec/internal';
import type { Poly, Ring } from './cells/cell';
import { generatedBy, type Ideal } from './ideal';
import { saturateInStages } from './saturation';

/** The fewest variables of which each leading monomial has one. The others are a largest independent set. */
export function dependentVariables(leads: readonly Monomial[], count: number): number[] | undefined {
  const [shortest] = leads
    .map((lead) => [...lead.keys()].filter((i) => lead[i] > 0))
    .sort((a, b) => a.length - b.length);
  if (!shortest) return [];
  for (const variable of count > 0 ? shortest : []) {
    const others = dependentVariables(
      leads.filter((lead) => lead[variable] === 0),
      count - 1,
    );
    if (others) return [variable, ...others].sort((a, b) => a - b);
  }
  return undefined;
}

/** The ring K(u)[x], for a largest set u of variables that are independent modulo an ideal, and the ways there and back. */
export class GenericFibre {
  /** Without the independent variables that no generator has. If that leaves none, its field is K itself. */
  readonly ring: Ring;
  private readonly dependent: number[];
  readonly independent: number[];

  constructor(
    private readonly whole: Ring,
    { leads, dimension }: Ideal,
    private readonly generators: readonly Poly[],
  ) {
    const { field, variables } = whole;
    this.dependent = dependentVariables(leads, variables.length - dimension) as number[];
    const occurs = (i: number): boolean => generators.some((f) => f.some(({ monomial }) => monomial[i] > 0));
    this.independent = [...variables.keys()].filter((i) => !this.dependent.includes(i) && occurs(i));
    const names = (indexes: readonly number[]): string[] => indexes.map((i) => variables[i]);
    const scalars = this.independent.length > 0 ? functionField(field, names(this.independent)) : field;
    this.ring = new PolynomialRing<unknown>(scalars, names(this.dependent));
  }

  private extension(): Poly[] {
    const { ring, dependent, independent } = this;
    const field = ring.field as FunctionField<unknown>;
    return this.generators.map((f) => {
      const groups = new Map<string, Term<Term<unknown>[]>>();
      for (const { coefficient, monomial } of f) {
        const [outer, inner] = [dependent, independent].map((indexes) => indexes.map((i) => monomial[i]));
        const group = groups.get(outer.join()) ?? { monomial: outer, coefficient: [] };
        groups.set(outer.join(), group);
        group.coefficient.push({ coefficient, monomial: inner });
      }
      const scalar = (terms: Term<unknown>[]): unknown =>
        independent.length > 0 ? field.fraction(terms) : terms[0].coefficient;
      return ring.fromTerms([...groups.values()].map((term) => ({ ...term, coefficient: scalar(term.coefficient) })));
    });
  }

  /** The polynomials that lie in the ideal of a reduced basis over K(u), which holds the generators. */
  private async contraction(basis: readonly Poly[], run: Run): Promise<Ideal> {
    const { whole, dependent, independent } = this;
    const back = (f: Poly, indexes: readonly number[]): Poly =>
      whole.fromTerms(
        f.map(({ coefficient, monomial }) => ({
          coefficient,
          monomial: whole.variables.map((_, i) => monomial[indexes.indexOf(i)] ?? 0),
        })),
      );
    const [generators, divisors]: Poly[][] = [[...this.generators], []];
    for (const g of basis) {
      const cleared =
        independent.length > 0
          ? clearDenominators(this.ring.field as FunctionField<unknown>, g as Parametric)
          : undefined;
      generators.push(back(cleared?.numerator ?? g, [...dependent, ...independent]));
      if (!cleared) continue;
      for (const { factor } of (await factorOverGround(whole, back(cleared.denominator, independent), run)).factors) {
        if (!divisors.some((known) => whole.equals(known, factor))) divisors.push(factor);
      }
    }
    return saturateInStages(whole, [{ generators, divisors }], run);
  }

  /** The intersection of the primary components of the generators in which the variables u stay independent. */
  async hull(run: Run): Promise<Ideal> {
    return this.contraction((await basisIn(this.ring, this.extension(), run)).polynomials(), run);
  }

  private async primeBases(run: Run): Promise<LazyPolynomials<unknown>[]> {
    const [{ ring }, generators] = [this, this.extension()];
    if (!ring.field.parameters)
      return (await associatedPrimes(ring, generators, { ...run, maxDegree: Number.POSITIVE_INFINITY })).primes.map(
        ({ basis }) => basis,
      );
    const fibre = await fibreOf(ring as PolynomialRing<Fraction>, generators as Parametric[], run);
    const parts = await partsOf(fibre, { skipped: 0, withGenerators: false, primesOnly: true }, run);
    return parts.map(({ prime }) => prime.basis);
  }

  /** The minimal primes of the generators in which the variables u stay independent. */
  async primes(run: Run): Promise<Ideal[]> {
    const primes: Ideal[] = [];
    for (const basis of await this.primeBases(run)) primes.push(await this.contraction(basis.polynomials(), run));
    return primes;
  }
}

/** Some minimal primes of the largest dimension, at least one: those in which one set of variables stays independent. */
export async function genericPrimes(ring: Ring, ideal: Ideal, run: Run): Promise<Ideal[]> {
  const fibre = new GenericFibre(ring, ideal, ideal.basis);
  const variable = fibre.independent.at(-1);
  if (variable === undefined || !ideal.basis.every((f) => isHomogeneous(f))) return fibre.primes(run);
  // The components of a cone are the cones over those of its section, which has one parameter less.
  const withPower = (f: Poly, power: (monomial: Monomial) => number): Poly =>
    ring.fromTerms(f.map((term) => ({ ...term, monomial: term.monomial.with(variable, power(term.monomial)) })));
  const section = ideal.basis.map((f) => withPower(f, () => 0));
  const primes: Ideal[] = [];
  for (const { basis } of await new GenericFibre(ring, ideal, section).primes(run)) {
    const cone = basis.map((f) => withPower(f, (monomial) => totalDegree(f) - monomialDegree(monomial)));
    primes.push(await generatedBy(ring, cone, run));
  }
  return primes;
}
