export { checkDegree, degreeLimitOf } from './degree-limit';
export { dimensionOf } from './dimension';
export { adjoinInverses, withInverses } from './inverses';
export { monicImage, quotientsModulo } from './lifting/branch';
export { Algebra, degreeOrdering } from './modulo/algebra';
export { radicalOf } from './modulo/radical';
export { type Part, partsOf } from './parameters/components';
export { atForm, degreeOf, eliminantOf, inseparableDegree, variableOf } from './parameters/eliminant';
export { factorOverGround, type PlainRing, plainRing, ringFrom } from './parameters/factor-task';
export {
  auxiliaryNames,
  clearDenominators,
  collect,
  type Fraction,
  type Ground,
  groundRing,
  insertVariables,
  overFractions,
  type Parametric,
} from './parameters/ground';
export { type Ideal, idealOf, relationsAmong } from './parameters/ideal';
export { degreesLeftBy, splittingOf, splittingsOf } from './parameters/places';
export { type Point, pointsOf } from './points';
export { checkOptions, compareTexts, PROOF_WITH_PARAMETERS } from './primdec';
