export { type Adjoint, type AdjointChoices, adjoint } from './adjoint/adjoint';
export { type Method, methods } from './adjoint/methods';
export { type LocalContribution, type Normalization, normalize } from './normalize';
export { jacobianIdeal, type SingularLocus, singularLocus } from './singular-locus';
export { tasks } from './tasks';
