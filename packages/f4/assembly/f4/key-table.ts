// The hash table from the keys of columns to their cells. Only the first seat adds to it. A write is slow once another
// core has read the same line, so the other seats look into copies, which each keeps up for itself.
import { BLOCK } from '../arithmetic/layout';
import { Bytes, LINE_WORDS, List, NONE, startStaticLine, staticObject } from '../storage';

/** Open addressing. There are 2^bits buckets, at most a third of them in use. */
@unmanaged
export class Table {
  start: usize;
  bits: u32;
  /** It has the keys of so many columns. */
  count: u32;
}

/** A bucket is a key and its column's cell, or NONE. */
const BUCKET: u32 = 12;

/** A column is its key and its origin: a monomial of the basis and a multiplier whose product it is. */
export const COLUMN_WORDS: u32 = 4;

startStaticLine();
export const keyedColumns = List.create(true);
export const ownTable = staticObject<Table>();
const buckets = Bytes.create(true);
startStaticLine();

@unmanaged
class Copied {
  /** The copies are to have so many columns. */
  count: u32;
}

const copied = staticObject<Copied>();

/** For each seat from 1 on, a cache line that begins with its `Table`. */
const copies = List.create();

/** Copies that are larger than this in all would not stay in the caches, and are not made. */
const copiedBuckets = Bytes.create();
const MOST_COPIED_BYTES: u64 = 1 << 24;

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

/** Enters the keys that a table lacks, of so many first columns. */
function enterKeys(table: Table, count: u32): void {
  if (table.count === 0) memory.fill(table.start, 0xff, BUCKET << table.bits);
  for (let column = table.count, columns = keyedColumns.start; column < count; column++) {
    const key = load<u64>(columns + 4 * COLUMN_WORDS * column);
    const bucket = bucketOf(key, table.start, table.bits);
    store<u64>(bucket, key);
    store<u32>(bucket, column * <u32>BLOCK, 8);
  }
  table.count = count;
}

function fillBuckets(bits: u32): void {
  ownTable.start = buckets.reserve((<u64>BUCKET) << bits);
  ownTable.bits = bits;
  ownTable.count = 0;
  enterKeys(ownTable, keyedColumns.length / COLUMN_WORDS);
}

/** Makes a new table of `keyedColumns`, with room for so many. */
export function openTable(room: u32): void {
  copies.clear();
  fillBuckets(32 - clz(3 * room + 32));
}

/** The cell of a key, in a new column if need be. */
export function addKey(key: u64, origin: u64): u32 {
  const bucket = bucketOf(key, ownTable.start, ownTable.bits);
  if (load<u32>(bucket, 8) !== NONE) return load<u32>(bucket, 8);
  const cell = ownTable.count++ * <u32>BLOCK;
  store<u64>(bucket, key);
  store<u32>(bucket, cell, 8);
  v128.store(keyedColumns.extend(COLUMN_WORDS), i64x2(key, origin));
  if (3 * ownTable.count > 1 << ownTable.bits) fillBuckets(ownTable.bits + 1);
  return cell;
}

/** Whether the other seats have copies, so that the first may add columns while they look for theirs. */
export function hasCopies(): bool {
  return copies.length > 0;
}

function copyOf(seat: u32): Table {
  return changetype<Table>(copies.address(LINE_WORDS * (seat - 1)));
}

/** Gives so many seats a table each, if there is room. While they look, at most `most` columns may be added. */
export function prepareCopies(seats: u32, most: u32): void {
  const size = (<u64>BUCKET) << ownTable.bits;
  if (copies.length < LINE_WORDS * (seats - 1) || copyOf(1).bits !== ownTable.bits) copies.clear();
  if (size * (seats - 1) > MOST_COPIED_BYTES) return;
  // The columns must not move while they are being copied.
  keyedColumns.makeRoom(COLUMN_WORDS * most);
  copied.count = ownTable.count;
  if (hasCopies()) return;
  const start = copiedBuckets.reserve(size * (seats - 1));
  for (let copy: u32 = 0; copy < seats - 1; copy++) {
    v128.store(copies.extend(LINE_WORDS), i32x4(<u32>start + copy * <u32>size, ownTable.bits, 0, 0));
  }
}

/** The table in which a seat finds every key from before `prepareCopies`. */
export function tableFor(seat: u32): Table {
  if (seat === 0 || !hasCopies()) return ownTable;
  enterKeys(copyOf(seat), copied.count);
  return copyOf(seat);
}
