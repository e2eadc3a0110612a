// Finds the targets that matter without reducing any. The remainders form a matrix R. For a random vector y,
// R·y costs one sweep from the smallest column up, and with a few more vectors than R has rank,
// the products have the same dependencies among their rows as R.
import { accumulate, BLOCK } from '../arithmetic/accumulate';
import { slotAddress } from '../arithmetic/coefficients';
import { balance, PRIMES, pack } from '../arithmetic/field';
import { random } from '../arithmetic/random';
import { poll } from '../host';
import { absorbRows, appendRows, cell, leads, resetEchelon } from '../linear/echelon';
import { values } from '../linear/substitution';
import { sort } from '../sort';
import { NONE } from '../storage';
import { firstSlotOf } from './basis';
import { cellsOfRow, columns, reducers, rowLengths, rowPolynomials, sortedColumns, targets } from './matrix';

const VECTORS: u32 = 16;

/** A step misses a row with probability about 2^-40 at most. */
const CONFIDENCE_BITS: u32 = 40;

const PRODUCT: usize = memory.data(64, 64);

function randomize(block: usize): void {
  const prime = <u64>load<u32>(PRIMES);
  for (let at: usize = 0; at < BLOCK; at += 4) store<u32>(block + at, <u32>(((random() >> 32) * prime) >> 32));
  for (let at: usize = 0; at < BLOCK; at += 16) v128.store(block + at, pack(balance(v128.load(block + at))));
}

/** Minus the product of a row, less its first `skipped` terms, with the values. */
function multiplyRow(block: usize, row: u32, skipped: u32): void {
  const polynomial = rowPolynomials.get(row);
  for (let at: usize = 0; at < BLOCK; at += 16) v128.store(block + at, i32x4.splat(0));
  const coefficients = slotAddress(firstSlotOf(polynomial) + skipped);
  accumulate(block, values.start, cellsOfRow(row) + 4 * skipped, coefficients, rowLengths.get(row) - skipped);
}

/** Appends R·y for 16 random y as rows of the echelon form, whose columns stand for the targets. */
function appendProducts(): u32 {
  for (let index = sortedColumns.length; index > 0; index--) {
    if ((index & 0x3fff) === 0x3ff) poll();
    const column = sortedColumns.get(index - 1);
    const block = values.start + <usize>column * BLOCK;
    if (reducers.get(column) === NONE) randomize(block);
    else multiplyRow(block, reducers.get(column), 1);
  }
  const first = appendRows(VECTORS);
  for (let target: u32 = 0; target < targets.length; target++) {
    multiplyRow(PRODUCT, targets.get(target), 0);
    for (let lane: u32 = 0; lane < VECTORS; lane++)
      store<u32>(cell(first + lane, target), load<u32>(PRODUCT + 4 * lane));
  }
  return first;
}

/**
 * Keeps the earliest targets whose remainders are independent; that they are is certain.
 * Returns false if it stopped at `rankLimit`, and true if the others depend on them, which is probable.
 */
export function keepIndependentTargets(rankLimit: u32): bool {
  const bitsPerVector = 31 - clz(load<u32>(PRIMES));
  values.reserve(<u64>columns.count * BLOCK);
  resetEchelon(targets.length);
  let complete = false;
  for (let vectors = VECTORS; !complete && leads.length < rankLimit; vectors += VECTORS) {
    absorbRows(appendProducts());
    complete = leads.length === targets.length || (vectors - leads.length) * bitsPerVector >= CONFIDENCE_BITS;
  }
  sort(leads, (a: u32, b: u32): bool => a < b);
  for (let index: u32 = 0; index < leads.length; index++) targets.set(index, targets.get(leads.get(index)));
  targets.length = leads.length;
  return complete;
}
