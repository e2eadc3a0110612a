export { type InterpolationOptions, interpolateRationalFunctions } from './interpolate';
