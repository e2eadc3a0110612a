// While degrees are small, a monomial's exponents are the digits of one 64-bit key, and a product's key is the sum of its
// factors'. A column is then found by one look at one table, and no monomial is read.
import { BLOCK } from '../arithmetic/layout';
import { exponentOf, hasPositiveWeights, multiply, variableCount } from '../monomials/monomial';
import { Bytes, List, NONE, staticObject } from '../storage';
import { forEachUnit, partsOf, seatsFor } from '../team';
import { firstSlotOf, monomials, terms } from './basis';
import { cellsOfRow, columns, multipliers, rowDegree, rowLengths, rowPolynomials } from './matrix';

@unmanaged
class Keys {
  /** Every digit is below this. */
  base: u64;
  /** There are 2^bits buckets, at most a third of them in use. */
  bits: u32;
}

const keys = staticObject<Keys>();

/** The key of each monomial of the basis, in two words. */
const termKeys = List.create();

/** Open addressing. A bucket is a key and its column's cell, or NONE. */
const buckets = Bytes.create(true);
const BUCKET: u32 = 12;

/** The key of each column, in two words. */
const columnKeys = List.create(true);

/** For each column that has only its key so far: a monomial of the basis and a multiplier whose product it is. */
const origins = List.create(true);

export function keyCount(): u32 {
  return columnKeys.length >> 1;
}

/** Call this once the ring has its variables. */
export function resetKeys(): void {
  termKeys.clear();
  keys.bits = 0;
  keys.base = 0;
  for (let bit: u64 = 1 << 30; bit > 0 && hasPositiveWeights(); bit >>= 1) {
    let power: f64 = 1;
    for (let variable: u32 = 0; variable < variableCount; variable++) power *= <f64>(keys.base + bit);
    if (power < 1.8e19) keys.base += bit;
  }
}

/** Whether keys tell apart all monomials of the rows so far. */
export function keysSuffice(): bool {
  return rowDegree < keys.base;
}

function keyOf(monomial: usize): u64 {
  let key: u64 = 0;
  for (let variable: u32 = 0; variable < variableCount; variable++)
    key = key * keys.base + exponentOf(monomial, variable);
  return key;
}

/** The bucket that holds a key, or the empty one in which it belongs. */
function bucketOf(key: u64, start: usize, bits: u32): usize {
  let index = <u32>((key * 0x9e3779b9_7f4a7c15) >> (64 - bits));
  let bucket = start + index * BUCKET;
  while (load<u64>(bucket) !== key && load<u32>(bucket, 8) !== NONE) {
    index = (index + 1) & ((1 << bits) - 1);
    bucket = start + index * BUCKET;
  }
  return bucket;
}

function fillBuckets(bits: u32): void {
  keys.bits = bits;
  memory.fill(buckets.reserve((<u64>BUCKET) << bits), 0xff, BUCKET << bits);
  for (let column: u32 = 0; column < keyCount(); column++) {
    const key = load<u64>(columnKeys.address(2 * column));
    const bucket = bucketOf(key, buckets.start, bits);
    store<u64>(bucket, key);
    store<u32>(bucket, column * <u32>BLOCK, 8);
  }
}

/** Gives keys to the columns so far. The last matrix had so many, which suggests the size of the table. */
export function openKeys(lastCount: u32): void {
  for (let id = termKeys.length >> 1; id < monomials.count; id++)
    store<u64>(termKeys.extend(2), keyOf(monomials.at(id)));
  columnKeys.clear();
  origins.clear();
  for (let column: u32 = 0; column < columns.count; column++)
    store<u64>(columnKeys.extend(2), keyOf(columns.at(column)));
  fillBuckets(32 - clz(3 * max(columns.count, lastCount) + 32));
}

