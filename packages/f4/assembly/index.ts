// What the host calls. An instance serves one computation at a time, and keeps its memory for the next.

import { adoptField } from './arithmetic/residues';
import { leadOfMember, members, minimalMembers, monomials, resetBasis, terms } from './f4/basis';
import { resetYield } from './f4/by-rows';
import { resetKeys } from './f4/column-keys';
import { program } from './f4/compile';
import { columnMonomial } from './f4/division';
import { resetInterreduction } from './f4/interreduction';
import { cells } from './f4/matrix';
import { resetEcarts } from './f4/pairs';
import { resetPortions } from './f4/portions';
import { dropPairs } from './f4/selection';
import { resetDegreeFall } from './f4/step';
import {
  adoptVariables,
  exponentsOf,
  monomialSize,
  resetVariables,
  setHashAndDegree,
  variableCount,
} from './monomials/monomial';
import { resetOrdering } from './monomials/ordering';

export { readSlots, reserveSlots, writeSlots } from './arithmetic/coefficients';
export { seedRandom } from './arithmetic/random';
export { setWordPrimes } from './arithmetic/residues';
export { setWideField } from './arithmetic/wide-field';
export { addProducts, convertElements, multiplyWide } from './arithmetic/wide-sums';
export { closePolynomial, firstSlotOf, lengthOf } from './f4/basis';
export { setRowBias } from './f4/by-rows';
export { adoptBasis, columnPolynomial, compileDivision, targetPolynomial } from './f4/division';
export { distinctCount, distinctExponents, listMonomials } from './f4/export';
export { interreduceStep } from './f4/interreduction';
export { queueGenerator } from './f4/pairs';
export { narrowPairs, nextDegree, pairCount } from './f4/selection';
export { degreeFell, step, stepDegree } from './f4/step';
export { clearMismatches, mismatches } from './linear/mismatches';
export { divideTargets } from './linear/quotients';
export { replayStep } from './linear/replay';
export { listQuotients, quotientsAddress } from './linear/sparse-quotients';
export { addVariable } from './monomials/monomial';
export { addOrderingEntry, setGraded, setTruncation } from './monomials/ordering';
export { runUnit } from './team';

/** Prepares a helper's instance for the units of some work. */
export function takeSeat(): void {
  adoptField();
  adoptVariables();
}

/** Room for the host's words, valid until the host asks again or a matrix is built. */
export function reserveBuffer(words: u32): usize {
  cells.clear();
  return cells.take(words);
}

/** More room beside the last buffer, which stays valid. */
export function takeWords(words: u32): usize {
  return cells.take(words);
}

/** Forgets the last ring and all its polynomials. */
export function openRing(): void {
  resetVariables();
  resetOrdering();
  resetBasis();
  dropPairs();
  resetEcarts();
  resetPortions();
  resetYield();
  resetInterreduction();
  resetDegreeFall();
}

export function closeRing(): void {
  adoptVariables();
  monomials.clear();
  resetKeys();
}

export function addMonomial(exponents: usize): u32 {
  const monomial = monomials.candidate();
  memory.fill(monomial, 0, monomialSize);
  memory.copy(exponentsOf(monomial), exponents, 4 * variableCount);
  setHashAndDegree(monomial);
  return monomials.intern();
}

/** Room for the monomials of a new polynomial's terms. */
export function addTerms(count: u32): usize {
  return terms.extend(count);
}

export function columnExponents(column: u32): usize {
  return exponentsOf(columnMonomial(column));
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

export function basisLead(index: u32): usize {
  return exponentsOf(leadOfMember(minimalMembers.get(index)));
}

export function programAddress(): usize {
  return program.start;
}

export function programLength(): u32 {
  return program.length;
}
