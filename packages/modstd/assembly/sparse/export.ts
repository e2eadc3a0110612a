// What the host reads of a finished run.
import { size } from './monomials';
import { basis } from './pairs';
import { lengthOf, termOf } from './polynomials';
import { nodeOf, openRow, reserveTerms, resetSlots, slotCount, slotOf } from './terms';

export function basisSize(): u32 {
  return basis.length;
}

export function basisElement(index: u32): usize {
  return basis.get(index);
}

/** Numbers the distinct monomials as they turn up, writes each term's number over its hash, and returns their count. */
export function numberMonomials(leadsOnly: bool): u32 {
  const one = heap.alloc(size + 4);
  memory.fill(one, 0, size + 4);
  resetSlots();
  openRow();
  for (let index: u32 = 0; index < basis.length; index++) {
    const g = basis.get(index);
    const length: u32 = leadsOnly ? 1 : lengthOf(g);
    reserveTerms(length);
    for (let term: u32 = 0; term < length; term++) {
      store<u32>(termOf(g, term) + size, slotOf(nodeOf(one, termOf(g, term))));
    }
  }
  return slotCount;
}
