// The polynomials of a run, and which of them are members of the basis.
import { candidatesOf, findCandidates, resetDivisors } from '../monomials/divisors';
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

/** Makes a polynomial of the terms from the last one's end up to `end`, and returns its number. */
export function addPolynomial(end: u32, totalDegree: u32): u32 {
  degrees.push(totalDegree);
  leadMonomials.push(end > firstSlotOf(ends.length) ? terms.get(firstSlotOf(ends.length)) : NONE);
  ends.push(end);
  return ends.length - 1;
}

/** Makes a polynomial of the terms pushed since the last one, and returns its number. */
export function closePolynomial(): u32 {
  let degree: u32 = 0;
  for (let slot = firstSlotOf(ends.length); slot < terms.length; slot++) {
    degree = max(degree, degreeOf(monomials.at(terms.get(slot))));
  }
  return addPolynomial(terms.length, degree);
}

/** The polynomial of each member, in the order of arrival. All are monic. */
export const members = List.create();

/** The members whose leading monomials no later one divides. */
export const minimalMembers = List.create();

export function leadOfMember(member: u32): usize {
  return leadOf(members.get(member));
}

/** The shortest polynomial of the basis whose leading monomial divides this one, or NONE. */
export function findReducer(monomial: usize, seat: u32): u32 {
  let best = NONE;
  for (let at = candidatesOf(seat), end = findCandidates(monomial, false, seat); at < end; at += 4) {
    const polynomial = members.get(load<u32>(at));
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
