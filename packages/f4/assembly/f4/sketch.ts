// Finds the targets that matter without reducing any. The remainders form a matrix R. For a random vector y,
// R·y costs one sweep from the smallest column up, and with a few more vectors than R has rank,
// the products have the same dependencies among their rows as R.
//
// Most of the rank shows in the first few free columns. A vector that is zero beyond them needs only the front of the
// matrix, so such vectors come first. Whether any rank is left is decided by vectors over all columns.
import { residuesPerBlock } from '../arithmetic/layout';
import { randomBits } from '../arithmetic/residues';
import { absorbRows, leads, resetEchelon } from '../linear/echelon';
import { sort } from '../sort';
import { front, frontLengths, resetFront, widenFront } from './front';
import { entryCount, targets } from './matrix';
import { generatorTargets } from './pair-rows';
import { clearValues, prepareSweeps, sweepAll, sweepFront } from './sweep';

/** A step misses a row with probability about 2^-40 at most. */
const CONFIDENCE_BITS: u32 = 40;

/** Fewer targets seldom have enough rank to pay for fronts. */
const FRONT_TARGETS: u32 = 200;

/** The first front has this many free columns, and each has so many times those of the last. */
const FIRST_FRONT: u32 = 96;
const FRONT_GROWTH: u32 = 3;

/** The last sketch's sweeps over all columns, and the blocks that it has added to clear its new rows. */
let sweeps: u32 = 0;
let echelonWork: u64 = 0;

/** Brings R·y into the echelon form, whose columns stand for the targets, from this row on. */
function absorbProducts(first: u32): void {
  absorbRows(first);
  echelonWork += <u64>first * targets.length;
}

/** Finds as much rank as fronts of up to half the free columns have. */
function exhaustFronts(freeCount: u32, rankLimit: u32): void {
  resetFront();
  // A generator's terms meet zeros beyond the front.
  if (generatorTargets > 0) clearValues();
  for (let free = FIRST_FRONT, last: u32 = 0; free <= freeCount >> 1; last = free, free *= FRONT_GROWTH) {
    widenFront(free - last);
    const before = leads.length;
    let rank: u32;
    do {
      if (leads.length >= min(rankLimit, targets.length)) return;
      rank = leads.length;
      absorbProducts(sweepFront(front.size, frontLengths, front.entries));
    } while (leads.length === rank + residuesPerBlock());
    // The front had room for far more rank than it showed, so a wider one would add little.
    if (last > 0 && leads.length > before && leads.length < free >> 2) return;
  }
}

/**
 * Keeps the earliest targets whose remainders are independent. Their independence is certain.
 * Returns false if the sketch stopped at `rankLimit`, and true if the other targets probably depend on those kept.
 */
export function keepIndependentTargets(freeCount: u32, rankLimit: u32): bool {
  const bitsPerVector = randomBits();
  prepareSweeps();
  resetEchelon(targets.length);
  // A matrix tends to need as many as the last.
  const lastSweeps = sweeps;
  sweeps = 0;
  echelonWork = 0;
  let complete = false;
  // Vectors over all columns that brought no rank.
  let idle: u32 = 0;
  for (let pass = 0; !complete && leads.length < rankLimit; pass++) {
    if (pass === 1 && idle === 0 && targets.length >= FRONT_TARGETS) exhaustFronts(freeCount, rankLimit);
    const rank = leads.length;
    if (rank < targets.length) absorbProducts(sweepAll(++sweeps < lastSweeps));
    idle += rank + residuesPerBlock() - leads.length;
    complete = leads.length === targets.length || idle * bitsPerVector >= CONFIDENCE_BITS;
  }
  sort(leads, (a: u32, b: u32): bool => a < b);
  for (let index: u32 = 0; index < leads.length; index++) targets.set(index, targets.get(leads.get(index)));
  targets.length = leads.length;
  return complete;
}

/** What the last sketch cost beside its fronts, in sweeps of 16 vectors over the whole matrix. */
export function sketchCost(): f64 {
  return ((<f64>sweeps + <f64>echelonWork / <f64>entryCount) * residuesPerBlock()) / 16;
}
