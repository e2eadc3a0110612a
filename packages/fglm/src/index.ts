export { type BasisImage, Quotient } from './quotient';
