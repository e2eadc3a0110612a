// The steps of a long division whose remainder is one dense array.
import { addLanes, companion, multiplyLanes } from '@modlift/number-theory/assembly/word';

/** Adds c times each block of four residues to the four at its offset, in bytes, from `target`. */
export function addBlocks(target: usize, offsets: usize, blocks: usize, count: i32, c: u32, p: u32): void {
  const factor = i32x4.splat(c);
  const factorCompanion = i32x4.splat(companion(c, p));
  const modulus = i32x4.splat(p);
  for (let i: usize = 0; i < (<usize>count) << 2; i += 4) {
    const at = target + load<u32>(offsets + i);
    const product = inline.always(multiplyLanes(v128.load(blocks + (i << 2)), factor, factorCompanion, modulus));
    v128.store(at, inline.always(addLanes(v128.load(at), product, modulus)));
  }
}

/** The last index up to `from` whose residue is not zero, or −1. */
export function lastNonzero(array: usize, from: i32): i32 {
  let index = from;
  while (index >= 3 && !v128.any_true(v128.load(array + ((index - 3) << 2)))) index -= 4;
  while (index >= 0 && load<u32>(array + (index << 2)) === 0) index--;
  return index;
}
