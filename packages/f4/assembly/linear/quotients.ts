import { nonNegative, residueSize, unpack } from '../arithmetic/field';
import { Bytes } from '../storage';
import { columnCountOf, skipRows, targetsOf } from './program';
import { substitute, targetsPerPass, valueAt } from './substitution';

const table = Bytes.create();
const LANES: usize = memory.data(16, 16);

/** Divides some targets, and returns the address of the values in 0..p−1: by lane, then by target, then by column. */
export function divideTargets(program: usize, first: u32, count: u32): usize {
  const columnCount = columnCountOf(program);
  const start = table.reserve(<u64>columnCount * count * residueSize);
  for (let done: u32 = 0; done < count; done += targetsPerPass()) {
    const now = min(count - done, targetsPerPass());
    substitute(program, skipRows(targetsOf(program), first + done), now);
    for (let target: u32 = 0; target < now; target++) {
      for (let column: u32 = 0; column < columnCount; column++) {
        v128.store(LANES, nonNegative(unpack(valueAt(column, target))));
        const place = start + 4 * (<usize>(done + target) * columnCount + column);
        for (let lane: usize = 0; lane < residueSize; lane += 4) {
          store<u32>(place + lane * count * columnCount, load<u32>(LANES + lane));
        }
      }
    }
  }
  return start;
}
