// Reduces the targets of the matrix, and makes polynomials of the rows that are left.
import { reserveSlots, slotAddress } from '../arithmetic/coefficients';
import { copyResidue, isZeroResidue, storeAllNegated } from '../arithmetic/residues';
import { absorbRows, cell, leads, resetEchelon } from '../linear/echelon';
import { targetsOf } from '../linear/program';
import { appendRemainders } from '../linear/substitution';
import { List, NONE } from '../storage';
import { closePolynomial, monomials, terms } from './basis';
import { compile, freeColumns, program } from './compile';
import { columns, targets } from './matrix';

/** Unless they are known to be independent, remainders are made dense this many at a time, since most then vanish. */
const BATCH: u32 = 128;

/** The polynomials that the last reduction gave, monic and reduced by each other. */
export const results = List.create();

/** For each free column, its monomial's number in the basis, once it has one. */
const freeMonomials = List.create();

function monomialOf(free: u32): u32 {
  if (freeMonomials.get(free) === NONE) freeMonomials.set(free, monomials.add(columns.at(freeColumns.get(free))));
  return freeMonomials.get(free);
}

/** Makes a polynomial of a row of the echelon form, which it uses up, and records its pattern in the program. */
function extractPolynomial(row: u32): u32 {
  const first = terms.length;
  const record = program.length;
  program.push(first);
  program.push(0);
  for (let free = leads.get(row); free < freeColumns.length; free++) {
    const entry = cell(row, free);
    if (inline.always(isZeroResidue(entry))) continue;
    const front = cell(row, terms.length - first);
    inline.always(copyResidue(front, entry));
    terms.push(monomialOf(free));
    program.push(free);
  }
  reserveSlots(terms.length, first);
  storeAllNegated(slotAddress(first), cell(row, 0), terms.length - first);
  program.set(record + 1, terms.length - first);
  return closePolynomial();
}

/** Returns false if the reduction stopped at `rankLimit` with targets left over. Without a limit, all are made dense at once. */
export function reduceTargets(rankLimit: u32): bool {
  compile();
  resetEchelon(freeColumns.length);
  const batch = rankLimit === NONE ? targets.length : BATCH;
  let done: u32 = 0;
  for (let target = targetsOf(program.start); done < targets.length && leads.length < rankLimit; done += batch) {
    const first = leads.length;
    target = appendRemainders(program.start, target, min(batch, targets.length - done));
    absorbRows(first);
  }
  freeMonomials.clear();
  freeMonomials.pad(freeColumns.length, 0xff);
  results.clear();
  for (let row: u32 = 0; row < leads.length; row++) results.push(extractPolynomial(row));
  return done >= targets.length;
}
