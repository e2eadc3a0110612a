export { bisect, divideByRadix } from './bisection';
export { recur } from './recurrence';

/** The address of `words` free words, or 0 if memory is short. */
export function reserve(words: i32): usize {
  const start = (__heap_base + 15) & ~15;
  const missing = <i32>((<i64>start + <i64>words * 4) >> 16) + 1 - memory.size();
  return missing > 0 && memory.grow(missing) < 0 ? 0 : start;
}
