// A matrix ordering, as the nonzero entries of its rows.
import { List } from '../storage';
import { degreeOf, exponentOf } from './monomial';

/** Triples: variable, weight, and 1 at the end of a row. */
export const entries = List.create();

/** Whether the ordering compares the weighted degree first. That row is then not among the entries. */
export let graded = false;

export function resetOrdering(): void {
  entries.clear();
  graded = false;
  truncation = 0;
}

export function setGraded(): void {
  graded = true;
}

/**
 * In a local degree ordering, the degree from which on monomials count as zero; else 0. Finitely many are left, so
 * division ends. What remains of a multiple of a polynomial is a prefix of it.
 */
export let truncation: u32 = 0;

export function setTruncation(degree: u32): void {
  truncation = degree;
}

export function addOrderingEntry(variable: u32, weight: i32, endsRow: bool): void {
  entries.push(variable);
  entries.push(weight);
  entries.push(endsRow);
}

export function greater(a: usize, b: usize): bool {
  if (graded && degreeOf(a) !== degreeOf(b)) return degreeOf(a) > degreeOf(b) === (truncation === 0);
  // Exponents sum to less than 2^31 and weights fit 32 bits, so a row's sum fits 64.
  let difference: i64 = 0;
  for (let entry = entries.start, end = entries.address(entries.length); entry < end; entry += 12) {
    const variable = load<u32>(entry);
    difference += <i64>load<i32>(entry, 4) * <i32>(exponentOf(a, variable) - exponentOf(b, variable));
    if (difference !== 0 && load<u32>(entry, 8)) return difference > 0;
  }
  return false;
}

/** An order in which every monomial comes before its divisors. */
export function multiplesFirst(a: usize, b: usize): bool {
  return truncation === 0 ? greater(a, b) : greater(b, a);
}
