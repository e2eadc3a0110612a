// A sum of products of polynomials, reduced once at the end. A row is a length, three zeros, the coefficients, and three
// more zeros, so that a vector may hang over either end.

/**
 * Writes the first `length` coefficients of the sum of `count` products. The first factors are rows that ascend from a,
 * the second ones descend from b, with strides in bytes. `scratch` has four words for each coefficient, rounded up to four.
 */
export function convolve(
  result: usize,
  length: i32,
  scratch: usize,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  count: i32,
  p: u32,
): void {
  memory.fill(scratch, 0, ((length + 3) & ~3) << 4);
  for (let j: usize = 0; j < <usize>count; j++) addProduct(scratch, a + j * aStride, b - j * bStride);
  for (let i = 0; i < length; i++) {
    const at = scratch + ((i & ~3) << 4) + ((i & 3) << 3);
    const high = load<u64>(at, 32);
    store<u32>(result + (i << 2), <u32>((((high % p) << 32) + (load<u64>(at) - (high << 32))) % p));
  }
}

/** Each coefficient has two sums: of the products modulo 2^64, and of their upper halves. Together they give the exact one. */
function addProduct(scratch: usize, a: usize, b: usize): void {
  const aLength = load<i32>(a);
  const bLength = load<i32>(b);
  if (aLength === 0 || bLength === 0) return;
  for (let t = 0, at = scratch; t < aLength + bLength - 1; t += 4, at += 64) {
    let first = v128.load(at);
    let second = v128.load(at, 16);
    let firstHigh = v128.load(at, 32);
    let secondHigh = v128.load(at, 48);
    const start = max(0, t - bLength + 1);
    const end = a + (min(aLength, t + 4) << 2);
    for (let left = a + (start << 2), right = b + ((t - start) << 2); left < end; left += 4, right -= 4) {
      const x = v128.load32_splat(left, 16);
      const y = v128.load(right, 16);
      const low = i64x2.extmul_low_i32x4_u(x, y);
      const high = i64x2.extmul_high_i32x4_u(x, y);
      first = i64x2.add(first, low);
      second = i64x2.add(second, high);
      firstHigh = i64x2.add(firstHigh, i64x2.shr_u(low, 32));
      secondHigh = i64x2.add(secondHigh, i64x2.shr_u(high, 32));
    }
    v128.store(at, first);
    v128.store(at, second, 16);
    v128.store(at, firstHigh, 32);
    v128.store(at, secondHigh, 48);
  }
}
