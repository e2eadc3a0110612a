// An index that finds which leading monomials may divide a given one, 512 at a time.
// A page holds, for each variable and each level of its exponent, the set of monomials whose exponent is no higher.
import { Bytes, List } from '../storage';
import { exponentOf, variableCount } from './monomial';

const LEVELS: u32 = 32;
const PAGE: u32 = 512;
const SET_BYTES: u32 = PAGE / 8;

const pages = Bytes.create();
const query = List.create();
let count: u32 = 0;

/** Small exponents have a level each, and large ones share by their length. */
function levelOf(exponent: u32): u32 {
  return exponent < 20 ? exponent : min<u32>(47 - clz(exponent), LEVELS - 1);
}

/** A page starts with the set of monomials that are still in use. */
function pageSize(): usize {
  return SET_BYTES + <usize>variableCount * LEVELS * SET_BYTES;
}

function setOffset(variable: u32, level: u32): u32 {
  return SET_BYTES + (variable * LEVELS + level) * SET_BYTES;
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
export const candidates = List.create();

function pushBits(first: u32, bits: u64): void {
  for (; bits !== 0; bits &= bits - 1) candidates.push(first + <u32>ctz(bits));
}

function pushCandidates(first: u32, set: v128): void {
  if (!v128.any_true(set)) return;
  pushBits(first, i64x2.extract_lane(set, 0));
  pushBits(first + 64, i64x2.extract_lane(set, 1));
}

export function findCandidates(monomial: usize, includeRetired: bool): void {
  query.clear();
  for (let variable: u32 = 0; variable < variableCount; variable++) {
    query.push(setOffset(variable, levelOf(exponentOf(monomial, variable))));
  }
  candidates.clear();
  const firstOffset = query.start;
  const endOffset = query.address(variableCount);
  for (let first: u32 = 0, page = pages.start; first < count; first += PAGE, page += pageSize()) {
    let set = page + (includeRetired && variableCount > 0 ? load<u32>(firstOffset) : 0);
    let part0 = v128.load(set);
    let part1 = v128.load(set, 16);
    let part2 = v128.load(set, 32);
    let part3 = v128.load(set, 48);
    for (let offset = firstOffset; offset < endOffset; offset += 4) {
      set = page + load<u32>(offset);
      part0 = v128.and(part0, v128.load(set));
      part1 = v128.and(part1, v128.load(set, 16));
      part2 = v128.and(part2, v128.load(set, 32));
      part3 = v128.and(part3, v128.load(set, 48));
    }
    inline.always(pushCandidates(first, part0));
    inline.always(pushCandidates(first + 128, part1));
    inline.always(pushCandidates(first + 256, part2));
    inline.always(pushCandidates(first + 384, part3));
  }
}
