// What the host calls. An instance serves either the printer or one run of Buchberger's algorithm.
export { firstFreeAddress, joinResidues, joinTerms, spellMonomials } from './printer';
export { addGenerator, advance, degree, degreeFell, openRun } from './sparse/buchberger';
export { basisElement, basisSize, numberMonomials } from './sparse/export';
export { openRing } from './sparse/monomials';
export { operations, programAddress, programLength } from './sparse/reduction';
export { termsMet } from './sparse/terms';
