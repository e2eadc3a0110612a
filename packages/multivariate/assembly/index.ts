// Loops modulo p < 2^31, on 32-bit residues at an address.
export { convolve } from './convolution';
export { addSequences } from './geometric';
export { addBlocks, lastNonzero } from './long-division';
export { translate } from './translation';

/** The address of so many bytes of free memory, or 0 if memory is short. */
export function reserve(bytes: u32): usize {
  const start = (__heap_base + 15) & ~15;
  const missing = <i32>((<u64>start + <u64>bytes + 0xffff) >> 16) - memory.size();
  return missing > 0 && memory.grow(missing) < 0 ? 0 : start;
}
