export { gcdWithCofactors } from './gcd';
export { multiply } from './product';
