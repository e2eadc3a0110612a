import { accumulate, BATCH, bytes } from './combine';

export { setPrime } from './combine';
export { applyBlock, blockWords, extendBlock } from './exchange';

/** The first word that the kernel leaves to its caller. */
export function firstFreeWord(): i32 {
  return (<i32>((__heap_base + 63) >> 6)) << 4;
}

/** target += Σ coefficients[i]·rows[i]. */
export function combine(target: i32, width: i32, rows: i32, coefficients: i32, count: i32): void {
  accumulate(bytes(target), width, bytes(rows), bytes(coefficients), count);
}

/**
 * target = source·M. Entry i of the table gives row i of M: j ≥ 0 for the unit vector e_j (each j once at most), minus
 * the address of a dense row, or −1 if that row is not known yet. Returns the first such i that is needed, else −1.
 * Entry width + i is the `extentOf` a dense row. The scratch has room for 3·width words.
 */
export function multiply(target: i32, source: i32, table: i32, width: i32, scratch: i32): i32 {
  for (let i = 0; i < width; i += 4) v128.store(bytes(target + i), i32x4.splat(0));
  const coefficients = scratch + width;
  const extents = coefficients + width;
  // Long rows are listed from the front, and those of one line from the back.
  let count = 0;
  let back = width;
  for (let i = 0; i < width; i++) {
    const word = load<i32>(bytes(source + i));
    if (word === 0) continue;
    const entry = load<i32>(bytes(table + i));
    if (entry >= 0) store<i32>(bytes(target + entry), word);
    else if (entry === -1) return i;
    else {
      const extent = load<i32>(bytes(table + width + i));
      const place = extent < 0 ? --back : count++;
      store<i32>(bytes(scratch + place), (extent < 0 ? ~extent : 0) - entry);
      store<i32>(bytes(coefficients + place), word);
      store<i32>(bytes(extents + place), extent);
    }
  }
  for (let first = 0; first < count; first += BATCH) {
    const size = min(BATCH, count - first);
    let end = 0;
    for (let i = first; i < first + size; i++) end = max(end, load<i32>(bytes(extents + i)));
    combine(target, end, scratch + first, coefficients + first, size);
  }
  for (let first = back; first < width; first = back) {
    const extent = load<i32>(bytes(extents + first));
    while (back < width && load<i32>(bytes(extents + back)) === extent) back++;
    combine(target + ~extent, BATCH, scratch + first, coefficients + first, back - first);
  }
  return -1;
}

/** ~j if only the line from entry j on is not zero, and otherwise the least width that holds the row. */
export function extentOf(row: i32, width: i32): i32 {
  let end = width;
  while (end > 4 && !v128.any_true(v128.load(bytes(row + end - 4)))) end -= 4;
  const last = (end - 1) & -BATCH;
  let start = 0;
  while (start < last && !v128.any_true(v128.load(bytes(row + start)))) start += 4;
  return start === last ? ~last : last + BATCH;
}

const OVERFLOW: usize = memory.data(4);

/** Makes each row of a list, from the second on, t times the one before, where t^dimension is the row `overflow`. */
export function shiftRows(rows: i32, count: i32, overflow: i32, dimension: i32, width: i32): void {
  store<i32>(OVERFLOW, overflow);
  for (let k = 1; k < count; k++) {
    const last = load<i32>(bytes(rows + k - 1));
    const next = load<i32>(bytes(rows + k));
    for (let i = 0; i < width; i += 4) v128.store(bytes(next + i), v128.load(bytes(last + i - 1)));
    store<i32>(bytes(next), 0);
    if (dimension < width) store<i32>(bytes(next + dimension), 0);
    accumulate(bytes(next), width, OVERFLOW, bytes(last + dimension - 1), 1);
  }
}
