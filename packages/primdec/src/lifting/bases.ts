import { type LazyPolynomials, liftedPolynomials } from '@modlift/modstd';
import { type Candidate, type Rejection, type Run, reconstruct } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import { type PolynomialRing, parseOrdering } from '@modlift/polynomial';
import type { Coefficients } from '@modlift/univariate';
import type { Algebra, Form } from '../modulo/algebra';
import { cut, productOf, raise } from '../modulo/cut';
import { radicalOf } from '../modulo/radical';
import type { Component } from '../prime-field';
import { type Branch, degreeOf, monicImage } from './branch';
import type { Representation } from './branches';
import { type Finding, type RationalSystem, summaryOf, tapedAlgorithm } from './taped-algorithm';

interface BasisRequest extends RationalSystem {
  readonly ordering: string;
}

interface ComponentRequest extends BasisRequest {
  readonly separator: Form;
  readonly factors: readonly Pick<Branch, 'eliminant' | 'multiplicity'>[];
  readonly primaries: boolean;
}

export const radicalAlgorithm = tapedAlgorithm('primdec/radical', (algebra, { ordering }: BasisRequest) => ({
  facts: true,
  bases: [radicalOf(algebra).basis(parseOrdering(ordering, algebra.variableCount))],
}));

/**
 * The prime of each factor F is √I + ⟨F(t)⟩. Its primary ideal is I + ⟨F(t)^multiplicity⟩, which is the saturation of I by
 * the other factors (Idrees, Pfister, Steidel 2011, Remark 3.11). The facts say whether the factors fit the ideal.
 */
function examine(algebra: Algebra, request: ComponentRequest): Finding<boolean> | Rejection {
  const { bench } = algebra;
  const { separator, factors, primaries } = request;
  const images = factors.map(({ eliminant }) => monicImage(bench, eliminant));
  if (images.includes(undefined)) return { type: 3, reason: 'it divides the leading coefficient of the eliminant' };
  const irreducibles = images as Coefficients<number>[];
  const powers = irreducibles.map((f, index) => raise(bench, f, factors[index].multiplicity));
  const multiple = powers.filter((_, index) => factors[index].multiplicity > 1);
  const reduced = multiple.length > 0 ? radicalOf(algebra) : algebra;
  const fits = bench.choose(
    () =>
      bench.ring.isSquareFree(productOf(bench, irreducibles)) &&
      productOf(bench, irreducibles).length === reduced.dimension + 1 &&
      productOf(bench, powers).join() === algebra.characteristicPolynomial(separator).join(),
  );
  if (!fits) return { facts: false };
  const parts = [...cut(reduced, separator, irreducibles), ...(primaries ? cut(algebra, separator, multiple) : [])];
  const ordering = parseOrdering(request.ordering, algebra.variableCount);
  return { facts: true, bases: parts.map((part) => part.basis(ordering)) };
}

export const componentAlgorithm = tapedAlgorithm('primdec/components', examine);

function basesOf(ring: PolynomialRing<Rational>, lifted: Candidate): LazyPolynomials<Rational>[] {
  const all = liftedPolynomials(ring, lifted);
  let end = 0;
  return (summaryOf(lifted).leads ?? []).map(({ length }) => {
    const start = end;
    end += length;
    return {
      leadingMonomials: all.leadingMonomials.slice(start, end),
      polynomial: (index) => all.polynomial(start + index),
      polynomials: () => Array.from({ length }, (_, index) => all.polynomial(start + index)),
      format: (index) => all.format(start + index),
    };
  });
}

/** The basis of the radical, unless the dimension is positive (Idrees, Pfister, Steidel 2011, Algorithm 2). */
export async function liftRadical(
  ring: PolynomialRing<Rational>,
  system: RationalSystem,
  run: Run,
): Promise<{ dimension: number; basis: LazyPolynomials<Rational> }> {
  const input = { ...system, ordering: ring.ordering.name };
  const lifted = await reconstruct({ algorithm: radicalAlgorithm, input }, run);
  return { dimension: summaryOf(lifted).dimension, basis: basesOf(ring, lifted)[0] };
}

/**
 * The component of each irreducible branch, or undefined if the branches turn out to be wrong.
 * Without `primaries`, each prime stands in for its primary ideal.
 */
export async function liftComponents(
  ring: PolynomialRing<Rational>,
  system: RationalSystem,
  { separator, branches }: Representation,
  primaries: boolean,
  run: Run,
): Promise<Component<LazyPolynomials<Rational>>[] | undefined> {
  if (branches.length === 0) return [];
  const factors = branches.map(({ eliminant, multiplicity }) => ({ eliminant, multiplicity }));
  const input = { ...system, ordering: ring.ordering.name, separator, factors, primaries };
  const lifted = await reconstruct({ algorithm: componentAlgorithm, input }, run);
  if (!summaryOf(lifted).facts) return undefined;
  const bases = basesOf(ring, lifted);
  let next = branches.length;
  return branches.map((branch, index) => ({
    prime: bases[index],
    primary: bases[primaries && branch.multiplicity > 1 ? next++ : index],
    degree: degreeOf(branch),
    multiplicity: branch.multiplicity,
  }));
}
