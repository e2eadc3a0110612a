import { Bytes, List } from './storage';

const spare = Bytes.create();

/** A stable merge sort of the words from `start` on. It needs as many at `room`, and allocates nothing. */
export function sortWords(start: usize, length: u32, room: usize, precedes: (a: u32, b: u32) => bool): void {
  const size = (<usize>length) << 2;
  let from = start;
  let to = room;
  for (let run: usize = 4; run < size; run <<= 1) {
    for (let first: usize = 0; first < size; first += 2 * run) {
      const middle = from + min(first + run, size);
      const end = from + min(first + 2 * run, size);
      for (let left = from + first, right = middle, at = to + first; left < middle || right < end; at += 4) {
        const takeRight = left === middle || (right < end && precedes(load<u32>(right), load<u32>(left)));
        store<u32>(at, load<u32>(takeRight ? right : left));
        if (takeRight) right += 4;
        else left += 4;
      }
    }
    const sorted = to;
    to = from;
    from = sorted;
  }
  if (from !== start) memory.copy(start, from, size);
}

export function sort(list: List, precedes: (a: u32, b: u32) => bool): void {
  sortWords(list.start, list.length, spare.reserve(4 * <u64>list.length), precedes);
}
