import { type Division, divide, planDivisions } from '@modlift/f4';
import type { Task } from '@modlift/modular';
import { parseOrdering, type Support } from '@modlift/polynomial';
import { BoundedDivision } from './bounded-division';
import type { IntegerRows } from './integer-rows';
import { type Batch, Multipliers, type NonzeroRemainder } from './multipliers';
import { NormalForms } from './normal-forms';
import { RowImages } from './row-images';

/** Some targets of the division with this index. */
export interface PlacedBatch extends Batch {
  readonly index: number;
}

interface Planned {
  readonly basisCount: number;
  readonly divisions: readonly Division[];
}

export const planTask: Task<Support, { ordering: string; basisCount: number; pairs: boolean }, Division[]> = {
  name: 'modstd/plan-division',
  run: (support, { ordering, basisCount, pairs }, poll) =>
    planDivisions(support, basisCount, parseOrdering(ordering, support.variableCount), { pairs, poll }),
};

/** What a worker keeps from one batch to the next. */
const progress: WeakMap<object, { images: RowImages; index: number; division: BoundedDivision }> = new WeakMap();

export const rationalTask: Task<IntegerRows & Planned, PlacedBatch, NonzeroRemainder | undefined> = {
  name: 'modstd/divide-over-rationals',
  run(rows, batch, poll) {
    const { index } = batch;
    let state = progress.get(rows);
    if (state?.index !== index) {
      const images = state?.images ?? new RowImages(rows);
      state = { images, index, division: new BoundedDivision(rows.divisions[index], images, rows.basisCount) };
      progress.set(rows, state);
    }
    return state.division.decide(batch, poll);
  },
};

type ResidueRows = Planned & { readonly prime: number; readonly residues: Uint32Array };

export const residueTask: Task<ResidueRows, PlacedBatch, NonzeroRemainder | undefined> = {
  name: 'modstd/divide-over-prime-field',
  run({ divisions, basisCount, prime, residues }, batch, poll) {
    const division = divisions[batch.index];
    const [table] = divide(division, batch, [prime], [residues], { poll });
    return new Multipliers(division, batch, basisCount).add(table);
  },
};

const normalForms: WeakMap<IntegerRows, NormalForms> = new WeakMap();

export const normalFormTask: Task<IntegerRows, number, NonzeroRemainder | undefined> = {
  name: 'modstd/normal-form',
  run(rows, dividend, poll) {
    const forms = normalForms.get(rows) ?? new NormalForms(rows);
    normalForms.set(rows, forms);
    return forms.reducesToZero(rows.basisCount + dividend, poll) ? undefined : { dividend };
  },
};

export const divisionTasks: readonly Task[] = [planTask, rationalTask, residueTask, normalFormTask];
