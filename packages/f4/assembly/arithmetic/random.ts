let state: u64 = 0;

export function seedRandom(high: u32, low: u32): void {
  state = ((<u64>high) << 32) | low;
}

/** Goes on from another state, and returns the last. */
export function exchangeState(next: u64): u64 {
  const last = state;
  state = next;
  return last;
}

/** SplitMix64 (Steele, Lea, Flood 2014). A generator that is linear over F_2 would distort ranks modulo 2. */
export function random(): u64 {
  state += 0x9e3779b9_7f4a7c15;
  let mixed = (state ^ (state >> 30)) * 0xbf58476d_1ce4e5b9;
  mixed = (mixed ^ (mixed >> 27)) * 0x94d049bb_133111eb;
  return mixed ^ (mixed >> 31);
}
