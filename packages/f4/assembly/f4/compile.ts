// Turns the matrix into a program (see linear/program), keeping only the reducers that the targets can reach.
import { entrySizeFor, entryWordsFor, HEADER_WORDS } from '../linear/program';
import { List, NONE } from '../storage';
import { forEachUnit, seatsFor } from '../team';
import { firstSlotOf } from './basis';
import {
  cellsOfRow,
  columnAt,
  columns,
  entryCount,
  reducers,
  rowLengths,
  rowPolynomials,
  sortedColumns,
  targets,
} from './matrix';

export const program = List.create(true);

/** The matrix's column behind each column of the program, and behind each free one. */
export const usedColumns = List.create();
export const freeColumns = List.create();

/** For each column of the matrix: its number in the program, or NONE; and its number of entries. */
const positions = List.create();
const entryCounts = List.create();

/** Threads place the entries by runs of reducers. Each run has its first position, and a word for each column. */
const runStarts = List.create();

/** How many entries of the column come before the run's, and then where the run's next one goes. */
const runEntries = List.create();

/** A run costs a word for each column, so it has at least this many entries for each. */
const RUN_ENTRIES: u32 = 16;

function endOfRow(row: u32): usize {
  return cellsOfRow(row) + 4 * <usize>rowLengths.get(row);
}

function countEntries(row: u32): void {
  const start = entryCounts.start;
  for (let cell = cellsOfRow(row) + 4, end = endOfRow(row); cell < end; cell += 4) {
    const counter = start + ((<usize>columnAt(cell)) << 2);
    store<u32>(counter, load<u32>(counter) + 1);
  }
}

function placeEntries<Entry>(row: u32, position: u32, start: usize): void {
  for (let cell = cellsOfRow(row) + 4, end = endOfRow(row); cell < end; cell += 4) {
    const counter = start + ((<usize>columnAt(cell)) << 2);
    const entry = load<u32>(counter);
    store<Entry>(entry, position);
    store<u32>(counter, entry + sizeof<Entry>());
  }
}

function placeRun(run: u32, _seat: u32): void {
  const start = runEntries.address(run * columns.count);
  const isShort = entrySizeFor(usedColumns.length) === 2;
  for (let position = runStarts.get(run), end = runStarts.get(run + 1); position < end; position++) {
    const row = reducers.get(usedColumns.get(position));
    if (row === NONE) continue;
    if (isShort) placeEntries<u16>(row, position, start);
    else placeEntries<u32>(row, position, start);
  }
}

function openRun(): void {
  runStarts.push(usedColumns.length);
  memory.copy(runEntries.extend(columns.count), entryCounts.start, 4 * <usize>columns.count);
}

/** Numbers the columns that are reached, opens a run after every so many entries, and returns the number of entries. */
function findUsedColumns(runSize: u64): u32 {
  positions.clear();
  positions.pad(columns.count, 0xff);
  entryCounts.clear();
  entryCounts.pad(columns.count, 0);
  for (let index: u32 = 0; index < targets.length; index++) {
    const row = targets.get(index);
    for (let cell = cellsOfRow(row), end = endOfRow(row); cell < end; cell += 4) positions.set(columnAt(cell), 0);
  }
  usedColumns.clear();
  freeColumns.clear();
  runStarts.clear();
  runEntries.clear();
  let count: u32 = 0;
  for (let index: u32 = 0; index < sortedColumns.length; index++) {
    const column = sortedColumns.get(index);
    if (positions.get(column) === NONE && entryCounts.get(column) === 0) continue;
    if (count >= runSize * runStarts.length) openRun();
    positions.set(column, usedColumns.length);
    usedColumns.push(column);
    const row = reducers.get(column);
    if (row === NONE) freeColumns.push(column);
    else {
      countEntries(row);
      count += rowLengths.get(row) - 1;
    }
  }
  runStarts.push(usedColumns.length);
  return count;
}

function writeTarget(row: u32): void {
  program.push(firstSlotOf(rowPolynomials.get(row)));
  program.push(rowLengths.get(row));
  let word = program.extend(rowLengths.get(row));
  for (let cell = cellsOfRow(row), end = endOfRow(row); cell < end; cell += 4, word += 4) {
    store<u32>(word, positions.get(columnAt(cell)));
  }
}

export function compile(): void {
  const seats = seatsFor(entryCount / 4);
  const usedCount = findUsedColumns(
    seats > 1 ? max<u64>(entryCount / (3 * seats), RUN_ENTRIES * columns.count) : entryCount + 1,
  );
  const runCount = runStarts.length - 1;
  const entrySize = entrySizeFor(usedColumns.length);
  program.clear();
  let record = program.extend(HEADER_WORDS + 2 * usedColumns.length + entryWordsFor(usedColumns.length, usedCount));
  program.set(program.length - 1, 0);
  v128.store(record, i32x4(usedColumns.length, freeColumns.length, usedCount, targets.length));
  record += 4 * HEADER_WORDS;
  let entry = record + 8 * <usize>usedColumns.length;
  for (let position: u32 = 0; position < usedColumns.length; position++, record += 8) {
    const column = usedColumns.get(position);
    const row = reducers.get(column);
    const count = entryCounts.get(column);
    store<u32>(record, row === NONE ? NONE : firstSlotOf(rowPolynomials.get(row)) + 1);
    store<u32>(record, count, 4);
    for (let at = column, end = runEntries.length; at < end; at += columns.count) {
      runEntries.set(at, <u32>(entry + entrySize * runEntries.get(at)));
    }
    entry += entrySize * <usize>count;
  }
  forEachUnit(placeRun, runCount, seats);
  for (let index: u32 = 0; index < targets.length; index++) writeTarget(targets.get(index));
}
