// The recurrence b(i) = a(i) + p·b(i+1) + q·b(i+2) in fixed point, for factors of a few hundred bits, where bigints
// spend most of their time on allocation. A number is [count, place, digits…]: Σ digit(k)·2^(28·(place + k)).
// Digits are signed, at most 2^28 in the input and 2^27 in b, so a column of 200 products fits in 64 bits.

/** The sum of x[j]·y[column − j]. */
function columnSum(x: usize, xCount: i32, y: usize, yCount: i32, column: i32): i64 {
  const first = max(0, column - yCount + 1);
  let up = x + (first << 2);
  let down = y + ((column - first) << 2);
  let sum: i64 = 0;
  for (let left = min(xCount, column + 1) - first; left > 0; left--) {
    sum += <i64>load<i32>(up, 8) * <i64>load<i32>(down, 8);
    up += 4;
    down -= 4;
  }
  return sum;
}

/**
 * Writes a + p·last + q·beforeLast at a place, for an integer a whose digits below that are dropped.
 * Two guard columns keep the error of the products below one unit.
 */
function step(next: usize, place: i32, a: usize, p: usize, last: usize, q: usize, beforeLast: usize): void {
  const count = load<i32>(a) > 0 ? max(0, load<i32>(a) - place) : 0;
  const first = max(0, -place);
  const pCount = load<i32>(p);
  const qCount = load<i32>(q);
  const lastCount = load<i32>(last);
  const beforeCount = load<i32>(beforeLast);
  const pOffset = place - load<i32>(p, 4) - load<i32>(last, 4);
  const qOffset = place - load<i32>(q, 4) - load<i32>(beforeLast, 4);
  const pEnd = pCount > 0 && lastCount > 0 ? pCount + lastCount - 1 - pOffset : 0;
  const qEnd = qCount > 0 && beforeCount > 0 ? qCount + beforeCount - 1 - qOffset : 0;
  const end = max(count, max(pEnd, qEnd));
  let carry: i64 = 0;
  let used = 0;
  for (let k = -2; k < end || carry !== 0; k++) {
    let sum = inline.always(columnSum(p, pCount, last, lastCount, k + pOffset));
    if (qCount > 0) sum += inline.always(columnSum(q, qCount, beforeLast, beforeCount, k + qOffset));
    if (k >= first && k < count) sum += <i64>load<i32>(a + ((k + place) << 2), 4);
    sum += carry;
    carry = (sum + (1 << 27)) >> 28;
    if (k < 0) continue;
    const digit = <i32>(sum - (carry << 28));
    store<i32>(next + (k << 2), digit, 8);
    if (digit !== 0) used = k + 1;
  }
  store<i32>(next, used);
  store<i32>(next, place, 4);
}

/**
 * Runs over `length` consecutive integers a, each [count, digits…], from the highest index down. b(i) has the place of
 * 2^(unit − ⌈i·slope⌉), and is left in slot i mod 3.
 */
export function recur(
  coefficients: usize,
  length: i32,
  p: usize,
  q: usize,
  unit: f64,
  slope: f64,
  slots: usize,
  slotWords: i32,
): void {
  const size = slotWords << 2;
  let next = slots + ((length + 2) % 3) * size;
  let last = slots + (length % 3) * size;
  let beforeLast = slots + ((length + 1) % 3) * size;
  store<i64>(last, 0);
  store<i64>(beforeLast, 0);
  let a = coefficients;
  for (let i = length - 1; i >= 0; i--) {
    step(next, <i32>floor((unit - ceil(<f64>i * slope)) / 28), a, p, last, q, beforeLast);
    a += 4 + (load<i32>(a) << 2);
    const free = beforeLast;
    beforeLast = last;
    last = next;
    next = free;
  }
}
