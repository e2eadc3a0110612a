import type { Monomial, Polynomial } from '@modlift/polynomial';

const WORD = 2 ** 31;

/** Tables of up to so many slots for each expected monomial are addressed by the packed monomial itself. */
const DIRECT_SLOTS = 32;
const MOST_DIRECT_SLOTS = 2 ** 24;

/**
 * Numbers the monomials within given degrees 0, 1, 2, … as they turn up. Each is packed into words by Kronecker's
 * substitution, so that a product of monomials is a sum of words.
 */
export class PackedMonomials {
  count = 0;
  private readonly width: number;
  private readonly words: number[] = [];
  private readonly places: number[] = [];
  private readonly isDirect: boolean;
  private keys: Int32Array;
  /** Open addressing: a monomial's number plus 1, or 0 for a free slot. */
  private slots: Int32Array;

  constructor(
    private readonly degrees: readonly number[],
    expected: number,
  ) {
    let [word, size] = [0, 1];
    for (const degree of degrees) {
      if (degree >= WORD) throw new RangeError(`expected exponents below 2^31, got ${degree}`);
      if (size * (degree + 1) > WORD) [word, size] = [word + 1, 1];
      this.words.push(word);
      this.places.push(size);
      size *= degree + 1;
    }
    this.width = word + 1;
    this.isDirect = word === 0 && size <= Math.min(DIRECT_SLOTS * expected, MOST_DIRECT_SLOTS);
    this.keys = new Int32Array(expected * this.width);
    this.slots = new Int32Array(this.isDirect ? size : 4 << (31 - Math.clz32(expected)));
  }

  pack(f: Polynomial<unknown>): Int32Array {
    const keys = new Int32Array(f.length * this.width);
    for (let term = 0; term < f.length; term++) this.write(f[term].monomial, keys, term * this.width);
    return keys;
  }

  /** Writes the numbers of the products of a monomial with packed ones. All products must be within the degrees. */
  locate(monomial: Monomial, packed: Int32Array, numbers: Int32Array): void {
    const { width } = this;
    this.reserve(this.count + numbers.length + 1);
    const { keys, slots } = this;
    // The factor is kept past the last key that this call can add.
    const factor = (this.count + numbers.length) * width;
    this.write(monomial, keys, factor);
    let { count } = this;
    if (this.isDirect) {
      const offset = keys[factor];
      for (let i = 0; i < numbers.length; i++) {
        const key = offset + packed[i];
        if (slots[key] === 0) {
          keys[count] = key;
          slots[key] = ++count;
        }
        numbers[i] = slots[key] - 1;
      }
    } else {
      for (let i = 0; i < numbers.length; i++) {
        for (let w = 0; w < width; w++) keys[count * width + w] = keys[factor + w] + packed[i * width + w];
        numbers[i] = enter(keys, slots, width, count);
        if (numbers[i] === count) count++;
      }
    }
    this.count = count;
  }

  monomial(number: number): number[] {
    const { degrees, keys, words, places } = this;
    const start = number * this.width;
    return degrees.map((degree, i) => ((keys[start + words[i]] / places[i]) | 0) % (degree + 1));
  }

  private write(monomial: Monomial, keys: Int32Array, start: number): void {
    const { words, places } = this;
    for (let w = 0; w < this.width; w++) keys[start + w] = 0;
    for (let i = 0; i < monomial.length; i++) keys[start + words[i]] += monomial[i] * places[i];
  }

  private reserve(count: number): void {
    if (count * this.width > this.keys.length) {
      const keys = new Int32Array(2 * count * this.width);
      keys.set(this.keys);
      this.keys = keys;
    }
    if (this.isDirect || 2 * count <= this.slots.length) return;
    this.slots = new Int32Array(8 << (31 - Math.clz32(count)));
    for (let number = 0; number < this.count; number++) enter(this.keys, this.slots, this.width, number);
  }
}

/** The number of an earlier key that equals the one with this number, which is entered if there is none. */
function enter(keys: Int32Array, slots: Int32Array, width: number, number: number): number {
  const start = number * width;
  let hash = 0;
  for (let w = 0; w < width; w++) hash = Math.imul(hash ^ (hash >>> 15) ^ keys[start + w], 0x9e3779b1);
  for (let slot = hash >>> (Math.clz32(slots.length) + 1); ; slot = (slot + 1) & (slots.length - 1)) {
    const other = slots[slot] - 1;
    if (other < 0) {
      slots[slot] = number + 1;
      return number;
    }
    let w = 0;
    while (w < width && keys[other * width + w] === keys[start + w]) w++;
    if (w === width) return other;
  }
}
