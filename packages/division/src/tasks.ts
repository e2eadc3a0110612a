import { type Division, type DivisionOptions, OutOfMemoryError, planDivisions } from '@modlift/f4';
import { divideSparselyOver, entryCountOf } from '@modlift/f4/internal';
import type { Task } from '@modlift/modular';
import type { Modulus } from '@modlift/number-theory/internal';
import { parseOrdering, type Support } from '@modlift/polynomial';
import { leadingMonomialsOf } from '@modlift/polynomial/internal';
import { type Batch, firstInPieces } from './batches';
import { BoundedDivision } from './bounded-division';
import type { IntegerRows } from './integer-rows';
import { findRemainder, type NonzeroRemainder } from './multipliers';
import { chooseTargets, type Deduction, Members } from './new-elements';
import { NormalForms } from './normal-forms';
import { RowImages } from './row-images';
import { lacksMemory, Sweeper } from './sweeper';
import { isSparse, SweptDivision } from './swept-division';

interface Planned {
  readonly basisCount: number;
  readonly divisions: readonly Division[];
}

type Request = Pick<IntegerRows, 'ordering' | 'basisCount'>;

/** Only planning reads the monomials of the columns. Every message would copy them, and they can outweigh the matrix. */
function withoutExponents(division: Division): Division {
  return { ...division, exponents: new Int32Array() };
}

export const planTask: Task<Support, Request & Pick<DivisionOptions, 'pairs' | 'truncation'>, Division[]> = {
  name: 'division/plan-division',
  run(support, { ordering, basisCount, ...options }, poll) {
    const order = parseOrdering(ordering, support.variableCount);
    return planDivisions(support, basisCount, order, { ...options, poll }).map(withoutExponents);
  },
};

/** The divisions of the dividends, if they can be planned in so many milliseconds. */
export const quickPlanTask: Task<Support, Request & { milliseconds: number }, Division[] | undefined> = {
  name: 'division/plan-quickly',
  run(support, { milliseconds, ...request }, poll) {
    const end = performance.now() + milliseconds;
    const late = new Error('the matrices take too long');
    try {
      return planTask.run(support, request, () => {
        poll();
        if (performance.now() > end) throw late;
      });
    } catch (error) {
      if (error === late || error instanceof OutOfMemoryError) return undefined;
      throw error;
    }
  },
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
    return {
      divisions: divisions.filter(isUseful).map(withoutExponents),
      deductions: found.filter(isUseful) as Deduction[],
    };
  },
};

/** What a worker keeps from one batch to the next. */
interface WorkerState {
  readonly images: RowImages;
  /** False once the rows have proved too large for sweeps. */
  sweeper?: Sweeper | false;
  last?: { readonly index: number; readonly division: BoundedDivision };
}

const workerStates: WeakMap<object, WorkerState> = new WeakMap();

function stateOf(rows: IntegerRows): WorkerState {
  const state = workerStates.get(rows) ?? { images: new RowImages(rows) };
  workerStates.set(rows, state);
  return state;
}

function divisionOf(rows: IntegerRows & Planned, index: number): BoundedDivision {
  const state = stateOf(rows);
  if (state.last?.index !== index) {
    state.last = { index, division: new BoundedDivision(rows.divisions[index], state.images, rows) };
  }
  return state.last.division;
}

/** A matrix with fewer terms is not worth an instance of the kernel. */
const FEW_ENTRIES = 256;

/** Whether sweeps show that a batch reduces to zero. If they do not, `BoundedDivision` decides and names the remainder. */
function isSweptToZero(rows: IntegerRows & Planned, { index, targets }: Batch, poll: () => void): boolean {
  const [state, division] = [stateOf(rows), rows.divisions[index]];
  if (state.sweeper === false || !isSparse(division) || entryCountOf(division) < FEW_ENTRIES) return false;
  try {
    state.sweeper ??= new Sweeper(state.images, rows.support.lengths);
    return new SweptDivision(division, targets, state.images, state.sweeper, poll).reducesToZero();
  } catch (error) {
    if (!lacksMemory(error)) throw error;
    state.sweeper = false;
    return false;
  }
}

export const rationalTask: Task<IntegerRows & Planned, Batch, NonzeroRemainder | undefined> = {
  name: 'division/divide-over-rationals',
  run(rows, batch, poll) {
    if (isSweptToZero(rows, batch, poll)) return undefined;
    const division = divisionOf(rows, batch.index);
    return firstInPieces(rows.divisions[batch.index], batch.targets, (piece) => division.decide(piece, poll));
  },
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
  run: ({ divisions, basisCount, prime, residues }, { index, targets }, poll) =>
    firstInPieces(divisions[index], targets, (piece) => {
      const [quotients] = divideSparselyOver(divisions[index], piece, [prime], [residues], poll);
      return findRemainder(divisions[index], basisCount, quotients);
    }),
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
export const tasks: readonly Task[] = [
  planTask,
  quickPlanTask,
  deductionTask,
  rationalTask,
  choiceTask,
  residueTask,
  normalFormTask,
];
