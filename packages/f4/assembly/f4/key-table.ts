// The hash table from the keys of columns to their cells. One thread adds to it. A write is slow once another core has
// read the same line, so the other seats look into copies, which each keeps up for itself.
import { BLOCK } from '../arithmetic/layout';
import { Bytes, LINE_WORDS, List, NONE, staticObject } from '../storage';

@unmanaged
class Table {
  /** There are 2^bits buckets, at most a third of them in use. */
  bits: u32;
}

export const table = staticObject<Table>();

/** Open addressing. A bucket is a key and its column's cell, or NONE. */
const buckets = Bytes.create(true);
const BUCKET: u32 = 12;

/** The key of each column, in two words. */
export const columnKeys = List.create(true);

/** The buckets of the seats from 1 on. Larger ones than this in all would not stay in the caches, and are not made. */
const copies = Bytes.create();
const MOST_COPIED_BYTES: u64 = 1 << 24;

/** For each seat with a copy, a cache line that begins with its number of keys. */
const copiedCounts = List.create();

export function keyCount(): u32 {
  return columnKeys.length >> 1;
}

/** The bucket that holds a key, or the empty one in which it belongs. */
export function bucketOf(key: u64, start: usize, bits: u32): usize {
  let index = <u32>((key * 0x9e3779b9_7f4a7c15) >> (64 - bits));
  let bucket = start + index * BUCKET;
  while (load<u64>(bucket) !== key && load<u32>(bucket, 8) !== NONE) {
    index = (index + 1) & ((1 << bits) - 1);
    bucket = start + index * BUCKET;
  }
  return bucket;
}

/** Brings buckets that have the keys before the `first` up to date. */
function enterKeys(start: usize, first: u32): void {
  if (first === 0) memory.fill(start, 0xff, BUCKET << table.bits);
  for (let column = first; column < keyCount(); column++) {
    const key = load<u64>(columnKeys.address(2 * column));
    const bucket = bucketOf(key, start, table.bits);
    store<u64>(bucket, key);
    store<u32>(bucket, column * <u32>BLOCK, 8);
  }
}

/** Makes a new table of `columnKeys`. */
export function fillBuckets(bits: u32): void {
  table.bits = bits;
  copiedCounts.clear();
  enterKeys(buckets.reserve((<u64>BUCKET) << bits), 0);
}

/** The cell of a key, in a new column if need be. */
export function addKey(key: u64): u32 {
  const bucket = bucketOf(key, buckets.start, table.bits);
  if (load<u32>(bucket, 8) !== NONE) return load<u32>(bucket, 8);
  const cell = keyCount() * <u32>BLOCK;
  store<u64>(bucket, key);
  store<u32>(bucket, cell, 8);
  store<u64>(columnKeys.extend(2), key);
  if (3 * keyCount() > 1 << table.bits) fillBuckets(table.bits + 1);
  return cell;
}

/** Lets so many seats have buckets of their own, if there is room. */
export function prepareCopies(seats: u32): void {
  const size = (<u64>(seats - 1) * BUCKET) << table.bits;
  if (size > MOST_COPIED_BYTES || LINE_WORDS * (seats - 1) <= copiedCounts.length) return;
  copies.reserve(size);
  copiedCounts.clear();
  copiedCounts.pad(LINE_WORDS * (seats - 1), 0);
}

/** The buckets in which a seat finds every key so far. */
export function bucketsFor(seat: u32): usize {
  if (seat === 0 || LINE_WORDS * seat > copiedCounts.length) return buckets.start;
  const start = copies.start + (seat - 1) * (BUCKET << table.bits);
  enterKeys(start, copiedCounts.get(LINE_WORDS * (seat - 1)));
  copiedCounts.set(LINE_WORDS * (seat - 1), keyCount());
  return start;
}
