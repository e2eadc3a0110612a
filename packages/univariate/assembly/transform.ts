// Multiplication by number-theoretic transforms modulo one, two or three primes, as the size of the sums demands.
// A transform stops at blocks of four coefficients, which fill a vector and are multiplied directly.
import {
  addLanes,
  companion,
  highProducts,
  invertModulo,
  multiplyLanes,
  multiplyModulo,
  powerModulo,
  reduceOnce,
  subtractLanes,
} from '@modlift/number-theory/assembly/word';
import { addScaled } from './vector';

/** Each prime is 1 modulo 2^25, and is followed by a primitive root. Their product exceeds 2^92. */
const primes = memory.data<u32>([2113929217, 5, 2013265921, 31, 1811939329, 13]);

/** The longest transform that the tables and the scratch space allow. */
let capacity = 0;

function primeAt(index: i32): u32 {
  return load<u32>(primes + (index << 3));
}

/** 16 bytes for each block: a root of unity, its inverse, and their companions, in bit-reversed order. */
function tableAt(index: i32): usize {
  return ((__heap_base + 15) & ~15) + index * (capacity << 1);
}

function scratchAt(index: i32): usize {
  return tableAt(3) + index * (capacity << 2);
}

function transformSize(length: i32): i32 {
  return 1 << (32 - clz(max(length, 16) - 1));
}

function storeRoot(address: usize, root: u32, p: u32): void {
  store<u32>(address, root);
  store<u32>(address, companion(root, p), 4);
}

function fillTable(index: i32): void {
  const p = primeAt(index);
  const table = tableAt(index);
  storeRoot(table, 1, p);
  storeRoot(table + 8, 1, p);
  for (let filled = 1; filled < capacity >> 3; filled <<= 1) {
    const root = powerModulo(load<u32>(primes + (index << 3), 4), (p - 1) / (filled << 2), p);
    const inverse = invertModulo(root, p);
    for (let entry = table; entry < table + (filled << 4); entry += 16) {
      storeRoot(entry + (filled << 4), multiplyModulo(load<u32>(entry), root, p), p);
      storeRoot(entry + (filled << 4) + 8, multiplyModulo(load<u32>(entry, 8), inverse, p), p);
    }
  }
}

/** Prepares for products of that length, and returns the address of `words` free words; 0 if memory is short. */
export function reserve(productLength: i32, words: i32): usize {
  const size = max(capacity, transformSize(productLength));
  const pages = <i32>((<i64>tableAt(0) + <i64>size * 22 + <i64>words * 4) >> 16) + 1;
  if (pages > memory.size() && memory.grow(pages - memory.size()) < 0) return 0;
  if (size > capacity) {
    capacity = size;
    for (let index = 0; index < 3; index++) fillTable(index);
  }
  return scratchAt(4);
}

function forward(data: usize, source: usize, length: i32, size: i32, table: usize, p: v128): void {
  memory.copy(data, source, length << 2);
  memory.fill(data + (length << 2), 0, (size - length) << 2);
  const end = data + (size << 2);
  for (let x = data; x < data + (length << 2); x += 16) v128.store(x, inline.always(reduceOnce(v128.load(x), p)));
  for (let half = <usize>(size << 1); half >= 16; half >>= 1) {
    let entry = table;
    for (let block = data; block < end; block += half << 1) {
      const root = v128.load32_splat(entry);
      const rootCompanion = v128.load32_splat(entry, 4);
      entry += 16;
      for (let x = block; x < block + half; x += 16) {
        const low = v128.load(x);
        const high = inline.always(multiplyLanes(v128.load(x + half), root, rootCompanion, p));
        v128.store(x, inline.always(addLanes(low, high, p)));
        v128.store(x + half, inline.always(subtractLanes(low, high, p)));
      }
    }
  }
}

/** Undoes `forward`, up to the factor size/4. */
function backward(data: usize, size: i32, table: usize, p: v128): void {
  const end = data + (size << 2);
  for (let half: usize = 16; half <= <usize>(size << 1); half <<= 1) {
    let entry = table;
    for (let block = data; block < end; block += half << 1) {
      const root = v128.load32_splat(entry, 8);
      const rootCompanion = v128.load32_splat(entry, 12);
      entry += 16;
      for (let x = block; x < block + half; x += 16) {
        const low = v128.load(x);
        const high = v128.load(x + half);
        const difference = i32x4.add(i32x4.sub(low, high), p);
        v128.store(x, inline.always(addLanes(low, high, p)));
        v128.store(x + half, inline.always(multiplyLanes(difference, root, rootCompanion, p)));
      }
    }
  }
}

