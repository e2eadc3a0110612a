// The critical pairs.
import { degreeOf, lcm, setHashAndDegree } from '../monomials/monomial';
import { truncation } from '../monomials/ordering';
import { outputEndOf, outputOf } from '../outputs';
import { List, NONE } from '../storage';
import { addMembers } from './arrivals';
import { leadOf, leadOfMember, members, monomials, totalDegreeOf } from './basis';
import { collectPartners } from './partners';

/**
 * Four words a pair: the older member, the newer member, their least common multiple, the degree.
 * A generator waits here too, as its polynomial followed by NONE.
 */
export const waiting = List.create();

export const PAIR_WORDS: u32 = 4;

/** For each member, by how much its sugar (Giovini, Mora, Niesi, Robbiano, Traverso 1991) exceeds its lead's degree. */
const ecarts = List.create();

function pushPair(first: u32, second: u32, multiple: u32, degree: u32): void {
  if (truncation > 0 && degree >= truncation) return;
  v128.store(waiting.extend(PAIR_WORDS), i32x4(first, second, multiple, degree));
}

export function queueGenerator(polynomial: u32): void {
  pushPair(polynomial, NONE, NONE, truncation > 0 ? degreeOf(leadOf(polynomial)) : totalDegreeOf(polynomial));
}

/** Makes members of monic polynomials, in their order, with their pairs. No minimal member's lead may divide a later one. */
export function update(polynomials: List, newEcarts: List): void {
  const first = members.length;
  addMembers(polynomials);
  ecarts.append(newEcarts);
  collectPartners(polynomials.length);
  for (let arrival: u32 = 0; arrival < polynomials.length; arrival++) {
    const member = first + arrival;
    for (let at = outputOf(arrival), end = outputEndOf(arrival); at < end; at += 4) {
      const partner = load<u32>(at);
      if (partner === NONE) continue;
      const multiple = monomials.candidate();
      lcm(multiple, leadOfMember(member), leadOfMember(partner));
      setHashAndDegree(multiple);
      const degree = degreeOf(multiple) + max(ecarts.get(member), ecarts.get(partner));
      pushPair(partner, member, monomials.intern(), degree);
    }
  }
}

export function resetEcarts(): void {
  ecarts.clear();
}
