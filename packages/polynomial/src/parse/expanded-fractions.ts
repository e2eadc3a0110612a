import type { FractionField, RationalFunction } from '../fields/fractions';
import type { Monomial } from '../monomial';
import type { Term } from '../polynomial';
import { ExpandedTerms } from './expanded-terms';
import type { FractionExpansion } from './fraction-expansion';
import type { Scanner } from './scanner';

/** The shortcut of `ExpandedTerms` with parameters. Its terms are read as if those were variables, and then gathered. */
export class ExpandedFractions<T> {
  private readonly terms: ExpandedTerms<T>;
  /** The part in the variables and the part in the parameters, for each monomial that `terms` shares. */
  private readonly parts = new WeakMap<Monomial, readonly [Monomial, Monomial]>();
  /** Equal monomials in the variables are one object. */
  private readonly outer = new Map<string, Monomial>();

  constructor(
    private readonly field: FractionField<T>,
    private readonly variables: readonly string[],
    private readonly scanner: Scanner,
    private readonly expansion: FractionExpansion<T>,
  ) {
    const names = [...variables, ...field.ring.variables];
    const indices = new Map(names.map((name, index) => [name, index]));
    this.terms = new ExpandedTerms({ field: field.ring.field, variables: names }, scanner, indices, expansion.inner);
  }

  read(): Term<RationalFunction<T>>[] {
    const at = this.scanner.start;
    const numerators = new Map<Monomial, Term<T>[]>();
    for (const { coefficient, monomial } of this.terms.read()) {
      const [outer, inner] = this.parts.get(monomial) ?? this.split(monomial, at);
      if (!numerators.has(outer)) numerators.set(outer, []);
      numerators.get(outer)?.push({ coefficient, monomial: inner });
    }
    const { denominator } = this.field.one;
    return Array.from(numerators, ([monomial, terms]) => ({
      coefficient: { numerator: this.expansion.inner.sum(terms, at), denominator },
      monomial,
    }));
  }

  private split(monomial: Monomial, at: number): readonly [Monomial, Monomial] {
    const { length } = this.variables;
    const exponents = monomial.slice(0, length);
    const key = exponents.join();
    if (!this.outer.has(key)) {
      this.expansion.payMonomial(at);
      this.outer.set(key, exponents);
    }
    this.expansion.inner.payMonomial(at);
    const parts = [this.outer.get(key) as Monomial, monomial.slice(length)] as const;
    this.parts.set(monomial, parts);
    return parts;
  }
}
