// Joins the texts of coefficients and monomials to that of a polynomial. Texts are read and written in vectors,
// so each needs 32 bytes of room behind it.

const COMMA: u8 = 0x2c;
const MINUS: u8 = 0x2d;

/** All from here on is zeros. The lists of the kernel's other job lie before it. */
export function firstFreeAddress(): usize {
  return heap.alloc(0);
}

/** Most texts fit in two vectors, so the branch is foreseen. */
function copyText(target: usize, source: usize, size: usize): usize {
  v128.store(target, v128.load(source));
  v128.store(target, v128.load(source, 16), 16);
  for (let at: usize = 32; at < size; at += 16) v128.store(target + at, v128.load(source + at));
  return target + size;
}

/** Copies a text up to its comma, and returns its length. */
function copyItem(target: usize, source: usize): usize {
  let at: usize = 0;
  let commas = 0;
  for (; commas === 0; at += 16) {
    const bytes = v128.load(source + at);
    v128.store(target + at, bytes);
    commas = i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(COMMA)));
  }
  return at - 16 + <usize>ctz(commas);
}

/**
 * Completes a term whose digits stand one byte past `text`, and returns the end. The word at `offset` says where in
 * `monomials` the term's own starts, and the next where it ends; 1 is empty.
 */
function closeTerm(text: usize, length: usize, isNegative: bool, isOne: bool, offset: usize, monomials: usize): usize {
  store<u8>(text++, select<u8>(MINUS, 0x2b, isNegative));
  const monomial = monomials + load<u32>(offset);
  const size: usize = load<u32>(offset, 4) - load<u32>(offset);
  if (size === 0) text += length;
  else if (!isOne) {
    text += length;
    store<u8>(text++, 0x2a);
  }
  return inline.always(copyText(text, monomial, size));
}

/**
 * Each coefficient is followed by a comma, and each label is a place in `offsets`. Returns the end of the text, in which
 * every term has a sign.
 */
export function joinTerms(
  text: usize,
  coefficients: usize,
  labels: usize,
  count: u32,
  offsets: usize,
  monomials: usize,
): usize {
  for (const end = labels + 4 * <usize>count; labels < end; labels += 4) {
    const isNegative = load<u8>(coefficients) === MINUS;
    coefficients += <usize>isNegative;
    const first = load<u8>(coefficients);
    const length = inline.always(copyItem(text + 1, coefficients));
    coefficients += length + 1;
    if (first === 0x30) continue;
    const isOne = length === 1 && first === 0x31;
    const offset = offsets + 4 * <usize>load<u32>(labels);
    text = inline.always(closeTerm(text, length, isNegative, isOne, offset, monomials));
  }
  return text;
}

/** The eight digits of a number below 10^8, the first in the lowest byte. Halves, quarters and eighths divide side by side. */
function digitsOf(value: u32): u64 {
  const halves = <u64>(value / 10_000) | ((<u64>(value % 10_000)) << 32);
  const hundreds = ((halves * 10_486) >> 20) & 0x7f_0000007f;
  const quarters = hundreds | ((halves - 100 * hundreds) << 16);
  const tens = ((quarters * 103) >> 10) & 0x000f000f_000f000f;
  return tens | ((quarters - 10 * tens) << 8);
}

/** Writes a number in decimal, and returns the end. Lengths vary at random, so there is no branch on them. */
function spellNumber(text: usize, value: u32): usize {
  const top = value / 100_000_000;
  const tens = (top * 103) >> 10;
  const digits = i64x2((<u64>(tens | ((top - 10 * tens) << 8))) << 48, digitsOf(value - top * 100_000_000));
  const skipped = ctz(i8x16.bitmask(i8x16.ne(digits, i8x16.splat(0))) | 0x8000);
  const places = i8x16.add(i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), i8x16.splat(<i8>skipped));
  v128.store(text, i8x16.swizzle(v128.or(digits, i8x16.splat(0x30)), places));
  return text + 16 - skipped;
}

/**
 * Writes one monomial after the other, from `end` on, and in `offsets` where each ends, counted from `text`. 1 is empty.
 * `names` has the address of each variable's name, and then the end of the last. Returns the end of the texts.
 */
export function spellMonomials(
  text: usize,
  end: usize,
  offsets: usize,
  exponents: usize,
  count: u32,
  names: usize,
  variableCount: u32,
): usize {
  for (; count > 0; count--, offsets += 4) {
    const start = end;
    for (let name = names; name < names + 4 * variableCount; name += 4, exponents += 4) {
      const exponent = load<u32>(exponents);
      if (exponent === 0) continue;
      if (end > start) store<u8>(end++, 0x2a);
      end = copyText(end, load<u32>(name), load<u32>(name, 4) - load<u32>(name));
      if (exponent === 1) continue;
      store<u8>(end, 0x5e);
      end = spellNumber(end + 1, exponent);
    }
    store<u32>(offsets, <u32>(end - text));
  }
  return end;
}

/** `joinTerms` for residues, each as the integer of least magnitude, which takes at most 11 bytes. */
export function joinResidues(
  text: usize,
  residues: usize,
  labels: usize,
  count: u32,
  offsets: usize,
  monomials: usize,
  prime: u32,
): usize {
  for (let at: usize = 0; at < 4 * <usize>count; at += 4) {
    const value = load<u32>(residues + at);
    if (value === 0) continue;
    const isNegative = value > prime >> 1;
    const magnitude = min(value, prime - value);
    const length = inline.always(spellNumber(text + 1, magnitude)) - text - 1;
    const isOne = magnitude === 1;
    const offset = offsets + 4 * <usize>load<u32>(labels + at);
    text = inline.always(closeTerm(text, length, isNegative, isOne, offset, monomials));
  }
  return text;
}
