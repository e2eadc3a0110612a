// Work that several threads share. Each has an instance of the kernel on one memory, so all see the same lists, but a
// variable declared with `let` belongs to one instance. A unit of work reads its arguments from memory. It may allocate
// only in the first seat, which is the leader's, and must move nothing that the other seats use.
import { blockCost, isWide } from './arithmetic/layout';
import { MOST_WIDE_SEATS } from './arithmetic/wide-field';
import { setSeat } from './arithmetic/wide-sums';
import { helperCount, share } from './host';

/** Does one unit of some work. No two threads have the same seat at once, so each seat may have scratch space. */
export type Work = (unit: u32, seat: u32) => void;

/** Less work than this, in blocks to accumulate, is done before a helper has woken. */
const LEAST_SHARED: u64 = 20_000;

/** How many threads are at hand for so much work. */
export function seatsFor(cost: u64): u32 {
  return cost < LEAST_SHARED ? 1 : 1 + helperCount();
}

/** The same for sums with so many terms, a block each. */
export function seatsForSums(terms: u64): u32 {
  return isWide ? min(seatsFor(terms * blockCost), MOST_WIDE_SEATS) : seatsFor(terms);
}

/** The seats of some work together take at most this much scratch space, unless one alone needs more. */
export const MOST_SCRATCH: u64 = 1 << 29;

/** As many of the seats as have `size` bytes each within a limit, and at least one. */
export function seatsWithin(seats: u32, size: u64, limit: u64): u32 {
  return <u32>min<u64>(seats, max<u64>(limit / size, 1));
}

/** Does the units of some work in any order, and returns when all are done. */
export function forEachUnit(work: Work, units: u32, seats: u32): void {
  if (min(units, seats) > 1) share(changetype<usize>(work), units, min(units, seats));
  else for (let unit: u32 = 0; unit < units; unit++) work(unit, 0);
}

export function runUnit(work: usize, unit: u32, seat: u32): void {
  setSeat(seat);
  changetype<Work>(work)(unit, seat);
}

/** The number of parts of this size that cover so many items. */
export function partsOf(count: u32, size: u32): u32 {
  return (count + size - 1) / size;
}

/** Where a part starts, if so many parts divide the items evenly, in whole groups of `size`. */
export function startOfPart(part: u32, parts: u32, count: u32, size: u32): u32 {
  return min(<u32>((<u64>part * partsOf(count, size)) / parts) * size, count);
}
