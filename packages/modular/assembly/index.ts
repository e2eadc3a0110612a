// Lifts the numbers of one part: from residues to numerators over a common denominator, to lowest terms, to text.

export { allocate } from './arena';
export { lostFactors, printFractions, roughProduct, setDenominator, setLargeFactors } from './fractions';
export { closeModulus, keepModulus, openModulus } from './modulus';
export { liftNumerators, numeratorAddress, reserveResidues } from './numerators';
export { roughAddress } from './small-primes';
