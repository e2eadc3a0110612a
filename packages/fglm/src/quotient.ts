import { isPrime } from '@modlift/number-theory';
import { type Residue, type ResidueField, residueField } from '@modlift/number-theory/internal';
import type { Monomial, Ordering, PackedPolynomials, Support } from '@modlift/polynomial';
import { Enumeration } from './enumeration';
import { FieldQuotient } from './field-quotient';
import type { Parametrization } from './linear-form';
import { Staircase } from './staircase';

/** A reduced Gröbner basis modulo one prime below 2^31: a residue for each term of the quotient's support. */
export interface BasisImage {
  readonly prime: number;
  readonly residues: Uint32Array;
}

/**
 * A variable's index, or an integer coefficient for each variable. The least variable of a degree ordering is much
 * the fastest, since its matrix is mostly unit vectors and comes straight from the basis.
 */
export type LinearForm = number | readonly number[];

/**
 * The quotient by a zero-dimensional ideal, modulo any prime at which its reduced basis has the given support.
 * Work on monomials is done once and kept here, so use one object for all primes. No method depends on chance.
 *
 * Methods throw a RangeError for an image that does not fit, and an error named OutOfMemoryError beyond 4 GB.
 */
export class Quotient {
  private readonly staircase: Staircase;
  private readonly enumerations = new Map<string, Enumeration>();

  /** @throws RangeError unless the ordering is global and the leading monomials leave finitely many standard ones. */
  constructor(support: Support, ordering: Ordering) {
    checkOrdering(ordering, support.variableCount);
    this.staircase = new Staircase(support, ordering);
  }

  /** The dimension as a vector space: the number of solutions with multiplicity, 0 for the unit ideal. */
  get dimension(): number {
    return this.staircase.standard.length;
  }

  /** The monomial basis, increasing. Elements of the quotient are given by their coordinates in it. */
  get standardMonomials(): readonly Monomial[] {
    return this.staircase.standard;
  }

  /**
   * The reduced basis in another global ordering: monic, by increasing leading monomial. Each element has a term,
   * perhaps zero, for every standard monomial below its leading one, so the leading monomials determine the support.
   * Consecutive calls that find the same ones return the same support object.
   */
  changeOrdering(image: BasisImage, target: Ordering): PackedPolynomials {
    return this.modulo(image).changeOrdering(this.enumerationFor(target));
  }

  /** The coordinates of each polynomial, whose terms may be in any order. */
  normalForms(image: BasisImage, polynomials: PackedPolynomials): Uint32Array[] {
    const { variableCount, monomials } = polynomials.support;
    if (variableCount !== this.staircase.variables.length) {
      throw new RangeError(
        `expected polynomials in ${this.staircase.variables.length} variables, got ${variableCount}`,
      );
    }
    checkResidues(polynomials.residues, monomials.length, image.prime);
    return this.modulo(image).normalForms(polynomials) as Uint32Array[];
  }

  /** The product of one element with each of several, all by their coordinates. Many cost little more than one. */
  multiply(image: BasisImage, factor: Uint32Array, elements: readonly Uint32Array[]): Uint32Array[] {
    for (const element of [factor, ...elements]) checkResidues(element, this.dimension, image.prime);
    return this.modulo(image).multiply(factor, elements) as Uint32Array[];
  }

  /** The monic polynomial of least degree that the form satisfies, the constant coefficient first. */
  minimalPolynomial(image: BasisImage, form: LinearForm): Uint32Array {
    return this.modulo(image).minimalPolynomial(this.coefficientsOf(form)) as Uint32Array;
  }

  /** The product of T − form(z) over the solutions z, with their multiplicities, the constant coefficient first. */
  characteristicPolynomial(image: BasisImage, form: LinearForm): Uint32Array {
    return this.modulo(image).characteristicPolynomial(this.coefficientsOf(form)) as Uint32Array;
  }

  /** The variables as functions of the form, if it generates the quotient. */
  parametrize(image: BasisImage, form: LinearForm): Parametrization {
    return this.modulo(image).parametrize(this.coefficientsOf(form)) as Parametrization;
  }

  /** @internal The same quotient over any finite field. */
  over<R extends Residue>(field: ResidueField<R>, residues: Uint32Array, poll?: () => void): FieldQuotient<R> {
    const { staircase } = this;
    if (typeof field.modulus === 'number') {
      checkResidues(residues, staircase.support.monomials.length, field.modulus);
      if (staircase.starts.some((start) => residues[start] === 0)) {
        throw new RangeError(`a leading coefficient of the basis is zero modulo ${field.modulus}`);
      }
    }
    return new FieldQuotient(staircase, field, residues, poll);
  }

  /** @internal What a change to an ordering keeps from one image to the next. */
  enumerationFor(target: Ordering): Enumeration {
    checkOrdering(target, this.staircase.support.variableCount);
    const enumeration = this.enumerations.get(target.name) ?? new Enumeration(target, this.staircase.variables);
    this.enumerations.set(target.name, enumeration);
    return enumeration;
  }

  private coefficientsOf(form: LinearForm): readonly number[] {
    const { variables } = this.staircase;
    if (typeof form === 'number') {
      if (!variables.includes(form))
        throw new RangeError(`expected a variable's index below ${variables.length}, got ${form}`);
      return variables.map((_, variable) => (variable === form ? 1 : 0));
    }
    if (form.length !== variables.length || !form.every(Number.isSafeInteger)) {
      throw new RangeError(`expected a linear form of ${variables.length} integers, got ${form}`);
    }
    return form;
  }

  /** Modulo a word prime, every vector is a Uint32Array. */
  private modulo({ prime, residues }: BasisImage): FieldQuotient<number> {
    if (!(prime < 2 ** 31 && isPrime(prime))) throw new RangeError(`expected a prime below 2^31, got ${prime}`);
    return this.over(residueField(prime), residues);
  }
}

function checkOrdering({ kind, variableCount }: Ordering, expected: number): void {
  if (kind !== 'global' || variableCount !== expected) {
    throw new RangeError(`expected a global ordering of ${expected} variables, got a ${kind} one of ${variableCount}`);
  }
}

function checkResidues(residues: Uint32Array, count: number, prime: number): void {
  if (residues.length !== count) throw new RangeError(`expected ${count} residues, got ${residues.length}`);
  for (let i = 0; i < count; i++) {
    if (residues[i] >= prime) throw new RangeError(`expected a residue below ${prime}, got ${residues[i]}`);
  }
}
