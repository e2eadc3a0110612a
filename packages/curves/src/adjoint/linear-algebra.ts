import { imageOfBasis, type LazyPolynomials, liftedPolynomials, listOf } from '@modlift/modstd';
import { isReduced } from '@modlift/modstd/internal';
import { type Candidate, type ModularAlgorithm, type Run, reconstruct, type Task } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import { isHomogeneous, type PolynomialRing, packPolynomials } from '@modlift/polynomial';
import { chartRing, type Ideal, restrict } from '../charts';
import { liesIn, products } from '../exact';
import { asRational, DIVIDES_DENOMINATOR, reduceIdeals } from '../lifting/problem';
import { type Condition, idealOfForms } from '../modulo/forms';
import { Space } from '../modulo/space';

/** On a chart, a form's products with the numerators are to be multiples of d. */
export type Requirement<T> = Required<Condition<T>>;

interface System {
  readonly variableCount: number;
  readonly requirements: readonly Requirement<Rational>[];
}

/** The forms that meet the requirements modulo a prime, unless it divides a denominator. */
export const formsTask: Task<System, number, Ideal | undefined> = {
  name: 'curves/forms',
  run({ variableCount, requirements }, prime, poll) {
    const ideals = reduceIdeals(
      requirements.flatMap(({ basis, factors }) => [basis, factors]),
      prime,
    );
    if (!ideals) return undefined;
    const conditions = requirements.map(({ chart }, i) => ({
      chart,
      basis: ideals[2 * i],
      factors: ideals[2 * i + 1],
    }));
    return idealOfForms(new Space(prime, variableCount, poll), conditions);
  },
};

export const formsAlgorithm: ModularAlgorithm<System> = {
  name: 'curves/forms',
  image(system, prime, { poll }) {
    const basis = formsTask.run(system, prime, poll);
    return basis ? imageOfBasis(packPolynomials(basis, system.variableCount)) : DIVIDES_DENOMINATOR;
  },
};

function meets<T>(ring: PolynomialRing<T>, forms: Ideal<T>, requirement: Requirement<T>, run: Run): Promise<boolean> {
  const { chart, basis, factors } = requirement;
  const affine = chartRing(ring, chart);
  return liesIn(affine, products(affine, restrict(affine, chart, forms), factors), basis, run);
}

/**
 * The ideal of the forms that meet some requirements: in each degree, the kernel of a matrix. A kernel only grows
 * modulo a prime, so a candidate of forms that meet them, with the leading monomials found there, is the whole ideal.
 */
export async function formsMeeting<T>(
  ring: PolynomialRing<T>,
  requirements: readonly Requirement<T>[],
  run: Run,
): Promise<LazyPolynomials<T>> {
  const input: System = {
    variableCount: ring.variables.length,
    requirements: requirements.map(({ chart, basis, factors }) => ({
      chart,
      basis: asRational(basis),
      factors: asRational(factors),
    })),
  };
  const { characteristic } = ring.field;
  if (characteristic > 0)
    return listOf(ring, (await run.execute('kernel', formsTask, input, characteristic)) as Ideal<T>);
  const read = (candidate: Candidate): LazyPolynomials<T> =>
    liftedPolynomials(ring as never, candidate) as LazyPolynomials<T>;
  async function verify(candidate: Candidate): Promise<boolean> {
    const lifted = read(candidate);
    const forms = lifted.polynomials();
    if (!isReduced(ring, forms, lifted.leadingMonomials) || !forms.every((f) => isHomogeneous(f))) return false;
    for (const requirement of requirements) if (!(await meets(ring, forms, requirement, run))) return false;
    return true;
  }
  return read(await reconstruct({ algorithm: formsAlgorithm, input, ...(run.prove && { verify }) }, run));
}
