export type { FieldQuotient } from './field-quotient';
export { characteristicPolynomialModulo } from './power-sums';
export { composeModulo, productsModulo } from './remainders';
