// While degrees are small, a monomial's exponents are the digits of one 64-bit key, and a product's key is the sum of its
// factors'. A column is then found by one look at one table, and no monomial is read.
import { BLOCK } from '../arithmetic/layout';
import { exponentOf, hasPositiveWeights, multiply, variableCount } from '../monomials/monomial';
import { Bytes, List, NONE, staticObject } from '../storage';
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
  for (let column: u32 = 0; column < columns.count; column++) {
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
  for (let column: u32 = 0; column < columns.count; column++)
    store<u64>(columnKeys.extend(2), keyOf(columns.at(column)));
  fillBuckets(32 - clz(3 * max(columns.count, lastCount) + 32));
}

function addColumnAt(bucket: usize, key: u64, multiplier: u32, monomial: u32): u32 {
  const cell = columns.count * <u32>BLOCK;
  store<u64>(bucket, key);
  store<u32>(bucket, cell, 8);
  store<u64>(columnKeys.extend(2), key);
  multiply(columns.candidate(), multipliers.at(multiplier), monomials.at(monomial));
  columns.append();
  if (3 * columns.count > 1 << keys.bits) fillBuckets(keys.bits + 1);
  return cell;
}

/** Fills the cells of a row whose columns are known, leaves the others NONE, and returns whether there is such a one. */
export function lookUpRow(row: u32, multiplier: u32, products: usize): bool {
  const shift = keyOf(multipliers.at(multiplier));
  const cell = cellsOfRow(row);
  const term = terms.address(firstSlotOf(rowPolynomials.get(row)));
  const known = termKeys.start;
  const start = buckets.start;
  const bits = keys.bits;
  let all: u32 = 0;
  const end = (<usize>rowLengths.get(row)) << 2;
  let missing = cell;
  for (let at: usize = 0; at < end; at += 4) {
    const monomial = load<u32>(term + at);
    store<u32>(missing, monomial);
    missing += (<usize>(load<u32>(products + (monomial << 3)) !== multiplier)) << 2;
  }
  for (let next = cell; next < missing; next += 4) {
    const place = load<u32>(next) << 3;
    const found = load<u32>(inline.always(bucketOf(shift + load<u64>(known + place), start, bits)), 8);
    store<u32>(products + place, multiplier | (<i32>found >> 31));
    store<u32>(products + place, found, 4);
    all |= found;
  }
  for (let at: usize = 0; at < end; at += 4)
    store<u32>(cell + at, load<u32>(products + (load<u32>(term + at) << 3), 4));
  return <bool>(all & 1);
}

/** Fills the cells that `lookUpRow` has left, with new columns if they are still missing. */
export function completeRow(row: u32, multiplier: u32): void {
  const shift = keyOf(multipliers.at(multiplier));
  const cell = cellsOfRow(row);
  const term = terms.address(firstSlotOf(rowPolynomials.get(row)));
  for (let at: usize = 0, end = (<usize>rowLengths.get(row)) << 2; at < end; at += 4) {
    while (at + 16 < end && i32x4.bitmask(v128.load(cell + at)) === 0) at += 16;
    if (load<u32>(cell + at) !== NONE) continue;
    const monomial = load<u32>(term + at);
    const key = shift + load<u64>(termKeys.address(2 * monomial));
    const bucket = bucketOf(key, buckets.start, keys.bits);
    const found = load<u32>(bucket, 8);
    store<u32>(cell + at, found === NONE ? addColumnAt(bucket, key, multiplier, monomial) : found);
  }
}
