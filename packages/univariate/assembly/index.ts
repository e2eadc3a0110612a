// Polynomials modulo p < 2^31, as 32-bit coefficients at an address, lowest degree first.
import { companion, invertModulo, multiplyShoup } from '@modlift/number-theory/assembly/word';
import { multiplyByTransforms, transformCost } from './transform';
import { addScaled } from './vector';

export { reserve } from './transform';

/** Writes all aLength + bLength − 1 coefficients of a·b. Equal addresses mean a square. */
export function multiply(product: usize, a: usize, aLength: i32, b: usize, bLength: i32, p: u32): void {
  if (aLength < bLength) multiply(product, b, bLength, a, aLength, p);
  else if (bLength > 32 && <f64>aLength * <f64>bLength > transformCost(aLength, bLength, p)) {
    multiplyByTransforms(product, a, aLength, b, bLength, p);
  } else {
    memory.fill(product, 0, (aLength + bLength - 1) << 2);
    for (let i = 0; i < bLength; i++) addScaled(product + (i << 2), a, aLength, load<u32>(b + (i << 2)), p);
  }
}

/**
 * Divides in place, given the inverse of b's leading coefficient. The quotient is left from index bLength − 1 on,
 * and the remainder, whose length is returned, below it.
 */
export function divide(a: usize, aLength: i32, b: usize, bLength: i32, inverse: u32, p: u32): i32 {
  const degree = bLength - 1;
  const inverseCompanion = companion(inverse, p);
  for (let i = aLength - 1; i >= degree; i--) {
    const quotient = inline.always(multiplyShoup(load<u32>(a + (i << 2)), inverse, inverseCompanion, p));
    store<u32>(a + (i << 2), quotient);
    if (quotient) addScaled(a + ((i - degree) << 2), b, degree, p - quotient, p);
  }
  let length = min(aLength, degree);
  while (length > 0 && load<u32>(a + (length << 2) - 4) === 0) length--;
  return length;
}

/** Leaves a gcd at a, and returns its length; −1 if a leading coefficient has no inverse. */
export function gcd(a: usize, aLength: i32, b: usize, bLength: i32, p: u32): i32 {
  let x = a;
  let y = b;
  let xLength = aLength;
  let yLength = bLength;
  while (yLength > 0) {
    const inverse = invertModulo(load<u32>(y + (yLength << 2) - 4), p);
    if (inverse === 0) return -1;
    const remainder = x;
    const length = divide(x, xLength, y, yLength, inverse, p);
    x = y;
    xLength = yLength;
    y = remainder;
    yLength = length;
  }
  memory.copy(a, x, xLength << 2);
  return xLength;
}

function multiplyInto(a: usize, aLength: i32, b: usize, bLength: i32, f: usize, fLength: i32, p: u32): i32 {
  if (aLength === 0) return 0;
  const product = a + (fLength << 2);
  multiply(product, a, aLength, b, bLength, p);
  const length = divide(product, aLength + bLength - 1, f, fLength, 1, p);
  memory.copy(a, product, length << 2);
  return length;
}

/**
 * Raises a non-zero, reduced base to a positive power modulo a monic f, and returns the length of the result.
 * The exponent has one binary digit a word, highest first. There must be 3·fLength words at `result`.
 */
export function power(
  result: usize,
  base: usize,
  baseLength: i32,
  exponent: usize,
  digits: i32,
  f: usize,
  fLength: i32,
  p: u32,
): i32 {
  memory.copy(result, base, baseLength << 2);
  let length = baseLength;
  for (let i = 1; i < digits; i++) {
    length = multiplyInto(result, length, result, length, f, fLength, p);
    if (load<u32>(exponent + (i << 2))) length = multiplyInto(result, length, base, baseLength, f, fLength, p);
  }
  return length;
}

/** Writes the sum of the first `count` rows of a table, each times its weight. */
export function combine(sum: usize, table: usize, width: i32, weights: usize, count: i32, p: u32): void {
  memory.fill(sum, 0, width << 2);
  for (let i = 0; i < count; i++) addScaled(sum, table + ((i * width) << 2), width, load<u32>(weights + (i << 2)), p);
}
