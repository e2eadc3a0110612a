import { type Parametrization, Quotient } from '@modlift/fglm';
import { characteristicPolynomialModulo } from '@modlift/fglm/internal';
import { type Computation, type Context, once } from '@modlift/modstd/internal';
import { concatenate } from '@modlift/number-theory/internal';
import {
  type Monomial,
  matrixOrdering,
  type Ordering,
  type PackedPolynomials,
  type Polynomial,
  packPolynomials,
  parseOrdering,
  type Support,
} from '@modlift/polynomial';
import { type Coefficients, type UnivariateRing, univariateRing } from '@modlift/univariate';
import { monomialLists, negated, powerOf, powersBelow, supportOf } from './supports';

/** An integer coefficient for each variable. */
export type Form = readonly number[];

/** A linear form, or any one polynomial. */
export type Element = Form | PackedPolynomials;

type Generated = Extract<Parametrization, { generates: true }>;

function isForm(element: Element): element is Form {
  return Array.isArray(element);
}

export function variableForm(variable: number, variableCount: number): Form {
  return powerOf(variable, 1, variableCount);
}

const degreeOrderings: Ordering[] = [];

export function degreeOrdering(variableCount: number): Ordering {
  degreeOrderings[variableCount] ??= parseOrdering('dp', variableCount);
  return degreeOrderings[variableCount];
}

/** With one more variable, the last, which is greater than every monomial in the others. */
export const eliminatingLast = once(({ matrix, variableCount }: Ordering) =>
  matrixOrdering([variableForm(variableCount, variableCount + 1), ...matrix.map((row) => [...row, 0])]),
);

export const univariateRingAt = once(({ prime }: Context) => univariateRing(prime));

/** What the monomials of a reduced basis determine. All primes with the same support share one staircase. */
export class Staircase {
  readonly quotient: Quotient;
  private extended: Staircase | undefined;

  constructor(
    readonly support: Support,
    readonly ordering: Ordering,
  ) {
    this.quotient = new Quotient(support, ordering);
  }

  /** The monomials of a normal form, decreasing. */
  get tail(): Monomial[] {
    return this.quotient.standardMonomials.toReversed();
  }

  /** With a last variable T, and the polynomial T − (a normal form) at the end of the basis. */
  get extension(): Staircase {
    if (!this.extended) {
      const count = this.support.variableCount;
      const lists = [...monomialLists(this.support), this.tail].map((list) => list.map((m): Monomial => [...m, 0]));
      lists[lists.length - 1].unshift(powerOf(count, 1, count + 1));
      this.extended = new Staircase(supportOf(lists, count + 1), eliminatingLast(this.ordering));
    }
    return this.extended;
  }
}

const degreeStaircase = once((support: Support) => new Staircase(support, degreeOrdering(support.variableCount)));

/** The quotient of F_p[x] by a zero-dimensional ideal. Its elements are vectors, on the standard monomials. */
export class Algebra {
  readonly prime: number;
  readonly quotient: Quotient;
  readonly variableCount: number;
  private readonly minimalPolynomials: Map<string, Coefficients<number>> = new Map();
  /** The first form that was found to generate the algebra. */
  private generator: { readonly form: Form; readonly found: Generated; readonly isReduced: boolean } | undefined;

  /** `generators` generate the same ideal as the basis, and may be much shorter. */
  constructor(
    readonly at: Context,
    readonly staircase: Staircase,
    readonly residues: Uint32Array,
    readonly generators: PackedPolynomials = { support: staircase.support, residues },
  ) {
    this.prime = at.prime;
    this.quotient = staircase.quotient;
    this.variableCount = staircase.support.variableCount;
    at.poll();
  }

  /** From a reduced basis in the degree reverse lexicographic ordering. */
  static of(at: Context, { support, residues }: PackedPolynomials, generators?: PackedPolynomials): Algebra {
    return new Algebra(at, degreeStaircase(support), residues, generators);
  }

  /** F_p[t]. */
  get ring(): UnivariateRing<number> {
    return univariateRingAt(this.at);
  }

  /** The dimension as a vector space. */
  get dimension(): number {
    return this.quotient.dimension;
  }

  /** The reduced basis of the ideal. */
  basis(ordering: Ordering): PackedPolynomials {
    const { staircase, residues } = this;
    if (ordering.name === staircase.ordering.name) return { support: staircase.support, residues };
    return this.quotient.changeOrdering(this, ordering);
  }

