import type { Division } from '@modlift/f4';
import { termsOf } from '@modlift/f4/internal';

/**
 * Linear equations on the values of nodes. Each edge leads to a later node, and brings there the value of its origin times
 * a coefficient. What a node receives, plus its own value times the leading coefficient of its pivot, is zero. A node
 * without a pivot is either a source, whose value is free, or a sink, which must receive zero.
 */
export interface TriangularSystem {
  /** For each node, the row of the basis that is its pivot, or −1. */
  readonly pivots: Int32Array;
  /** Those that tend to reach the most nodes come first. */
  readonly sources: readonly number[];
  /** For each edge: its origin, its end, and the slot of its coefficient. */
  readonly origins: Uint32Array;
  readonly ends: Uint32Array;
  readonly slots: Uint32Array;
}

/**
 * The sources are the targets, the sinks are the free columns, and the other values are the multipliers of the reducers.
 * A solution that is nonzero at one source alone writes that target as a combination of reducers.
 */
export function multiplierSystem(division: Division, targets: readonly number[]): TriangularSystem {
  const [{ reducers }, targetCount] = [division, targets.length];
  const pivots = new Int32Array(targetCount + reducers.length).fill(-1);
  pivots.set(reducers, targetCount);
  const { rows: origins, columns: ends, slots } = termsOf(division, targets);
  for (let edge = 0; edge < ends.length; edge++) {
    origins[edge] += origins[edge] < reducers.length ? targetCount : -reducers.length;
    ends[edge] += targetCount;
  }
  return { pivots, sources: [...new Array(targetCount).keys()].reverse(), origins, ends, slots };
}

/**
 * Of a system for the multipliers, that for the normal forms: its sources are the free columns, and its sinks the targets.
 * A solution that is nonzero at one source alone is a linear form that vanishes on all rows. So no remainder of a target
 * has a term in that column.
 */
export function transposed({ pivots, origins, ends, slots }: TriangularSystem): TriangularSystem {
  const last = pivots.length - 1;
  const isUsed = new Uint8Array(pivots.length);
  const [newOrigins, newEnds] = [new Uint32Array(ends.length), new Uint32Array(ends.length)];
  for (let edge = 0; edge < ends.length; edge++) {
    newOrigins[edge] = last - ends[edge];
    newEnds[edge] = last - origins[edge];
    isUsed[newOrigins[edge]] = 1;
  }
  const sources = [...pivots.keys()].filter((node) => isUsed[node] && pivots[last - node] < 0);
  return { pivots: pivots.toReversed(), sources, origins: newOrigins, ends: newEnds, slots };
}
