// A monomial is the address of its values under the rows of src/sparse/layout.ts, a byte each, and then a hash.
// All are linear in the exponents, so a product is a sum.
// A bare monomial has the exponents alone: it has zeros for the other rows, and no hash.

/** The bytes before the hash, a multiple of 16. */
export let size: usize = 0;

/** The byte that holds the degree. */
let degreePlace: usize = 0;

/** For each byte: 0xff if the smaller value wins; 0xff if it is an exponent; and its weight for every byte. */
let flips: usize = 0;
let exponentMask: usize = 0;
let weights: usize = 0;

/** Returns the address at which the host is to write the flips, the mask of exponents and the weights. */
export function openRing(bytes: usize, placeOfDegree: usize): usize {
  size = bytes;
  degreePlace = placeOfDegree;
  flips = heap.alloc(size * (size + 2));
  exponentMask = flips + size;
  weights = exponentMask + size;
  return flips;
}

/** The value of a row at a monomial, which may be bare. */
function valueAt(monomial: usize, row: usize): u32 {
  let value: u32 = 0;
  for (let at: usize = 0; at < size; at++) value += <u32>load<u8>(weights + row * size + at) * load<u8>(monomial + at);
  return value;
}

export function degreeOf(monomial: usize): u32 {
  return load<u8>(monomial + degreePlace);
}

/** The degree of a bare monomial, which need not fit in a byte. */
export function weigh(monomial: usize): u32 {
  return valueAt(monomial, degreePlace);
}

/** Gives a bare monomial its other bytes and its hash. */
export function complete(monomial: usize): void {
  let hash: u32 = 0;
  for (let at: usize = 0, weight: u32 = 1; at < size; at++) {
    if (!load<u8>(exponentMask + at)) store<u8>(monomial + at, valueAt(monomial, at));
    weight = (weight ^ (weight >> 15)) * 0x9e3779b1 + 1;
    hash += weight * load<u8>(monomial + at);
  }
  store<u32>(monomial + size, hash);
}

export function makeBare(result: usize, monomial: usize): void {
  for (let at: usize = 0; at < size; at += 16) {
    v128.store(result + at, v128.and(v128.load(monomial + at), v128.load(exponentMask + at)));
  }
}

export function multiply(result: usize, a: usize, b: usize): void {
  for (let at: usize = 0; at < size; at += 16) v128.store(result + at, i8x16.add(v128.load(a + at), v128.load(b + at)));
  store<u32>(result + size, load<u32>(a + size) + load<u32>(b + size));
}

export function divide(result: usize, a: usize, b: usize): void {
  for (let at: usize = 0; at < size; at += 16) v128.store(result + at, i8x16.sub(v128.load(a + at), v128.load(b + at)));
  store<u32>(result + size, load<u32>(a + size) - load<u32>(b + size));
}

/** The least common multiple of bare monomials. */
export function lcm(result: usize, a: usize, b: usize): void {
  for (let at: usize = 0; at < size; at += 16) {
    v128.store(result + at, i8x16.max_u(v128.load(a + at), v128.load(b + at)));
  }
}

export function equal(a: usize, b: usize): bool {
  let difference = i8x16.splat(0);
  for (let at: usize = 0; at < size; at += 16) {
    difference = v128.or(difference, v128.xor(v128.load(a + at), v128.load(b + at)));
  }
  return !v128.any_true(difference);
}

export function divides(a: usize, b: usize): bool {
  let excess = i8x16.splat(0);
  for (let at: usize = 0; at < size; at += 16) {
    excess = v128.or(excess, i8x16.sub_sat_u(v128.load(a + at), v128.load(b + at)));
  }
  return !v128.any_true(excess);
}

/** Whether bare monomials share no variable. */
export function coprime(a: usize, b: usize): bool {
  for (let at: usize = 0; at < size; at += 16) {
    if (v128.any_true(i8x16.min_u(v128.load(a + at), v128.load(b + at)))) return false;
  }
  return true;
}

export function greater(a: usize, b: usize): bool {
  for (let at: usize = 0; at < size; at += 16) {
    const flip = v128.load(flips + at);
    const first = v128.xor(v128.load(a + at), flip);
    const second = v128.xor(v128.load(b + at), flip);
    const differences = i8x16.bitmask(i8x16.ne(first, second));
    if (differences !== 0) return (i8x16.bitmask(i8x16.gt_u(first, second)) & differences & -differences) !== 0;
  }
  return false;
}