/** a ← a·b/2^32 in each block, modulo t^4 ∓ root. Four products below 2^62 fit in 64 bits. */
function multiplyBlocks(a: usize, b: usize, size: i32, table: usize, prime: u32): void {
  const p = i32x4.splat(prime);
  // The inverse of the prime modulo 2^32, as it is 1 modulo 2^16.
  const inverse = i32x4.splat(2 - prime);
  for (let block = 0; block < size >> 2; block++) {
    const x = a + (block << 4);
    const entry = table + ((block >> 1) << 4);
    const y0 = v128.load(b + (block << 4));
    let wrapped = inline.always(multiplyLanes(y0, v128.load32_splat(entry), v128.load32_splat(entry, 4), p));
    if (block & 1) wrapped = i32x4.sub(p, wrapped);
    const y1 = v128.shuffle<u32>(wrapped, y0, 3, 4, 5, 6);
    const y2 = v128.shuffle<u32>(wrapped, y0, 2, 3, 4, 5);
    const y3 = v128.shuffle<u32>(wrapped, y0, 1, 2, 3, 4);
    const x0 = v128.load32_splat(x);
    const x1 = v128.load32_splat(x, 4);
    const x2 = v128.load32_splat(x, 8);
    const x3 = v128.load32_splat(x, 12);
    const left = i64x2.add(
      i64x2.add(i64x2.extmul_low_i32x4_u(x0, y0), i64x2.extmul_low_i32x4_u(x1, y1)),
      i64x2.add(i64x2.extmul_low_i32x4_u(x2, y2), i64x2.extmul_low_i32x4_u(x3, y3)),
    );
    const right = i64x2.add(
      i64x2.add(i64x2.extmul_high_i32x4_u(x0, y0), i64x2.extmul_high_i32x4_u(x1, y1)),
      i64x2.add(i64x2.extmul_high_i32x4_u(x2, y2), i64x2.extmul_high_i32x4_u(x3, y3)),
    );
    const multiple = i32x4.mul(v128.shuffle<u32>(left, right, 0, 2, 4, 6), inverse);
    const high = inline.always(reduceOnce(v128.shuffle<u32>(left, right, 1, 3, 5, 7), p));
    v128.store(x, inline.always(subtractLanes(high, inline.always(highProducts(multiple, p)), p)));
  }
}

/** How many primes it takes to hold a sum of that many products of residues. */
function primesNeeded(terms: i32, p: u32): i32 {
  const bound = <f64>terms * <f64>p * <f64>p;
  return bound < 2.1e9 ? 1 : bound < 4.2e18 ? 2 : 3;
}

/** The cost of a product, in multiply-adds of the classical method. */
export function transformCost(aLength: i32, bLength: i32, p: u32): f64 {
  const size = transformSize(aLength + bLength - 1);
  return <f64>primesNeeded(min(aLength, bLength), p) * (<f64>size * <f64>(2 * ctz(size) + 6) + 1000);
}

export function multiplyByTransforms(product: usize, a: usize, aLength: i32, b: usize, bLength: i32, p: u32): void {
  const length = aLength + bLength - 1;
  const size = transformSize(length);
  const count = primesNeeded(min(aLength, bLength), p);
  const image = scratchAt(3);
  memory.fill(product, 0, length << 2);
  let weight: u32 = 1;
  for (let index = 0; index < count; index++) {
    const prime = primeAt(index);
    const modulus = i32x4.splat(prime);
    const table = tableAt(index);
    const digits = scratchAt(index);
    forward(image, a, aLength, size, table, modulus);
    if (a !== b) forward(digits, b, bLength, size, table, modulus);
    multiplyBlocks(image, a === b ? image : digits, size, table, prime);
    backward(image, size, table, modulus);
    // Garner's mixed-radix digits: the product is digits₀ + prime₀·digits₁ + prime₀·prime₁·digits₂.
    memory.fill(digits, 0, length << 2);
    let factor: u32 = 1;
    for (let earlier = index - 1; earlier >= 0; earlier--) {
      factor = multiplyModulo(factor, invertModulo(primeAt(earlier) % prime, prime), prime);
      addScaled(digits, scratchAt(earlier), length, prime - factor, prime);
    }
    addScaled(digits, image, length, multiplyModulo(factor, 1 << (34 - ctz(size)), prime), prime);
    addScaled(product, digits, length, weight, p);
    weight = multiplyModulo(weight, prime, p);
  }
}
