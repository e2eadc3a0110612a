// Lifts the numbers of one part: from residues to numerators over a common denominator, to lowest terms, to text.
// Also searches for that denominator.

export { allocate } from './arena';
export { lostFactors, printFractions, roughProduct, setDenominator, setLargeFactors } from './fractions';
export { closeModulus, keepModulus, openModulus } from './modulus';
export { liftNumerators, numeratorAddress, reserveResidues } from './numerators';
export { addRelationPrime, planeCount, reserveRelations } from './relations';
export { roughAddress } from './small-primes';
