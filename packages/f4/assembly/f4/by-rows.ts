// Decides whether a matrix is reduced a row at a time. Costs are estimates from counts, and never from a clock, so that a
// run does not depend on the machine or its threads. Their unit is one term of a row's reduction.
import { isWide } from '../arithmetic/layout';
import { columns, entryCount, targets } from './matrix';
import { hasRowsLeft, pivotRows, pivots, prepareRows, reduceBatch, rowWork, sampleRow } from './row-elimination';

/** So many targets, evenly spread, tell what all would cost. */
const SAMPLES: u32 = 8;

/** Once begun, the rows may cost this many times as much as the blocks would. */
const PATIENCE: f64 = 2;

/** The share of the last matrix's targets that gave a polynomial. */
let lastYield: f64 = 0.5;

/** The factor by which the estimates for blocks are multiplied: 0 rules out rows, and a huge one blocks. */
let bias: f64 = 1;

export function resetYield(): void {
  lastYield = 0.5;
}

export function setRowBias(factor: f64): void {
  bias = factor;
}

export function noteYield(rank: u32, targetCount: u32): void {
  if (targetCount > 0) lastYield = <f64>rank / <f64>targetCount;
}

/** What the sketch and the reduction of its choice would cost for a matrix of this rank, or exact elimination by blocks. */
function costOfBlocks(rank: f64, exact: bool): f64 {
  const sweep = bias * (<f64>entryCount + 15 * <f64>columns.count);
  if (exact) return sweep * (1 + <f64>targets.length / 32);
  return sweep * (1 + rank / 40) + (rank * rank * <f64>targets.length) / 16;
}

function arePromising(exact: bool): bool {
  const count = min(SAMPLES, targets.length);
  const limit = (costOfBlocks(lastYield * <f64>targets.length, exact) * <f64>count) / <f64>targets.length;
  // With a few targets, the sample would be most of the work.
  for (let index: u32 = 0; count < targets.length >> 2 && index < count; index++) {
    const target = <u32>((<u64>(2 * index + 1) * targets.length) / (2 * count));
    // The first samples may use more than their share, but not all: most matrices fail here, at their first sample.
    if (!sampleRow(targets.get(target), <u64>((limit * min(index + 3, count)) / count))) return false;
  }
  return count < targets.length >> 2 || <f64>targets.length * <f64>entryCount <= costOfBlocks(0, exact) * PATIENCE;
}

/**
 * Reduces the targets a row at a time if that proves cheap, and then keeps the earliest ones whose remainders are
 * independent, but no more than `rankLimit`. Returns false, with the targets as they were, if blocks are to do the work.
 */
export function tryRows(exact: bool, freeCount: u32, rankLimit: u32): bool {
  if (isWide || bias === 0 || targets.length === 0) return false;
  prepareRows(freeCount);
  if (!arePromising(exact)) return false;
  const expected = lastYield * <f64>targets.length;
  const sampled = rowWork;
  while (hasRowsLeft() && pivots.length < rankLimit) {
    const limit = PATIENCE * costOfBlocks(max(expected, <f64>pivots.length), exact);
    if (!reduceBatch(rankLimit, sampled + <u64>limit)) return false;
  }
  targets.clear();
  targets.append(pivotRows);
  return true;
}
