// Writes the support of the basis for the host, with its monomials numbered as they turn up.
import { exponentsOf, variableCount } from '../monomials/monomial';
import { List, NONE } from '../storage';
import { firstSlotOf, lengthOf, members, minimalMembers, monomials, terms } from './basis';

const numbers = List.create();
const distinct = List.create();

/** Writes a word for each term. */
export function listMonomials(place: usize): void {
  numbers.clear();
  numbers.pad(monomials.count, 0xff);
  distinct.clear();
  for (let index: u32 = 0; index < minimalMembers.length; index++) {
    const polynomial = members.get(minimalMembers.get(index));
    for (let slot = firstSlotOf(polynomial), end = slot + lengthOf(polynomial); slot < end; slot++, place += 4) {
      const monomial = terms.get(slot);
      if (numbers.get(monomial) === NONE) {
        numbers.set(monomial, distinct.length);
        distinct.push(monomial);
      }
      store<u32>(place, numbers.get(monomial));
    }
  }
}

export function distinctCount(): u32 {
  return distinct.length;
}

/** Writes the exponents of the monomials that were listed. */
export function distinctExponents(place: usize): void {
  for (let index: u32 = 0; index < distinct.length; index++, place += 4 * variableCount) {
    memory.copy(place, exponentsOf(monomials.at(distinct.get(index))), 4 * variableCount);
  }
}
