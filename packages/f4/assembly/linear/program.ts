// A program is the pattern of one matrix, with no monomial and no coefficient in it, so it serves every prime.
// Columns are numbered from the largest monomial down. A column is free, or it is the lead of one reducer.
//
//   header    the numbers of columns, free columns, entries and targets
//   columns   for each: the slot of its reducer's second term (NONE if it is free), and its number of entries
//   entries   column by column, the reducers that have a term there, each named by its own column.
//             Entries take 16 bits where that is enough, and are padded to a whole word
//   targets   the rows to reduce. For each: its first slot, its length, its columns
//   results   in a trace, the rows that came out, written like targets but counting free columns only
//
// A reducer's terms are met in their own order as the columns go by, so an entry need not name its slot.

export const HEADER_WORDS: u32 = 4;

export function columnCountOf(program: usize): u32 {
  return load<u32>(program, 0);
}

export function freeCountOf(program: usize): u32 {
  return load<u32>(program, 4);
}

export function entryCountOf(program: usize): u32 {
  return load<u32>(program, 8);
}

export function targetCountOf(program: usize): u32 {
  return load<u32>(program, 12);
}

export function columnsOf(program: usize): usize {
  return program + 4 * HEADER_WORDS;
}

export function entriesOf(program: usize): usize {
  return columnsOf(program) + 8 * <usize>columnCountOf(program);
}

export function entrySizeFor(columnCount: u32): u32 {
  return columnCount <= 0x10000 ? 2 : 4;
}

export function entryWordsFor(columnCount: u32, entryCount: u32): u32 {
  return entrySizeFor(columnCount) === 2 ? (entryCount + 1) >> 1 : entryCount;
}

export function targetsOf(program: usize): usize {
  return entriesOf(program) + 4 * <usize>entryWordsFor(columnCountOf(program), entryCountOf(program));
}

export function slotOfRow(row: usize): u32 {
  return load<u32>(row);
}

export function lengthOfRow(row: usize): u32 {
  return load<u32>(row, 4);
}

export function columnOfRow(row: usize, term: u32): u32 {
  return load<u32>(row + 4 * <usize>term, 8);
}

export function skipRows(row: usize, count: u32): usize {
  for (; count > 0; count--) row += 8 + 4 * <usize>lengthOfRow(row);
  return row;
}
