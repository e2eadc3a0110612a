// Joins the texts of coefficients and monomials to that of a polynomial. Texts are read and written 16 bytes at a time,
// so each needs that much room behind it.

const COMMA: u8 = 0x2c;
const MINUS: u8 = 0x2d;

export function firstFreeAddress(): usize {
  return (__heap_base + 15) & ~15;
}

function copyText(target: usize, source: usize, size: usize): usize {
  for (let at: usize = 0; at < size; at += 16) v128.store(target + at, v128.load(source + at));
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
 * Each coefficient is followed by a comma. A term's label is the place in `offsets` that says where in `monomials`
 * its own starts, and the next where it ends; 1 is empty. Returns the end of the text, in which every term has a sign.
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
    const length = copyItem(text + 1, coefficients);
    coefficients += length + 1;
    if (first === 0x30) continue;
    store<u8>(text++, isNegative ? MINUS : 0x2b);
    const offset = offsets + 4 * <usize>load<u32>(labels);
    const monomial = monomials + load<u32>(offset);
    const size: usize = load<u32>(offset, 4) - load<u32>(offset);
    if (size === 0) text += length;
    else if (length > 1 || first !== 0x31) {
      text += length;
      store<u8>(text++, 0x2a);
    }
    text = copyText(text, monomial, size);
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

const ZEROS: u64 = 0x30303030_30303030;

/** Writes a number in decimal, and returns the end. */
function spellNumber(text: usize, value: u32): usize {
  const isLong = value >= 100_000_000;
  const first = digitsOf(isLong ? value / 100_000_000 : value);
  const skipped = <usize>min<u64>(ctz(first) >> 3, 7);
  store<u64>(text, (first | ZEROS) >> (8 * skipped));
  text += 8 - skipped;
  if (!isLong) return text;
  store<u64>(text, digitsOf(value % 100_000_000) | ZEROS);
  return text + 8;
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

/** Writes residues as the integers of least magnitude, each followed by a comma: at most 12 bytes for each. */
export function spellResidues(text: usize, residues: usize, count: u32, prime: u32): void {
  for (const end = residues + 4 * <usize>count; residues < end; residues += 4) {
    const value = load<u32>(residues);
    const isNegative = value > prime >> 1;
    store<u8>(text, MINUS);
    text += <usize>isNegative;
    text = spellNumber(text, select(prime - value, value, isNegative));
    store<u8>(text++, COMMA);
  }
}
