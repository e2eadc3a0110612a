/** A source of random bits. */
export interface Random {
  /** A uniform integer in 0, …, 2^32 − 1. */
  uint32(): number;
}

/**
 * A reproducible generator, Doty-Humphrey's sfc32, which is not for cryptography.
 * A seed counts as its text, so 7, 7n and '7' are the same; similar seeds give unrelated streams.
 */
export function createRandom(seed: number | bigint | string): Random {
  let a = 0x243f6a88;
  let b = 0x13198a2e;
  let c = 0x299f31d0;
  let counter = 1;
  const uint32 = (): number => {
    const output = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + output) | 0;
    return output >>> 0;
  };
  const text = String(seed);
  for (let i = 0; i < text.length; i++) {
    a ^= Math.imul(text.charCodeAt(i) + 1, 0x9e3779b1);
    for (let round = 0; round < 4; round++) uint32();
  }
  for (let round = 0; round < 16; round++) uint32();
  return { uint32 };
}
