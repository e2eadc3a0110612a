export { characteristicPolynomialModulo } from './power-sums';
