// Exact elimination a row at a time, modulo one word prime. A target pays only for the reducers that it meets, so this
// is far cheaper than work on blocks where each target reaches a small part of the matrix.
import { invertModulo } from '@modlift/number-theory/assembly/word';
import { reserveSlots, slotAddress } from '../arithmetic/coefficients';
import { BLOCK, coefficientSize } from '../arithmetic/layout';
import { limb, PRIMES, storeCoefficient } from '../arithmetic/word-field';
import { poll } from '../host';
import { workspace } from '../linear/substitution';
import { sort } from '../sort';
import { Bytes, List, NONE } from '../storage';
import { closePolynomial, firstSlotOf, monomials, terms } from './basis';
import { cellsOfRow, columnAt, columns, places, reducers, rowLengths, rowPolynomials, sortedColumns } from './matrix';

/** Each column has a record in the workspace: its sum in 64 bits, its place, and the remainder that it leads or NONE. */
const RECORD: u32 = 16;

/** A bit for each place whose sum may not be zero. */
const occupied = Bytes.create();

/** The monic remainders. Each is its length, and then for each term its cell and minus its coefficient, balanced. */
const remainders = List.create(true);

/** The column that each remainder leads. */
export const pivots = List.create();

/** What a reducer costs beside its terms, in terms. */
const VISIT: u32 = 12;
const POLL_WORK: u64 = 1 << 22;

/** The work since `prepareRows`, in terms. */
export let rowWork: u64 = 0;
let nextPoll: u64 = 0;

let prime: i64 = 0;

function recordOf(column: u32): usize {
  return workspace.start + <usize>column * RECORD;
}

export function prepareRows(): void {
  prime = load<u32>(PRIMES);
  workspace.reserve(<u64>columns.count * RECORD);
  for (let column: u32 = 0; column < columns.count; column++) {
    v128.store(recordOf(column), i32x4(0, 0, places.get(column), NONE));
  }
  occupied.zeroed((columns.count >> 3) + 48);
  remainders.clear();
  pivots.clear();
  rowWork = 0;
  nextPoll = POLL_WORK;
}

/** Adds a product below p·2^30 in magnitude to a cell's sum, which stays within 0..p·2^31. Returns the cell's place. */
function addToCell(records: usize, bits: usize, bias: i64, cell: u32, product: i64): u32 {
  const record = records + cell / <u32>(BLOCK / RECORD);
  const sum = load<i64>(record) + product - bias;
  store<i64>(record, sum + ((sum >> 63) & (2 * bias)));
  const place = load<u32>(record, 8);
  const word = bits + ((place >> 5) << 2);
  store<u32>(word, load<u32>(word) | (1 << (place & 31)));
  return place;
}

/** Subtracts a multiple of a row's terms from the `first` on, and returns the last place that they have. */
function subtractRow(row: u32, first: u32, factor: i64): u32 {
  const records = workspace.start;
  const bits = occupied.start;
  const bias = prime << 30;
  const size = coefficientSize;
  const shift = limb;
  const thirdMask = size === 12 ? -1 : 0;
  let slot = slotAddress(firstSlotOf(rowPolynomials.get(row)) + first);
  let last: u32 = 0;
  for (let cell = cellsOfRow(row) + 4 * first, end = cellsOfRow(row) + 4 * rowLengths.get(row); cell < end; cell += 4) {
    const upper = <i32>load<i16>(slot, 4) + ((<i32>load<i16>(slot, 8) & thirdMask) << shift);
    const negated = <i32>load<i16>(slot) + (upper << shift);
    last = max(last, inline.always(addToCell(records, bits, bias, load<u32>(cell), factor * negated)));
    slot += size;
  }
  rowWork += rowLengths.get(row) + VISIT;
  return last;
}

/** The same for the tail of a remainder. */
function subtractRemainder(start: u32, factor: i64): u32 {
  const records = workspace.start;
  const bits = occupied.start;
  const bias = prime << 30;
  const length = remainders.get(start);
  let last: u32 = 0;
  for (let term = remainders.address(start + 3), end = term + 8 * (length - 1); term < end; term += 8) {
    last = max(last, inline.always(addToCell(records, bits, bias, load<u32>(term), factor * load<i32>(term, 4))));
  }
  rowWork += length + VISIT;
  return last;
}

