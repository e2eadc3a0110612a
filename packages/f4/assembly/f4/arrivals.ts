// New members arrive together, and count as coming one after the other. What was minimal at each arrival is kept here.
import { copyVectors } from '../arithmetic/layout';
import { addDivisor, retireDivisor } from '../monomials/divisors';
import { divides, monomialSize } from '../monomials/monomial';
import { Bytes, List, staticObject } from '../storage';
import { forEachUnit, partsOf, seatsFor } from '../team';
import { leadOf, leadOfMember, members, minimalMembers } from './basis';

/** The members that were minimal before the last arrivals, and then those arrivals. */
export const contenders = List.create();

/** The leading monomials of the contenders, side by side. */
const leads = Bytes.create();

/** For each contender, the first later arrival whose lead divides its own, or the number of contenders. */
export const successors = List.create();

@unmanaged
class Arrivals {
  /** The first arrival's place among the contenders. */
  first: u32;
}

const arrivals = staticObject<Arrivals>();

const UNIT: u32 = 64;

export function leadOfContender(contender: u32): usize {
  return leads.start + <usize>contender * monomialSize;
}

function findSuccessors(unit: u32, _seat: u32): void {
  const count = contenders.length;
  for (let contender = unit * UNIT, end = min(contender + UNIT, count); contender < end; contender++) {
    const lead = leadOfContender(contender);
    let later = max(contender + 1, arrivals.first);
    for (
      let other = leadOfContender(later);
      later < count && !inline.always(divides(other, lead));
      other += monomialSize
    )
      later++;
    successors.set(contender, later);
  }
}

/** Makes members of monic polynomials. A leading monomial retires the earlier ones that it divides. */
export function addMembers(polynomials: List): void {
  arrivals.first = minimalMembers.length;
  contenders.clear();
  contenders.append(minimalMembers);
  for (let index: u32 = 0; index < polynomials.length; index++) {
    contenders.push(members.length);
    members.push(polynomials.get(index));
    addDivisor(leadOf(polynomials.get(index)));
  }
  const count = contenders.length;
  leads.reserve(<u64>count * monomialSize);
  for (let contender: u32 = 0; contender < count; contender++) {
    copyVectors(leadOfContender(contender), leadOfMember(contenders.get(contender)), monomialSize);
  }
  successors.clear();
  successors.extend(count);
  forEachUnit(findSuccessors, partsOf(count, UNIT), seatsFor(<u64>count * polynomials.length));
  minimalMembers.clear();
  for (let contender: u32 = 0; contender < count; contender++) {
    if (successors.get(contender) === count) minimalMembers.push(contenders.get(contender));
    else retireDivisor(contenders.get(contender));
  }
}
