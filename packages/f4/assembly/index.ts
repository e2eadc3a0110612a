// What the host calls. An instance serves one run of F4, or any number of replays of one trace.

import { members, minimalMembers, monomials, terms } from './f4/basis';
import { program } from './f4/compile';
import { columnMonomial } from './f4/division';
import { closeVariables, exponentsOf, monomialSize, seal, variableCount } from './monomials/monomial';
import { Bytes } from './storage';

export { readSlots, reserveSlots, writeSlots } from './arithmetic/coefficients';
export { setPrimes } from './arithmetic/field';
export { seedRandom } from './arithmetic/random';
export { closePolynomial, firstSlotOf, lengthOf } from './f4/basis';
export { adoptBasis, columnPolynomial, compileDivision, targetPolynomial } from './f4/division';
export { interreduceStep } from './f4/interreduction';
export { queueGenerator } from './f4/pairs';
export { degreeFell, step } from './f4/step';
export { clearMisfits, misfits } from './linear/echelon';
export { divideTargets } from './linear/quotients';
export { replayStep } from './linear/replay';
export { addVariable } from './monomials/monomial';
export { addOrderingEntry, setGraded, setTruncation } from './monomials/ordering';

const mailbox = new Bytes();

/** Room for the host's words, valid until it asks again. */
export function reserveMailbox(words: u32): usize {
  return mailbox.reserve(4 * <u64>words);
}

export function closeRing(): void {
  closeVariables();
  monomials.clear();
}

export function addMonomial(exponents: usize): u32 {
  const monomial = monomials.candidate();
  memory.fill(monomial, 0, monomialSize);
  memory.copy(exponentsOf(monomial), exponents, 4 * variableCount);
  seal(monomial);
  return monomials.intern();
}

/** Room for the monomials of a new polynomial's terms. */
export function addTerms(count: u32): usize {
  return terms.extend(count);
}

export function exponentsAddress(monomial: u32): usize {
  return exponentsOf(monomials.at(monomial));
}

export function columnExponents(column: u32): usize {
  return exponentsOf(columnMonomial(column));
}

export function monomialCount(): u32 {
  return monomials.count;
}

export function termsAddress(): usize {
  return terms.start;
}

export function slotCount(): u32 {
  return terms.length;
}

export function basisSize(): u32 {
  return minimalMembers.length;
}

export function basisPolynomial(index: u32): u32 {
  return members.get(minimalMembers.get(index));
}

export function programAddress(): usize {
  return program.start;
}

export function programLength(): u32 {
  return program.length;
}
