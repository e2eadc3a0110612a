// Reduces one polynomial, term by term. A term that has cancelled asks for no reducer, as it would in a matrix of F4.
// Each reduction leaves a program, whose words src/sparse/program.ts describes.
import { companion, invertModulo, multiplyShoup } from '@modlift/number-theory/assembly/word';
import { List } from './list';
import { degreeOf, divide, makeBare, size } from './monomials';
import { leadOf, lengthOf, newPolynomial, numberOf, residueOf, termOf, totalDegreeOf } from './polynomials';
import { findReducer } from './reducers';
import { hasTerms, nodeOf, openRow, reserveTerms, resetSlots, slotCount, slotOf, takeLargest } from './terms';

let prime: u32 = 0;
let degreeLimit: u32 = 0;
let multiplier: usize = 0;

/** The terms of all rows so far. */
export let operations: f64 = 0;

/** Whether a row has had too high a degree. Nothing means anything from then on. */
export let hasOverflowed = false;

const program = new List();

/** The words of the terms that no reducer divides, and their slots. */
const remainder = new List();
const remainderSlots = new List();
let remainderDegree: u32 = 0;

/** No byte of a monomial overflows up to the degree `limit`. */
export function openReduction(characteristic: u32, limit: u32): void {
  degreeLimit = limit;
  prime = characteristic;
  multiplier = heap.alloc(size + 4);
}

export function programAddress(): usize {
  return program.start;
}

export function programLength(): u32 {
  return program.length;
}

/** Whether a polynomial of this degree can be stored. */
export function admits(degree: u32): bool {
  if (degree > degreeLimit) hasOverflowed = true;
  return !hasOverflowed;
}

/** Adds factor·multiplier·f, from the term `first` on. */
function addTerms(f: usize, first: u32, factor: u32): void {
  if (!admits(degreeOf(multiplier) + totalDegreeOf(f))) return;
  const length = lengthOf(f);
  const factorCompanion = companion(factor, prime);
  const start = program.extend(length - first) - first;
  reserveTerms(length);
  openRow();
  for (let index = first; index < length; index++) {
    const term = termOf(f, index);
    const node = inline.always(nodeOf(multiplier, term));
    const sum = residueOf(node) + inline.always(multiplyShoup(residueOf(term), factor, factorCompanion, prime));
    store<u32>(node + size, min(sum, sum - prime), 4);
    program.set(start + index, slotOf(node));
  }
  operations += length;
}

/** Starts from the multiple of f whose first term has this monomial. */
export function begin(f: usize, monomial: usize): void {
  resetSlots();
  remainder.length = 0;
  remainderDegree = 0;
  remainderSlots.length = 0;
  program.length = 0;
  program.extend(2);
  program.push(numberOf(f));
  divide(multiplier, monomial, termOf(f, 0));
  addTerms(f, 0, 1);
}

/** Cancels a term that was just taken, by a multiple of g. */
export function cancel(node: usize, g: usize): void {
  program.push(numberOf(g));
  program.push(slotOf(node));
  divide(multiplier, node, termOf(g, 0));
  addTerms(g, 1, prime - residueOf(node));
}

/** Puts a term that was just taken in the remainder. */
export function keep(node: usize): void {
  const at = remainder.extend(<u32>size / 4 + 2);
  memory.copy(remainder.start + 4 * at, node, size + 8);
  remainderSlots.push(slotOf(node));
  remainderDegree = max(remainderDegree, degreeOf(node));
}

/** Goes on until the operations reach a limit. True if the reduction is complete. */
export function reduce(limit: f64): bool {
  while (hasTerms()) {
    if (hasOverflowed || operations >= limit) return false;
    const node = takeLargest();
    if (residueOf(node) === 0) continue;
    const g = findReducer(node);
    if (g === 0) keep(node);
    else cancel(node, g);
  }
  return !hasOverflowed;
}

/** Ends the program, and returns the monic remainder, or 0 if there is none. */
export function end(): usize {
  const length = remainderSlots.length;
  program.set(0, slotCount);
  program.set(1, length);
  for (let index: u32 = 0; index < length; index++) program.push(remainderSlots.get(index));
  if (length === 0) return 0;
  const h = newPolynomial(length, remainderDegree);
  makeBare(leadOf(h), remainder.start);
  memory.copy(termOf(h, 0), remainder.start, 4 * remainder.length);
  const inverse = invertModulo(residueOf(remainder.start), prime);
  const inverseCompanion = companion(inverse, prime);
  for (let index: u32 = 0; index < length; index++) {
    const term = termOf(h, index);
    store<u32>(term + size, multiplyShoup(residueOf(term), inverse, inverseCompanion, prime), 4);
  }
  return h;
}
