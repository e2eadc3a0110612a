export { height } from './kronecker';
export { univariateRingOver } from './ring';
