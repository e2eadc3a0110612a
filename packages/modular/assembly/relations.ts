// Keeps a reduced basis of the integer vectors that are orthogonal to a given vector modulo each of some primes.
// The basis is a list of planes: matrices of the entries' signed digits of 24 bits, the lowest first.
import { invertModulo, multiplyModulo } from '@modlift/number-theory/assembly/word';
import { allocate, release } from './arena';
import {
  CHANGE,
  DIMENSION,
  multiplyRow,
  orthogonalize,
  reduceRows,
  setEntry,
  squareOf,
  subtractRow,
  VECTORS,
} from './short-basis';

const DIGIT_BITS: i64 = 24;
const PLANE: u32 = 4 * DIMENSION * DIMENSION;

/** Factors up to this leave sums of their products with digits below 2^63, and add two digits at most. */
const LARGEST_FACTOR: f64 = 68719476736.0;

/** The last row stands out if its Gram–Schmidt vector's square is this many times each of the others. */
const GAP: f64 = 16777216.0;

/** Rows whose squares differ by more than this factor cannot be reduced by each other in doubles. */
const WIDEST_RANGE: f64 = 1e18;

const PRODUCTS: usize = memory.data(4 * DIMENSION, 4);
const CARRIES: usize = memory.data(2 * PLANE, 8);

let vector: usize = 0;
let planes: usize = 0;
export let planeCount: u32 = 0;

/** Frees all memory. Returns the room for a vector's residues, which that for the planes follows. */
export function reserveRelations(count: u32): usize {
  release(0);
  planeCount = count;
  vector = allocate(4 * DIMENSION + (count + 2) * PLANE);
  planes = vector + 4 * DIMENSION;
  return vector;
}

function digit(plane: u32, row: u32, column: u32): i64 {
  return load<i32>(planes + plane * PLANE + 4 * (row * DIMENSION + column));
}

/** A row times the vector, in 0..prime−1. */
function product(row: u32, prime: i64): u32 {
  let sum: i64 = 0;
  for (let plane = planeCount; plane > 0; plane--) {
    sum <<= DIGIT_BITS;
    for (let column: u32 = 0; column < DIMENSION; column++) {
      sum += digit(plane - 1, row, column) * load<u32>(vector + 4 * column);
    }
    sum %= prime;
  }
  return <u32>(sum < 0 ? sum + prime : sum);
}

function loadLeadingDigits(): void {
  for (let row: u32 = 0; row < DIMENSION; row++) {
    for (let column: u32 = 0; column < DIMENSION; column++) {
      let value: f64 = 0;
      for (let plane = planeCount; plane > 0 && plane + 5 > planeCount; plane--) {
        value = value * <f64>(1 << DIGIT_BITS) + <f64>digit(plane - 1, row, column);
      }
      setEntry(VECTORS, row, column, value);
    }
  }
}

/** Passes to the sublattice whose products vanish. Some product does not: the determinant has only other primes. */
function narrow(prime: u32): void {
  let pivot: u32 = 0;
  for (let row = DIMENSION; row > 0; row--) {
    store<u32>(PRODUCTS + 4 * (row - 1), product(row - 1, prime));
    if (load<u32>(PRODUCTS + 4 * (row - 1)) !== 0) pivot = row - 1;
  }
  const inverse = invertModulo(load<u32>(PRODUCTS + 4 * pivot), prime);
  for (let row = pivot + 1; row < DIMENSION; row++) {
    subtractRow(row, <f64>multiplyModulo(inverse, load<u32>(PRODUCTS + 4 * row), prime), pivot);
  }
  multiplyRow(pivot, prime);
}

/** Multiplies the planes by the change, and returns false if the change is too large. */
function applyChange(): bool {
  const factors = VECTORS;
  for (let at: u32 = 0; at < 2 * PLANE; at += 8) {
    if (!(abs(load<f64>(CHANGE + at)) <= LARGEST_FACTOR)) return false;
    store<i64>(factors + at, <i64>load<f64>(CHANGE + at));
  }
  memory.fill(CARRIES, 0, 2 * PLANE);
  let leading: u32 = 0;
  for (let plane: u32 = 0; plane < planeCount + 2; plane++) {
    for (let row: u32 = 0, place: u32 = 0; row < DIMENSION && plane < planeCount; row++) {
      for (let column: u32 = 0; column < DIMENSION; column++, place++) {
        let sum = load<i64>(CARRIES + 8 * place);
        for (let other: u32 = 0; other < DIMENSION; other++) {
          sum += load<i64>(factors + 8 * (row * DIMENSION + other)) * digit(plane, other, column);
        }
        store<i64>(CARRIES + 8 * place, sum);
      }
    }
    for (let place: u32 = 0; place < DIMENSION * DIMENSION; place++) {
      const sum = load<i64>(CARRIES + 8 * place);
      const low = (sum << (64 - DIGIT_BITS)) >> (64 - DIGIT_BITS);
      store<i32>(planes + plane * PLANE + 4 * place, <i32>low);
      store<i64>(CARRIES + 8 * place, (sum - low) >> DIGIT_BITS);
      if (low !== 0) leading = plane;
    }
  }
  planeCount = leading + 1;
  return true;
}

/** Takes in the vector modulo a new prime. Returns 1 if the last row then stands out, −1 on giving up, and else 0. */
export function addRelationPrime(prime: u32): i32 {
  loadLeadingDigits();
  orthogonalize();
  narrow(prime);
  if (!reduceRows() || !applyChange()) return -1;
  let least = squareOf(0);
  let greatest = least;
  for (let row: u32 = 1; row < DIMENSION - 1; row++) {
    least = min(least, squareOf(row));
    greatest = max(greatest, squareOf(row));
  }
  if (squareOf(DIMENSION - 1) > GAP * greatest) return 1;
  return greatest < WIDEST_RANGE * least ? 0 : -1;
}