  minimalPolynomial(form: Form): Coefficients<number> {
    this.at.poll();
    const known = this.minimalPolynomials.get(form.join()) ?? Array.from(this.quotient.minimalPolynomial(this, form));
    this.minimalPolynomials.set(form.join(), known);
    return known;
  }

  characteristicPolynomial(form: Form): Coefficients<number> {
    return Array.from(this.quotient.characteristicPolynomial(this, form));
  }

  /** The variables as functions of the form, if it generates the algebra. */
  parametrize(form: Form): Parametrization {
    this.at.poll();
    return this.generator?.form.join() === form.join() ? this.generator.found : this.quotient.parametrize(this, form);
  }

  /**
   * Whether the powers of the form span the algebra. The first form that does makes it F_p[t]/(f). If f is square-free,
   * another one does if its values at the roots differ, which costs D^2.5 products to tell in place of D³.
   */
  isGeneratedBy(form: Form): boolean {
    const { generator, ring, prime, dimension } = this;
    if (dimension === 0) return true;
    if (!this.minimalPolynomials.has(form.join())) {
      if (generator?.isReduced && prime > dimension) {
        this.at.poll();
        const { eliminant, coordinates } = generator.found;
        const terms = coordinates.map((h, variable) => ring.multiply(Array.from(h), [form[variable]]));
        const element = terms.reduce((sum, term) => ring.add(sum, term), []);
        return ring.isSquareFree(characteristicPolynomialModulo(ring, element, Array.from(eliminant)));
      }
      const found = this.parametrize(form);
      const eliminant = Array.from(found.eliminant);
      this.minimalPolynomials.set(form.join(), eliminant);
      if (found.generates) this.generator ??= { form, found, isReduced: ring.isSquareFree(eliminant) };
    }
    return this.minimalPolynomial(form).length === dimension + 1;
  }

  /** The vector of f(variable), for each f. */
  evaluate(polynomials: readonly Coefficients<number>[], variable: number): Uint32Array[] {
    const { variableCount } = this;
    const powers = powersBelow(variable, Math.max(...polynomials.map(({ length }) => length)), variableCount);
    const lists = polynomials.map(({ length }) => powers.slice(powers.length - length));
    const residues = concatenate(polynomials.map((f) => f.toReversed()));
    return this.quotient.normalForms(this, { support: supportOf(lists, variableCount), residues });
  }

  /** The vector of each polynomial. */
  elements(polynomials: readonly Polynomial<number>[]): Uint32Array[] {
    return this.quotient.normalForms(this, packPolynomials(polynomials, this.variableCount));
  }

  multiply(factor: Uint32Array, elements: readonly Uint32Array[]): Uint32Array[] {
    this.at.poll();
    return elements.length === 0 ? [] : this.quotient.multiply(this, factor, elements);
  }

  /** The polynomial of a vector. */
  polynomial(vector: Uint32Array): PackedPolynomials {
    return { support: supportOf([this.staircase.tail], this.variableCount), residues: vector.toReversed() };
  }

  /** The same algebra with a last variable that stands for the element. Vectors keep their meaning. */
  adjoin(element: Element): Algebra {
    const { prime, variableCount } = this;
    const polynomial = isForm(element)
      ? {
          support: supportOf([element.map((_, variable) => powerOf(variable, 1, variableCount))], variableCount),
          residues: Uint32Array.from(element, (coefficient) => ((coefficient % prime) + prime) % prime),
        }
      : element;
    const [vector] = this.quotient.normalForms(this, polynomial);
    const residues = concatenate([this.residues, [1], negated(vector, prime).reverse()]);
    return new Algebra(this.at, this.staircase.extension, residues);
  }

  /** This algebra, perhaps with one more variable, and a linear form that is the element there. */
  linearize(element: Element): [Algebra, Form] {
    if (isForm(element)) return [this, element];
    return [this.adjoin(element), variableForm(this.variableCount, this.variableCount + 1)];
  }

  /** The quotient by some vectors, which are elements of this algebra or of one that maps onto it. */
  *modulo(vectors: readonly Uint32Array[], source: Algebra = this): Computation<Algebra> {
    const { at, staircase, variableCount } = this;
    const generators = {
      get support() {
        return supportOf(
          [...monomialLists(staircase.support), ...vectors.map(() => source.staircase.tail)],
          variableCount,
        );
      },
      residues: concatenate([this.residues, ...vectors.map((vector) => vector.toReversed())]),
    };
    return Algebra.of(at, yield* at.f4(generators, degreeOrdering(variableCount)));
  }
}
