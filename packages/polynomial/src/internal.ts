export { checkPrime, fieldLimits } from './fields/finite-field';
export {
  characteristicOf,
  extensionDegreeOf,
  fieldModulo,
  formatElement,
  isNumberField,
  minimalPolynomialOf,
  modulusOf,
  plainCharacteristicOf,
  residuesOf,
} from './fields/kinds';
export { formatMonomial, formatQuotient } from './format';
export { constantNamesOf, isFunctionField, parameterNamesOf } from './function-field';
export { timesPower } from './monomial';
export { gradingOf, isGraded } from './orderings/grading';
export { restrictOrdering } from './orderings/restrict-ordering';
export { increasingVariables } from './orderings/variables';
export { leadingMonomialsOf, packOver, startsOf, unpackOver } from './packed';
export { lowerSuperscript, quote, shorten } from './parse/characters';
export { atom as parseAtom } from './parse/grammar';
export { degreesOf, isConstant } from './polynomial';
export type { Auxiliary, Definition, Inequality, Quotient, Translation, Unknown } from './translation';
