export { type CoefficientOptions, type RingOptions, someCoefficient } from './coefficients';
export { someIdeal } from './ideals';
export { type NumberOptions, type Rational, someInteger, someRational } from './numbers';
export { type OrderingOptions, someOrdering } from './orderings';
export { type PlantedBasis, plantedBasis } from './planted-basis';
export {
  type PlantedComponent,
  type PlantedComponents,
  type PlantedComponentsOptions,
  plantedComponents,
} from './planted-components';
export { type PlantedResidue, type PlantedResidueOptions, plantedResidue } from './planted-residue';
export {
  type PlantedOrbit,
  type PlantedSolution,
  type PlantedSolutions,
  type PlantedSolutionsOptions,
  type PlantedValue,
  plantedSolutions,
} from './planted-solutions';
export { type PolynomialOptions, somePolynomial } from './polynomials';
