// An index that finds which leading monomials may divide a given one, 512 at a time.
// A page holds, for each variable and each level of its exponent, the set of monomials whose exponent is no higher.
// One more set stands for all variables of a group of four that are absent from the given monomial.
import { Bytes, inLines, List, staticObject } from '../storage';
import { exponentOf, exponentsOf, variableCount } from './monomial';

const LEVELS: u32 = 32;
const PAGE: u32 = 512;
const SET_BYTES: u32 = PAGE / 8;

const pages = Bytes.create();
/** For each variable, the highest level that a monomial has. From there on, its sets exclude none. */
const topLevels = List.create();

@unmanaged
class Index {
  count: u32;
  roomSize: usize;
}

const index = staticObject<Index>();

/** For each seat, the offsets of the sets that a search meets, and then its candidates. */
const rooms = Bytes.create();

/** Small exponents have a level each, and large ones share by their length. */
function levelOf(exponent: u32): u32 {
  return exponent < 20 ? exponent : min<u32>(47 - clz(exponent), LEVELS - 1);
}

/** A page starts with the set of monomials that are still in use. */
function pageSize(): usize {
  return groupOffset(variableCount + 3, 0);
}

/** The set of the monomials that have, of a variable's group, only the variables with these bits. */
function groupOffset(variable: u32, present: u32): u32 {
  return setOffset(variableCount, 16 * (variable >> 2) + present);
}

/** A bit for each variable of the group that begins with this one. Those past the last count as present. */
function presentIn(monomial: usize, first: u32): u32 {
  const absent = i32x4.bitmask(i32x4.eq(v128.load(exponentsOf(monomial) + 4 * <usize>first), i32x4.splat(0)));
  return 15 & ~(absent & ((1 << min(variableCount - first, 4)) - 1));
}

function setOffset(variable: u32, level: u32): u32 {
  return SET_BYTES + (variable * LEVELS + level) * SET_BYTES;
}

function toggle(set: usize, divisor: u32): void {
  const byte = pages.start + (divisor / PAGE) * pageSize() + set + ((divisor % PAGE) >> 3);
  store<u8>(byte, load<u8>(byte) ^ ((<u8>1) << (<u8>(divisor & 7))));
}

/** Lets so many threads search at once. One always may. */
export function prepareSearches(seats: u32): void {
  index.roomSize = <usize>inLines(4 * (variableCount + 1 + index.count));
  rooms.reserve(<u64>seats * index.roomSize);
}

/** Adds a monomial under the next number. */
export function addDivisor(monomial: usize): void {
  const count = index.count++;
  prepareSearches(1);
  if (count % PAGE === 0) {
    const used = (count / PAGE) * pageSize();
    memory.fill(pages.reserve(<u64>used + pageSize(), used) + used, 0, pageSize());
  }
  toggle(0, count);
  topLevels.pad(variableCount, 0);
  for (let variable: u32 = 0; variable < variableCount; variable++) {
    const own = levelOf(exponentOf(monomial, variable));
    topLevels.set(variable, max(topLevels.get(variable), own));
    for (let level = own; level < LEVELS; level++) toggle(setOffset(variable, level), count);
  }
  for (let first: u32 = 0; first < variableCount; first += 4) {
    const own = presentIn(monomial, first);
    for (let present = own; present < 16; present++)
      if ((own & ~present) === 0) toggle(groupOffset(first, present), count);
  }
}

export function resetDivisors(): void {
  index.count = 0;
  topLevels.clear();
}

export function retireDivisor(divisor: u32): void {
  toggle(0, divisor);
}

/** The numbers that a seat's last search found, in increasing order. With large exponents some may not divide. */
export function candidatesOf(seat: u32): usize {
  return rooms.start + seat * index.roomSize + 4 * (variableCount + 1);
}

function pushBits(end: usize, first: u32, bits: u64): usize {
  for (; bits !== 0; bits &= bits - 1, end += 4) store<u32>(end, first + <u32>ctz(bits));
  return end;
}

function pushCandidates(end: usize, first: u32, set: v128): usize {
  if (!v128.any_true(set)) return end;
  end = inline.always(pushBits(end, first, i64x2.extract_lane(set, 0)));
  return inline.always(pushBits(end, first + 64, i64x2.extract_lane(set, 1)));
}

/** Lists the sets that hold every divisor of a monomial, and returns the end of the list. */
function listSets(monomial: usize, end: usize): usize {
  for (let first: u32 = 0; first < variableCount; first += 4) {
    const present = inline.always(presentIn(monomial, first));
    store<u32>(end, groupOffset(first, present));
    end += (<usize>(present !== 15)) << 2;
    for (let bits = present & ((1 << min(variableCount - first, 4)) - 1); bits !== 0; bits &= bits - 1) {
      const variable = first + ctz(bits);
      const level = levelOf(exponentOf(monomial, variable));
      const top = topLevels.get(variable);
      store<u32>(end, setOffset(variable, level));
      end += (<usize>(level < top)) << 2;
    }
  }
  return end;
}

/** Returns the end of the seat's candidates. */
export function findCandidates(monomial: usize, includeRetired: bool, seat: u32): usize {
  const count = index.count;
  let end = candidatesOf(seat);
  if (count === 0) return end;
  const firstOffset = rooms.start + seat * index.roomSize;
  const endOffset = listSets(monomial, firstOffset);
  for (let first: u32 = 0, page = pages.start; first < count; first += PAGE, page += pageSize()) {
    let set = page + (includeRetired && variableCount > 0 ? setOffset(0, LEVELS - 1) : 0);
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
    end = inline.always(pushCandidates(end, first, part0));
    end = inline.always(pushCandidates(end, first + 128, part1));
    end = inline.always(pushCandidates(end, first + 256, part2));
    end = inline.always(pushCandidates(end, first + 384, part3));
  }
  return end;
}
