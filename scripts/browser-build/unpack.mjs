// The part of the kernels' compression that goes into the build: repeats by length and distance, and other bytes after
// the byte before them, all in an adaptive binary arithmetic code. A distance is written plus 1, or as 1 if it is the last.

/** Contexts come in rows of 256. The first 256 rows are for the bits of a byte. */
const FLAGS = 256;
const LENGTHS = 257;
const DISTANCES = 290;
const ANY_BYTE = 323;
const ROWS = 324;

/**
 * The code in either direction. Given a value, a method writes it, and given none, reads it. Both give the value.
 * `choose(middle, bit)` does so for one bit, and `shift(byte)` is called when the interval's first byte is settled.
 */
export function coder(choose, shift) {
  const chances = new Uint16Array(256 * ROWS).fill(0x8000);
  const counts = new Uint8Array(256 * ROWS);
  let [low, high] = [0, 0xffffffff];

  function learn(context, value) {
    chances[context] += ((value ? 0xff00 : 0x100) - chances[context]) / (counts[context] + 2.5);
    if (counts[context] < 24) counts[context]++;
  }

  function bit(context, given) {
    // The bits of a byte also count toward those of any byte, which stand in for a context that is new.
    const general = context < 256 * FLAGS ? 256 * ANY_BYTE + (context & 255) : 0;
    if (general && !counts[context]) chances[context] = chances[general];
    const middle = low + Math.floor(((high - low) * chances[context]) / 0x10000);
    const value = choose(middle, given);
    if (value) high = middle;
    else low = middle + 1;
    while (low >>> 24 === high >>> 24) {
      shift(low >>> 24);
      low = (low << 8) >>> 0;
      high = ((high << 8) | 255) >>> 0;
    }
    learn(context, value);
    if (general) learn(general, value);
    return value;
  }

  /** The first `known` bits each have those before them as their context, and the others share one. */
  function bits(row, count, given, known = 8) {
    let node = 1;
    for (let i = count - 1; i >= 0; i--)
      node = 2 * node + bit(256 * row + (node >> known ? 0 : node), (given >> i) & 1);
    return node - (1 << count);
  }

  function positive(row, given) {
    const count = bits(row, 5, 31 - Math.clz32(given));
    return (1 << count) + bits(row + 1 + count, count, given, 4);
  }

  return {
    isRepeat: (afterRepeat, given) => bit(256 * FLAGS + afterRepeat, given),
    byte: (previous = 0, given = 0) => bits(previous, 8, given),
    length: (given) => positive(LENGTHS, given),
    distance: (given) => positive(DISTANCES, given),
    end: () => low,
  };
}

export function unpack(base64, size) {
  const text = atob(base64);
  let [window, next] = [0, 0];
  const shift = () => {
    window = ((window << 8) | text.charCodeAt(next++)) >>> 0;
  };
  while (next < 4) shift();
  const read = coder((middle) => Number(window <= middle), shift);
  const binary = new Uint8Array(size);
  for (let at = 0, isRepeat = 0, back = 1; at < size; ) {
    isRepeat = read.isRepeat(isRepeat);
    if (isRepeat) {
      const end = at + read.length();
      back = read.distance() - 1 || back;
      for (; at < end; at++) binary[at] = binary[at - back];
    } else {
      binary[at] = read.byte(binary[at - 1]);
      at++;
    }
  }
  return binary;
}
