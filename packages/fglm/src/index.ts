export type { Parametrization } from './linear-form';
export { type BasisImage, type LinearForm, Quotient } from './quotient';
