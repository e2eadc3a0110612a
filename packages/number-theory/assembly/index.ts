// biome-ignore-all lint/correctness/noPrecisionLoss: these are 64-bit integers, not doubles
// Lehmer's algorithm on numbers of 32-bit limbs, lowest first. Numbers come and go as hexadecimal text, which is the
// only conversion of a bigint that takes linear time.

/** Bytes for each of the six numbers r0, r1, t0, t1, s0, s1: 32,768 bits, and some to spare. */
const SLOT: usize = 4160;
const numbers: usize = memory.data(6 * 4160, 16) + 16;
export const text: usize = memory.data(6 * 8300, 16);

let length: i32 = 0;
let cofactorLength: i32 = 0;

// The absolute values of the cofactors of one pass, all below 2^31.
let a: u64 = 0;
let b: u64 = 0;
let c: u64 = 0;
let d: u64 = 0;

/** Reads `digits` characters of the text into a slot, as `length` limbs. */
function parse(slot: usize, start: usize, digits: i32): void {
  memory.fill(slot, 0, length << 2);
  let limb = slot;
  let left = digits;
  for (; left >= 8; left -= 8) {
    let x = load<u64>(start + left - 8);
    x = (x & 0x0f0f0f0f0f0f0f0f) + ((x >> 6) & 0x0101010101010101) * 9;
    x = ((x << 4) | (x >> 8)) & 0x00ff00ff00ff00ff;
    x = ((x << 8) | (x >> 16)) & 0x0000ffff0000ffff;
    store<u32>(limb, <u32>((x << 16) | (x >> 32)));
    limb += 4;
  }
  let top: u32 = 0;
  for (let i = 0; i < left; i++) {
    const character = <u32>load<u8>(start + i);
    top = (top << 4) + (character & 15) + (character >> 6) * 9;
  }
  store<u32>(limb, top);
}

/** Writes the number in a slot to the text as a literal, and returns its length. */
export function print(index: i32): i32 {
  const slot = numbers + index * SLOT;
  let end = text + 2;
  store<u16>(text, 0x7830);
  for (let i = (index < 2 ? length : cofactorLength) - 1; i >= 0; i--) {
    let x = <u64>load<u32>(slot + (i << 2));
    x = ((x >> 16) | (x << 32)) & 0x0000ffff0000ffff;
    x = ((x >> 8) | (x << 16)) & 0x00ff00ff00ff00ff;
    x = ((x >> 4) | (x << 8)) & 0x0f0f0f0f0f0f0f0f;
    store<u64>(end, x + 0x3030303030303030 + (((x + 0x0606060606060606) >> 4) & 0x0101010101010101) * 39);
    end += 8;
  }
  return <i32>(end - text);
}

/** The top 64 bits after a shift to the left. The two limbs before a slot are always zero. */
function leadingBits(slot: usize, shift: u64): u64 {
  const top = slot + (length << 2);
  return (load<u64>(top - 8) << shift) | (((<u64>load<u32>(top - 12)) << shift) >> 32);
}

/** Runs Euclid on the leading bits, and returns the number of steps. As floor ≥ 33, no cofactor reaches 2^31. */
function findQuotients(first: u64, second: u64, floor: u64, limit: u64): i32 {
  const least: u64 = (<u64>1) << floor;
  let r0 = first;
  let r1 = second;
  let s0: u64 = 1;
  let t0: u64 = 0;
  let s1: u64 = 0;
  let t1: u64 = 1;
  let steps = 0;
  while (r1 >= least) {
    const quotient = r0 / r1;
    const r2 = r0 - quotient * r1;
    if (quotient >= limit || r2 < least || r1 - r2 < least) break;
    const s2 = s0 + quotient * s1;
    const t2 = t0 + quotient * t1;
    r0 = r1;
    r1 = r2;
    s0 = s1;
    s1 = s2;
    t0 = t1;
    t1 = t2;
    steps++;
  }
  a = s0;
  b = t0;
  c = s1;
  d = t1;
  return steps;
}

/** (x, y) ← (a·x + b·y, c·x + d·y) with signed factors. The products have opposite signs, so a sum fits in 64 bits. */
function updateRemainders(sign: i64): void {
  const xx = sign * <i64>a;
  const xy = -sign * <i64>b;
  const yx = -sign * <i64>c;
  const yy = sign * <i64>d;
  let first: i64 = 0;
  let second: i64 = 0;
  for (let limb = numbers, end = numbers + (length << 2); limb < end; limb += 4) {
    const x = <i64>load<u32>(limb);
    const y = <i64>load<u32>(limb, SLOT);
    first = (first >> 32) + (xx * x + xy * y);
    second = (second >> 32) + (yx * x + yy * y);
    store<u32>(limb, <u32>first);
    store<u32>(limb, <u32>second, SLOT);
  }
  if (load<u32>(numbers + (length << 2) - 4) === 0) length--;
}

/** Updates a column of cofactors, whose signs alternate so that absolute values add. Tells whether the column grew. */
function updateCofactors(slot: usize): bool {
  const xx = a;
  const xy = b;
  const yx = c;
  const yy = d;
  const end = slot + (cofactorLength << 2);
  let first: u64 = 0;
  let second: u64 = 0;
  for (let limb = slot; limb < end; limb += 4) {
    const x = <u64>load<u32>(limb);
    const y = <u64>load<u32>(limb, SLOT);
    first = (first >> 32) + (xx * x + xy * y);
    second = (second >> 32) + (yx * x + yy * y);
    store<u32>(limb, <u32>first);
    store<u32>(limb, <u32>second, SLOT);
  }
  store<u32>(end, <u32>(first >> 32));
  store<u32>(end, <u32>(second >> 32), SLOT);
  return (first | second) >> 32 !== 0;
}

/**
 * Takes Euclid's steps on the two numbers in the text, for as long as their leading bits show that r1 and r0 − r1 stay
 * at least 2^floor and the quotient below 2^quotientBits. Tracks 0, 1 or 2 columns. Returns the number of steps.
 */
export function advance(digits0: i32, digits1: i32, floor: i32, quotientBits: i32, columns: i32): i32 {
  length = (digits0 + 7) >> 3;
  parse(numbers, text, digits0);
  parse(numbers + SLOT, text + digits0, digits1);
  cofactorLength = 1;
  for (let index = 2; index < 6; index++) store<u32>(numbers + index * SLOT, index === 3 || index === 4 ? 1 : 0);
  const limit: u64 = (<u64>1) << (<u64>quotientBits);
  let total = 0;
  while (true) {
    const shift = <i32>clz(load<u32>(numbers + (length << 2) - 4));
    const dropped = (length << 5) - shift - 64;
    const innerFloor = max(33, floor - dropped + 1);
    if (innerFloor > 62) break;
    const steps = findQuotients(leadingBits(numbers, shift), leadingBits(numbers + SLOT, shift), innerFloor, limit);
    if (steps === 0) break;
    total += steps;
    updateRemainders(steps & 1 ? -1 : 1);
    if (columns > 1) updateCofactors(numbers + 4 * SLOT);
    if (columns > 0 && updateCofactors(numbers + 2 * SLOT)) cofactorLength++;
  }
  return total;
}
