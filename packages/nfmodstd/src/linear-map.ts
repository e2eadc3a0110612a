/** A residue is below 2^31 and half an entry at most 2^16, so a double holds a sum of this many products and a residue. */
const BLOCK = 32;

/** A linear map modulo a prime below 2^31, for use on many short vectors. */
export class LinearMap {
  /** The entries' low 16 bits and the others in turn, column by column. */
  private readonly halves: Float64Array;
  private readonly height: number;

  /** Row i is the image of the i-th unit vector, and may lack trailing zeros. */
  constructor(
    rows: readonly (readonly number[])[],
    private readonly width: number,
    private readonly prime: number,
  ) {
    this.height = rows.length;
    this.halves = new Float64Array(2 * rows.length * width);
    for (const [i, row] of rows.entries()) {
      for (let j = 0; j < row.length; j++) {
        this.halves[2 * (j * rows.length + i)] = row[j] & 0xffff;
        this.halves[2 * (j * rows.length + i) + 1] = row[j] >>> 16;
      }
    }
  }

  /** The images of vectors that lie one after the other. */
  apply(vectors: Uint32Array): Uint32Array {
    const { halves, height, width, prime } = this;
    const inverse = 1 / prime;
    const images = new Uint32Array((vectors.length / height) * width);
    for (let start = 0, at = 0; start < vectors.length; start += height) {
      for (let column = 0, entry = 0; column < width; column++) {
        let low = 0;
        for (let first = start; first < start + height; first += BLOCK) {
          let high = 0;
          for (let i = first, end = Math.min(first + BLOCK, start + height); i < end; i++, entry += 2) {
            low += vectors[i] * halves[entry];
            high += vectors[i] * halves[entry + 1];
          }
          low += (high - Math.floor(high * inverse) * prime) * 0x10000;
          low -= Math.floor(low * inverse) * prime;
        }
        // A rounded quotient may be off by one.
        images[at++] = low < 0 ? low + prime : low >= prime ? low - prime : low;
      }
    }
    return images;
  }
}
