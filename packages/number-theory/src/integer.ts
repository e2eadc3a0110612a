/** The absolute value of n. */
export function absolute(n: bigint): bigint {
  return n < 0n ? -n : n;
}

/**
 * The residue of n in 0, …, modulus − 1.
 * @throws RangeError if the modulus is not positive.
 */
export function modulo(n: bigint, modulus: bigint): bigint {
  if (modulus <= 0n) throw new RangeError(`expected a positive modulus, got ${modulus}`);
  if (n >= 0n && n < modulus) return n;
  const remainder = n % modulus;
  return remainder < 0n ? remainder + modulus : remainder;
}

const double = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The number of binary digits of |n|: 0 for 0, and 3 for ±5. */
export function bitLength(n: bigint): number {
  let top = absolute(n);
  let dropped = 0;
  let approximation = Number(top);
  if (approximation === Infinity) {
    // A binary search by shifts, which are far cheaper than a conversion to text.
    let shift = 1000;
    while (top >> BigInt(2 * shift)) shift *= 2;
    for (; shift >= 1000; shift /= 2) {
      const rest = top >> BigInt(shift);
      if (rest) {
        top = rest;
        dropped += shift;
      }
    }
    approximation = Number(top);
  }
  if (approximation < 2 ** 32) return dropped + 32 - Math.clz32(approximation);
  double.setFloat64(0, approximation);
  const high = double.getUint32(0);
  const bits = (high >>> 20) - 1022;
  const roundedUp = (high & 0xfffff) === 0 && top >> BigInt(bits - 1) === 0n;
  return dropped + (roundedUp ? bits - 1 : bits);
}

/** log₂|n|, to the accuracy of a double; −∞ for 0. */
export function log2(n: bigint): number {
  const approximation = Math.abs(Number(n));
  if (approximation < Infinity) return Math.log2(approximation);
  const shift = bitLength(n) - 64;
  return shift + Math.log2(Number(absolute(n) >> BigInt(shift)));
}

/**
 * The largest integer whose square is at most n.
 * @throws RangeError if n is negative.
 */
export function integerSquareRoot(n: bigint): bigint {
  if (n < 0n) throw new RangeError(`expected a non-negative integer, got ${n}`);
  const bits = bitLength(n);
  if (bits <= 52) return BigInt(Math.floor(Math.sqrt(Number(n))));
  // One Newton step from the root of the upper half overshoots by at most 1.
  const shift = BigInt((bits >> 2) - 1);
  const estimate = integerSquareRoot(n >> (2n * shift)) << shift;
  const root = (estimate + n / estimate) >> 1n;
  return root * root > n ? root - 1n : root;
}
