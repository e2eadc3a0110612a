// Gives new columns their reducers. Threads search the basis and the multipliers, and then one of them adds the rows.
import { poll } from '../host';
import { prepareSearches } from '../monomials/divisors';
import { divide, monomialSize } from '../monomials/monomial';
import { Bytes, inLines, List, NONE } from '../storage';
import { forEachUnit, partsOf, seatsFor } from '../team';
import { findReducer, leadOf } from './basis';
import { addMultiple, addRow, columns, multipliers, reducers } from './matrix';

/** The columns in a unit of work, and in a batch. A new multiplier is unknown to the rest of its batch. */
const UNIT: u32 = 64;
const BATCH: u32 = 1 << 12;

/** What a search costs, in blocks to accumulate. */
const SEARCH_COST: u64 = 50;

/** For each column of the batch: the reducing polynomial or NONE, and its multiplier's number if it has one. */
const choices = List.create();

/** For each seat, room for a monomial. */
const quotients = Bytes.create();

function searchUnit(unit: u32, seat: u32): void {
  const quotient = quotients.start + <usize>(seat * inLines(monomialSize));
  for (let index = unit * UNIT, end = min(index + UNIT, choices.length >> 1); index < end; index++) {
    const monomial = columns.at(reducers.length + index);
    const polynomial = findReducer(monomial, seat);
    choices.set(2 * index, polynomial);
    if (polynomial === NONE) continue;
    divide(quotient, monomial, leadOf(polynomial));
    choices.set(2 * index + 1, multipliers.find(quotient));
  }
}

function addChoice(polynomial: u32, multiplier: u32): u32 {
  if (polynomial === NONE) return NONE;
  return multiplier === NONE ? addRow(polynomial, columns.at(reducers.length)) : addMultiple(polynomial, multiplier);
}

export function addReducers(): void {
  while (reducers.length < columns.count) {
    const count = min(columns.count - reducers.length, BATCH);
    if (count === BATCH) poll();
    const seats = seatsFor(count * SEARCH_COST);
    prepareSearches(seats);
    quotients.reserve(seats * inLines(monomialSize));
    choices.clear();
    choices.extend(2 * count);
    forEachUnit(searchUnit, partsOf(count, UNIT), seats);
    for (let at: u32 = 0; at < choices.length; at += 2) reducers.push(addChoice(choices.get(at), choices.get(at + 1)));
  }
}
