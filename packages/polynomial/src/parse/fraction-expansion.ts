import type { AbstractRing } from '../abstract-ring';
import type { FractionField, RationalFunction } from '../fields/fractions';
import { monomialsEqual, multiplyMonomials } from '../monomial';
import { isConstant, type Polynomial, type Term } from '../polynomial';
import { cofactorLength } from './cofactor-length';
import { Expansion } from './expansion';
import { coefficientBytes } from './memory';
import type { Scanner } from './scanner';

/** The arithmetic of a ring with parameters. Its coefficients are expansions themselves, and draw on the same limits. */
export class FractionExpansion<T> extends Expansion<RationalFunction<T>> {
  /** The arithmetic of numerators and denominators. */
  readonly inner: Expansion<T>;
  private readonly field: FractionField<T>;

  constructor(ring: AbstractRing<RationalFunction<T>>, scanner: Scanner) {
    super(ring, scanner);
    this.field = ring.field as FractionField<T>;
    this.inner = new Expansion(this.field.ring, scanner, this as Expansion<unknown>);
  }

  /** Pays for a pass over each fraction among the two. */
  override payNumbers(a: unknown, b: unknown, at: number): void {
    const { numerator, denominator } = a as RationalFunction<T>;
    if (!Array.isArray(numerator)) super.payNumbers(a, b, at);
    else {
      this.pay(numerator.length + denominator.length, at);
      this.memory.hold(coefficientBytes(a), at);
    }
  }

  override sum(summands: Term<RationalFunction<T>>[], at: number): Polynomial<RationalFunction<T>> {
    const { field, ordering } = this.ring;
    this.pay(summands.length, at);
    const terms = summands.sort((a, b) => ordering.compare(b.monomial, a.monomial));
    const sum: Term<RationalFunction<T>>[] = [];
    for (let i = 0; i < terms.length; ) {
      const { monomial } = terms[i];
      const fractions = [terms[i++].coefficient];
      while (i < terms.length && monomialsEqual(terms[i].monomial, monomial)) fractions.push(terms[i++].coefficient);
      const coefficient = fractions.length === 1 ? fractions[0] : this.addAll(fractions, at);
      if (!field.isZero(coefficient)) sum.push({ coefficient, monomial });
    }
    return sum;
  }

  override multiply(
    f: Polynomial<RationalFunction<T>>,
    g: Polynomial<RationalFunction<T>>,
    at: number,
  ): Polynomial<RationalFunction<T>> {
    this.payTerms(f.length * g.length, at);
    const products = f.flatMap((left) =>
      g.map((right) => {
        const monomial = multiplyMonomials(left.monomial, right.monomial);
        for (const exponent of monomial) this.checkExponent(exponent, at);
        return { coefficient: this.times(left.coefficient, right.coefficient, at), monomial };
      }),
    );
    return Math.min(f.length, g.length) > 1 ? this.sum(products, at) : products;
  }

  override power(f: Polynomial<RationalFunction<T>>, exponent: number, at: number): Polynomial<RationalFunction<T>> {
    if (f.length !== 1 || exponent < 2 || f[0].coefficient === this.field.one) return super.power(f, exponent, at);
    // Powers of coprime polynomials are coprime.
    const [{ coefficient, monomial }] = f;
    const [numerator, denominator] = [coefficient.numerator, coefficient.denominator].map((part) =>
      this.inner.power(part, exponent, at),
    );
    const [raised] = super.power([{ coefficient: this.field.one, monomial }], exponent, at);
    return [{ coefficient: { numerator, denominator }, monomial: raised.monomial }];
  }

  /** Numerators over one denominator are added in a single sort, and cancelled once. */
  private addAll(fractions: readonly RationalFunction<T>[], at: number): RationalFunction<T> {
    const { ring } = this.field;
    const groups = new Map<string, { readonly denominator: Polynomial<T>; readonly members: RationalFunction<T>[] }>();
    for (const fraction of fractions) {
      const { denominator } = fraction;
      this.pay(denominator.length, at);
      const key = isConstant(denominator) ? '' : ring.format(denominator);
      if (!groups.has(key)) groups.set(key, { denominator, members: [] });
      groups.get(key)?.members.push(fraction);
    }
    const sums = Array.from(groups.values(), ({ denominator, members }) => {
      if (members.length === 1) return members[0];
      const terms = members.flatMap(({ numerator }) => numerator);
      return this.cancel(this.inner.sum(terms, at), denominator, at);
    });
    return this.addByHalves(sums, at);
  }

  /** Summands of like size keep the work near the size of the sum. */
  private addByHalves(fractions: readonly RationalFunction<T>[], at: number): RationalFunction<T> {
    if (fractions.length === 1) return fractions[0];
    const { inner } = this;
    const half = fractions.length >> 1;
    const [a, b] = [fractions.slice(0, half), fractions.slice(half)].map((part) => this.addByHalves(part, at));
    const shared = this.cancel(a.denominator, b.denominator, at);
    const terms = [
      inner.multiply(a.numerator, shared.denominator, at),
      inner.multiply(b.numerator, shared.numerator, at),
    ];
    return this.cancel(inner.sum(terms.flat(), at), inner.multiply(a.denominator, shared.denominator, at), at);
  }

  private times(a: RationalFunction<T>, b: RationalFunction<T>, at: number): RationalFunction<T> {
    const { one } = this.field;
    if (a === one || b === one) return a === one ? b : a;
    const [left, right] = [this.cancel(a.numerator, b.denominator, at), this.cancel(b.numerator, a.denominator, at)];
    return {
      numerator: this.product(left.numerator, right.numerator, at),
      denominator: this.product(left.denominator, right.denominator, at),
    };
  }

  private product(f: Polynomial<T>, g: Polynomial<T>, at: number): Polynomial<T> {
    const { ring, one } = this.field;
    if (ring.equals(f, one.numerator)) return g;
    return ring.equals(g, one.numerator) ? f : this.inner.multiply(f, g, at);
  }

  /** The fraction in lowest terms. The denominator must be monic. */
  private cancel(numerator: Polynomial<T>, denominator: Polynomial<T>, at: number): RationalFunction<T> {
    if (numerator.length === 0) return this.field.zero;
    if (isConstant(numerator) || isConstant(denominator)) return { numerator, denominator };
    this.inner.payTerms(cofactorLength(numerator, denominator) / 2, at);
    return this.field.fraction(numerator, denominator);
  }
}
