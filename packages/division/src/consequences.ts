import type { Run } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import { batchesOf, firstRemainder, runJobs, STAGE } from './batches';
import { integerRows } from './integer-rows';
import { choiceTask, deductionTask, rationalTask } from './tasks';

/**
 * Tries to show that the elements of a reduced basis lie in the ideal of the generators, degree by degree. If k known
 * members reduce to zero, and the multipliers of the k new elements are independent, then these are members too.
 * That takes one division an element, where Buchberger's criterion takes several.
 * True is a proof. False is not, but is rare for the true basis if no degree falls, as for homogeneous generators.
 */
export async function areConsequences(
  ring: PolynomialRing<Rational>,
  basis: readonly Polynomial<Rational>[],
  generators: readonly Polynomial<Rational>[],
  run: Run,
): Promise<boolean> {
  const rows = integerRows(ring, basis, generators);
  const request = { ordering: rows.ordering, basisCount: rows.basisCount };
  const plan = await run.execute(STAGE, deductionTask, rows.support, request);
  if (!plan) return false;
  const shared = { ...rows, divisions: plan.divisions };
  const choices = plan.deductions.map((deduction, index) => ({ index, ...deduction }));
  const chosen = await runJobs(run, choiceTask, shared, choices, (targets) => !targets);
  if (chosen.includes(undefined)) return false;
  return !(await firstRemainder(run, rationalTask, shared, batchesOf(plan.divisions, run, chosen as number[][])));
}
