// The text of fractions has only the characters from the comma to the nine, so two of them fit in a byte.

const COMMA = 0x2c;

/** Fills zeroed bytes of half the length, rounded up, with the pieces of a text. */
export function packText(pieces: readonly Uint8Array[], packed: Uint8Array): void {
  let place = 0;
  for (const piece of pieces) {
    for (let i = 0; i < piece.length; i++, place++) packed[place >>> 1] |= (piece[i] - COMMA) << ((place & 1) << 2);
  }
}

/** A text ends in a digit and a comma, so its last byte is zero only if that holds the comma alone. */
export function unpackText(packed: Uint8Array): Uint8Array {
  const pairs = new Uint16Array(packed.length);
  for (let i = 0; i < packed.length; i++) pairs[i] = ((packed[i] | (packed[i] << 4)) & 0x0f0f) + 0x0101 * COMMA;
  return new Uint8Array(pairs.buffer, 0, 2 * packed.length - (packed[packed.length - 1] === 0 ? 1 : 0));
}
