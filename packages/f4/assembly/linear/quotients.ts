import { isWide, residueSize } from '../arithmetic/layout';
import { exportResidue } from '../arithmetic/residues';
import { Bytes } from '../storage';
import { columnCountOf, skipRows, targetsOf } from './program';
import { substitute, targetsPerPass, valueAt } from './substitution';

const table = Bytes.create();

/** Divides some targets, and returns the address of the values in the host's form: by lane, then by target, then by column. */
export function divideTargets(program: usize, first: u32, count: u32): usize {
  const columnCount = columnCountOf(program);
  const start = table.reserve(<u64>columnCount * count * residueSize);
  const size = isWide ? residueSize : 4;
  for (let done: u32 = 0; done < count; done += targetsPerPass()) {
    const now = min(count - done, targetsPerPass());
    substitute(program, skipRows(targetsOf(program), first + done), now);
    for (let target: u32 = 0; target < now; target++) {
      for (let column: u32 = 0; column < columnCount; column++) {
        const place = start + size * (<usize>(done + target) * columnCount + column);
        exportResidue(place, size * count * columnCount, valueAt(column, target));
      }
    }
  }
  return start;
}
