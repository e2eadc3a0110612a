import type { Algorithm, Computation, Found } from '@modlift/modstd/internal';
import type { Rejection } from '@modlift/modular';
import { isRejection } from '@modlift/modular/internal';
import type { Residue } from '@modlift/number-theory/internal';
import type { DegreeLimit } from '../degree-limit';
import { dimensionOf, leadsOf } from '../dimension';
import { Algebra, degreeOrdering } from './algebra';

export interface Limited {
  readonly limit?: DegreeLimit;
}

/** The dimension of an ideal, and unless that is positive, the facts about its quotient. */
export interface Summary<Facts> {
  readonly dimension: number;
  readonly facts?: Facts;
}

/**
 * The algorithm that computes something in the quotient by a system. The basis of the system is never lifted.
 * One that takes its residues for numbers serves only Q.
 */
export function inQuotient<Parameters extends Limited, Facts, R extends Residue = Residue>(
  name: string,
  compute: (algebra: Algebra<R>, parameters: Parameters) => Computation<Found<Facts> | Rejection>,
): Algorithm<Parameters, Summary<Facts>> {
  return {
    name,
    *compute(at, generators, parameters) {
      const basis = yield* at.f4(generators, degreeOrdering(generators.support.variableCount));
      const dimension = dimensionOf(basis.support, parameters.limit);
      if (dimension > 0) return { facts: { dimension } };
      const found = yield* compute(Algebra.of(at, basis, generators), parameters);
      return isRejection(found) ? found : { ...found, facts: { dimension, facts: found.facts } };
    },
    signature: ({ facts, bases = [] }) =>
      JSON.stringify({ ...facts, leads: bases.map(({ support }) => leadsOf(support)) }),
  };
}
