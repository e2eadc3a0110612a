import type { NonzeroRemainder } from '@modlift/division';
import { once } from '@modlift/modstd/internal';
import type { Task } from '@modlift/modular';
import type { Modulus } from '@modlift/number-theory/internal';
import {
  type Field,
  type Polynomial,
  PolynomialRing,
  parseOrdering,
  type RationalFunction,
  rationals,
} from '@modlift/polynomial';
import { fieldModulo } from '@modlift/polynomial/internal';
import { type Estimate, estimateDivision } from './degree-bounds';
import { type FactoredProblem, factoredAlgebra, withFactoredDenominators } from './factored';
import { type MonicProblem, remainders } from './remainders';

/** A division as plain data. */
export interface DivisionJob<T> extends Omit<MonicProblem<RationalFunction<T>>, 'ordering'> {
  /** Undefined for Q. */
  readonly modulus: Modulus | undefined;
  readonly parameters: readonly string[];
  readonly ordering: string;
  readonly variableCount: number;
}

const opened = once((_: DivisionJob<unknown>): { problem?: FactoredProblem<unknown> } => ({}));

function open(
  job: DivisionJob<unknown>,
  poll: () => void,
): { ring: PolynomialRing<unknown>; problem: FactoredProblem<unknown> } {
  const field: Field<unknown> = job.modulus === undefined ? rationals : fieldModulo(job.modulus);
  const [ring, known] = [new PolynomialRing(field, job.parameters), opened(job)];
  const ordering = parseOrdering(job.ordering, job.variableCount);
  known.problem ??= withFactoredDenominators(ring, { ...job, ordering }, poll);
  return { ring, problem: known.problem };
}

export const estimateTask: Task<DivisionJob<unknown>, null, Estimate & { factors: readonly Polynomial<unknown>[] }> = {
  name: 'ffmodstd/estimate-division',
  run(job, _, poll) {
    const { problem } = open(job, poll);
    return { ...estimateDivision(problem, job.parameters.length, poll), factors: problem.factors };
  },
};

export const divisionTask: Task<DivisionJob<unknown>, null, NonzeroRemainder | undefined> = {
  name: 'ffmodstd/divide',
  run(job, _, poll) {
    const { ring, problem } = open(job, poll);
    for (const { name, coefficients } of remainders(factoredAlgebra(ring, problem.factors, poll), problem)) {
      if (coefficients.length > 0) return name;
    }
    return undefined;
  },
};
