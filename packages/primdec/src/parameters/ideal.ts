import { basisIn } from '@modlift/domains/internal';
import { eliminate } from '@modlift/ideal';
import type { LazyPolynomials } from '@modlift/modstd';
import type { Run } from '@modlift/modular';
import { dimensionAndDegree, type FunctionField, PolynomialRing } from '@modlift/polynomial';
import { auxiliaryNames, type Fraction, insertVariables, type Parametric } from './ground';

/** An ideal of K[x], for a field K of rational functions. */
export interface Ideal {
  readonly field: FunctionField<unknown>;
  /** In grevlex. */
  readonly ring: PolynomialRing<Fraction>;
  /** These are evaluated at every point, and are mostly far shorter than the basis. */
  readonly generators: readonly Parametric[];
  readonly basis: LazyPolynomials<Fraction>;
  readonly dimension: number;
  readonly degree: number;
}

/** The generators may come from a ring with another ordering. */
export async function idealOf(
  { field, variables }: PolynomialRing<Fraction>,
  polynomials: readonly Parametric[],
  run: Run,
): Promise<Ideal> {
  const ring = new PolynomialRing(field, variables);
  const generators = polynomials.filter((f) => f.length > 0).map((f) => ring.fromTerms(f));
  const basis = await basisIn(ring, generators, run);
  const { dimension, degree } = dimensionAndDegree(basis.leadingMonomials, variables.length);
  return { field: field as FunctionField<unknown>, ring, generators, basis, dimension, degree: Number(degree) };
}

export async function sumOf(ideal: Ideal, further: readonly Parametric[], run: Run): Promise<Ideal> {
  return further.length === 0 ? ideal : idealOf(ideal.ring, [...ideal.generators, ...further], run);
}

/** The reduced basis of the relations among some elements modulo the ideal, with a variable of this weight for each. */
export async function relationsAmong(
  { field, ring, generators }: Ideal,
  elements: readonly Parametric[],
  weights: readonly number[],
  run: Run,
): Promise<Parametric[]> {
  const count = ring.variables.length;
  const names = auxiliaryNames(count + elements.length);
  const larger = new PolynomialRing(field, names, `wp(${[...ring.variables.map(() => 1), ...weights]})`);
  const embed = (f: Parametric): Parametric => larger.fromTerms(insertVariables(f, count, elements.length));
  const definitions = elements.map((f, index) => larger.subtract(larger.variable(count + index), embed(f)));
  return (
    await eliminate(larger, [...generators.map(embed), ...definitions], names.slice(0, count), run)
  ).polynomials();
}
