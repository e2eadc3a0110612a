// An index that finds which leading monomials may divide a given one, 128 at a time.
// A page holds, for each variable and each level of its exponent, the set of those whose exponent is no higher.
import { Bytes, List } from '../storage';
import { exponentOf, variableCount } from './monomial';

const LEVELS: u32 = 32;
const PAGE: u32 = 128;

const pages = new Bytes();
const query = new List();
let count: u32 = 0;

/** Small exponents have a level each, and large ones share by their length. */
function levelOf(exponent: u32): u32 {
  return exponent < 20 ? exponent : min<u32>(47 - clz(exponent), LEVELS - 1);
}

/** A page starts with the set of monomials that are still in use. */
function pageSize(): usize {
  return 16 + <usize>variableCount * LEVELS * 16;
}

function setOffset(variable: u32, level: u32): u32 {
  return 16 + (variable * LEVELS + level) * 16;
}

function toggle(set: usize, index: u32): void {
  const byte = pages.start + (index / PAGE) * pageSize() + set + ((index % PAGE) >> 3);
  store<u8>(byte, load<u8>(byte) ^ ((<u8>1) << (<u8>(index & 7))));
}

/** Adds a monomial under the next index. */
export function addDivisor(monomial: usize): void {
  if (count % PAGE === 0) {
    const used = (count / PAGE) * pageSize();
    memory.fill(pages.reserve(<u64>used + pageSize(), used) + used, 0, pageSize());
  }
  toggle(0, count);
  for (let variable: u32 = 0; variable < variableCount; variable++) {
    for (let level = levelOf(exponentOf(monomial, variable)); level < LEVELS; level++) {
      toggle(setOffset(variable, level), count);
    }
  }
  count++;
}

export function resetDivisors(): void {
  count = 0;
}

export function retireDivisor(index: u32): void {
  toggle(0, index);
}

/** The indexes that the last search found, in increasing order. With large exponents some may not divide. */
export const candidates = new List();

function pushCandidates(first: u32, bits: u64): void {
  for (; bits !== 0; bits &= bits - 1) candidates.push(first + <u32>ctz(bits));
}

export function findCandidates(monomial: usize, includeRetired: bool): void {
  query.clear();
  for (let variable: u32 = 0; variable < variableCount; variable++) {
    query.push(setOffset(variable, levelOf(exponentOf(monomial, variable))));
  }
  candidates.clear();
  for (let first: u32 = 0, page = pages.start; first < count; first += PAGE, page += pageSize()) {
    let set = includeRetired && variableCount > 0 ? i32x4.splat(-1) : v128.load(page);
    for (let variable: u32 = 0; variable < variableCount; variable++) {
      set = v128.and(set, v128.load(page + query.get(variable)));
    }
    pushCandidates(first, i64x2.extract_lane(set, 0));
    pushCandidates(first + 64, i64x2.extract_lane(set, 1));
  }
}
