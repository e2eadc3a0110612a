// A polynomial is the address of four words (its length, number, degree and ecart), its bare leading monomial and its
// terms. A term is a monomial and a residue. src/sparse/run.ts reads and writes the same form.
import { size } from './monomials';

let count: u32 = 0;

export function newPolynomial(length: u32, totalDegree: u32): usize {
  const polynomial = heap.alloc(16 + size + length * (size + 8));
  store<u32>(polynomial, length);
  store<u32>(polynomial, count++, 4);
  store<u32>(polynomial, totalDegree, 8);
  return polynomial;
}

export function lengthOf(polynomial: usize): u32 {
  return load<u32>(polynomial);
}

export function numberOf(polynomial: usize): u32 {
  return load<u32>(polynomial, 4);
}

/** The highest degree of a term. */
export function totalDegreeOf(polynomial: usize): u32 {
  return load<u32>(polynomial, 8);
}

/** By how much the sugar (Giovini et al. 1991) exceeds the degree of the leading monomial. */
export function ecartOf(polynomial: usize): u32 {
  return load<u32>(polynomial, 12);
}

export function setEcart(polynomial: usize, ecart: u32): void {
  store<u32>(polynomial, ecart, 12);
}

export function leadOf(polynomial: usize): usize {
  return polynomial + 16;
}

export function termOf(polynomial: usize, index: u32): usize {
  return polynomial + 16 + size + index * (size + 8);
}

export function residueOf(term: usize): u32 {
  return load<u32>(term + size, 4);
}