/** The first occupied place from this one on, which it vacates, or a place beyond `last`. */
function takePlace(from: u32, last: u32): u32 {
  const bits = occupied.start;
  const end = bits + (last >> 3);
  let word = bits + ((from >> 6) << 3);
  while (word <= end && !v128.any_true(v128.or(v128.load(word), v128.load(word, 16)))) word += 32;
  while (word <= end && load<u64>(word) === 0) word += 8;
  if (word > end) return NONE;
  const set = load<u64>(word);
  store<u64>(word, set & (set - 1));
  return <u32>((word - bits) << 3) + <u32>ctz(set);
}

/** Reduces the sums between two places, appends the terms that are left, and leaves the sums zero. False past the limit. */
function reduceSums(first: u32, last: u32, workLimit: u64): bool {
  for (let place = takePlace(first, last); place !== NONE; place = takePlace(place, last)) {
    const column = sortedColumns.get(place);
    const record = recordOf(column);
    const value = <i64>(load<u64>(record) % <u64>prime);
    store<u64>(record, 0);
    if (value === 0 || rowWork > workLimit) continue;
    const row = reducers.get(column);
    const remainder = load<u32>(record, 12);
    if (row !== NONE) last = max(last, subtractRow(row, 1, value));
    else if (remainder !== NONE) last = max(last, subtractRemainder(remainder, value));
    else {
      remainders.push(column * <u32>BLOCK);
      remainders.push(<u32>value);
    }
  }
  rowWork += (last - min(first, last)) >> 9;
  if (rowWork > nextPoll) {
    nextPoll = rowWork + POLL_WORK;
    poll();
  }
  return rowWork <= workLimit;
}

/** Closes the remainder whose terms follow `start`, each with a coefficient in 0..p−1, and makes it a pivot's. */
function closeRemainder(start: u32): void {
  const factor = <u64>(prime - invertModulo(remainders.get(start + 2), <u32>prime));
  for (let at = start + 2; at < remainders.length; at += 2) {
    const negated = <i64>((factor * remainders.get(at)) % <u64>prime);
    remainders.set(at, <u32>(2 * negated > prime ? negated - prime : negated));
  }
  remainders.set(start, (remainders.length - start) >> 1);
  store<u32>(recordOf(columnAt(remainders.address(start + 1))), start, 12);
  rowWork += 2 * (remainders.length - start);
}

/** Reduces a row by the reducers and the remainders so far. If `keeps`, what is left joins those. False past the limit. */
export function reduceRow(row: u32, keeps: bool, workLimit: u64): bool {
  const start = remainders.length;
  remainders.push(0);
  // A generator's terms may be in any order.
  let first = NONE;
  for (let term: u32 = 0, length = rowLengths.get(row); term < length; term++) {
    first = min(first, places.get(columnAt(cellsOfRow(row) + 4 * term)));
  }
  const isWhole = reduceSums(first, subtractRow(row, 0, 1), workLimit);
  if (keeps && isWhole && remainders.length > start + 1) {
    closeRemainder(start);
    pivots.push(columnAt(remainders.address(start + 1)));
  } else remainders.length = start;
  return isWhole;
}

function remainderOf(column: u32): u32 {
  return load<u32>(recordOf(column), 12);
}

/** Reduces the tail of a pivot's remainder by those of smaller pivots. */
function reduceTail(column: u32): void {
  const start = remainders.length;
  remainders.push(0);
  remainders.push(column * <u32>BLOCK);
  remainders.push(1);
  reduceSums(places.get(column), subtractRemainder(remainderOf(column), prime - 1), u64.MAX_VALUE);
  closeRemainder(start);
}

/** Makes polynomials of the remainders, reduced by each other, and appends them to a list. */
export function extractRemainders(polynomials: List): void {
  sort(pivots, (a: u32, b: u32): bool => places.get(a) > places.get(b));
  for (let index: u32 = 1; index < pivots.length; index++) reduceTail(pivots.get(index));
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
