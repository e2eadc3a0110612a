// Reduces the tails of the minimal members, from the smallest leading monomial up.
import { greater } from '../monomials/ordering';
import { sort } from '../sort';
import { List, NONE } from '../storage';
import {
  findReducer,
  firstSlotOf,
  leadOf,
  leadOfMember,
  lengthOf,
  members,
  minimalMembers,
  monomials,
  terms,
} from './basis';
import { addColumn, addRow, resetMatrix, targets } from './matrix';
import { preprocess } from './preprocessing';
import { reduceTargets, results } from './reduction';

const BATCH: u32 = 256;

/** For each monomial: 0 if not yet known, 1 if it is standard, 2 if the basis reduces it. */
const kinds = List.create();
const batch = List.create();
let next: u32 = 0;

export function resetInterreduction(): void {
  kinds.clear();
  next = 0;
}

function hasReducibleTail(polynomial: u32): bool {
  kinds.pad(monomials.count, 0);
  for (let term: u32 = 1; term < lengthOf(polynomial); term++) {
    const monomial = terms.get(firstSlotOf(polynomial) + term);
    if (kinds.get(monomial) === 0) kinds.set(monomial, findReducer(monomials.at(monomial), 0) === NONE ? 1 : 2);
    if (kinds.get(monomial) === 2) return true;
  }
  return false;
}

/** Reduces one batch; false if the basis is reduced. If it `records`, `program` is a step of a trace. */
export function interreduceStep(records: bool): bool {
  if (next === 0) sort(minimalMembers, (a: u32, b: u32): bool => greater(leadOfMember(b), leadOfMember(a)));
  batch.clear();
  for (; next < minimalMembers.length && batch.length < BATCH; next++) {
    const member = minimalMembers.get(next);
    if (hasReducibleTail(members.get(member))) batch.push(member);
  }
  if (batch.length === 0) return false;
  resetMatrix();
  for (let index: u32 = 0; index < batch.length; index++) {
    const polynomial = members.get(batch.get(index));
    addColumn(leadOf(polynomial), NONE);
    targets.push(addRow(polynomial, leadOf(polynomial)));
  }
  preprocess();
  reduceTargets(NONE, records);
  for (let index: u32 = 0; index < batch.length; index++) members.set(batch.get(index), results.get(index));
  return true;
}
