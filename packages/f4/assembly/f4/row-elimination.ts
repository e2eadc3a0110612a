// Exact elimination a row at a time, modulo one word prime. A target pays only for the reducers that it meets, so this
// is far cheaper than work on blocks where each target reaches a small part of the matrix.
//
// Threads reduce a batch of targets by the remainders from before it, and then one takes the batch's own into account.
// The batches, and so the work that is counted, do not depend on the number of threads.
import { invertModulo } from '@modlift/number-theory/assembly/word';
import { reserveSlots, slotAddress } from '../arithmetic/coefficients';
import { BLOCK } from '../arithmetic/layout';
import { PRIMES, storeCoefficient } from '../arithmetic/word-field';
import { collectUnits, outputOf } from '../outputs';
import { sort } from '../sort';
import { List, NONE, staticObject } from '../storage';
import { partsOf, seatsFor } from '../team';
import { closePolynomial, monomials, terms } from './basis';
import { columnAt, columns, entryCount, places, targets } from './matrix';
import {
  enterSeat,
  prepareSeats,
  prepareSums,
  recordOf,
  reduceRow,
  reduceTail,
  reduceTerms,
  remainderOf,
  remainders,
  setRemainder,
  work,
} from './row-sums';

/** The column that each remainder leads, and the row that it came from. */
export const pivots = List.create();
export const pivotRows = List.create();

/** The work since `prepareRows`, in terms. */
export let rowWork: u64 = 0;

/** The work in a batch and in a unit, if their rows cost what those of the last batch did. */
const BATCH_WORK: u64 = 1 << 21;
const UNIT_WORK: u64 = 1 << 12;
const FEWEST_ROWS: u32 = 4;

/** A unit has so few rows that its output cannot be longer than this, or it has one. */
const UNIT_WORDS: u32 = 1 << 22;

@unmanaged
class Batch {
  /** Positions among the targets. */
  first: u32;
  end: u32;
  unitRows: u32;
  /** No remainder takes more words, with its length. */
  rowWords: u32;
  /** The work that one row may take. */
  workLimit: u64;
}

const batch = staticObject<Batch>();

/** The work of a row of the last batch. */
let meanWork: u64 = 0;

export function prepareRows(freeCount: u32): void {
  prepareSums();
  pivots.clear();
  pivotRows.clear();
  rowWork = 0;
  batch.rowWords = 2 * freeCount + 1;
  batch.first = 0;
  batch.end = 0;
  meanWork = entryCount / 8 + 1;
}

/** Where the terms of the next remainder go. */
function openRemainder(): usize {
  const start = remainders.extend(batch.rowWords);
  remainders.length -= batch.rowWords;
  return start + 4;
}

/** Makes the terms that were written there monic, and a pivot's remainder. Returns the pivot. */
function closeRemainder(first: usize, end: usize): u32 {
  const prime = <i64>load<u32>(PRIMES);
  const factor = <u64>(prime - invertModulo(load<u32>(first, 4), <u32>prime));
  for (let term = first; term < end; term += 8) {
    const negated = <i64>((factor * load<u32>(term, 4)) % <u64>prime);
    store<u32>(term, <u32>(2 * negated > prime ? negated - prime : negated), 4);
  }
  const length = <u32>(end - first) >> 3;
  store<u32>(first - 4, length);
  setRemainder(columnAt(first), remainders.length);
  remainders.length += 2 * length + 1;
  rowWork += 4 * length;
  return columnAt(first);
}

/** Counts the work of reducing a row, but no more than reaches the limit. False if it is past that. */
export function sampleRow(row: u32, workLimit: u64): bool {
  enterSeat(0);
  reduceRow(row, openRemainder(), workLimit - min(rowWork, workLimit));
  rowWork += work;
  return rowWork <= workLimit;
}

