// Lattice reduction in a few dimensions (Lenstra, Lenstra, Lovász 1982), on Gram–Schmidt data in doubles.
// The basis itself is not touched: what is to be done to it is gathered in a matrix of integers.

export const DIMENSION: u32 = 9;

const ROW: u32 = 8 * DIMENSION;
const LOVASZ: f64 = 0.9;
const MOST_SWAPS: u32 = 2000;

/** The rows, of which `orthogonalize` leaves the Gram–Schmidt vectors. */
export const VECTORS: usize = memory.data(ROW * DIMENSION, 8);

/** Each new row as a combination of the old ones. */
export const CHANGE: usize = memory.data(ROW * DIMENSION, 8);

/** Each row as a combination of the Gram–Schmidt vectors, and the squared lengths of those vectors. */
const MU: usize = memory.data(ROW * DIMENSION, 8);
const SQUARES: usize = memory.data(ROW, 8);

function entry(matrix: usize, row: u32, column: u32): f64 {
  return load<f64>(matrix + row * ROW + 8 * column);
}

export function setEntry(matrix: usize, row: u32, column: u32, value: f64): void {
  store<f64>(matrix + row * ROW + 8 * column, value);
}

export function squareOf(row: u32): f64 {
  return entry(SQUARES, 0, row);
}

function subtract(matrix: usize, row: u32, factor: f64, other: u32, count: u32): void {
  for (let column: u32 = 0; column < count; column++) {
    setEntry(matrix, row, column, entry(matrix, row, column) - factor * entry(matrix, other, column));
  }
}

function exchange(matrix: usize, row: u32, count: u32): void {
  for (let column: u32 = 0; column < count; column++) {
    const value = entry(matrix, row, column);
    setEntry(matrix, row, column, entry(matrix, row - 1, column));
    setEntry(matrix, row - 1, column, value);
  }
}

function dot(row: u32, other: u32): f64 {
  let sum: f64 = 0;
  for (let column: u32 = 0; column < DIMENSION; column++) {
    sum += entry(VECTORS, row, column) * entry(VECTORS, other, column);
  }
  return sum;
}

/** Starts on the rows in VECTORS. */
export function orthogonalize(): void {
  memory.fill(CHANGE, 0, ROW * DIMENSION);
  for (let row: u32 = 0; row < DIMENSION; row++) {
    for (let other: u32 = 0; other < row; other++) {
      setEntry(MU, row, other, dot(row, other) / squareOf(other));
      subtract(VECTORS, row, entry(MU, row, other), other, DIMENSION);
    }
    setEntry(MU, row, row, 1);
    setEntry(CHANGE, row, row, 1);
    setEntry(SQUARES, 0, row, dot(row, row));
  }
}

/** Subtracts a multiple of an earlier row. */
export function subtractRow(row: u32, factor: f64, earlier: u32): void {
  subtract(MU, row, factor, earlier, earlier + 1);
  subtract(CHANGE, row, factor, earlier, DIMENSION);
}

export function multiplyRow(row: u32, factor: f64): void {
  for (let other: u32 = 0; other < DIMENSION; other++) {
    setEntry(CHANGE, row, other, factor * entry(CHANGE, row, other));
    if (other < row) setEntry(MU, row, other, factor * entry(MU, row, other));
    else if (other > row) setEntry(MU, other, row, entry(MU, other, row) / factor);
  }
  setEntry(SQUARES, 0, row, factor * factor * squareOf(row));
}

function shorten(row: u32, earlier: u32): void {
  const factor = nearest(entry(MU, row, earlier));
  if (factor !== 0) subtractRow(row, factor, earlier);
}

/** Exchanges a row with the one before, in whose place its Gram–Schmidt vector has the given square. */
function swap(row: u32, square: f64): void {
  const mu = entry(MU, row, row - 1);
  const newMu = (mu * squareOf(row - 1)) / square;
  setEntry(SQUARES, 0, row, squareOf(row) * (squareOf(row - 1) / square));
  setEntry(SQUARES, 0, row - 1, square);
  setEntry(MU, row, row - 1, newMu);
  exchange(MU, row, row - 1);
  exchange(CHANGE, row, DIMENSION);
  for (let later = row + 1; later < DIMENSION; later++) {
    const second = entry(MU, later, row);
    const rest = entry(MU, later, row - 1) - mu * second;
    setEntry(MU, later, row, rest);
    setEntry(MU, later, row - 1, second + newMu * rest);
  }
}

/** Returns false if the reduction does not come to an end, which means that doubles do not suffice. */
export function reduceRows(): bool {
  for (let row: u32 = 1, swaps: u32 = 0; row < DIMENSION; ) {
    for (let earlier = row; earlier > 0; earlier--) shorten(row, earlier - 1);
    const mu = entry(MU, row, row - 1);
    const square = squareOf(row) + mu * mu * squareOf(row - 1);
    if (square >= LOVASZ * squareOf(row - 1)) row++;
    else if (++swaps === MOST_SWAPS) return false;
    else {
      swap(row, square);
      row = max(row - 1, 1);
    }
  }
  return true;
}
