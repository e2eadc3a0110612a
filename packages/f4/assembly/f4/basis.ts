// The polynomials of a run, and which of them are members of the basis.
import { addDivisor, candidates, findCandidates, resetDivisors, retireDivisor } from '../monomials/divisors';
import { degreeOf, divides } from '../monomials/monomial';
import { MonomialTable } from '../monomials/table';
import { List, NONE } from '../storage';

/** The monomials of all polynomials and pairs. */
export const monomials = MonomialTable.create();

/** The monomial of each term. A term's position here is the slot of its coefficient. */
export const terms = List.create(true);

const ends = List.create();
const degrees = List.create();
/** The first terms lie far apart, so their monomials are also kept together. */
const leadMonomials = List.create();

export function firstSlotOf(polynomial: u32): u32 {
  return polynomial === 0 ? 0 : ends.get(polynomial - 1);
}

export function lengthOf(polynomial: u32): u32 {
  return ends.get(polynomial) - firstSlotOf(polynomial);
}

export function totalDegreeOf(polynomial: u32): u32 {
  return degrees.get(polynomial);
}

export function leadOf(polynomial: u32): usize {
  return monomials.at(leadMonomials.get(polynomial));
}

/** Makes a polynomial of the terms pushed since the last one, and returns its number. */
export function closePolynomial(): u32 {
  let degree: u32 = 0;
  for (let slot = firstSlotOf(ends.length); slot < terms.length; slot++) {
    degree = max(degree, degreeOf(monomials.at(terms.get(slot))));
  }
  degrees.push(degree);
  leadMonomials.push(terms.length > firstSlotOf(ends.length) ? terms.get(firstSlotOf(ends.length)) : NONE);
  ends.push(terms.length);
  return ends.length - 1;
}

/** The polynomial of each member, in the order of arrival. All are monic. */
export const members = List.create();

/** The members whose leading monomials no later one divides. */
export const minimalMembers = List.create();

export function leadOfMember(member: u32): usize {
  return leadOf(members.get(member));
}

export function addMember(polynomial: u32): void {
  const lead = leadOf(polynomial);
  let kept: u32 = 0;
  for (let index: u32 = 0; index < minimalMembers.length; index++) {
    const member = minimalMembers.get(index);
    if (divides(lead, leadOfMember(member))) retireDivisor(member);
    else minimalMembers.set(kept++, member);
  }
  minimalMembers.length = kept;
  minimalMembers.push(members.length);
  members.push(polynomial);
  addDivisor(lead);
}

/** The shortest polynomial of the basis whose leading monomial divides this one, or NONE. */
export function findReducer(monomial: usize): u32 {
  findCandidates(monomial, false);
  let best = NONE;
  for (let index: u32 = 0; index < candidates.length; index++) {
    const polynomial = members.get(candidates.get(index));
    if (best !== NONE && lengthOf(polynomial) >= lengthOf(best)) continue;
    if (divides(leadOf(polynomial), monomial)) best = polynomial;
  }
  return best;
}

export function resetBasis(): void {
  terms.clear();
  ends.clear();
  degrees.clear();
  leadMonomials.clear();
  members.clear();
  minimalMembers.clear();
  resetDivisors();
}
