// One row as a sum for each column, modulo one word prime, and its reduction. Each seat has its own sums.
// A remainder is a list of terms, each a cell and a coefficient.
import { slotAddress } from '../arithmetic/coefficients';
import { BLOCK, coefficientSize } from '../arithmetic/layout';
import { limb, loadOneCoefficient, PRIMES } from '../arithmetic/word-field';
import { poll } from '../host';
import { workspace } from '../linear/substitution';
import { inLines, List, NONE } from '../storage';
import { seatsWithin } from '../team';
import { firstSlotOf } from './basis';
import { cellsOfRow, columnAt, columns, places, reducers, rowLengths, rowPolynomials, sortedColumns } from './matrix';

/**
 * A seat's part of the workspace has a record for each column: its sum in 64 bits, its place, and the remainder that it
 * leads or NONE. Then comes a bit for each place whose sum may not be zero. Between rows, all sums are zero.
 */
const RECORD: u32 = 16;

/** The seats together take at most this much, unless one alone needs more. */
const MOST_BYTES: u64 = 1 << 28;

/** The monic remainders. Each is its length, and then its terms, with their coefficients negated and balanced. */
export const remainders = List.create(true);

/** What a reducer costs beside its terms, in terms. */
const VISIT: u32 = 12;
const POLL_WORK: u64 = 1 << 22;

/** The work since this instance entered its seat, in terms. */
export let work: u64 = 0;
let unpolledWork: u64 = 0;

let prime: i64 = 0;
let seatRecords: usize = 0;
let occupied: usize = 0;

/** The seats that have their records. */
let openSeats: u32 = 0;

function seatSize(): usize {
  return <usize>inLines(<u64>columns.count * RECORD + (columns.count >> 3) + 48);
}

export function enterSeat(seat: u32): void {
  prime = load<u32>(PRIMES);
  seatRecords = workspace.start + seat * seatSize();
  occupied = seatRecords + columns.count * RECORD;
  work = 0;
}

export function recordOf(column: u32): usize {
  return seatRecords + <usize>column * RECORD;
}

export function prepareSums(): void {
  workspace.reserve(seatSize());
  enterSeat(0);
  for (let column: u32 = 0; column < columns.count; column++) {
    v128.store(recordOf(column), i32x4(0, 0, places.get(column), NONE));
  }
  memory.fill(occupied, 0, seatRecords + seatSize() - occupied);
  remainders.clear();
  openSeats = 1;
}

/** Gives records to as many of so many seats as there is room for, and returns their number. */
export function prepareSeats(wanted: u32): u32 {
  const size = seatSize();
  const seats = seatsWithin(wanted, size, MOST_BYTES);
  workspace.reserve(<u64>seats * size, openSeats * size);
  for (; openSeats < seats; openSeats++) memory.copy(workspace.start + openSeats * size, workspace.start, size);
  return seats;
}

export function remainderOf(column: u32): u32 {
  return load<u32>(recordOf(column), 12);
}

export function setRemainder(column: u32, start: u32): void {
  for (let seat: u32 = 0; seat < openSeats; seat++)
    store<u32>(workspace.start + seat * seatSize() + column * RECORD, start, 12);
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
  const records = seatRecords;
  const bits = occupied;
  const bias = prime << 30;
  const size = coefficientSize;
  const shift = limb;
  let slot = slotAddress(firstSlotOf(rowPolynomials.get(row)) + first);
  let last: u32 = 0;
  for (let cell = cellsOfRow(row) + 4 * first, end = cellsOfRow(row) + 4 * rowLengths.get(row); cell < end; cell += 4) {
    const negated = inline.always(loadOneCoefficient(slot, shift));
    last = max(last, inline.always(addToCell(records, bits, bias, load<u32>(cell), factor * negated)));
    slot += size;
  }
  work += rowLengths.get(row) + VISIT;
  return last;
}

/** The same for the tail of a remainder. */
function subtractRemainder(start: u32, factor: i64): u32 {
  const records = seatRecords;
  const bits = occupied;
  const bias = prime << 30;
  const length = remainders.get(start);
  let last: u32 = 0;
  for (let term = remainders.address(start + 3), end = term + 8 * (length - 1); term < end; term += 8) {
    last = max(last, inline.always(addToCell(records, bits, bias, load<u32>(term), factor * load<i32>(term, 4))));
  }
  work += length + VISIT;
  return last;
}

/** The first occupied place from this one on, which it vacates, or a place beyond `last`. */
function takePlace(from: u32, last: u32): u32 {
  const bits = occupied;
  const end = bits + (last >> 3);
  let word = bits + ((from >> 6) << 3);
  while (word <= end && !v128.any_true(v128.or(v128.load(word), v128.load(word, 16)))) word += 32;
  while (word <= end && load<u64>(word) === 0) word += 8;
  if (word > end) return NONE;
  const set = load<u64>(word);
  store<u64>(word, set & (set - 1));
  return <u32>((word - bits) << 3) + <u32>ctz(set);
}

/**
 * Reduces the sums between two places, leaves them zero, and writes the terms that are left from `end` on, with
 * coefficients in 1..p−1. Returns their end. Once the work is past the limit, they mean nothing.
 */
function reduceSums(first: u32, last: u32, end: usize, workLimit: u64): usize {
  const before = work;
  for (let place = takePlace(first, last); place !== NONE; place = takePlace(place, last)) {
    const column = sortedColumns.get(place);
    const record = recordOf(column);
    const value = <i64>(load<u64>(record) % <u64>prime);
    store<u64>(record, 0);
    if (value === 0 || work > workLimit) continue;
    const row = reducers.get(column);
    const remainder = load<u32>(record, 12);
    if (row !== NONE) last = max(last, subtractRow(row, 1, value));
    else if (remainder !== NONE) last = max(last, subtractRemainder(remainder, value));
    else {
      store<u64>(end, (value << 32) | (column * <u32>BLOCK));
      end += 8;
    }
  }
  work += (last - min(first, last)) >> 9;
  unpolledWork += work - before;
  if (unpolledWork > POLL_WORK) {
    unpolledWork = 0;
    poll();
  }
  return end;
}

/** Reduces a row by the reducers and the remainders so far, as `reduceSums` does. */
export function reduceRow(row: u32, end: usize, workLimit: u64): usize {
  // A generator's terms may be in any order.
  let first = NONE;
  for (let term: u32 = 0, length = rowLengths.get(row); term < length; term++) {
    first = min(first, places.get(columnAt(cellsOfRow(row) + 4 * term)));
  }
  return reduceSums(first, subtractRow(row, 0, 1), end, workLimit);
}

/** The same for terms that `reduceSums` has left, of which there is at least one. */
export function reduceTerms(terms: usize, termsEnd: usize, end: usize): usize {
  let last: u32 = 0;
  for (let term = terms; term < termsEnd; term += 8) {
    last = addToCell(seatRecords, occupied, prime << 30, load<u32>(term), load<u32>(term, 4));
  }
  work += (termsEnd - terms) >> 3;
  return reduceSums(places.get(columnAt(terms)), last, end, u64.MAX_VALUE);
}

/** The same for the tail of the remainder that a column leads. */
export function reduceTail(column: u32, end: usize): usize {
  return reduceSums(places.get(column), subtractRemainder(remainderOf(column), prime - 1), end, u64.MAX_VALUE);
}
