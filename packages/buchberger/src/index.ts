export { buchberger, buchbergerAsync } from './buchberger';
export { isGroebnerBasis } from './criterion';
export { normalForm } from './normal-form';
export { reduceBasis } from './reduce-basis';
export { sPolynomial } from './s-polynomial';
export type { BuchbergerOptions } from './steps';
