// Sorts many monomials by one integer each, which holds the values of the ordering's first rows as its digits.
import { sort } from '../sort';
import { Bytes, List } from '../storage';
import { degreeOf, exponentOf, lcm, monomialSize, variableCount } from './monomial';
import { entries, graded, greater, truncation } from './ordering';
import { MonomialTable } from './table';

const KEY_LIMIT: f64 = 4e18;
const DIGIT_BITS: u32 = 11;

const bounds = Bytes.create();
const keys = Bytes.create();
const spare = List.create();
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

/** Returns whether the keys hold every row, for monomials up to the given exponents and degree. */
function planKeys(largest: usize): bool {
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
      if (<f64>(most - least) > KEY_LIMIT) return false;
      end += 3;
    } while (!entries.get(end - 1));
    if (!appendDigit(least, most)) return false;
    for (let entry = first; entry < end; entry += 3) {
      const factor = factorAddress(entries.get(entry));
      store<i64>(factor, load<i64>(factor) + <i32>entries.get(entry + 1));
    }
  }
  return true;
}

function keyOf(id: u32): u64 {
  return load<u64>(keys.start + 8 * <usize>id);
}

function computeKeys(table: MonomialTable): void {
  keys.reserve(8 * <u64>table.count);
  for (let id: u32 = 0; id < table.count; id++) {
    const monomial = table.at(id);
    let key = offset - degreeFactor * degreeOf(monomial);
    for (let variable: u32 = 0; variable < variableCount; variable++) {
      key -= load<i64>(factorAddress(variable)) * exponentOf(monomial, variable);
    }
    store<i64>(keys.start + 8 * <usize>id, key);
  }
}

function startAddress(id: u32, shift: u32): usize {
  return STARTS + 4 * <usize>((keyOf(id) >> shift) & ((1 << DIGIT_BITS) - 1));
}

function sortByDigit(ids: List, shift: u32): void {
  memory.fill(STARTS, 0, 4 << DIGIT_BITS);
  for (let id: u32 = 0; id < ids.length; id++)
    store<u32>(startAddress(id, shift), load<u32>(startAddress(id, shift)) + 1);
  for (let at = STARTS, sum: u32 = 0; at < STARTS + (4 << DIGIT_BITS); at += 4) {
    sum += load<u32>(at);
    store<u32>(at, sum - load<u32>(at));
  }
  for (let index: u32 = 0; index < ids.length; index++) {
    const start = startAddress(ids.get(index), shift);
    spare.set(load<u32>(start), ids.get(index));
    store<u32>(start, load<u32>(start) + 1);
  }
  memory.copy(ids.start, spare.start, 4 * <usize>ids.length);
}

let sorted: MonomialTable = MonomialTable.create();

function precedes(a: u32, b: u32): bool {
  return keyOf(a) === keyOf(b) ? greater(sorted.at(a), sorted.at(b)) : keyOf(a) < keyOf(b);
}

/** Fills `ids` with the numbers of a table's monomials, from the largest monomial down. */
export function sortDecreasing(table: MonomialTable, ids: List): void {
  const largest = bounds.zeroed(monomialSize);
  ids.clear();
  for (let id: u32 = 0; id < table.count; id++) {
    lcm(largest, largest, table.at(id));
    ids.push(id);
  }
  const isWhole = planKeys(largest);
  computeKeys(table);
  sorted = table;
  if (isWhole && table.count >> (DIGIT_BITS - 2) > 0) {
    spare.clear();
    spare.extend(table.count);
    for (let shift: u32 = 0; shift < 64 && span >> shift > 0; shift += DIGIT_BITS) sortByDigit(ids, shift);
  } else sort(ids, precedes);
}
