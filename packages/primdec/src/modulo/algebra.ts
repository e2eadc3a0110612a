import { type Parametrization, Quotient } from '@modlift/fglm';
import { characteristicPolynomialModulo, type FieldQuotient } from '@modlift/fglm/internal';
import { type Computation, type Context, once } from '@modlift/modstd/internal';
import { concatenate, type Residue, type ResidueField, type Vector } from '@modlift/number-theory/internal';
import {
  type Monomial,
  matrixOrdering,
  type Ordering,
  type PackedPolynomials,
  type Polynomial,
  parseOrdering,
  type Support,
} from '@modlift/polynomial';
import { packOver } from '@modlift/polynomial/internal';
import { type Coefficients, type UnivariateRing, univariateRing } from '@modlift/univariate';
import { univariateRingOver } from '@modlift/univariate/internal';
import { monomialLists, negatedTail, powerOf, powersBelow, supportOf } from './supports';

/** An integer coefficient for each variable. */
export type Form = readonly number[];

/** A linear form, or any one polynomial. */
export type Element = Form | PackedPolynomials;

type Generated<R extends Residue> = Extract<Parametrization<Vector<R>>, { generates: true }>;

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

/** A word ring does not poll: its work at one prime is short. */
const rings = once(({ field, poll }: Context): object => univariateRingOver(field, field.width > 1 ? poll : undefined));

/** The field of a place. The caller knows the type of its elements, or else takes any. */
export function fieldAt<R extends Residue>(at: Context): ResidueField<R> {
  return at.field as ResidueField<R>;
}

export function univariateRingAt<R extends Residue>(at: Context): UnivariateRing<R> {
  return rings(at) as UnivariateRing<R>;
}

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

/** The quotient of K[x] by a zero-dimensional ideal, for a finite field K. Its elements are vectors, on the standard monomials. */
export class Algebra<R extends Residue = Residue> {
  readonly field: ResidueField<R>;
  readonly quotient: Quotient;
  readonly variableCount: number;
  private readonly minimalPolynomials: Map<string, Coefficients<R>> = new Map();
  /** The first form that was found to generate the algebra. */
  private generator: { readonly form: Form; readonly found: Generated<R>; readonly isReduced: boolean } | undefined;

  /** `generators` generate the same ideal as the basis, and may be much shorter. */
  constructor(
    readonly at: Context,
    readonly staircase: Staircase,
    readonly residues: Uint32Array,
    readonly generators: PackedPolynomials = { support: staircase.support, residues },
  ) {
    this.field = fieldAt(at);
    this.quotient = staircase.quotient;
    this.variableCount = staircase.support.variableCount;
    at.poll();
  }

  /** From a reduced basis in the degree reverse lexicographic ordering. */
  static of<R extends Residue = Residue>(
    at: Context,
    { support, residues }: PackedPolynomials,
    generators?: PackedPolynomials,
  ): Algebra<R> {
    return new Algebra(at, degreeStaircase(support), residues, generators);
  }

  /** K[t]. */
  get ring(): UnivariateRing<R> {
    return univariateRingAt(this.at);
  }

  /** The dimension as a vector space. */
  get dimension(): number {
    return this.quotient.dimension;
  }

  private get linear(): FieldQuotient<R> {
    return this.quotient.over(this.field, this.residues, this.at.poll);
  }

  /** The reduced basis of the ideal. */
  basis(ordering: Ordering): PackedPolynomials {
    const { staircase, residues } = this;
    if (ordering.name === staircase.ordering.name) return { support: staircase.support, residues };
    return this.linear.changeOrdering(this.quotient.enumerationFor(ordering));
  }

  minimalPolynomial(form: Form): Coefficients<R> {
    this.at.poll();
    const known = this.minimalPolynomials.get(form.join()) ?? Array.from(this.linear.minimalPolynomial(form));
    this.minimalPolynomials.set(form.join(), known);
    return known;
  }

  characteristicPolynomial(form: Form): Coefficients<R> {
    return Array.from(this.linear.characteristicPolynomial(form));
  }

  /** The variables as functions of the form, if it generates the algebra. */
  parametrize(form: Form): Parametrization<Vector<R>> {
    this.at.poll();
    return this.generator?.form.join() === form.join() ? this.generator.found : this.linear.parametrize(form);
  }

