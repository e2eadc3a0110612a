import { List } from './storage';

const spare = List.create();

/** A stable merge sort. */
export function sort(list: List, precedes: (a: u32, b: u32) => bool): void {
  const length = list.length;
  spare.clear();
  spare.extend(length);
  let from = list;
  let to = spare;
  for (let run: u32 = 1; run < length; run <<= 1) {
    for (let start: u32 = 0; start < length; start += 2 * run) {
      const middle = min(start + run, length);
      const end = min(middle + run, length);
      let left = start;
      let right = middle;
      for (let at = start; at < end; at++) {
        const takeRight = left === middle || (right < end && precedes(from.get(right), from.get(left)));
        to.set(at, from.get(takeRight ? right++ : left++));
      }
    }
    const sorted = to;
    to = from;
    from = sorted;
  }
  if (from !== list) memory.copy(list.start, from.start, (<usize>length) << 2);
}
