import { kernel, type Residue, unitVector, type Vector } from '@modlift/number-theory/internal';
import { type Monomial, monomialDivides, type Polynomial } from '@modlift/polynomial';
import { extend, type Ideal } from '../charts';
import { successors } from '../hilbert-function';
import { isUnit, type Space } from './space';
import { fromCoordinates, fromMonomials } from './subspaces';

/** Asks of a form that it lie in a zero-dimensional ideal on a chart, or that its products with some factors do. */
export interface Condition<T = Residue> {
  readonly chart: number;
  /** A reduced basis. */
  readonly basis: Ideal<T>;
  readonly factors?: Ideal<T>;
}

/** A function that finds the combinations of monomials of one degree that meet the conditions, in reduced echelon form. */
export function solver(
  projective: Space,
  conditions: readonly Condition[],
): (monomials: readonly Monomial[]) => Polynomial<Residue>[] {
  const { field, poll } = projective;
  const affine = projective.affine();
  const maps = conditions.map(({ chart, basis, factors }) => {
    const algebra = affine.quotient(basis);
    const multipliers = factors && algebra.elements(factors);
    return (monomials: readonly Monomial[]): Vector[][] => {
      const values = algebra.elements(
        fromMonomials(
          field,
          monomials.map((monomial) => monomial.toSpliced(chart, 1)),
        ),
      );
      return multipliers?.map((factor) => algebra.multiply(factor, values)) ?? [values];
    };
  });
  return (unsorted) => {
    const monomials = unsorted.toSorted(projective.ring.ordering.compare);
    const blocks = maps.flatMap((map) => map(monomials));
    const sources = monomials.map((_, index) => unitVector(field, monomials.length, index));
    const images = monomials.map((_, index) => field.concatenate(blocks.map((block) => block[index])));
    return kernel(field, sources, images, poll).map((row) => fromCoordinates(row, monomials));
  };
}

/**
 * The reduced basis of the homogeneous ideal of all forms that meet the conditions. Its Hilbert function rises until
 * it is constant, and the first degree in which it does not rise is the last that can have generators.
 */
export function idealOfForms(projective: Space, all: readonly Condition[]): Polynomial<Residue>[] {
  const { ring, variableCount } = projective;
  const conditions = all.filter(({ basis }) => !isUnit(basis));
  if (conditions.length === 0) return [ring.constant(ring.field.one)];
  const [{ chart, basis, factors }] = conditions;
  if (conditions.length === 1 && chart === variableCount - 1 && !factors) return extend(ring, chart, basis);
  const solve = solver(projective, conditions);
  const generators: Polynomial<Residue>[] = [];
  const isStandard = (monomial: Monomial): boolean =>
    !generators.some(([lead]) => monomialDivides(lead.monomial, monomial));
  let candidates: Monomial[] = [new Array(variableCount).fill(0)];
  for (let previous = 0; ; ) {
    generators.push(...solve(candidates));
    const standard = candidates.filter(isStandard);
    if (standard.length === previous) return projective.groebner(generators);
    previous = standard.length;
    candidates = successors(standard).filter(isStandard);
  }
}
