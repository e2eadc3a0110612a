export { gradingOf, isGraded } from './orderings/grading';
export { leadingMonomialsOf, startsOf } from './packed';
export { shorten } from './parse/characters';
