export { characteristicPolynomialModulo } from './power-sums';
export { composeModulo, productsModulo } from './remainders';
