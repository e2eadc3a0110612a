// Reduces targets eight at a time, modulo one word prime, straight from the matrix: the multiples of a reducer are added
// to the sums of its columns. A term costs more than in a program, but none is compiled, and no entries are gathered.
import { slotAddress } from '../arithmetic/coefficients';
import { BLOCK, clearVectors, coefficientSize } from '../arithmetic/layout';
import { balance, limb, loadOneCoefficient, PRIMES, pack } from '../arithmetic/word-field';
import { isZeroWordBlock } from '../arithmetic/word-sums';
import { poll } from '../host';
import { appendRows, cell } from '../linear/echelon';
import { workspace } from '../linear/substitution';
import { NONE, staticObject } from '../storage';
import { forEachUnit, MOST_SCRATCH, partsOf, seatsFor, seatsWithin, startOfPart } from '../team';
import { firstSlotOf } from './basis';
import {
  cellsOfRow,
  columns,
  entryCount,
  reducers,
  rowLengths,
  rowPolynomials,
  sortedColumns,
  targets,
} from './matrix';

/** The targets of a panel. Their sums in one column fill a block. Each has 64 bits, and is below p·2^32. */
const LANES: u32 = 8;

@unmanaged
class Panels {
  firstTarget: u32;
  count: u32;
  panelCount: u32;
  firstRow: u32;
}

const panels = staticObject<Panels>();

/** Between panels, all sums of a seat are zero. */
function sumsOf(seat: u32): usize {
  return workspace.start + seat * columns.count * BLOCK;
}

function clearSums(seat: u32, _seat: u32): void {
  memory.fill(sumsOf(seat), 0, columns.count * BLOCK);
}

/** A product is below 2p², so the upper half of a sum stays below 2p, and is corrected by itself. */
function addProducts(sums: v128, products: v128, bound: v128): v128 {
  const sum = i64x2.add(sums, products);
  return i32x4.min_u(sum, i32x4.sub(sum, bound));
}

/** Subtracts so many multiples of a reducer's tail. The multipliers are in 0..p−1. */
function subtractReducer(sums: usize, row: u32, first: v128, second: v128, lanes: u32): void {
  const prime = load<u32>(PRIMES);
  const bound = i64x2.splat((<u64>prime) << 32);
  const size = coefficientSize;
  const shift = limb;
  let slot = slotAddress(firstSlotOf(rowPolynomials.get(row)) + 1);
  for (let at = cellsOfRow(row) + 4, end = cellsOfRow(row) + 4 * rowLengths.get(row); at < end; at += 4, slot += size) {
    const factor = i32x4.splat(inline.always(loadOneCoefficient(slot, shift)) + prime);
    const block = sums + load<u32>(at);
    v128.store(block, addProducts(v128.load(block), i64x2.extmul_low_i32x4_u(first, factor), bound));
    if (lanes <= 2) continue;
    v128.store(block, addProducts(v128.load(block, 16), i64x2.extmul_high_i32x4_u(first, factor), bound), 16);
    if (lanes <= 4) continue;
    v128.store(block, addProducts(v128.load(block, 32), i64x2.extmul_low_i32x4_u(second, factor), bound), 32);
    if (lanes <= 6) continue;
    v128.store(block, addProducts(v128.load(block, 48), i64x2.extmul_high_i32x4_u(second, factor), bound), 48);
  }
}

function loadTarget(sums: usize, row: u32): void {
  const slot = firstSlotOf(rowPolynomials.get(row));
  for (let term: u32 = 0, length = rowLengths.get(row); term < length; term++) {
    const negated = loadOneCoefficient(slotAddress(slot + term), limb);
    store<u32>(sums + load<u32>(cellsOfRow(row) + 4 * term), load<u32>(PRIMES) - negated);
  }
}

function fourResidues(sums: usize): v128 {
  const prime = <u64>load<u32>(PRIMES);
  return i32x4(
    <u32>(load<u64>(sums) % prime),
    <u32>(load<u64>(sums, 8) % prime),
    <u32>(load<u64>(sums, 16) % prime),
    <u32>(load<u64>(sums, 24) % prime),
  );
}

/** The panels divide the targets evenly, in twos. */
function firstTargetOf(panel: u32): u32 {
  return startOfPart(panel, panels.panelCount, panels.count, 2);
}

/** The last targets reach most reducers, so their panels come first. */
function reducePanel(unit: u32, seat: u32): void {
  const sums = sumsOf(seat);
  const done = firstTargetOf(panels.panelCount - 1 - unit);
  const lanes = firstTargetOf(panels.panelCount - unit) - done;
  for (let lane: u32 = 0; lane < lanes; lane++)
    loadTarget(sums + 8 * lane, targets.get(panels.firstTarget + done + lane));
  for (let place: u32 = 0, free: u32 = 0; place < sortedColumns.length; place++) {
    if ((place & 0x3fff) === 0x3ff) poll();
    const column = sortedColumns.get(place);
    const row = reducers.get(column);
    const block = sums + column * BLOCK;
    free += <u32>(row === NONE);
    if (inline.always(isZeroWordBlock(block))) continue;
    const first = fourResidues(block);
    const second = fourResidues(block + 32);
    if (row === NONE) {
      v128.store(block, pack(balance(first)));
      v128.store(block, pack(balance(second)), 16);
      for (let lane: u32 = 0; lane < lanes; lane++) {
        store<u32>(cell(panels.firstRow + done + lane, free - 1), load<u32>(block + 4 * lane));
      }
    } else if (v128.any_true(v128.or(first, second))) subtractReducer(sums, row, first, second, lanes);
    inline.always(clearVectors(block, BLOCK));
  }
}

/** Reduces `count` targets and appends their remainders to the echelon's rows, whose columns are all the free ones. */
export function appendPanels(first: u32, count: u32): void {
  const units = partsOf(count, LANES);
  const size = <u64>columns.count * BLOCK;
  const seats = seatsWithin(min(seatsFor(entryCount * units), partsOf(count, 2)), size, MOST_SCRATCH);
  workspace.reserve(seats * size);
  forEachUnit(clearSums, seats, seats);
  panels.firstTarget = first;
  panels.count = count;
  panels.firstRow = appendRows(count);
  // Every thread gets as many panels.
  panels.panelCount = min(partsOf(units, seats) * seats, partsOf(count, 2));
  forEachUnit(reducePanel, panels.panelCount, seats);
}
