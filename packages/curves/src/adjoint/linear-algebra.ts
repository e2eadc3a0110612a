import type { LazyPolynomials } from '@modlift/modstd';
import { type Algorithm, type Answer, isReduced, primeDomainOf, signatureOf } from '@modlift/modstd/internal';
import type { Run } from '@modlift/modular';
import { isHomogeneous, type PolynomialRing } from '@modlift/polynomial';
import { packOver, unpackOver } from '@modlift/polynomial/internal';
import { chartRing, type Ideal, restrict } from '../charts';
import { liesIn, products } from '../exact';
import { cutInto } from '../lifting/request';
import { type Condition, idealOfForms } from '../modulo/forms';
import { Space } from '../modulo/space';

/** On a chart, a form's products with the numerators are to be multiples of d. */
export type Requirement<T> = Required<Condition<T>>;

/** The forms that meet the requirements at one prime. The polynomials are the basis and the factors of each in turn. */
export const formsAlgorithm: Algorithm<{ charts: readonly number[]; lengths: readonly number[] }, undefined> = {
  name: 'curves/forms',
  *compute({ field, poll }, polynomials, { charts, lengths }) {
    const ideals = cutInto(unpackOver(field, polynomials), lengths);
    const conditions = charts.map((chart, i) => ({ chart, basis: ideals[2 * i], factors: ideals[2 * i + 1] }));
    const space = new Space(field.modulus, polynomials.support.variableCount + 1, poll);
    return { facts: undefined, bases: [packOver(field, idealOfForms(space, conditions), space.variableCount)] };
  },
  signature: ({ bases = [] }) => signatureOf(bases[0].support),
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
  async function verify({ bases: [lifted] }: Answer<T, undefined>): Promise<boolean> {
    const forms = lifted.polynomials();
    if (!isReduced(ring, forms, lifted.leadingMonomials) || !forms.every((f) => isHomogeneous(f))) return false;
    for (const requirement of requirements) if (!(await meets(ring, forms, requirement, run))) return false;
    return true;
  }
  const ideals = requirements.flatMap(({ basis, factors }) => [basis, factors]);
  const { bases } = await primeDomainOf(ring.field).compute(
    {
      algorithm: formsAlgorithm,
      ring: chartRing(ring, 0),
      polynomials: ideals.flat(),
      parameters: { charts: requirements.map(({ chart }) => chart), lengths: ideals.map(({ length }) => length) },
      target: ring,
      verify: run.prove ? verify : undefined,
      identity: (name) => [name, { variableCount: ring.variables.length, requirements }],
      replays: false,
    },
    run,
  );
  return bases[0];
}
