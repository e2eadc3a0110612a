export { timesPower } from './monomial';
export { gradingOf, isGraded } from './orderings/grading';
export { increasingVariables } from './orderings/variables';
export { leadingMonomialsOf, startsOf } from './packed';
export { shorten } from './parse/characters';
