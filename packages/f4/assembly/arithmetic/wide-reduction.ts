// Takes the sums of products of limbs to an element. The sum for a place is its low part plus 2^29 times its high part.
import { constantAt, LIMB_BITS, LIMB_MASK, PRIME, TOP_POWER, wide } from './wide-field';

function addTo(address: usize, value: u64): void {
  store<u64>(address, load<u64>(address) + value);
}

/** Subtracts p from a number of one limb more, held in 64-bit words, unless it is below p. */
function subtractPrime(number: usize, prime: usize, limbs: usize): bool {
  if (load<u64>(number + 8 * limbs) === 0) {
    let limb = limbs - 1;
    while (limb > 0 && load<u32>(number + 8 * limb) === load<u32>(prime + 4 * limb)) limb--;
    if (load<u32>(number + 8 * limb) < load<u32>(prime + 4 * limb)) return false;
  }
  let borrow: i64 = 0;
  for (let limb: usize = 0; limb < limbs; limb++) {
    const difference = load<i64>(number + 8 * limb) - <i64>load<u32>(prime + 4 * limb) + borrow;
    store<u64>(number + 8 * limb, difference & LIMB_MASK);
    borrow = difference >> 63;
  }
  addTo(number + 8 * limbs, borrow);
  return true;
}

/** Reduces one digit's sums, with a digit to add unless that is 0. Returns the address of its limbs, in 64-bit words. */
function reduceDigit(low: usize, addend: usize): usize {
  const high = low + wide.sumSize;
  const prime = constantAt(PRIME);
  const limbs = <usize>wide.limbs;
  if (limbs === 1) {
    const p = <u64>load<u32>(prime);
    store<u64>(low, (((load<u64>(high) % p) << LIMB_BITS) + load<u64>(low) + (addend ? load<u32>(addend) : 0)) % p);
    return low;
  }
  for (let place: usize = 0; place < 2 * limbs; place++) addTo(low + 8 * place + 8, load<u64>(high + 8 * place));
  const inverse = <u64>wide.inverse;
  const result = low + 8 * (limbs + 1);
  for (let row = low; row < result; row += 8) {
    const multiple = (load<u64>(row) * inverse) & LIMB_MASK;
    let carry: u64 = 0;
    for (let limb: usize = 0; limb < limbs; limb++) {
      carry += load<u64>(row + 8 * limb) + multiple * load<u32>(prime + 4 * limb);
      store<u64>(row + 8 * limb, carry & LIMB_MASK);
      carry >>= LIMB_BITS;
    }
    addTo(row + 8 * limbs, carry);
  }
  let carry: u64 = 0;
  for (let limb: usize = 0; limb < limbs; limb++) {
    carry += load<u64>(result + 8 * limb) + (addend ? load<u32>(addend + 4 * limb) : 0);
    store<u64>(result + 8 * limb, carry & LIMB_MASK);
    carry >>= LIMB_BITS;
  }
  store<u64>(result + 8 * limbs, carry);
  // The number is below 3p.
  while (subtractPrime(result, prime, limbs));
  return result;
}

/** Adds a digit times t^k to the sums of the k digits that begin at `low`. */
function addTopPower(low: usize, digit: usize): void {
  const limbs = <usize>wide.limbs;
  const sumSize = wide.sumSize;
  let factor = constantAt(TOP_POWER);
  for (let power: u32 = 0; power < wide.degree; power++, factor += 4 * wide.stride, low += wide.sumStride) {
    for (let j: usize = 0; j < limbs; j++) {
      const limb = <u64>load<u32>(factor + 4 * j);
      for (let i: usize = 0; limb !== 0 && i < limbs; i++) {
        const product = limb * load<u64>(digit + 8 * i);
        addTo(low + 8 * (i + j), product & LIMB_MASK);
        addTo(low + 8 * (i + j) + sumSize, product >> LIMB_BITS);
      }
    }
  }
}

/** Adds the element that the sums stand for to the target, or puts it there. The words between digits are not written. */
export function reduceSums(target: usize, sums: usize, adds: bool): void {
  const degree = wide.degree;
  for (let power: u32 = 2 * degree - 2; power >= degree; power--) {
    addTopPower(sums + (power - degree) * wide.sumStride, reduceDigit(sums + power * wide.sumStride, 0));
  }
  for (let power: u32 = 0; power < degree; power++, target += 4 * wide.stride) {
    const digit = reduceDigit(sums + power * wide.sumStride, adds ? target : 0);
    for (let limb: usize = 0; limb < wide.limbs; limb++) store<u32>(target + 4 * limb, load<u32>(digit + 8 * limb));
  }
}
