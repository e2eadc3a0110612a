// De Casteljau's algorithm on planes of 24-bit digits in doubles, as src/roots/bernstein.ts describes them.
// All sums are of integers below 2^53, and so are exact.

const DIGIT_BITS = 24;
const RADIX: f64 = 16777216.0;

function at(list: usize, index: i32): f64 {
  return load<f64>(list + (index << 3));
}

/** The sum that so many rounds of adding neighbours leave at an address, from it and the entries before. */
function sumAfter(rounds: i32, entry: usize): f64 {
  if (rounds === 0) return at(entry, 0);
  if (rounds === 1) return at(entry, 0) + at(entry, -1);
  if (rounds === 2) return at(entry, 0) + 2 * at(entry, -1) + at(entry, -2);
  if (rounds === 3) return at(entry, 0) + 3 * (at(entry, -1) + at(entry, -2)) + at(entry, -3);
  return at(entry, 0) + 4 * (at(entry, -1) + at(entry, -3)) + 6 * at(entry, -2) + at(entry, -4);
}

/** Four rounds in one pass over a plane from index `round`. Each round's ends are weighted and kept. */
function fourRounds(left: usize, right: usize, round: i32, length: i32, weight: i32): void {
  const count = min(4, length - round);
  const last = left + ((length - 1) << 3);
  for (let place = 0; place < count; place++) {
    store<f64>(right + ((length - 1 - round - place) << 3), sumAfter(place, last) * <f64>(weight >> place));
  }
  let i = length - 1;
  for (; i >= round + 5; i -= 2) {
    const window = left + ((i - 5) << 3);
    const outer = f64x2.add(v128.load(window), v128.load(window, 32));
    const inner = f64x2.mul(f64x2.add(v128.load(window, 8), v128.load(window, 24)), f64x2(4, 4));
    const middle = f64x2.mul(v128.load(window, 16), f64x2(6, 6));
    v128.store(window, f64x2.add(f64x2.add(outer, middle), inner), 32);
  }
  for (; i >= round; i--) {
    const place = i - round;
    const entry = left + (i << 3);
    store<f64>(entry, sumAfter(place, entry) * <f64>(place < 4 ? weight >> place : 1));
  }
}

/** Propagates the carries of coefficients start, …, end − 1, and drops their lowest digit. */
export function divideByRadix(digits: usize, length: i32, planes: i32, start: i32, end: i32): void {
  for (let i = start; i < end; i++) store<f64>(digits + (i << 3), nearest(at(digits, i) * (1 / RADIX)));
  // The plane below holds the carry until it receives its digit.
  for (let plane = 1; plane < planes; plane++) {
    const below = digits + (((plane - 1) * length) << 3);
    const own = below + (length << 3);
    for (let i = start; i < end; i++) {
      const sum = at(own, i) + at(below, i);
      const carry = nearest(sum * (1 / RADIX));
      store<f64>(below + (i << 3), sum - carry * RADIX);
      store<f64>(own + (i << 3), carry);
    }
  }
}

/** Turns the coefficients into those of the left half, as the row gets shorter, and writes those of the right half. */
export function bisect(left: usize, right: usize, length: i32, planes: i32): void {
  // Each block of rounds adds without halving, and then divides by the radix, which rounds by half a unit.
  for (let start = 0; start < length; start += DIGIT_BITS) {
    const end = min(start + DIGIT_BITS, length);
    for (let plane = 0; plane < planes; plane++) {
      const offset = (plane * length) << 3;
      for (let round = start; round < end; round += 4) {
        fourRounds(left + offset, right + offset, round, length, 1 << (DIGIT_BITS - round + start));
      }
    }
    divideByRadix(left, length, planes, start, length);
    divideByRadix(right, length, planes, length - end, length - start);
  }
}
