// The inner loop of elimination in a wide field. A tile is four limbs of the residues by three of the coefficients:
// 64 bits are one tile, and 256 bits are nine. A tile's sums stay in registers for many terms, and only the total of
// all terms is reduced.
import { poll } from '../host';
import { blockCost, clearVectors, residueSize } from './layout';
import { constantAt, LIMB_BITS, LIMB_MASK, PLAIN_ONE, R_SQUARED, sumsOf, wide } from './wide-field';
import { reduceSums } from './wide-reduction';

/** So many products of two limbs fit in 64 bits. */
const SPAN: u32 = 64;

/** Work, as `blockCost` for each product, from one poll to the next. */
const POLL_WORK: u64 = 1 << 25;

let seat: u32 = 0;
let work: u64 = 0;

/** Tells this instance whose scratch space to use. */
export function setSeat(taken: u32): void {
  seat = taken;
}

function addVector(address: usize, value: v128): void {
  v128.store(address, i64x2.add(v128.load(address), value));
}

/** Adds a tile's sums to six places. Those of the second coefficient limb lie one place on, and of the third two. */
function addDiagonals(place: usize, a0: v128, b0: v128, a1: v128, b1: v128, a2: v128, b2: v128): void {
  const zero = i64x2.splat(0);
  addVector(place, i64x2.add(a0, v128.shuffle<i64>(zero, a1, 0, 2)));
  addVector(place + 16, i64x2.add(i64x2.add(b0, a2), v128.shuffle<i64>(a1, b1, 1, 2)));
  addVector(place + 32, i64x2.add(b2, v128.shuffle<i64>(b1, zero, 1, 2)));
}

function low(sum: v128): v128 {
  return v128.and(sum, i64x2.splat(LIMB_MASK));
}

function high(sum: v128): v128 {
  return i64x2.shr_u(sum, LIMB_BITS);
}

/** `Limbs` is v128 for four limbs of the residues, and i64 for two. Returns whether some product is not zero. */
function sumTile<Limbs>(place: usize, base: usize, offsets: usize, end: usize, scale: u32, coefficient: usize): bool {
  const size = residueSize;
  let a0 = i64x2.splat(0);
  let a1 = a0;
  let a2 = a0;
  let b0 = a0;
  let b1 = a0;
  let b2 = a0;
  do {
    const limbs = v128.load(base + load<u32>(offsets) * scale);
    let factor = v128.load32_splat(coefficient);
    a0 = i64x2.add(a0, i64x2.extmul_low_i32x4_u(limbs, factor));
    if (sizeof<Limbs>() === 16) b0 = i64x2.add(b0, i64x2.extmul_high_i32x4_u(limbs, factor));
    factor = v128.load32_splat(coefficient, 4);
    a1 = i64x2.add(a1, i64x2.extmul_low_i32x4_u(limbs, factor));
    if (sizeof<Limbs>() === 16) b1 = i64x2.add(b1, i64x2.extmul_high_i32x4_u(limbs, factor));
    factor = v128.load32_splat(coefficient, 8);
    a2 = i64x2.add(a2, i64x2.extmul_low_i32x4_u(limbs, factor));
    if (sizeof<Limbs>() === 16) b2 = i64x2.add(b2, i64x2.extmul_high_i32x4_u(limbs, factor));
    coefficient += size;
    offsets += 4;
  } while (offsets !== end);
  if (!v128.any_true(v128.or(v128.or(v128.or(a0, b0), v128.or(a1, b1)), v128.or(a2, b2)))) return false;
  inline.always(addDiagonals(place, low(a0), low(b0), low(a1), low(b1), low(a2), low(b2)));
  const upper = place + wide.sumSize;
  inline.always(addDiagonals(upper, high(a0), high(b0), high(a1), high(b1), high(a2), high(b2)));
  return true;
}

/** All tiles of one run of the residues' limbs by one of the coefficients'. */
function sumRuns(sums: usize, base: usize, offsets: usize, end: usize, scale: u32, coefficients: usize): bool {
  const run = <usize>wide.run;
  let isNonzero = false;
  for (let i: usize = 0; i < run; i += 4) {
    for (let j: usize = 0; j < run; j += 3) {
      const place = sums + 8 * (i + j);
      const isTileNonzero =
        run - i > 2
          ? sumTile<v128>(place, base + 4 * i, offsets, end, scale, coefficients + 4 * j)
          : sumTile<i64>(place, base + 4 * i, offsets, end, scale, coefficients + 4 * j);
      if (isTileNonzero) isNonzero = true;
    }
  }
  return isNonzero;
}

/** Leaves the sums of all products in the seat's space, and returns whether some product is not zero. */
function sumProducts(sums: usize, base: usize, offsets: usize, scale: u32, coefficients: usize, count: u32): bool {
  const runs = <usize>wide.runs;
  const stride: usize = 4 * wide.stride;
  let isNonzero = false;
  clearVectors(sums, 2 * wide.sumSize);
  for (let done: u32 = 0; done < count; done += SPAN, offsets += 4 * SPAN, coefficients += SPAN * residueSize) {
    const end = offsets + 4 * min(count - done, SPAN);
    for (let a: usize = 0; a < runs; a++) {
      for (let c: usize = 0; c < runs; c++) {
        const place = sums + (a + c) * wide.sumStride;
        if (sumRuns(place, base + a * stride, offsets, end, scale, coefficients + c * stride)) isNonzero = true;
      }
    }
  }
  return isNonzero;
}

/** `accumulate` in a wide field, for any number of residues. Each offset counts `scale` times. */
export function addProducts(
  target: usize,
  length: u32,
  base: usize,
  offsets: usize,
  scale: u32,
  coefficients: usize,
  count: u32,
): void {
  if (count === 0) return;
  work += <u64>(count + 8) * blockCost * length;
  if (work > POLL_WORK) {
    work = 0;
    poll();
  }
  const sums = sumsOf(seat);
  for (let at: usize = 0; at < residueSize * length; at += residueSize) {
    if (sumProducts(sums, base + at, offsets, scale, coefficients, count)) reduceSums(target + at, sums, true);
  }
}

const NO_OFFSET: usize = memory.data(4, 4);

/** target = a·b/R. The addresses may be the same. */
export function multiplyWide(target: usize, a: usize, b: usize): void {
  const sums = sumsOf(seat);
  const isNonzero = sumProducts(sums, a, NO_OFFSET, 0, b, 1);
  clearVectors(target, residueSize);
  if (isNonzero) reduceSums(target, sums, false);
}

/** Takes elements from the host's form into the kernel's, or back. The addresses may be the same. */
export function convertElements(to: usize, from: usize, count: u32, isInward: bool): void {
  const factor = constantAt(isInward ? R_SQUARED : PLAIN_ONE);
  for (let at: usize = 0; at < residueSize * count; at += residueSize) multiplyWide(to + at, from + at, factor);
}
