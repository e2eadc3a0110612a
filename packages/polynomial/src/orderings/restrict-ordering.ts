import { decidingRows } from './matrix-ordering';
import type { Ordering } from './ordering';
import { parseOrdering, readBlocks, sizeOf, takesSize } from './parse-ordering';

/** The ordering that is induced on the variables that are kept, block by block. At least one must be. */
export function restrictOrdering({ name, variableCount }: Ordering, isKept: readonly boolean[]): Ordering {
  let start = 0;
  const names = readBlocks(name).flatMap((block) => {
    const size = sizeOf(block, variableCount);
    const kept = isKept.slice(start, start + size);
    const keep = (row: readonly number[]): number[] => row.filter((_, i) => kept[i]);
    if (block.name !== 'a') start += size;
    if (!kept.includes(true)) return [];
    if (takesSize(block)) return `${block.name}(${kept.filter(Boolean).length})`;
    const weights = keep(block.numbers);
    // The first weight of ws and Ws may not be zero.
    if (block.name === 'a' || (block.name !== 'M' && weights[0] !== 0)) return `${block.name}(${weights})`;
    return `M(${decidingRows(parseOrdering(`${block.name}(${block.numbers})`, size).matrix.map(keep))})`;
  });
  return parseOrdering(`(${names})`, isKept.filter(Boolean).length);
}
