// Joins the texts of coefficients and monomials to that of a polynomial. Texts are read and written 16 bytes at a time,
// so each needs that much room behind it.

const COMMA: u8 = 0x2c;
const MINUS: u8 = 0x2d;

export function firstFreeAddress(): usize {
  return (__heap_base + 15) & ~15;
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
    for (let at: usize = 0; at < size; at += 16) v128.store(text + at, v128.load(monomial + at));
    text += size;
  }
  return text;
}

/** Writes residues as the integers of least magnitude, each followed by a comma: at most 12 bytes for each. */
export function spellResidues(text: usize, residues: usize, count: u32, prime: u32): void {
  for (const end = residues + 4 * <usize>count; residues < end; residues += 4) {
    let value = load<u32>(residues);
    const isNegative = value > prime >> 1;
    store<u8>(text, MINUS);
    text += <usize>isNegative;
    value = select(prime - value, value, isNegative);
    let digits: usize = 1;
    for (let power: u64 = 10; power < 10_000_000_000; power *= 10) digits += <usize>(<u64>value >= power);
    for (let at = text + digits; at > text; value /= 10) store<u8>(--at, 0x30 + (value % 10));
    text += digits;
    store<u8>(text++, COMMA);
  }
}
