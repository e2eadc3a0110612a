export { composeModulo } from './composition';
export { characteristicPolynomialModulo } from './power-sums';
