import type { Field } from './fields/field';
import { formatMonomial, joinTerms } from './format';
import { InputError } from './input-error';
import { type Monomial, monomialsEqual, multiplyMonomials } from './monomial';
import type { Ordering } from './orderings/ordering';
import { parseOrdering } from './orderings/parse-ordering';
import type { Polynomial, Term } from './polynomial';

/** All of `PolynomialRing` but its parser, which computes in a ring itself. The two types are interchangeable. */
export abstract class AbstractRing<T> {
  readonly field: Field<T>;
  readonly variables: readonly string[];
  readonly ordering: Ordering;

  /** @throws InputError if a name is used twice, or the ordering does not fit the variables. */
  constructor(field: Field<T>, variables: readonly string[], ordering: string | Ordering = 'dp') {
    checkNames(variables, field);
    this.field = field;
    this.variables = [...variables];
    this.ordering = typeof ordering === 'string' ? parseOrdering(ordering, variables.length) : ordering;
    const ordered = this.ordering.variableCount;
    if (ordered !== variables.length) {
      throw new InputError('ordering', `expected an ordering of ${variables.length} variables, got one of ${ordered}`);
    }
  }

  /** The sum of terms in any order, which may repeat a monomial or be zero. Also moves a polynomial between orderings. */
  fromTerms(terms: Iterable<Term<T>>): Polynomial<T> {
    const { field, ordering } = this;
    const sorted = [...terms].sort((a, b) => ordering.compare(b.monomial, a.monomial));
    const sum: Term<T>[] = [];
    for (let i = 0; i < sorted.length; ) {
      let { coefficient, monomial } = sorted[i++];
      while (i < sorted.length && monomialsEqual(sorted[i].monomial, monomial)) {
        coefficient = field.add(coefficient, sorted[i++].coefficient);
      }
      if (!field.isZero(coefficient)) sum.push({ coefficient, monomial });
    }
    return sum;
  }

  /** An element of the field, as a polynomial. */
  constant(coefficient: T): Polynomial<T> {
    return this.field.isZero(coefficient) ? [] : [{ coefficient, monomial: this.variables.map(() => 0) }];
  }

  /**
   * The variable with this name or index, as a polynomial.
   * @throws RangeError if there is none.
   */
  variable(variable: string | number): Polynomial<T> {
    const index = this.indexOf(variable);
    return [{ coefficient: this.field.one, monomial: this.variables.map((_, i) => (i === index ? 1 : 0)) }];
  }

  /**
   * The index of the variable with this name or index.
   * @throws RangeError if there is none.
   */
  indexOf(variable: string | number): number {
    const index = typeof variable === 'string' ? this.variables.indexOf(variable) : variable;
    if (this.variables[index] === undefined) throw new RangeError(`the ring has no variable ${variable}`);
    return index;
  }

  /** f + g. */
  add(f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> {
    const { field, ordering } = this;
    const sum: Term<T>[] = [];
    let i = 0;
    let j = 0;
    while (i < f.length && j < g.length) {
      const comparison = ordering.compare(f[i].monomial, g[j].monomial);
      if (comparison > 0) sum.push(f[i++]);
      else if (comparison < 0) sum.push(g[j++]);
      else {
        const { monomial } = f[i];
        const coefficient = field.add(f[i++].coefficient, g[j++].coefficient);
        if (!field.isZero(coefficient)) sum.push({ coefficient, monomial });
      }
    }
    while (i < f.length) sum.push(f[i++]);
    while (j < g.length) sum.push(g[j++]);
    return sum;
  }

  /** f − g. */
  subtract(f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> {
    return this.add(f, this.negate(g));
  }

  /** −f. */
  negate(f: Polynomial<T>): Polynomial<T> {
    return f.map(({ coefficient, monomial }) => ({ coefficient: this.field.negate(coefficient), monomial }));
  }

  /** f times an element of the field, and times a monomial if one is given. */
  scale(f: Polynomial<T>, factor: T, shift?: Monomial): Polynomial<T> {
    if (this.field.isZero(factor)) return [];
    return f.map(({ coefficient, monomial }) => ({
      coefficient: this.field.multiply(coefficient, factor),
      monomial: shift ? multiplyMonomials(monomial, shift) : monomial,
    }));
  }

  /** f·g. */
  multiply(f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> {
    if (f.length > g.length) return this.multiply(g, f);
    if (f.length === 0) return [];
    if (f.length === 1) return this.scale(g, f[0].coefficient, f[0].monomial);
    // By halves, each product of two terms is merged log(f.length) times at most, and equal monomials meet early.
    const half = f.length >> 1;
    return this.add(this.multiply(f.slice(0, half), g), this.multiply(f.slice(half), g));
  }

  /**
   * f to a power, where 0^0 = 1.
   * @throws RangeError unless the exponent is a natural number.
   */
  power(f: Polynomial<T>, exponent: number): Polynomial<T> {
    if (!Number.isSafeInteger(exponent) || exponent < 0) {
      throw new RangeError(`expected a natural number as the exponent, got ${exponent}`);
    }
    if (exponent === 0) return this.constant(this.field.one);
    if (exponent === 1) return f;
    const half = Math.floor(exponent / 2);
    let result = this.power(f, half);
    // In several variables the powers grow so fast that one squaring costs more than many products with f.
    if (half * f.length < result.length) for (let i = 0; i < half; i++) result = this.multiply(result, f);
    else result = this.multiply(result, result);
    return exponent % 2 === 0 ? result : this.multiply(result, f);
  }

  /** f divided by its leading coefficient. Zero stays zero. */
  monic(f: Polynomial<T>): Polynomial<T> {
    if (f.length === 0 || this.field.equals(f[0].coefficient, this.field.one)) return f;
    return this.scale(f, this.field.invert(f[0].coefficient));
  }

  /** Whether f = g. */
  equals(f: Polynomial<T>, g: Polynomial<T>): boolean {
    const same = (a: Term<T>, b: Term<T>): boolean =>
      monomialsEqual(a.monomial, b.monomial) && this.field.equals(a.coefficient, b.coefficient);
    return f.length === g.length && f.every((term, i) => same(term, g[i]));
  }

  abstract parse(text: string): Polynomial<T>;

  /** Text such as `x^2*y-3/4*z+1` or `(a+1)*x`. */
  format(f: Polynomial<T>): string {
    return joinTerms(
      f.map((term) => this.field.format(term.coefficient)),
      f.map((term) => this.formatMonomial(term.monomial)),
    );
  }

  /** Text such as `x^2*y` or `1`. */
  formatMonomial(monomial: Monomial): string {
    return formatMonomial(this.variables, monomial);
  }
}

function checkNames(variables: readonly string[], { generator, parameters }: Field<unknown>): void {
  const seen = new Set<string>();
  for (const name of variables) {
    if (name === '') throw new InputError('variables', 'a variable has an empty name');
    if (parameters?.some((parameter) => parameter.name === name)) {
      throw new InputError('variables', `${name} is both a variable and a parameter`);
    }
    if (name === generator?.name)
      throw new InputError('variables', `${name} is both a variable and the field's generator`);
    if (seen.has(name)) throw new InputError('variables', `the variable ${name} is declared twice`);
    seen.add(name);
  }
}
