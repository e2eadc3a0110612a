// Reduces targets up to sixteen at a time, modulo one word prime, straight from the matrix: the multiples of a reducer are added
// to the sums of its columns. A term costs more than in a program, but none is compiled, and no entries are gathered.
import { slotAddress } from '../arithmetic/coefficients';
import { areZeroVectors, BLOCK, clearVectors, coefficientSize } from '../arithmetic/layout';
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

/** The targets whose sums in one column fill a block. Each sum has 64 bits, and is below p·2^32. */
const LANES: u32 = 8;

/** With fewer columns than this, memory allows a panel two blocks in each. It then reads the matrix half as often. */
const MOST_COLUMNS: u32 = 1 << 18;

@unmanaged
class Panels {
  firstTarget: u32;
  count: u32;
  panelCount: u32;
  firstRow: u32;
  /** 1 if a column has two blocks, and else 0. */
  doubling: u32;
}

const panels = staticObject<Panels>();

/** Between panels, all sums of a seat are zero. */
function sumsOf(seat: u32): usize {
  return workspace.start + ((seat * columns.count * BLOCK) << panels.doubling);
}

function clearSums(seat: u32, _seat: u32): void {
  memory.fill(sumsOf(seat), 0, (columns.count * BLOCK) << panels.doubling);
}

/** A product is below 2p², so the upper half of a sum stays below 2p, and is corrected by itself. */
function addProducts(sums: usize, products: v128, bound: v128): void {
  const sum = i64x2.add(v128.load(sums), products);
  v128.store(sums, i32x4.min_u(sum, i32x4.sub(sum, bound)));
}

/** Subtracts so many multiples of a reducer's tail. The multipliers are in 0..p−1. */
function subtractReducer(sums: usize, row: u32, multipliers: usize, lanes: u32): void {
  const m0 = v128.load(multipliers);
  const m1 = v128.load(multipliers, 16);
  const m2 = v128.load(multipliers, 32);
  const m3 = v128.load(multipliers, 48);
  const doubling = panels.doubling;
  const prime = load<u32>(PRIMES);
  const bound = i64x2.splat((<u64>prime) << 32);
  const size = coefficientSize;
  const shift = limb;
  let slot = slotAddress(firstSlotOf(rowPolynomials.get(row)) + 1);
  for (let at = cellsOfRow(row) + 4, end = cellsOfRow(row) + 4 * rowLengths.get(row); at < end; at += 4, slot += size) {
    const factor = i32x4.splat(inline.always(loadOneCoefficient(slot, shift)) + prime);
    const block = sums + (load<u32>(at) << doubling);
    inline.always(addProducts(block, i64x2.extmul_low_i32x4_u(m0, factor), bound));
    if (lanes <= 2) continue;
    inline.always(addProducts(block + 16, i64x2.extmul_high_i32x4_u(m0, factor), bound));
    if (lanes <= 4) continue;
    inline.always(addProducts(block + 32, i64x2.extmul_low_i32x4_u(m1, factor), bound));
    if (lanes <= 6) continue;
    inline.always(addProducts(block + 48, i64x2.extmul_high_i32x4_u(m1, factor), bound));
    if (lanes <= 8) continue;
    inline.always(addProducts(block + 64, i64x2.extmul_low_i32x4_u(m2, factor), bound));
    if (lanes <= 10) continue;
    inline.always(addProducts(block + 80, i64x2.extmul_high_i32x4_u(m2, factor), bound));
    if (lanes <= 12) continue;
    inline.always(addProducts(block + 96, i64x2.extmul_low_i32x4_u(m3, factor), bound));
    if (lanes <= 14) continue;
    inline.always(addProducts(block + 112, i64x2.extmul_high_i32x4_u(m3, factor), bound));
  }
}

function loadTarget(sums: usize, row: u32): void {
  const slot = firstSlotOf(rowPolynomials.get(row));
  for (let term: u32 = 0, length = rowLengths.get(row); term < length; term++) {
    const negated = loadOneCoefficient(slotAddress(slot + term), limb);
    store<u32>(sums + (load<u32>(cellsOfRow(row) + 4 * term) << panels.doubling), load<u32>(PRIMES) - negated);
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

/** Writes the residues of a panel's targets into a column of the echelon's rows. */
function storeEntries(residues: usize, firstRow: u32, column: u32, lanes: u32): void {
  for (let at = residues; at < residues + 4 * lanes; at += 16) v128.store(at, pack(balance(v128.load(at))));
  for (let lane: u32 = 0; lane < lanes; lane++)
    store<u32>(cell(firstRow + lane, column), load<u32>(residues + 4 * lane));
}

/** The panels divide the targets evenly, in twos. */
function firstTargetOf(panel: u32): u32 {
  return startOfPart(panel, panels.panelCount, panels.count, 2);
}

/** The last targets reach most reducers, so their panels come first. */
function reducePanel(unit: u32, seat: u32): void {
  const sums = sumsOf(seat);
  const size = BLOCK << panels.doubling;
  const done = firstTargetOf(panels.panelCount - 1 - unit);
  const lanes = firstTargetOf(panels.panelCount - unit) - done;
  for (let lane: u32 = 0; lane < lanes; lane++)
    loadTarget(sums + 8 * lane, targets.get(panels.firstTarget + done + lane));
  for (let place: u32 = 0, free: u32 = 0; place < sortedColumns.length; place++) {
    if ((place & 0x3fff) === 0x3ff) poll();
    const column = sortedColumns.get(place);
    const row = reducers.get(column);
    const block = sums + column * size;
    free += <u32>(row === NONE);
    if (inline.always(isZeroWordBlock(block)) && (lanes <= 8 || isZeroWordBlock(block + BLOCK))) continue;
    for (let lane: u32 = 0; lane < lanes; lane += 4) v128.store(block + 4 * lane, fourResidues(block + 8 * lane));
    if (row === NONE) storeEntries(block, panels.firstRow + done, free - 1, lanes);
    else if (!areZeroVectors(block, 4 * lanes)) subtractReducer(sums, row, block, lanes);
    inline.always(clearVectors(block, size));
  }
}

/** Reduces `count` targets and appends their remainders to the echelon's rows, whose columns are all the free ones. */
export function appendPanels(first: u32, count: u32): void {
  const width = columns.count < MOST_COLUMNS ? 2 * LANES : LANES;
  const units = partsOf(count, width);
  const wanted = min(seatsFor(entryCount * partsOf(count, LANES)), partsOf(count, 2));
  const seats = seatsWithin(wanted, <u64>columns.count * 8 * width, MOST_SCRATCH);
  // Every thread gets as many panels.
  panels.panelCount = min(partsOf(units, seats) * seats, partsOf(count, 2));
  panels.doubling = <u32>(count > LANES * panels.panelCount);
  workspace.reserve((<u64>seats * columns.count * BLOCK) << panels.doubling);
  forEachUnit(clearSums, seats, seats);
  panels.firstTarget = first;
  panels.count = count;
  panels.firstRow = appendRows(count);
  forEachUnit(reducePanel, panels.panelCount, seats);
}
