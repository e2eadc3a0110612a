export type { Certified } from './certified';
export { eliminate } from './eliminate';
export { type Hilbert, hilbert } from './hilbert';
export { contains, idealsEqual } from './membership';
export { normalForms, type Remainders } from './normal-forms';
export { intersect, quotient } from './quotient';
export { saturate } from './saturate';
export { tasks } from './tasks';
export { type Fault, verifyBasis } from './verify';
