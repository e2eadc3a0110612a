// The lanes whose primes have disagreed with the trace that is being replayed.

/** A byte for each lane. Threads that meet here write the same. */
const FLAGS: usize = memory.data(16, 16);

export function clearMismatches(): void {
  store<u32>(FLAGS, 0);
}

/** A bit for each lane. */
export function mismatches(): u32 {
  return i8x16.bitmask(v128.load(FLAGS));
}

export function expectZero(value: v128): void {
  for (let lanes = i32x4.bitmask(i32x4.ne(value, i32x4.splat(0))); lanes !== 0; lanes &= lanes - 1) {
    store<u8>(FLAGS + ctz(lanes), 0xff);
  }
}
