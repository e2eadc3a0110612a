// Lifts the numbers of one part: from residues to numerators over a common denominator, to lowest terms, to text.
// The host allocates with `allocate` and fills in the tables; `reset` frees everything.

export { forgetDenominators, lostFactors, printFractions, roughProduct, setDenominator } from './fractions';
export { setLargeFactors } from './large-factors';
export { liftNumerators, numeratorAddress, setResidues } from './numerators';
export { roughAddress } from './small-primes';

export function allocate(bytes: u32): usize {
  return heap.alloc(bytes);
}

export function reset(): void {
  heap.reset();
}
