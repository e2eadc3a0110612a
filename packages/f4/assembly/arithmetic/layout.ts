// The sizes in which all linear algebra is written. A residue is one entry of a matrix, a coefficient is a residue
// prepared as a factor, and a block is as many residues as one sum yields.

/** The bytes of a block modulo word primes. Every block is a multiple of it. */
export const BLOCK: usize = 64;

/** Whether the field is a wide one, and not one word prime or four. */
export let isWide = false;

export let residueSize: usize = 4;
export let coefficientSize: usize = 8;
export let blockSize: usize = 64;

/** The time for a term of a block's sum, in units of that modulo word primes. */
export let blockCost: u32 = 1;

export function setWordLayout(lanes: u32, limbs: u32): void {
  isWide = false;
  residueSize = 4 * lanes;
  coefficientSize = limbs * residueSize;
  blockSize = BLOCK;
  blockCost = 1;
}

export function setWideLayout(words: u32, tiles: u32): void {
  isWide = true;
  residueSize = 4 * words;
  coefficientSize = residueSize;
  blockSize = 4 * residueSize;
  blockCost = 3 * tiles;
}

export function residuesPerBlock(): u32 {
  return <u32>(blockSize / residueSize);
}

/** Copies whole vectors. For a few, that is faster than `memory.copy`. */
export function copyVectors(to: usize, from: usize, size: usize): void {
  for (let at: usize = 0; at < size; at += 16) v128.store(to + at, v128.load(from + at));
}

export function clearVectors(address: usize, size: usize): void {
  for (let at: usize = 0; at < size; at += 16) v128.store(address + at, i32x4.splat(0));
}

export function areZeroVectors(address: usize, size: usize): bool {
  let bits = v128.load(address);
  for (let at: usize = 16; at < size; at += 16) bits = v128.or(bits, v128.load(address + at));
  return !v128.any_true(bits);
}
