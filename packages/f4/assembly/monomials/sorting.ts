// Sorts many monomials by one integer each, which holds the values of the ordering's first rows as its digits.
import { sort, sortWords } from '../sort';
import { Bytes, List, staticObject } from '../storage';
import { forEachUnit, partsOf, seatsFor } from '../team';
import { degreeOf, exponentOf, lcm, monomialSize, variableCount } from './monomial';
import { entries, graded, greater, truncation } from './ordering';
import { MonomialTable } from './table';

const KEY_LIMIT: f64 = 4e18;
const DIGIT_BITS: u32 = 11;

/** Fewer monomials are sorted sooner by comparing them. */
const FEWEST_FOR_KEYS: u32 = 128;

const bounds = Bytes.create();
const records = Bytes.create();
const STARTS: usize = memory.data(4 << DIGIT_BITS, 16);

/** A key is `offset`, less the degree and the exponents times their factors: from 0 to `span`, small for a large monomial. */
const factors = Bytes.create();
let span: i64 = 0;

/** The sorting that is under way. */
@unmanaged
class Sorting {
  degreeFactor: i64;
  offset: i64;
  table!: MonomialTable;
  ids!: List;
  /** The records so far, and as much room again. */
  records: usize;
  room: usize;
}

const sorting = staticObject<Sorting>();

/** The monomials in a unit of work. */
const UNIT: u32 = 1024;

function factorAddress(variable: u32): usize {
  return factors.start + 8 * <usize>variable;
}

/** Makes room for a last digit that runs from `least` to `most`. False if the keys would overflow. */
function appendDigit(least: i64, most: i64): bool {
  const base = most - least + 1;
  if (<f64>(span + 1) * <f64>base > KEY_LIMIT) return false;
  for (let variable: u32 = 0; variable < variableCount; variable++) {
    store<i64>(factorAddress(variable), load<i64>(factorAddress(variable)) * base);
  }
  sorting.degreeFactor *= base;
  sorting.offset = sorting.offset * base + most;
  span = span * base + base - 1;
  return true;
}

/** Gives the keys as many rows as they can hold, for monomials up to the given exponents and degree. */
function planKeys(largest: usize): void {
  factors.zeroed(8 * <u64>variableCount);
  sorting.degreeFactor = truncation > 0 ? -1 : <i64>graded;
  span = graded ? degreeOf(largest) : 0;
  sorting.offset = truncation > 0 ? 0 : span;
  for (let first: u32 = 0, end: u32 = 0; first < entries.length; first = end) {
    let least: i64 = 0;
    let most: i64 = 0;
    do {
      const extreme = <i64>(<i32>entries.get(end + 1)) * exponentOf(largest, entries.get(end));
      least += min(extreme, 0);
      most += max(extreme, 0);
      if (<f64>(most - least) > KEY_LIMIT) return;
      end += 3;
    } while (!entries.get(end - 1));
    if (!appendDigit(least, most)) return;
    for (let entry = first; entry < end; entry += 3) {
      const factor = factorAddress(entries.get(entry));
      store<i64>(factor, load<i64>(factor) + <i32>entries.get(entry + 1));
    }
  }
}

/** A record is a key and the number of its monomial. */
const RECORD: usize = 12;

function writeRecords(unit: u32, _seat: u32): void {
  const table = sorting.table;
  for (let id = unit * UNIT, end = min(id + UNIT, table.count); id < end; id++) {
    const record = sorting.records + id * RECORD;
    const monomial = table.at(id);
    let key = sorting.offset - sorting.degreeFactor * degreeOf(monomial);
    for (let variable: u32 = 0; variable < variableCount; variable++) {
      key -= load<i64>(factorAddress(variable)) * exponentOf(monomial, variable);
    }
    store<i64>(record, key);
    store<u32>(record, id, 8);
  }
}

function startAddress(record: usize, shift: u32): usize {
  return STARTS + 4 * <usize>((load<u64>(record) >> shift) & ((1 << DIGIT_BITS) - 1));
}

function sortByDigit(from: usize, to: usize, size: usize, shift: u32): void {
  memory.fill(STARTS, 0, 4 << DIGIT_BITS);
  for (let record = from; record < from + size; record += RECORD) {
    store<u32>(startAddress(record, shift), load<u32>(startAddress(record, shift)) + RECORD);
  }
  for (let at = STARTS, sum = to; at < STARTS + (4 << DIGIT_BITS); at += 4) {
    sum += load<u32>(at);
    store<u32>(at, sum - load<u32>(at));
  }
  for (let record = from; record < from + size; record += RECORD) {
    const start = startAddress(record, shift);
    const place = load<u32>(start);
    store<u64>(place, load<u64>(record));
    store<u32>(place, load<u32>(record, 8), 8);
    store<u32>(start, place + RECORD);
  }
}

/** A helper's instance does not know `graded`. It need not, since equal keys then have equal degrees. */
function precedes(a: u32, b: u32): bool {
  return greater(sorting.table.at(a), sorting.table.at(b));
}

function keyAt(index: u32): u64 {
  return load<u64>(sorting.records + index * RECORD);
}

/** Writes the numbers of the runs of equal keys that begin in a unit, each sorted by comparing its monomials. */
function settleTies(unit: u32, _seat: u32): void {
  const count = sorting.table.count;
  const ids = sorting.ids;
  let end = unit * UNIT;
  const limit = min(end + UNIT, count);
  while (end > 0 && end < limit && keyAt(end) === keyAt(end - 1)) end++;
  for (let first = end; first < limit; first = end) {
    do ids.set(end, load<u32>(sorting.records + end * RECORD, 8));
    while (++end < count && keyAt(end) === keyAt(first));
    if (end > first + 1) sortWords(ids.address(first), end - first, sorting.room + 4 * first, precedes);
  }
}

/** Fills `ids` with the numbers of a table's monomials, from the largest monomial down. */
export function sortDecreasing(table: MonomialTable, ids: List): void {
  ids.clear();
  sorting.table = table;
  sorting.ids = ids;
  if (table.count < FEWEST_FOR_KEYS) {
    for (let id: u32 = 0; id < table.count; id++) ids.push(id);
    sort(ids, precedes);
    return;
  }
  const largest = bounds.zeroed(monomialSize);
  for (let id: u32 = 0; id < table.count; id++) lcm(largest, largest, table.at(id));
  planKeys(largest);
  const size = table.count * RECORD;
  const units = partsOf(table.count, UNIT);
  const seats = seatsFor(<u64>table.count * variableCount);
  sorting.records = records.reserve(2 * <u64>size);
  sorting.room = sorting.records + size;
  forEachUnit(writeRecords, units, seats);
  for (let shift: u32 = 0; shift < 64 && span >> shift > 0; shift += DIGIT_BITS) {
    const from = sorting.records;
    sortByDigit(from, sorting.room, size, shift);
    sorting.records = sorting.room;
    sorting.room = from;
  }
  ids.extend(table.count);
  forEachUnit(settleTies, units, seats);
}
