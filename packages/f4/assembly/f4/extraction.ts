// Makes polynomials of the rows of the echelon form. Threads count the terms, one makes room, and threads fill it.
import { reserveSlots, slotAddress } from '../arithmetic/coefficients';
import { copyResidue, isZeroResidue, storeAllNegated } from '../arithmetic/residues';
import { cell, leads } from '../linear/echelon';
import { degreeOf } from '../monomials/monomial';
import { List, NONE } from '../storage';
import { forEachUnit, seatsForSums } from '../team';
import { addPolynomial, monomials, terms } from './basis';
import { freeColumns, program } from './compile';
import { columns } from './matrix';

/** For each free column: NONE if no row has a term there, and else in the end its monomial's number in the basis. */
const freeMonomials = List.create();
const freeDegrees = List.create();

/** For each row: its number of terms, its total degree, its first slot, and where the program has its columns, or NONE. */
const shapes = List.create();

function measureRow(row: u32, _seat: u32): void {
  let length: u32 = 0;
  for (let free = leads.get(row), count = freeColumns.length; free < count; free++) {
    const entry = cell(row, free);
    if (inline.always(isZeroResidue(entry))) continue;
    length++;
    // Threads that meet here write the same.
    if (freeMonomials.get(free) === NONE) freeMonomials.set(free, 0);
  }
  shapes.set(4 * row, length);
}

/** Uses up the row. */
function writeRow(row: u32, _seat: u32): void {
  const first = shapes.get(4 * row + 2);
  const record = shapes.get(4 * row + 3);
  let length: u32 = 0;
  let degree: u32 = 0;
  for (let free = leads.get(row), count = freeColumns.length; free < count; free++) {
    const entry = cell(row, free);
    if (inline.always(isZeroResidue(entry))) continue;
    const front = cell(row, length);
    inline.always(copyResidue(front, entry));
    terms.set(first + length, freeMonomials.get(free));
    if (record !== NONE) program.set(record + length, free);
    length++;
    degree = max(degree, freeDegrees.get(free));
  }
  storeAllNegated(slotAddress(first), cell(row, 0), length);
  shapes.set(4 * row + 1, degree);
}

function addFreeMonomials(): void {
  freeDegrees.clear();
  for (let free: u32 = 0; free < freeColumns.length; free++) {
    const monomial = columns.at(freeColumns.get(free));
    freeDegrees.push(degreeOf(monomial));
    if (freeMonomials.get(free) !== NONE) freeMonomials.set(free, monomials.add(monomial));
  }
}

/** Appends the rows' polynomials to a list, and their patterns to the program if it `records`. */
export function extractPolynomials(polynomials: List, records: bool): void {
  const rowCount = leads.length;
  const seats = seatsForSums(<u64>rowCount * freeColumns.length);
  freeMonomials.clear();
  freeMonomials.pad(freeColumns.length, 0xff);
  shapes.clear();
  shapes.extend(4 * rowCount);
  forEachUnit(measureRow, rowCount, seats);
  addFreeMonomials();
  const kept = terms.length;
  for (let row: u32 = 0; row < rowCount; row++) {
    const length = shapes.get(4 * row);
    shapes.set(4 * row + 2, terms.length);
    shapes.set(4 * row + 3, records ? program.length + 2 : NONE);
    if (records) store<u64>(program.extend(2 + length), ((<u64>length) << 32) | terms.length);
    terms.extend(length);
  }
  reserveSlots(terms.length, kept);
  forEachUnit(writeRow, rowCount, seats);
  for (let row: u32 = 0, end = kept; row < rowCount; row++) {
    end += shapes.get(4 * row);
    polynomials.push(addPolynomial(end, shapes.get(4 * row + 1)));
  }
}
