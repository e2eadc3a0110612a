export {
  drive,
  elementsFor,
  type Point,
  type Row,
  randomPoint,
  type Sampling,
  type Setting,
  unlessUnlucky,
} from './black-box';
export { evaluateFractions, type FractionSupport, fractionBuilder } from './fractions';
export { countWithin, type DegreeBounds, monomialsWithin } from './lower-sets';
export { agreesAtFreshPoints, discover, fillShape, type Interpolant } from './rational-functions';
export type { Shape } from './shape';
export { solveTransposedVandermonde } from './vandermonde';
export { timesLinear, valueAt } from './vectors';
