// While degrees are small, a monomial's exponents are the digits of one 64-bit key, and a product's key is the sum of its
// factors'. A column is then found by one look at one table, and no monomial is read.
import { exponentOf, hasPositiveWeights, multiply, variableCount } from '../monomials/monomial';
import { List, NONE, staticObject } from '../storage';
import { forEachUnit, partsOf, seatsFor } from '../team';
import { firstSlotOf, monomials, terms } from './basis';
import { addKey, bucketOf, COLUMN_WORDS, keyedColumns, openTable, ownTable, Table } from './key-table';
import { cellsOfRow, columns, multipliers, rowDegree, rowLengths, rowPolynomials } from './matrix';

@unmanaged
class Keys {
  /** Every digit is below this. */
  base: u64;
  /** The first column that has only its key so far. */
  first: u32;
}

const keys = staticObject<Keys>();

/** The key of each monomial of the basis, in two words. */
const termKeys = List.create();

/** Call this once the ring has its variables. */
export function resetKeys(): void {
  termKeys.clear();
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

/** Gives keys to the columns so far. The last matrix had so many, which suggests the size of the table. */
export function openKeys(lastCount: u32): void {
  for (let id = termKeys.length >> 1; id < monomials.count; id++)
    store<u64>(termKeys.extend(2), keyOf(monomials.at(id)));
  keyedColumns.clear();
  for (let column: u32 = 0; column < columns.count; column++)
    store<u64>(keyedColumns.extend(COLUMN_WORDS), keyOf(columns.at(column)));
  openTable(max(columns.count, lastCount));
}

/** What a multiplier adds to a key. */
export function shiftOf(multiplier: u32): u64 {
  return keyOf(multipliers.at(multiplier));
}

/**
 * Fills the cells of a row. `products` remembers, for each monomial, the last `group` that met it and the cell of that
 * product; the rows of a group have one multiplier, whose key is `shift`. New columns are added if `requests` is 0.
 * Otherwise they are requested from that address on, their cells are left open as the request's address plus 1, and the end
 * of the requests is returned.
 */
export function lookUpRow(
  row: u32,
  multiplier: u32,
  shift: u64,
  group: u32,
  products: usize,
  requests: usize,
  table: Table,
): usize {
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
  for (let next = cell, start = table.start, bits = table.bits; next < missing; next += 4) {
    const place = load<u32>(next) << 3;
    const key = shift + load<u64>(known + place);
    let found = load<u32>(inline.always(bucketOf(key, start, bits)), 8);
    if (found === NONE) {
      const origin = ((<u64>multiplier) << 32) | load<u32>(next);
      if (requests === 0) {
        found = addKey(key, origin);
        start = table.start;
        bits = table.bits;
      } else {
        v128.store(requests, i64x2(key, origin));
        found = <u32>requests + 1;
        requests += 4 * COLUMN_WORDS;
      }
    }
    store<u32>(products + place, group);
    store<u32>(products + place, found, 4);
  }
  for (let at: usize = 0; at < end; at += 4)
    store<u32>(cell + at, load<u32>(products + (load<u32>(term + at) << 3), 4));
  return requests;
}

/** A request that is granted starts with its column's cell. */
export function grantRequests(request: usize, end: usize): void {
  for (; request < end; request += 4 * COLUMN_WORDS) {
    store<u32>(request, addKey(load<u64>(request), load<u64>(request, 8)));
  }
}

/** A bit for each of 16 cells that is open. */
function openCells(cell: usize): u32 {
  const lowest = i32x4.splat(1);
  const first = i16x8.narrow_i32x4_u(v128.and(v128.load(cell), lowest), v128.and(v128.load(cell, 16), lowest));
  const second = i16x8.narrow_i32x4_u(v128.and(v128.load(cell, 32), lowest), v128.and(v128.load(cell, 48), lowest));
  return i8x16.bitmask(i8x16.neg(i8x16.narrow_i16x8_u(first, second)));
}

/** Fills the open cells of a row, whose requests have been granted. It looks at 64 at a time, to spare branches. */
export function closeRow(row: u32): void {
  for (let cell = cellsOfRow(row), left = <i32>rowLengths.get(row); left > 0; cell += 256, left -= 64) {
    let open: u64 = 0;
    for (let at = 0; at < min(left, 64); at += 16) open |= (<u64>inline.always(openCells(cell + 4 * at))) << at;
    if (left < 64) open &= ((<u64>1) << left) - 1;
    for (; open !== 0; open &= open - 1) {
      const place = cell + 4 * <usize>ctz(open);
      store<u32>(place, load<u32>(load<u32>(place) - 1));
    }
  }
}

/** The new columns in a unit of work, and what one costs in blocks to accumulate. */
const UNIT: u32 = 256;
const PRODUCT_COST: u64 = 8;

function multiplyOrigins(unit: u32, _seat: u32): void {
  for (let column = keys.first + unit * UNIT, end = min(column + UNIT, columns.count); column < end; column++) {
    const origin = keyedColumns.address(COLUMN_WORDS * column + 2);
    multiply(columns.at(column), multipliers.at(load<u32>(origin, 4)), monomials.at(load<u32>(origin)));
  }
}

/** Adds the columns that have only their keys so far to the matrix. */
export function addKeyedColumns(): void {
  const count = ownTable.count - columns.count;
  keys.first = columns.count;
  columns.extend(count);
  forEachUnit(multiplyOrigins, partsOf(count, UNIT), seatsFor(count * PRODUCT_COST));
}