  /**
   * Whether the powers of the form span the algebra. The first form that does makes it K[t]/(f). If f is square-free,
   * another one does if its values at the roots differ, which costs D^2.5 products to tell in place of D³.
   */
  isGeneratedBy(form: Form): boolean {
    const { generator, field, dimension } = this;
    if (dimension === 0) return true;
    if (!this.minimalPolynomials.has(form.join())) {
      if (generator?.isReduced && typeof field.modulus === 'number' && field.modulus > dimension) {
        this.at.poll();
        const [{ eliminant, coordinates }, ring] = [generator.found, univariateRing(field.modulus)];
        const terms = coordinates.map((h, variable) => ring.multiply(Array.from(h, Number), [form[variable]]));
        const element = terms.reduce((sum, term) => ring.add(sum, term), []);
        return ring.isSquareFree(characteristicPolynomialModulo(ring, element, Array.from(eliminant, Number)));
      }
      const found = this.parametrize(form);
      const eliminant = Array.from(found.eliminant);
      this.minimalPolynomials.set(form.join(), eliminant);
      if (found.generates) this.generator ??= { form, found, isReduced: this.ring.isSquareFree(eliminant) };
    }
    return this.minimalPolynomial(form).length === dimension + 1;
  }

  /** The vector of f(variable), for each f. */
  evaluate(polynomials: readonly Coefficients<R>[], variable: number): Vector<R>[] {
    const { field, variableCount } = this;
    const powers = powersBelow(variable, Math.max(...polynomials.map(({ length }) => length)), variableCount);
    const lists = polynomials.map(({ length }) => powers.slice(powers.length - length));
    const residues = field.pack(field.concatenate(polynomials.map((f) => f.slice().reverse())));
    return this.normalForms({ support: supportOf(lists, variableCount), residues });
  }

  /** The vector of each polynomial. */
  elements(polynomials: readonly Polynomial<R>[]): Vector<R>[] {
    return this.normalForms(packOver(this.field, polynomials, this.variableCount));
  }

  normalForms(polynomials: PackedPolynomials): Vector<R>[] {
    return this.linear.normalForms(polynomials);
  }

  multiply(factor: Vector<R>, elements: readonly Vector<R>[]): Vector<R>[] {
    this.at.poll();
    return elements.length === 0 ? [] : this.linear.multiply(factor, elements);
  }

  /** The polynomial of a vector. */
  polynomial(vector: Vector<R>): PackedPolynomials {
    return {
      support: supportOf([this.staircase.tail], this.variableCount),
      residues: this.field.pack(vector.slice().reverse()),
    };
  }

  /** The same algebra with a last variable that stands for the element. Vectors keep their meaning. */
  adjoin(element: Element): Algebra<R> {
    const { field, variableCount } = this;
    const polynomial = isForm(element)
      ? {
          support: supportOf([element.map((_, variable) => powerOf(variable, 1, variableCount))], variableCount),
          residues: field.pack(element.map((coefficient) => field.fromInteger(coefficient))),
        }
      : element;
    const [vector] = this.normalForms(polynomial);
    const residues = concatenate([this.residues, negatedTail(field, vector, vector.length)]);
    return new Algebra(this.at, this.staircase.extension, residues);
  }

  /** This algebra, perhaps with one more variable, and a linear form that is the element there. */
  linearize(element: Element): [Algebra<R>, Form] {
    if (isForm(element)) return [this, element];
    return [this.adjoin(element), variableForm(this.variableCount, this.variableCount + 1)];
  }

  /** The quotient by some vectors, which are elements of this algebra or of one that maps onto it. */
  *modulo(vectors: readonly Vector<R>[], source: Algebra<R> = this): Computation<Algebra<R>> {
    const { at, field, staircase, variableCount } = this;
    const generators = {
      get support() {
        return supportOf(
          [...monomialLists(staircase.support), ...vectors.map(() => source.staircase.tail)],
          variableCount,
        );
      },
      residues: concatenate([this.residues, ...vectors.map((vector) => field.pack(vector.slice().reverse()))]),
    };
    return Algebra.of(at, yield* at.f4(generators, degreeOrdering(variableCount)));
  }
}
