import { type Division, type DivisionOptions, planDivisions } from '@modlift/f4';
import { divideSparselyOver } from '@modlift/f4/internal';
import type { Task } from '@modlift/modular';
import type { Modulus } from '@modlift/number-theory/internal';
import { parseOrdering, type Support } from '@modlift/polynomial';
import { leadingMonomialsOf } from '@modlift/polynomial/internal';
import type { Batch } from './batches';
import { BoundedDivision } from './bounded-division';
import type { IntegerRows } from './integer-rows';
import { findRemainder, type NonzeroRemainder } from './multipliers';
import { chooseTargets, type Deduction, Members } from './new-elements';
import { NormalForms } from './normal-forms';
import { RowImages } from './row-images';

interface Planned {
  readonly basisCount: number;
  readonly divisions: readonly Division[];
}

type Request = Pick<IntegerRows, 'ordering' | 'basisCount'>;

export const planTask: Task<Support, Request & Pick<DivisionOptions, 'pairs' | 'truncation'>, Division[]> = {
  name: 'division/plan-division',
  run: (support, { ordering, basisCount, ...options }, poll) =>
    planDivisions(support, basisCount, parseOrdering(ordering, support.variableCount), { ...options, poll }),
};

/** The divisions that meet new elements of the basis. Undefined unless they can show all to be members. */
export const deductionTask: Task<Support, Request, { divisions: Division[]; deductions: Deduction[] } | undefined> = {
  name: 'division/plan-deduction',
  run(support, { ordering, basisCount }, poll) {
    const members = new Members(leadingMonomialsOf({ ...support, lengths: support.lengths.subarray(0, basisCount) }));
    const found: (Deduction | undefined)[] = [];
    const until = (division: Division): boolean => {
      found.push(members.next(division));
      return members.areAll || found.includes(undefined);
    };
    const order = parseOrdering(ordering, support.variableCount);
    const divisions = planDivisions(support, basisCount, order, { pairs: true, until, poll });
    if (!members.areAll || found.includes(undefined)) return undefined;
    const isUseful = (_: unknown, index: number): boolean => found[index]?.columns.length !== 0;
    return { divisions: divisions.filter(isUseful), deductions: found.filter(isUseful) as Deduction[] };
  },
};

/** What a worker keeps from one batch to the next. */
const workerStates: WeakMap<object, { images: RowImages; index: number; division: BoundedDivision }> = new WeakMap();

function divisionOf(rows: IntegerRows & Planned, index: number): BoundedDivision {
  let state = workerStates.get(rows);
  if (state?.index !== index) {
    const images = state?.images ?? new RowImages(rows);
    state = { images, index, division: new BoundedDivision(rows.divisions[index], images, rows) };
    workerStates.set(rows, state);
  }
  return state.division;
}

export const rationalTask: Task<IntegerRows & Planned, Batch, NonzeroRemainder | undefined> = {
  name: 'division/divide-over-rationals',
  run: (rows, { index, targets }, poll) => divisionOf(rows, index).decide(targets, poll),
};

export const choiceTask: Task<IntegerRows & Planned, Deduction & { index: number }, number[] | undefined> = {
  name: 'division/choose-targets',
  run(rows, { index, ...deduction }, poll) {
    const { primes, residues } = divisionOf(rows, index).group(0);
    return chooseTargets(rows.divisions[index], deduction, primes[0], residues[0], poll);
  },
};

type ResidueRows = Planned & { readonly prime: Modulus; readonly residues: Uint32Array };

export const residueTask: Task<ResidueRows, Batch, NonzeroRemainder | undefined> = {
  name: 'division/divide-over-prime-field',
  run({ divisions, basisCount, prime, residues }, { index, targets }, poll) {
    const [quotients] = divideSparselyOver(divisions[index], targets, [prime], [residues], poll);
    return findRemainder(divisions[index], basisCount, quotients);
  },
};

const normalForms: WeakMap<IntegerRows, NormalForms> = new WeakMap();

export const normalFormTask: Task<IntegerRows, number, NonzeroRemainder | undefined> = {
  name: 'division/normal-form',
  run(rows, dividend, poll) {
    const forms = normalForms.get(rows) ?? new NormalForms(rows);
    normalForms.set(rows, forms);
    return forms.reducesToZero(rows.basisCount + dividend, poll) ? undefined : { dividend };
  },
};

/** What a worker must serve for this package's functions to run there. */
export const tasks: readonly Task[] = [planTask, deductionTask, rationalTask, choiceTask, residueTask, normalFormTask];
