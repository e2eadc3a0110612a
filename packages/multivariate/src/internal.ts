export { determinant } from './determinant';
export { factorWithin } from './factor';
export { gcdWithCofactors } from './gcd';
export { multiply } from './product';
export { sumOfProducts } from './sum-of-products';
