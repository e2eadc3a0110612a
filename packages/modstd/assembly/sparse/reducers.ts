// Which element reduces a term. Either of two rules can take a third of the other's operations, so both are tried on
// some pairs, and the cheaper one serves for the others.
import { divides, greater } from './monomials';
import { basis } from './pairs';
import { leadOf, lengthOf } from './polynomials';

/** Trials take about this share of all operations. */
const TRIAL_SHARE: f64 = 1.0 / 16;

/** The rules are the shortest element, and the least leading monomial with its degree left aside. */
let prefersShortest = true;

/** The operations of all trials, and what the other rule would have saved in the recent ones. */
let trialOperations: f64 = 0;
let saving: f64 = 0;

/** An element of the basis whose leading monomial divides this one, or 0. */
export function findReducer(monomial: usize): usize {
  let best: usize = 0;
  for (let index: u32 = 0; index < basis.length; index++) {
    const g = <usize>basis.get(index);
    if (!inline.always(divides(leadOf(g), monomial))) continue;
    if (best === 0 || (prefersShortest ? lengthOf(g) < lengthOf(best) : greater(leadOf(best), leadOf(g)))) best = g;
  }
  return best;
}

/** Whether a trial is due after so many operations. If so, the other rule holds until `endTrial`. */
export function beginTrial(operations: f64): bool {
  if (trialOperations > TRIAL_SHARE * operations) return false;
  prefersShortest = !prefersShortest;
  return true;
}

/** Takes the operations that one pair needed under the usual rule and in the trial. */
export function endTrial(usual: f64, trial: f64): void {
  trialOperations += trial;
  saving = 0.75 * saving + usual - trial;
  if (saving > 0) saving = -saving;
  else prefersShortest = !prefersShortest;
}