/** Writes for each row its work, the end of its terms, and the terms. */
function reduceUnit(unit: u32, seat: u32, output: usize): usize {
  const first = batch.first + unit * batch.unitRows;
  for (let index = first, end = min(first + batch.unitRows, batch.end); index < end; index++) {
    enterSeat(seat);
    const next = reduceRow(targets.get(index), output + 12, batch.workLimit);
    store<u64>(output, work);
    store<u32>(output, <u32>next, 8);
    output = next;
  }
  return output;
}

/** Keeps what the batch's earlier remainders leave of a row's terms. */
function adoptTerms(row: u32, from: usize, fromEnd: usize): void {
  if (from === fromEnd) return;
  enterSeat(0);
  const first = openRemainder();
  let term = from;
  while (term < fromEnd && remainderOf(columnAt(term)) === NONE) term += 8;
  let end = first + (fromEnd - from);
  if (term === fromEnd) memory.copy(first, from, fromEnd - from);
  else end = reduceTerms(from, fromEnd, first);
  rowWork += work;
  if (end === first) return;
  pivots.push(closeRemainder(first, end));
  pivotRows.push(row);
}

export function hasRowsLeft(): bool {
  return batch.end < targets.length;
}

/** Reduces the next targets, until there are `rankLimit` pivots. False if `rowWork` has gone past the limit. */
export function reduceBatch(rankLimit: u32, workLimit: u64): bool {
  const allowed = workLimit - min(rowWork, workLimit);
  const most = max(4 * (batch.end - batch.first), FEWEST_ROWS);
  const wanted = max(<u32>min<u64>(min(BATCH_WORK, allowed / 4) / meanWork, most), FEWEST_ROWS);
  const count = min(wanted, targets.length - batch.end);
  batch.first = batch.end;
  batch.end += count;
  batch.workLimit = allowed;
  batch.unitRows = max(min(min(<u32>(UNIT_WORK / meanWork), count), UNIT_WORDS / batch.rowWords), 1);
  const units = partsOf(count, batch.unitRows);
  const seats = prepareSeats(min(seatsFor(count * meanWork), units));
  collectUnits(reduceUnit, units, seats, batch.unitRows * (batch.rowWords + 2));
  const before = rowWork;
  for (let index: u32 = 0, output: usize = 0; index < count && pivots.length < rankLimit; index++) {
    if (index % batch.unitRows === 0) output = outputOf(index / batch.unitRows);
    rowWork += load<u64>(output);
    if (rowWork > workLimit) return false;
    adoptTerms(targets.get(batch.first + index), output + 12, load<u32>(output, 8));
    output = load<u32>(output, 8);
  }
  meanWork = (rowWork - before) / count + 1;
  return true;
}

/** Reduces the tail of a pivot's remainder by those of smaller pivots. */
function reduceRemainder(column: u32): void {
  const first = openRemainder();
  store<u64>(first, ((<u64>1) << 32) | (column * <u32>BLOCK));
  closeRemainder(first, reduceTail(column, first + 8));
}

/** Makes polynomials of the remainders, reduced by each other, and appends them to a list. */
export function extractRemainders(polynomials: List): void {
  sort(pivots, (a: u32, b: u32): bool => places.get(a) > places.get(b));
  enterSeat(0);
  for (let index: u32 = 1; index < pivots.length; index++) reduceRemainder(pivots.get(index));
  for (let index: u32 = 0; index < pivots.length; index++) {
    const start = remainderOf(pivots.get(index));
    reserveSlots(terms.length + remainders.get(start), terms.length);
    for (let at = start + 1, end = at + 2 * remainders.get(start); at < end; at += 2) {
      // The sums are no longer needed, so each holds the number of its monomial in the basis, plus one.
      const column = columnAt(remainders.address(at));
      if (load<u32>(recordOf(column)) === 0) store<u32>(recordOf(column), monomials.add(columns.at(column)) + 1);
      storeCoefficient(slotAddress(terms.length), i32x4.splat(remainders.get(at + 1)));
      terms.push(load<u32>(recordOf(column)) - 1);
    }
    polynomials.push(closePolynomial());
  }
}
