import { accumulate, bytes } from './combine';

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
 * The scratch has room for 2·width words.
 */
export function multiply(target: i32, source: i32, table: i32, width: i32, scratch: i32): i32 {
  for (let i = 0; i < width; i += 4) v128.store(bytes(target + i), i32x4.splat(0));
  let count = 0;
  for (let i = 0; i < width; i++) {
    const word = load<i32>(bytes(source + i));
    if (word === 0) continue;
    const entry = load<i32>(bytes(table + i));
    if (entry >= 0) store<i32>(bytes(target + entry), word);
    else if (entry === -1) return i;
    else {
      store<i32>(bytes(scratch + count), -entry);
      store<i32>(bytes(scratch + width + count), word);
      count++;
    }
  }
  combine(target, width, scratch, scratch + width, count);
  return -1;
}
