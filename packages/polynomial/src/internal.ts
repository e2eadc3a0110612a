export { gradingOf, isGraded } from './orderings/grading';
export { leadingMonomialsOf, startsOf } from './packed';
