// Sorts many monomials by one integer each, which holds the values of the ordering's first rows as its digits.
import { sort } from '../sort';
import { Bytes, List } from '../storage';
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
let degreeFactor: i64 = 0;
let offset: i64 = 0;
let span: i64 = 0;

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
  degreeFactor *= base;
  offset = offset * base + most;
  span = span * base + base - 1;
  return true;
}

/** Gives the keys as many rows as they can hold, for monomials up to the given exponents and degree. */
function planKeys(largest: usize): void {
  factors.zeroed(8 * <u64>variableCount);
  degreeFactor = truncation > 0 ? -1 : <i64>graded;
  span = graded ? degreeOf(largest) : 0;
  offset = truncation > 0 ? 0 : span;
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

function writeRecords(table: MonomialTable, record: usize): void {
  for (let id: u32 = 0; id < table.count; id++, record += RECORD) {
    const monomial = table.at(id);
    let key = offset - degreeFactor * degreeOf(monomial);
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

let sorted: MonomialTable = MonomialTable.create();

function precedes(a: u32, b: u32): bool {
  return greater(sorted.at(a), sorted.at(b));
}

/** The monomials that share a key. */
const ties = List.create();

/** Fills `ids` with the numbers of a table's monomials, from the largest monomial down. */
export function sortDecreasing(table: MonomialTable, ids: List): void {
  ids.clear();
  sorted = table;
  if (table.count < FEWEST_FOR_KEYS) {
    for (let id: u32 = 0; id < table.count; id++) ids.push(id);
    sort(ids, precedes);
    return;
  }
  const largest = bounds.zeroed(monomialSize);
  for (let id: u32 = 0; id < table.count; id++) lcm(largest, largest, table.at(id));
  planKeys(largest);
  const size = table.count * RECORD;
  let from = records.reserve(2 * <u64>size);
  writeRecords(table, from);
  for (let shift: u32 = 0, to = from + size; shift < 64 && span >> shift > 0; shift += DIGIT_BITS) {
    sortByDigit(from, to, size, shift);
    const last = from;
    from = to;
    to = last;
  }
  for (let record = from, end = from + size; record < end; ) {
    const key = load<u64>(record);
    ties.clear();
    for (; record < end && load<u64>(record) === key; record += RECORD) ties.push(load<u32>(record, 8));
    if (ties.length > 1) sort(ties, precedes);
    for (let index: u32 = 0; index < ties.length; index++) ids.push(ties.get(index));
  }
}