/** The cell of a key, in a new column if need be. */
function cellOfKey(key: u64, origin: u64): u32 {
  const bucket = bucketOf(key, buckets.start, keys.bits);
  if (load<u32>(bucket, 8) !== NONE) return load<u32>(bucket, 8);
  const cell = keyCount() * <u32>BLOCK;
  store<u64>(bucket, key);
  store<u32>(bucket, cell, 8);
  store<u64>(columnKeys.extend(2), key);
  store<u64>(origins.extend(2), origin);
  if (3 * keyCount() > 1 << keys.bits) fillBuckets(keys.bits + 1);
  return cell;
}

/** A request for a column is its key and its origin. Once it is granted, it starts with the column's cell. */
export const REQUEST_WORDS: u32 = 4;

/**
 * Fills the cells of a row. `products` remembers, for each monomial, the last `group` that met it and the cell of that
 * product; the rows of a group have one multiplier. New columns are added if `requests` is 0. Otherwise they are requested
 * from that address on, their cells are left open as the request's address plus 1, and the end of the requests is returned.
 */
export function lookUpRow(row: u32, multiplier: u32, group: u32, products: usize, requests: usize): usize {
  const shift = keyOf(multipliers.at(multiplier));
  const cell = cellsOfRow(row);
  const term = terms.address(firstSlotOf(rowPolynomials.get(row)));
  const known = termKeys.start;
  const end = (<usize>rowLengths.get(row)) << 2;
  let missing = cell;
  for (let at: usize = 0; at < end; at += 4) {
    const monomial = load<u32>(term + at);
    store<u32>(missing, monomial);
    missing += (<usize>(load<u32>(products + (monomial << 3)) !== group)) << 2;
  }
  for (let next = cell, start = buckets.start, bits = keys.bits; next < missing; next += 4) {
    const place = load<u32>(next) << 3;
    const key = shift + load<u64>(known + place);
    let found = load<u32>(inline.always(bucketOf(key, start, bits)), 8);
    if (found === NONE) {
      const origin = ((<u64>multiplier) << 32) | load<u32>(next);
      if (requests === 0) {
        found = cellOfKey(key, origin);
        start = buckets.start;
        bits = keys.bits;
      } else {
        v128.store(requests, i64x2(key, origin));
        found = <u32>requests + 1;
        requests += 4 * REQUEST_WORDS;
      }
    }
    store<u32>(products + place, group);
    store<u32>(products + place, found, 4);
  }
  for (let at: usize = 0; at < end; at += 4)
    store<u32>(cell + at, load<u32>(products + (load<u32>(term + at) << 3), 4));
  return requests;
}

export function grantRequests(request: usize, end: usize): void {
  for (; request < end; request += 4 * REQUEST_WORDS) {
    store<u32>(request, cellOfKey(load<u64>(request), load<u64>(request, 8)));
  }
}

/** Fills the open cells of a row, whose requests have been granted. */
export function closeRow(row: u32): void {
  for (let cell = cellsOfRow(row), end = cell + ((<usize>rowLengths.get(row)) << 2); cell < end; cell += 4) {
    while (cell + 32 < end && !v128.any_true(i32x4.shl(v128.or(v128.load(cell), v128.load(cell, 16)), 31))) cell += 32;
    const found = load<u32>(cell);
    if (found & 1) store<u32>(cell, load<u32>(found - 1));
  }
}

/** The new columns in a unit of work, and what one costs in blocks to accumulate. */
const UNIT: u32 = 256;
const PRODUCT_COST: u64 = 8;

function multiplyOrigins(unit: u32, _seat: u32): void {
  const count = origins.length >> 1;
  for (let index = unit * UNIT, end = min(index + UNIT, count); index < end; index++) {
    const product = columns.at(columns.count - count + index);
    multiply(product, multipliers.at(origins.get(2 * index + 1)), monomials.at(origins.get(2 * index)));
  }
}

/** Adds the columns that have only their keys so far to the matrix. */
export function addKeyedColumns(): void {
  const count = origins.length >> 1;
  columns.extend(count);
  forEachUnit(multiplyOrigins, partsOf(count, UNIT), seatsFor(count * PRODUCT_COST));
  origins.clear();
}
