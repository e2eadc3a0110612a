// A block of up to 16 basis exchanges. Exchange i maps a row r to r + factor_i·r[pivot_i]·row_i.
// Together they map it to r + Σ m_i·row_i, where m = (r[pivot_0], r[pivot_1], …)·W for a triangular matrix W.
import { accumulate, BATCH, bytes } from './combine';

// The layout of a block, in words. Each half of W is a list of addresses, and the 16 lines that they point to.
const PIVOTS = 0;
const ROWS = BATCH;
const W_ROWS = 2 * BATCH;
const W_COLUMNS = W_ROWS + BATCH + BATCH * BATCH;
export const blockWords = W_COLUMNS + BATCH + BATCH * BATCH;

const ENTRIES: usize = memory.data(4 * BATCH, 16);
const MULTIPLIERS: usize = memory.data(4 * BATCH, 16);

function clearMultipliers(): void {
  for (let i: usize = 0; i < bytes(BATCH); i += 16) v128.store(i, i32x4.splat(0), MULTIPLIERS);
}

/** Makes exchange number `index` of a block that began as zeros. The factor is a word. */
export function extendBlock(block: i32, index: i32, row: i32, pivot: i32, factor: i32): void {
  const column = block + W_COLUMNS + BATCH * (index + 1);
  store<i32>(bytes(block + PIVOTS + index), pivot);
  store<i32>(bytes(block + ROWS + index), row);
  store<i32>(bytes(block + W_ROWS + index), block + W_ROWS + BATCH * (index + 1));
  store<i32>(bytes(block + W_COLUMNS + index), column);

  // Column i of W is factor_i·(e_i + Σ_{j < i} row_j[pivot_i]·column j).
  for (let j = 0; j < index; j++) {
    store<i32>(bytes(j), load<i32>(bytes(load<i32>(bytes(block + ROWS + j)) + pivot)), ENTRIES);
  }
  clearMultipliers();
  store<i32>(bytes(index), 1, MULTIPLIERS);
  accumulate(MULTIPLIERS, BATCH, bytes(block + W_COLUMNS), ENTRIES, index);
  store<usize>(ENTRIES, MULTIPLIERS >> 2);
  store<i32>(ENTRIES, factor, 4);
  accumulate(bytes(column), BATCH, ENTRIES, ENTRIES + 4, 1);
  for (let j = 0; j <= index; j++) {
    store<i32>(bytes(block + W_ROWS + BATCH * (j + 1) + index), load<i32>(bytes(column + j)));
  }
}

/** Applies the first `count` exchanges of a block to a row. */
export function applyBlock(block: i32, count: i32, row: i32, width: i32): void {
  for (let i = 0; i < count; i++) {
    store<i32>(bytes(i), load<i32>(bytes(row + load<i32>(bytes(block + PIVOTS + i)))), ENTRIES);
  }
  clearMultipliers();
  accumulate(MULTIPLIERS, BATCH, bytes(block + W_ROWS), ENTRIES, count);
  accumulate(bytes(row), width, bytes(block + ROWS), MULTIPLIERS, count);
}
