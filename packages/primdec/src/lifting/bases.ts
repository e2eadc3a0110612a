import type { LazyPolynomials } from '@modlift/modstd';
import { type Computation, type Found, orderingOf, rationalDomain } from '@modlift/modstd/internal';
import type { Rejection, Run } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import type { Coefficients } from '@modlift/univariate';
import { type Component, componentsOf } from '../component';
import type { Algebra, Form } from '../modulo/algebra';
import { cut, productOf, raise } from '../modulo/cut';
import { inQuotient, type Limited } from '../modulo/in-quotient';
import { radicalOf } from '../modulo/radical';
import { type Branch, degreeOf, monicImage } from './branch';
import type { Representation } from './branches';

interface ComponentRequest extends Limited {
  readonly ordering: string;
  readonly separator: Form;
  readonly factors: readonly Pick<Branch, 'eliminant' | 'multiplicity'>[];
  readonly primaries: boolean;
}

/**
 * The prime of each factor F is √I + ⟨F(t)⟩. Its primary ideal is I + ⟨F(t)^multiplicity⟩, which is the saturation of I by
 * the other factors (Idrees, Pfister, Steidel 2011, Remark 3.11). The facts say whether the factors fit the ideal.
 */
function* componentBases(algebra: Algebra<number>, request: ComponentRequest): Computation<Found<boolean> | Rejection> {
  const { at, ring } = algebra;
  const { separator, factors, primaries } = request;
  const images = factors.map(({ eliminant }) => monicImage(ring, eliminant));
  if (images.includes(undefined)) return { type: 3, reason: 'it divides the leading coefficient of the eliminant' };
  const irreducibles = images as Coefficients<number>[];
  const powers = irreducibles.map((f, index) => raise(ring, f, factors[index].multiplicity));
  const multiple = powers.filter((_, index) => factors[index].multiplicity > 1);
  const reduced = multiple.length > 0 ? yield* radicalOf(algebra) : algebra;
  const fits = at.choose(
    () =>
      ring.isSquareFree(productOf(ring, irreducibles)) &&
      productOf(ring, irreducibles).length === reduced.dimension + 1 &&
      productOf(ring, powers).join() === algebra.characteristicPolynomial(separator).join(),
  );
  if (!fits) return { facts: false };
  const primes = yield* cut(reduced, separator, irreducibles);
  const parts = primaries ? [...primes, ...(yield* cut(algebra, separator, multiple))] : primes;
  return { facts: true, bases: parts.map((part) => part.basis(orderingOf(request, algebra.variableCount))) };
}

export const componentAlgorithm = inQuotient('primdec/components', componentBases);

/**
 * The component of each irreducible branch, or undefined if the branches turn out to be wrong.
 * Without `primaries`, each prime stands in for its primary ideal.
 */
export async function liftComponents(
  ring: PolynomialRing<Rational>,
  polynomials: readonly Polynomial<Rational>[],
  { separator, branches }: Representation,
  primaries: boolean,
  run: Run,
): Promise<Component<LazyPolynomials<Rational>>[] | undefined> {
  if (branches.length === 0) return [];
  const factors = branches.map(({ eliminant, multiplicity }) => ({ eliminant, multiplicity }));
  const parameters = { ordering: ring.ordering.name, separator, factors, primaries };
  const { facts, bases } = await rationalDomain.compute(
    { algorithm: componentAlgorithm, ring, polynomials, parameters },
    run,
  );
  const sizes = factors.map((factor) => ({ ...factor, degree: degreeOf(factor) }));
  return facts.facts ? componentsOf(sizes, bases) : undefined;
}
